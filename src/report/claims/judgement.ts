// What is said of a claim: a row of claims.csv, and the rows of evidence.csv behind it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readCsv, writeCsv } from "../../experiment/results/csv.js";

export type Verdict = "reproduced" | "not reproduced" | "not measured";

export const FINDINGS = ["holds", "depends", "partly holds", "inconclusive", "contradicted", "not measured"] as const;
export type Finding = (typeof FINDINGS)[number];

/** Where an interval lies: within what is claimed, outside it, or across its bound. */
export type Standing = "holds" | "fails" | "open";

export interface Judgement {
  claim: string;
  expected: string;
  measured: string;
  verdict: Verdict;
  finding: Finding;
  section?: string;
  /** The names of readings, with a blank between them. */
  depends_on: string;
  reason: string;
  /** What the intervals were taken over. */
  spread: string;
  evidence: Evidence[];
}

/** One figure that a claim bounds, under one reading. */
export interface Evidence {
  /** What one of the claim's conditions expects. */
  expected: string;
  reading: string;
  point: string;
  value: number;
  low: number;
  high: number;
  /** The range, in words. */
  claimed: string;
  at_least: number;
  at_most: number;
  standing: Standing;
}

export const CLAIMS_TABLE = "claims.csv";
export const EVIDENCE_TABLE = "evidence.csv";
/** Those that every claims.csv has. */
export const VERDICT_COLUMNS = ["claim", "expected", "measured", "verdict"];
const CLAIM_COLUMNS = [...VERDICT_COLUMNS, "finding", "section", "depends_on", "reason", "spread"];
const NUMBERS = ["value", "low", "high", "at_least", "at_most"] as const;
const EVIDENCE_COLUMNS = ["claim", "expected", "reading", "point", ...NUMBERS, "claimed", "standing"];

export function writeJudgements(folder: string, judgements: readonly Judgement[]): void {
  const claims = judgements.map(({ evidence: _, ...row }) => row);
  const evidence = judgements.flatMap((judgement, i) =>
    judgement.evidence.map((row) => ({
      ...row,
      ...Object.fromEntries(NUMBERS.map((column) => [column, Number(row[column].toPrecision(5))])),
      claim: i + 1,
    })),
  );
  writeCsv(join(folder, CLAIMS_TABLE), CLAIM_COLUMNS, claims);
  writeCsv(join(folder, EVIDENCE_TABLE), EVIDENCE_COLUMNS, evidence);
}

export function readJudgements(folder: string): Judgement[] {
  const rowsOf = (table: string, columns: string[]): Record<string, string>[] =>
    existsSync(join(folder, table)) ? readCsv(join(folder, table), columns) : [];
  const evidence = rowsOf(EVIDENCE_TABLE, EVIDENCE_COLUMNS);
  const withNumbers = (row: Record<string, string>): object => ({
    ...row,
    ...Object.fromEntries(NUMBERS.map((column) => [column, Number(row[column])])),
  });
  return rowsOf(CLAIMS_TABLE, VERDICT_COLUMNS).map(
    (row, i) =>
      ({
        finding: row.verdict === "not measured" ? row.verdict : "inconclusive",
        depends_on: "",
        reason: 'It was stored with a verdict alone. "rfn-bench plot" gives it a finding.',
        spread: "",
        ...row,
        evidence: evidence.filter(({ claim }) => claim === String(i + 1)).map(withNumbers),
      }) as Judgement,
  );
}
