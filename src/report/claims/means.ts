// The means that a claim compares: over the queries that its rows have in common, and over parts of those.
import type { Deriver } from "../../experiment/results/metrics.js";
import type { Row } from "../../experiment/results/read-results.js";
import { groupBy } from "../../support/collections.js";
import { isCutShort } from "../selection.js";

type Values = Row["values"];
/** How many of each seed's queries are taken. They are always the first ones. */
type Counts = Map<number, number>;
type Totals = Map<string, { sum: number; count: number }>;

/** The queries fall into blocks: one for each seed, or a given number that they are dealt into in turn. */
export type Blocks = "seeds" | number;

export interface Variation {
  /** A block that is left out of every row. Its queries are the same in each, which keeps the rows paired. */
  without?: { blocks: Blocks; block: number };
  /** Applied to a row's means before anything is derived from them. */
  change?(values: Values, row: Row): Values;
}

interface Memo {
  bySeed: Map<number, Values[]>;
  totals: Map<string, { all: Totals; byBlock: Map<number, Totals> }>;
}

const memos = new WeakMap<Row["queries"], Memo>();

/** Seeds count from a row's first, so that a row with one seed pairs with the first seed of a row with several. */
function seedIn({ seeds, firstSeed = 0 }: Row, { seed }: Values): number {
  return seeds ? seed - firstSeed : 0;
}

function memoOf(row: Row): Memo {
  const { queries } = row;
  const memo = memos.get(queries) ?? { bySeed: groupBy(queries, (query) => seedIn(row, query)), totals: new Map() };
  memos.set(queries, memo);
  return memo;
}

export function seedsOf(row: Row): number[] {
  return [...memoOf(row).bySeed.keys()];
}

function commonCounts(rows: Row[]): Counts {
  const least = (seed: number): number => Math.min(...rows.map((row) => memoOf(row).bySeed.get(seed)?.length ?? 0));
  return new Map(seedsOf(rows[0]).map((seed) => [seed, least(seed)]));
}

export function commonQueryCount(rows: Row[]): number {
  return [...commonCounts(rows).values()].reduce((sum, count) => sum + count, 0);
}

/** True when one of the rows was cut short, by a time limit or by its algorithm's `queries`. */
export function isUneven(rows: Row[]): boolean {
  const most = Math.max(...rows.map((row) => row.values.queries));
  return rows.some((row) => isCutShort(row) && (row.values.queries < most || (row.status === "partial" && row.seeds)));
}

function totalsOf(queries: Values[]): Totals {
  const totals: Totals = new Map();
  for (const query of queries) {
    for (const column in query) {
      const total = totals.get(column) ?? { sum: 0, count: 0 };
      totals.set(column, total);
      total.sum += query[column];
      total.count++;
    }
  }
  return totals;
}

/** A column that the queries lack, or that only the block left out has, keeps its value. */
function meansOver(
  row: Row,
  counts: Counts,
  { blocks = 1, block = -1 }: Partial<NonNullable<Variation["without"]>>,
): Values {
  const memo = memoOf(row);
  const key = `${blocks} ${[...counts]}`;
  let totals = memo.totals.get(key);
  if (!totals) {
    const taken = [...counts].flatMap(([seed, count]) => memo.bySeed.get(seed)?.slice(0, count) ?? []);
    const places = groupBy([...taken.keys()], (i) => (blocks === "seeds" ? seedIn(row, taken[i]) : i % blocks));
    const byBlock = new Map([...places].map(([each, own]) => [each, totalsOf(own.map((i) => taken[i]))]));
    totals = { all: totalsOf(taken), byBlock };
    memo.totals.set(key, totals);
  }
  const values = { ...row.values };
  for (const [column, { sum, count }] of totals.all) {
    const left = totals.byBlock.get(block)?.get(column) ?? { sum: 0, count: 0 };
    if (column in values && count > left.count) values[column] = (sum - left.sum) / (count - left.count);
  }
  return values;
}

/** Paired, the means are over the queries that all the rows finished. What the config derives is derived from those. */
export function meansOf(rows: Row[], paired: boolean, derive: Deriver, { without, change }: Variation = {}): Values[] {
  const common = paired && isUneven(rows) ? commonCounts(rows) : undefined;
  return rows.map((row) => {
    if (!common && !without && !change) return row.values;
    const values = common || without ? meansOver(row, common ?? commonCounts([row]), without ?? {}) : row.values;
    return derive(change?.(values, row) ?? values);
  });
}
