// Outcomes as they are stored: claims.csv, and the tables behind it. The terminal and the page show these rows.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readCsv, writeCsv } from "../../experiment/results/csv.js";
import { distinct } from "../../support/collections.js";
import { namingOf, standInsOf } from "../selection.js";
import type { Outcome } from "./condition.js";
import type { ClaimResult, Scoring, StoredExperiment } from "./judge.js";
import { claimName } from "./name.js";
import { atPoint, expectedOf, releasedColumns } from "./released-columns.js";
import {
  describeCondition,
  lineOf,
  missOf,
  seedCounts,
  summaryOf,
  tellingComparisons,
  tellingCondition,
} from "./summary.js";
import { ConditionWords, describeRange, digitsBeside } from "./words.js";

export interface ClaimRow {
  claim: string;
  /** The claim's own `name`, or the default that its text gives. */
  name: string;
  section: string;
  /** "true" or empty. */
  headline: string;
  seeds: number;
  seeds_true: number;
  verdict: string;
  outcome: Outcome;
  summary: string;
  stand_in: string;
  /** The names of readings, with a blank between them. */
  changes_under: string;
  /** Likewise, those of its readings that were found by searching for the paper's result. */
  exploratory: string;
  cause: string;
  /** Those of the whole sentence, under the main reading. */
  conditions: ConditionRow[];
  /** The outcome of the whole sentence under each reading but the main one. */
  readings: ReadingRow[];
  /** That of this experiment alone, under every reading. */
  evidence: EvidenceRow[];
}

export interface ConditionRow {
  experiment: string;
  outcome: Outcome;
  summary: string;
  /** The two halves of the summary. `measured` is empty where a result is missing. */
  claimed: string;
  measured: string;
  /** "true" for the condition that the claim's own summary speaks of. */
  telling: string;
}

export interface ReadingRow {
  reading: string;
  outcome: Outcome;
  /** "true" if it was run on only some of the main reading's points. */
  narrowed: string;
  /** Where the outcome is not the main one, the line of a condition that changed. */
  summary: string;
  text: string;
}

/** One comparison under one reading, with the interval that decided it. */
export interface EvidenceRow {
  /** The place of its condition among those of the sentence, from 1. Another meaning of the sentence has its own, and none. */
  condition: string;
  expected: string;
  reading: string;
  label: string;
  value: number;
  low: number;
  high: number;
  /** Of the interval, in percent. */
  confidence: number;
  at_least: number;
  at_most: number;
  /** The range, in words. */
  claimed: string;
  standing: "holds" | "fails" | "open";
  /** What follows the numbers: "times" for a ratio. */
  unit: string;
  /** Among the comparisons that decide its condition under the main reading, from 1 for the one that bears most on it. */
  rank: string;
  /** For another meaning of the sentence, what conditions.csv has as `claimed` for the main one. */
  statement: string;
}

export const CLAIMS_TABLE = "claims.csv";
export const CONDITIONS_TABLE = "conditions.csv";
export const EVIDENCE_TABLE = "evidence.csv";
export const READING_OUTCOMES_TABLE = "reading-outcomes.csv";
/** Those that every claims.csv has. */
export const VERDICT_COLUMNS = ["claim", "expected", "measured", "verdict"];
const CLAIM_COLUMNS = [
  ...[...VERDICT_COLUMNS, "finding", "section", "depends_on", "reason", "spread"],
  ...["outcome", "seeds", "seeds_true", "miss", "stand_in", "changes_under", "cause", "headline", "summary"],
  ...["exploratory", "name"],
];
const CONDITION_COLUMNS = ["claim", "condition", "experiment", "outcome", "summary", "claimed", "measured", "telling"];
const READING_COLUMNS = ["claim", "reading", "outcome", "narrowed", "summary", "text"];
const NUMBERS = ["value", "low", "high", "at_least", "at_most"] as const;
const EVIDENCE_COLUMNS = ["claim", "expected", "reading", "point", ...NUMBERS, "claimed", "standing"];

/** A row for each of an experiment's claims, from what `judgeClaims` made of it and of those that share its sentences. */
export function claimRowsOf(experiment: StoredExperiment, sentences: ClaimResult[][]): ClaimRow[] {
  return experiment.presentation.claims.map((claim) => {
    const sentence = sentences.find(([{ conditions }]) =>
      conditions.some((each) => each.claim === claim),
    ) as ClaimResult[];
    const [main, ...others] = sentence;
    const { outcome, conditions } = main;
    const telling = tellingCondition(main);
    const opposite = { holds: "does not hold", "does not hold": "holds" }[outcome as string];
    return {
      ...(releasedColumns(sentence, { experiment, claim }) as { verdict: string }),
      claim: claim.text,
      name: claimName(claim),
      section: claim.section ?? "",
      outcome,
      ...seedCounts(main),
      miss: outcome === "does not hold" ? missOf(main) : "",
      stand_in: standInsOf(conditions.flatMap(({ points }) => points.flatMap(({ rows }) => rows))).join("; "),
      changes_under: others.flatMap((other) => (other.outcome === opposite ? other.reading : [])).join(" "),
      exploratory: others.flatMap((other) => (other.isExploratory ? other.reading : [])).join(" "),
      cause: [claim, ...conditions.map((each) => each.claim)].find(({ cause }) => cause)?.cause ?? "",
      headline: conditions.some((each) => each.claim.headline) ? "true" : "",
      summary: summaryOf(sentence),
      conditions: conditions.map((each) => {
        const halves = describeCondition(each);
        return {
          experiment: each.experiment.results.run.experiment,
          outcome: each.outcome,
          summary: lineOf(halves),
          ...halves,
          telling: each === telling ? "true" : "",
        };
      }),
      readings: others.map((other) => readingRowOf(other, main)),
      evidence: sentence.flatMap((reading) => evidenceOf(reading, main, { experiment, claim })),
    };
  });
}

function readingRowOf(own: ClaimResult, main: ClaimResult): ReadingRow {
  const { reading, outcome, isNarrowed } = own;
  const changed = own.conditions.filter(
    (each) =>
      each.outcome === outcome &&
      each.points.length > 0 &&
      !main.conditions.some((before) => before.condition === each.condition && before.outcome === outcome),
  );
  const isChanged = outcome !== main.outcome && changed.length > 0;
  const texts = main.conditions.map(
    ({ claim, experiment }) => (claim.otherwise?.[reading] ?? experiment.presentation.readings[reading])?.text,
  );
  return {
    reading,
    outcome,
    narrowed: isNarrowed ? "true" : "",
    summary: isChanged ? lineOf(describeCondition(tellingCondition({ ...own, conditions: changed }))) : "",
    // Figures that share a sentence may each say in their own way what the reading is there.
    text: distinct(texts.flatMap((text) => text ?? [])).join(" "),
  };
}

function evidenceOf(
  { reading, conditions }: ClaimResult,
  main: ClaimResult,
  { claim, experiment }: Scoring,
): EvidenceRow[] {
  return conditions
    .filter((result) => result.claim === claim)
    .flatMap((result, i) => {
      const words = new ConditionWords(result);
      const naming = namingOf(result.points, experiment.results.dimensions);
      const place = main.conditions.findIndex(({ condition }) => condition === result.condition) + 1;
      const telling = reading === main.reading ? tellingComparisons(result) : [];
      const rows = result.points.flatMap(({ rows, comparisons }) =>
        comparisons.map((each) => ({
          ...each,
          point: atPoint(rows, naming, each.label),
          rank: telling.indexOf(each) + 1,
        })),
      );
      const statement = place === 0 && rows.length > 0 ? words.claimed() : "";
      // The steps of a trend have a bound of their own, and read better together.
      return rows
        .sort((a, b) => Number(a.isStep ?? 0) - Number(b.isStep ?? 0))
        .map((each) => ({
          condition: String(place || ""),
          expected: `${(claim.otherwise?.[reading] ?? claim).all ? `(${i + 1}) ` : ""}${expectedOf(result.condition)}`,
          reading,
          point: each.point,
          label: words.label(each),
          value: each.value,
          low: each.low,
          high: each.high,
          confidence: Number((100 - 200 * each.risk).toFixed(4)),
          at_least: each.claimed.least,
          at_most: each.claimed.most,
          claimed: describeRange(each.claimed),
          standing: each.holds === undefined ? "open" : each.holds ? "holds" : "fails",
          unit: words.unit().trim(),
          rank: String(each.rank || ""),
          statement,
        }));
    });
}

/** Five digits, or as many more as keep each number on its side of the bounds, and of a tie. */
function rounded(row: EvidenceRow): EvidenceRow {
  const bounds = [row.at_least, row.at_most, 1];
  const digits = Math.max(...NUMBERS.map((column) => digitsBeside(row[column], bounds, 5)));
  return { ...row, ...Object.fromEntries(NUMBERS.map((column) => [column, Number(row[column].toPrecision(digits))])) };
}

export function writeClaims(folder: string, claims: readonly ClaimRow[]): void {
  const write = (table: string, columns: string[], rowsOf: (row: ClaimRow) => object[]): void =>
    writeCsv(
      join(folder, table),
      columns,
      claims.flatMap((row, i) => rowsOf(row).map((own) => ({ claim: i + 1, ...own }))),
    );
  write(CLAIMS_TABLE, CLAIM_COLUMNS, (row) => [row]);
  write(CONDITIONS_TABLE, CONDITION_COLUMNS, (row) => row.conditions.map((own, i) => ({ ...own, condition: i + 1 })));
  write(EVIDENCE_TABLE, [...EVIDENCE_COLUMNS, "confidence", "condition", "label", "unit", "rank", "statement"], (row) =>
    row.evidence.map(rounded),
  );
  if (claims.some(({ readings }) => readings.length > 0))
    write(READING_OUTCOMES_TABLE, READING_COLUMNS, (row) => row.readings);
  else rmSync(join(folder, READING_OUTCOMES_TABLE), { force: true });
}

/** A column that was stored by no earlier release gets a default. */
export function readClaims(folder: string): ClaimRow[] {
  const rowsOf = (table: string, columns: string[]): Record<string, string>[] =>
    existsSync(join(folder, table)) ? readCsv(join(folder, table), columns) : [];
  const conditions = rowsOf(CONDITIONS_TABLE, []).map((row): Record<string, string> => {
    const [, claimed = "", measured = ""] = /^claimed (.*?), measured (.*)/s.exec(row.summary) ?? [];
    return { claimed, measured, telling: "", ...row };
  });
  const readings = rowsOf(READING_OUTCOMES_TABLE, READING_COLUMNS);
  const evidence = rowsOf(EVIDENCE_TABLE, EVIDENCE_COLUMNS).map((row) => ({
    ...{ claim: row.claim, condition: "", label: row.point, unit: "", rank: "", statement: "" },
    ...row,
    ...Object.fromEntries([...NUMBERS, "confidence"].map((column) => [column, Number(row[column] ?? 95)])),
  }));
  return rowsOf(CLAIMS_TABLE, VERDICT_COLUMNS).map((row, i) => {
    const outcome = row.verdict === "not measured" ? row.verdict : "undecided";
    const isOwn = ({ claim }: { claim?: string }): boolean => claim === String(i + 1);
    return {
      ...{ section: "", stand_in: "", changes_under: "", exploratory: "", cause: "", headline: "", outcome },
      name: claimName({ text: row.claim }),
      summary: `${outcome}: it was stored without an outcome. "rfn-bench plot" gives it one.`,
      ...row,
      seeds: Number(row.seeds ?? 0),
      seeds_true: Number(row.seeds_true ?? 0),
      conditions: conditions.filter(isOwn),
      readings: readings.filter(isOwn),
      evidence: evidence.filter(isOwn),
    } as unknown as ClaimRow;
  });
}
