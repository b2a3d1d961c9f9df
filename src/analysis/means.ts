// The means that charts and claims take of a row: over all of its seeds, or within one.
import { type Deriver, deriverOf, type Formulas } from "../experiment/results/metrics.js";
import type { Row } from "../experiment/results/read-results.js";
import { groupBy } from "../support/collections.js";
import type { Estimate } from "../support/intervals.js";
import { withoutUncounted } from "./comparability.js";
import { isCutShort } from "./selection.js";

type Values = Row["values"];

/** The rows of one reading. */
export interface Measurements {
  rows: Row[];
  /** Adds the config's own metrics to some means. Those of the rows have them already. */
  derive: Deriver;
}

/** The metrics are derived anew, since the config's formulas may have changed since the tables were written. */
export function measurementsOf(rows: Row[], formulas: Formulas): Measurements {
  const derive = deriverOf(formulas);
  return { derive, rows: rows.map(withoutUncounted).map((row) => ({ ...row, values: derive(row.values) })) };
}

/** A mean of results.csv with its interval, where that has one. */
export function storedEstimate({ values }: Row, column: string): Estimate | undefined {
  const [value, low, high] = ["", "_low", "_high"].map((ending) => values[column + ending]);
  return high === undefined ? undefined : { value, low, high };
}

const memos = new WeakMap<
  Row["queries"],
  { bySeed: Map<number, Values[]>; means: Map<string, Values>; columns: Set<string> }
>();

function memoOf({ queries, firstSeed }: Row): NonNullable<ReturnType<typeof memos.get>> {
  const memo = memos.get(queries) ?? {
    bySeed: groupBy(queries, ({ seed }) => (firstSeed === undefined ? 0 : seed - firstSeed)),
    means: new Map(),
    columns: new Set(Object.keys(meansOver(queries))),
  };
  memos.set(queries, memo);
  return memo;
}

/** The seeds that all the rows have. They count from 0, so a row with one seed pairs with the first seed of the others. */
export function commonSeeds(rows: Row[]): number[] {
  return [...memoOf(rows[0]).bySeed.keys()].filter((seed) => rows.every((row) => memoOf(row).bySeed.has(seed)));
}

function finishedIn(row: Row, seed: number): Values[] {
  return memoOf(row).bySeed.get(seed) ?? [];
}

/** How many of a seed's queries all the rows finished. They are always the first ones. */
export function commonCount(rows: Row[], seed: number): number {
  return Math.min(...rows.map((row) => finishedIn(row, seed).length));
}

/** True when the time limit stopped one of a seed's queries, so that only a lower bound on its cost is known. */
export function isCensored(row: Row, seed: number): boolean {
  return row.status === "partial" && finishedIn(row, seed).length < row.plannedQueries;
}

/** True when one of the rows was cut short, by a time limit or by its algorithm's `queries`. */
export function isUneven(rows: Row[]): boolean {
  const most = Math.max(...rows.map((row) => row.values.queries));
  return rows.some((row) => isCutShort(row) && (row.values.queries < most || (row.status === "partial" && row.seeds)));
}

/** A query that lacks a column is left out of that column's mean. */
function meansOver(queries: Values[]): Values {
  const sums: Values = {};
  const counts: Values = {};
  for (const query of queries) {
    for (const column in query) {
      sums[column] = (sums[column] ?? 0) + query[column];
      counts[column] = (counts[column] ?? 0) + 1;
    }
  }
  for (const column in sums) sums[column] /= counts[column];
  return sums;
}

/** The means of results.csv or, for paired rows of unequal length, those over the queries that all of them finished. */
export function pooledMeans(rows: Row[], paired: boolean): Values[] {
  if (!paired || !isUneven(rows)) return rows.map(({ values }) => values);
  return rows.map((row) => ({
    ...row.values,
    ...meansOver(commonSeeds(rows).flatMap((seed) => finishedIn(row, seed).slice(0, commonCount(rows, seed)))),
  }));
}

/** A row's values that each seed has of its own, and those that are known only for the row, such as its peak memory. */
export function splitValues(row: Row): { repeated: Values; shared: Values } {
  const { columns } = memoOf(row);
  const [repeated, shared]: Values[] = [{}, {}];
  for (const column in row.values) {
    const isRepeated = columns.has(column) || (column === "build_ms" && row.repeats?.[0]?.buildMs !== undefined);
    (isRepeated ? repeated : shared)[column] = row.values[column];
  }
  return { repeated, shared };
}

/** What to take of one seed. */
export interface Sample {
  seed: number;
  /** For the jackknife: the queries are dealt into blocks in turn, and this block is left out. */
  without?: { block: number; of: number };
  /** Supposes that a row's censored query cost more than is known, by this many times the seed's mean. */
  excess?: { row: Row; times: number };
}

/** The means within one seed. Paired, they are over the queries that all the rows began. */
export function seedMeans(rows: Row[], paired: boolean, { seed, without, excess }: Sample): Values[] {
  const begun = rows.map((row) => finishedIn(row, seed).length + Number(isCensored(row, seed)));
  return rows.map((row, i) => {
    const count = paired ? Math.min(...begun) : begun[i];
    const times = excess?.row === row ? excess.times : 0;
    const { means } = memoOf(row);
    const key = [seed, count, times, without?.block, without?.of].join();
    if (!means.has(key)) {
      const queries = finishedIn(row, seed).slice(0, count);
      if (queries.length < count) queries.push(censoredQuery(row, seed, times));
      const kept = without ? queries.filter((_, query) => query % without.of !== without.block) : [];
      // A column that only the block left out has, such as the initial cost of monitoring, keeps its value.
      means.set(key, { ...meansOver(queries), ...meansOver(kept) });
    }
    const buildMs = row.repeats?.[seed]?.buildMs;
    return { ...splitValues(row).shared, ...means.get(key), ...(buildMs !== undefined && { build_ms: buildMs }) };
  });
}

/** It took at least the time that it had run. Of its counts, nothing is known. Its swept values are the row's own. */
function censoredQuery(row: Row, seed: number, excess: number): Values {
  const finished = finishedIn(row, seed);
  const usual = meansOver(finished);
  const costs = Object.keys(finished.at(-1) ?? {}).filter((column) => !(column in row.coordinates));
  const query = Object.fromEntries(costs.map((column) => [column, excess * (usual[column] || 1)]));
  return { ...query, cpu_ms: query.cpu_ms + (row.repeats?.[seed]?.censoredMs ?? 0) };
}
