// Stored results as a program sees them. The types are public, so they do not follow the types inside.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { CLAIMS_TABLE, VERDICT_COLUMNS } from "../analysis/claims/tables.js";
import { compareFolders, thresholdsSchema } from "../analysis/compare/folders.js";
import { columnOf } from "../experiment/results/columns.js";
import { readCsv } from "../experiment/results/csv.js";
import { READINGS_TABLE, type RunRecord, type Status } from "../experiment/results/format.js";
import { type Results, readAllResults } from "../experiment/results/read-results.js";
import { namingFaults } from "../support/faults.js";
import { parseDecimal } from "../support/numbers.js";
import { parseField, text } from "../support/schema.js";

/** A row of results.csv. An empty field is left out. */
export interface ResultRow {
  algorithm: string;
  dataset: string;
  status: Status;
  queries: number;
  cpu_ms?: number;
  io?: number;
  node_reads?: number;
  result_size?: number;
  checksum?: string;
  [column: string]: string | number | boolean | undefined;
}

export interface ExperimentResults {
  name: string;
  folder: string;
  rows: ResultRow[];
  /** The rows of claims.csv. */
  claims: {
    claim: string;
    expected: string;
    measured: string;
    verdict: "reproduced" | "not reproduced" | "not measured";
    /** Missing in results that were stored with verdicts alone. */
    finding?: "holds" | "depends" | "partly holds" | "inconclusive" | "contradicted" | "not measured";
    section?: string;
    depends_on?: string;
    reason?: string;
    spread?: string;
    /** Missing, with those below, in results that were stored without one. */
    outcome?: "holds" | "does not hold" | "too close to call" | "undecided" | "not measured";
    summary?: string;
    seeds?: number;
    seeds_true?: number;
    miss?: "smaller" | "larger" | "reversed" | "mixed";
    stand_in?: string;
    changes_under?: string;
    exploratory?: string;
    cause?: string;
    headline?: true;
    /** What a link or a LaTeX paper calls it. */
    name?: string;
  }[];
  /** The rows of readings.csv. */
  readings: (ResultRow & { reading: string })[];
  run: RunRecord;
}

export interface Comparison {
  /** False when some cell regressed. */
  passed: boolean;
  cells: {
    experiment: string;
    cell: string;
    outcome: "regressed" | "improved" | "new" | "same" | "within tolerance" | "undecided" | "not compared";
    reasons: string[];
    /** Means per query. A counter that only one side has lacks the other's value. */
    changedCounters: { name: string; before?: number; after?: number }[];
  }[];
  warnings: string[];
}

const TEXT_COLUMNS = ["algorithm", "dataset", "status", "checksum", "note"];

function filledIn(record: Record<string, string>): [column: string, field: string][] {
  return Object.entries(record).filter(([, field]) => field !== "");
}

/** A swept value has the type that it had in the config, so a part called "2" stays text. */
function typedRows({ folder, run }: Results, table: string, textColumns: string[]): ResultRow[] {
  const swept = new Map(
    [run, ...(run.readings ?? [])]
      .flatMap(({ cells }) => cells)
      .flatMap(({ coordinates }) =>
        Object.entries(coordinates).map(([key, value]) => [`${columnOf(key)}=${value}`, value] as const),
      ),
  );
  const typed = (column: string, field: string): string | number | boolean => {
    const number = textColumns.includes(column) ? Number.NaN : parseDecimal(field);
    return swept.get(`${column}=${field}`) ?? (Number.isNaN(number) ? field : number);
  };
  return readCsv(join(folder, table)).map(
    (record) =>
      Object.fromEntries(filledIn(record).map(([column, field]) => [column, typed(column, field)])) as ResultRow,
  );
}

function typedClaim(record: Record<string, string>): ExperimentResults["claims"][number] {
  const typed = filledIn(record).map(([column, field]) => [
    column,
    column.startsWith("seeds") ? Number(field) : column === "headline" || field,
  ]);
  return Object.fromEntries(typed);
}

export function publicResults(results: Results): ExperimentResults {
  const { folder, run } = results;
  const claimsFile = join(folder, CLAIMS_TABLE);
  const claims = existsSync(claimsFile) ? readCsv(claimsFile, VERDICT_COLUMNS) : [];
  const hasReadings = existsSync(join(folder, READINGS_TABLE));
  return {
    name: run.experiment,
    folder,
    rows: typedRows(results, "results.csv", TEXT_COLUMNS),
    readings: (hasReadings
      ? typedRows(results, READINGS_TABLE, [...TEXT_COLUMNS, "reading"])
      : []) as ExperimentResults["readings"],
    claims: claims.map(typedClaim),
    run,
  };
}

/** The results of every experiment at or below a folder. */
export function readResults(folder: string): ExperimentResults[] {
  return readAllResults(namingFaults(() => parseField(text, folder, ["folder"]))).map(publicResults);
}

/** Holds the results in one folder against those in another, as `rfn-bench compare` does. The thresholds are in percent. */
export function compareResults(
  baseline: string,
  fresh: string,
  thresholds: { tolerance?: number; cpuThreshold?: number; gateCounters?: string[] } = {},
): Comparison {
  const { cells, passed, warnings } = namingFaults(() =>
    compareFolders(
      parseField(text, baseline, ["baseline"]),
      parseField(text, fresh, ["fresh"]),
      parseField(thresholdsSchema, thresholds, []),
    ),
  );
  return {
    passed,
    cells: cells.map(({ before: _, after: __, ...cell }) => cell),
    warnings,
  };
}
