// Holds new results against a baseline, cell by cell.

import { COUNTS } from "../../experiment/results/columns.js";
import type { Results, Row } from "../../experiment/results/read-results.js";
import { InputError } from "../../support/errors.js";
import { LEAST_SEEDS } from "../../support/intervals.js";
import { formatNumber } from "../../support/numbers.js";
import { mean } from "../../support/statistics.js";
import { storedEstimate } from "../means.js";
import { cpuChange } from "./cpu-change.js";

export interface Thresholds {
  /** In percent, for `io` and `node_reads`. */
  tolerance: number;
  /** In percent. Without it, CPU time fails nothing. */
  cpuThreshold?: number;
}

export type Outcome = "regressed" | "improved" | "new" | "same" | "within tolerance" | "undecided" | "not compared";

export interface CellComparison {
  experiment: string;
  cell: string;
  outcome: Outcome;
  reasons: string[];
  before?: Row;
  after?: Row;
}

interface Entry {
  experiment: string;
  cell: string;
  row: Row;
  /** All that decides the right answers and what an I/O is, by the name it has in a message. */
  question: Record<string, unknown>;
}

function entriesOf(all: readonly Results[]): Map<string, Entry> {
  const entries = all.flatMap(({ run, rows }) =>
    rows.map((row, i): Entry => {
      const { algorithm, ...point } = row.coordinates;
      const named = Object.entries(point).flatMap(([key, value]) => (value === "" ? [] : `${key}=${value}`));
      const { query, seed, parameters, workload, storage } = run.cells[i];
      const checksums = row.data.map(({ sha256 }) => sha256);
      const data = checksums.includes(undefined) ? undefined : checksums.toSorted();
      const question = { "query type": query, seed, parameters, workload, storage, data };
      return { experiment: run.experiment, cell: [algorithm, ...named.sort()].join(" "), row, question };
    }),
  );
  return new Map(entries.map((entry) => [JSON.stringify([entry.experiment, entry.cell]), entry]));
}

function requireComparable(before: Entry, after: Entry): void {
  for (const [aspect, value] of Object.entries(before.question)) {
    const other = after.question[aspect];
    if (value === undefined || other === undefined || JSON.stringify(value) === JSON.stringify(other)) continue;
    const shown = aspect === "data" ? "" : `: ${JSON.stringify(value)} against ${JSON.stringify(other)}`;
    throw new InputError(
      `The runs are not comparable. ${before.experiment}, ${before.cell}, differs in its ${aspect}${shown}. If that is meant, store the baseline anew.`,
    );
  }
}

/** A row as it would be with only its first seeds. Its times stay, since those are paired seed by seed. */
function onFirstSeeds({ experiment, cell, row }: Entry, count: number): Row {
  const { seeds = 1, repeats = [], status } = row;
  if (seeds <= count) return row;
  const first = repeats.slice(0, count);
  const isWhole = first.length === count && first.every(({ checksum }) => checksum);
  if (!isWhole && status === "ok")
    throw new InputError(
      `The runs are not comparable. ${experiment}, ${cell}, differs in its number of seeds, and the run with ${seeds} is too old to have each seed's counts. Run the other with --seeds ${seeds}.`,
    );
  // A wrong answer or a crash counts in whichever seed it came.
  if (!isWhole || status === "wrong" || status === "error") return row;
  const counts = COUNTS.map((metric) => [metric, mean(first.map((seed) => seed[metric] as number))]);
  return {
    ...row,
    status: "ok",
    checksum: first[count - 1].checksum,
    values: { ...row.values, ...Object.fromEntries(counts) },
  };
}

function describeChange(metric: string, before: Row, after: Row): string {
  const [from, to] = [before, after].map(({ values }) => values[metric]);
  const share = from > 0 ? ` by ${formatNumber(Math.abs((100 * (to - from)) / from))}%` : "";
  return `${metric} ${to > from ? "rose" : "fell"}${share}, from ${formatNumber(from)} to ${formatNumber(to)}`;
}

/** Beyond the threshold, and with intervals that do not overlap. With one seed those are over the queries, and so are often too wide to tell. */
function isSlowerThroughout(after: Row, before: Row, percent: number): boolean {
  const [slow, fast] = [after, before].map((row) => storedEstimate(row, "cpu_ms"));
  return Boolean(slow && fast && slow.value > fast.value * (1 + percent / 100) && slow.low > fast.high);
}

const COMPILING_MS = 1000;

/** Such a time tells how soon the compiler's threads got a processor. Monitoring has no warm-up at all. */
function isMostlyCompiling({ values: { steady = 0, cpu_ms, queries, seeds } }: Row): boolean {
  return steady === 0 && (cpu_ms * queries) / seeds < COMPILING_MS;
}

/** A change counts when it is estimated beyond the threshold, and its interval leaves out no change at all. */
function judgeCpu(before: Row, after: Row, percent: number | undefined): [Outcome, string[]] {
  if (percent === undefined) return ["same", []];
  const change = cpuChange(before.timings, after.timings);
  if (!change && isSlowerThroughout(after, before, percent))
    return ["regressed", [describeChange("cpu_ms", before, after)]];
  if (!change)
    return [
      "undecided",
      [
        `its CPU time cannot be judged without ${LEAST_SEEDS} seeds on each side, from a run that is timed and not quick`,
      ],
    ];
  const { value: factor, low, high } = change;
  const limit = 1 + percent / 100;
  const [shown, from, to] = [factor, low, high].map(formatNumber);
  const reasons = [`cpu_ms is ${shown} times as much (${from} to ${to})`];
  if ([before, after].some(isMostlyCompiling))
    return ["undecided", [...reasons, "it is short, and had no steady warm-up"]];
  if (factor > limit && low > 1) return ["regressed", reasons];
  if (factor < 1 / limit && high < 1) return ["improved", reasons];
  return high > limit ? ["undecided", reasons] : ["same", []];
}

function judgeMeasured(before: Row, after: Row, { tolerance, cpuThreshold }: Thresholds): [Outcome, string[]] {
  const rose = (metric: string, percent: number): boolean =>
    !(after.values[metric] <= before.values[metric] * (1 + percent / 100));
  const describe = (metric: string): string => describeChange(metric, before, after);
  const faults = COUNTS.filter((metric) => rose(metric, tolerance)).map(describe);
  if (before.checksum !== after.checksum) faults.unshift("the answers differ");
  const [cpu, cpuReasons] = judgeCpu(before, after, cpuThreshold);
  if (cpu === "regressed") faults.push(...cpuReasons);
  if (faults.length > 0) return ["regressed", faults];
  const moved = COUNTS.filter((metric) => after.values[metric] !== before.values[metric]);
  const reasons = [...moved.map(describe), ...cpuReasons];
  if (cpu !== "same") return [cpu, reasons];
  if (moved.length === 0) return ["same", reasons];
  return [moved.some((metric) => !rose(metric, 0)) ? "improved" : "within tolerance", reasons];
}

function judge(before: Row | undefined, after: Row | undefined, thresholds: Thresholds): [Outcome, string[]] {
  if (!after) return ["regressed", ["it is missing"]];
  // A cell that finished all of its queries, or some, must still do so.
  const allowed = { ok: /^ok$/, partial: /^(ok|partial)$/ }[before?.status as string] ?? /^(?!wrong|error)/;
  if (!allowed.test(after.status)) return ["regressed", [`its status is ${after.status}`]];
  if (!before) return ["new", []];
  if (before.status === "ok") return judgeMeasured(before, after, thresholds);
  return [after.status === "ok" ? "improved" : "not compared", [`it was ${before.status}, and is ${after.status}`]];
}

/** A cell that was planned and never measured, as after `--only`, counts as absent from its side. */
export function compareResults(baseline: Results[], fresh: Results[], thresholds: Thresholds): CellComparison[] {
  const [olds, news] = [baseline, fresh].map(
    (side) => new Map([...entriesOf(side)].filter(([, { row }]) => row.status !== "missing")),
  );
  if (olds.size === 0) throw new InputError("The baseline has no measured cell, so nothing could fail.");
  return [...new Map([...olds, ...news])].map(([key, { experiment, cell }]) => {
    const [before, after] = [olds.get(key), news.get(key)];
    if (before && after) requireComparable(before, after);
    const common = Math.min(...[before, after].map((entry) => (entry ? (entry.row.seeds ?? 1) : Infinity)));
    const [old, fresh] = [before, after].map((entry) => entry && onFirstSeeds(entry, common));
    const [outcome, reasons] = judge(old, fresh, thresholds);
    return { experiment, cell, outcome, reasons, before: old, after: fresh };
  });
}
