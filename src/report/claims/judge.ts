// Judges what a paper says against what was measured.

import { type Claim, type Condition, conditionsOf } from "../../experiment/config/figure-schema.js";
import type { Deriver } from "../../experiment/results/metrics.js";
import type { Results, Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { formatNumber, plural } from "../../support/numbers.js";
import { mean } from "../../support/statistics.js";
import { caveatsOf, isCutShort, isUsable, matching, standInNotes } from "../selection.js";
import { nameOf, type Outcome, testOf } from "./forms.js";

/** Those that every claims.csv has. */
export const VERDICT_COLUMNS = ["claim", "expected", "measured", "verdict"] as const;
export const CLAIM_COLUMNS = [...VERDICT_COLUMNS, "section"] as const;
export const VERDICTS = ["reproduced", "not reproduced", "not measured"] as const;
export type Verdict = (typeof VERDICTS)[number];
export type Judgement = { claim: string; expected: string; measured: string; verdict: Verdict; section?: string };

const MOST_CASES_SHOWN = 6;
const EXAMPLES_SHOWN = 3;
const REACH = { every: "", most: ", at most points", some: ", at some point" };

export function judgeClaim(claim: Claim, results: Results, derive: Deriver = (values) => values): Judgement {
  const rows = matching(results.rows, claim.where);
  const judged = conditionsOf(claim).map((condition) => judgeCondition(condition, rows, results.dimensions, derive));
  const numbered = (texts: string[]): string[] => (claim.all ? texts.map((text, i) => `(${i + 1}) ${text}`) : texts);
  const measured = judged.map(({ measured, verdict }) =>
    claim.all && verdict === "not reproduced" ? `Fails. ${measured}` : measured,
  );
  const notes = [...standInNotes(judged.flatMap((each) => each.rows)), ...caveatsOf(results.run)];
  return {
    claim: claim.text,
    expected: numbered(judged.map(({ expected }) => expected)).join("; "),
    measured: [...numbered(measured), ...notes].join(" "),
    verdict: verdictOnAll(judged.map(({ verdict }) => verdict)),
    section: claim.section,
  };
}

/** The verdict on a sentence that says several things. */
export function verdictOnAll(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes("not reproduced")) return "not reproduced";
  return verdicts.includes("not measured") ? "not measured" : "reproduced";
}

function judgeCondition(
  condition: Condition,
  among: Row[],
  dimensions: string[],
  derive: Deriver,
): { expected: string; measured: string; verdict: Verdict; rows: Row[] } {
  const { paired, where, at } = condition;
  const test = testOf(condition, matching(among, where), dimensions);
  // A case is named by what sets it apart from the other cases.
  const naming = dimensions.filter(
    (dimension) => distinct(test.cases.map((rows) => valuesOn(rows, dimension))).length > 1,
  );
  const outcomes = test.cases.map((rows): Outcome => {
    const label = labelOf(rows, naming);
    const isCut = paired && isUneven(rows);
    if (!rows.every((row) => isUsable(row) && test.metric in row.values && (!isCut || row.queries.length > 0)))
      return { holds: undefined, shown: `${label}not measured` };
    const outcome = test.judge(rows, (some) =>
      valuesOf(some, paired, derive).map((values) => values[test.metric] ?? Number.NaN),
    );
    const isPartial = isCut || (paired && rows.some((row) => row.status === "partial"));
    const basis = isPartial ? describeBasis(rows) : "";
    return { ...outcome, shown: `${label}${outcome.shown}${basis}` };
  });
  return {
    expected: `${test.expected}${REACH[at]}`,
    measured: `${summarise(outcomes)}.`,
    verdict: verdictOf(outcomes, at),
    rows: test.cases.flat(),
  };
}

/** Lists a few cases in full. Of many, it gives the count, the range, and examples that go against the claim. */
function summarise(outcomes: Outcome[]): string {
  const list = (some: Outcome[]): string => some.map(({ shown }) => shown).join("; ");
  if (outcomes.length <= MOST_CASES_SHOWN) return list(outcomes) || "No cell was planned for it";
  const against = outcomes.filter(({ holds }) => holds !== true);
  const figures = outcomes.flatMap(({ figure }) => (figure === undefined || Number.isNaN(figure) ? [] : figure));
  const range =
    figures.length > 0 ? `, from ${formatNumber(Math.min(...figures))} to ${formatNumber(Math.max(...figures))}` : "";
  const examples = against.length > 0 ? `Not at ${list(against.slice(0, EXAMPLES_SHOWN))}` : `At ${outcomes[0].shown}`;
  const more = against.length > EXAMPLES_SHOWN ? `; and ${against.length - EXAMPLES_SHOWN} more` : "";
  return `Holds at ${outcomes.length - against.length} of ${outcomes.length} points${range}. ${examples}${more}`;
}

function valuesOn(rows: Row[], dimension: string): string {
  return distinct(rows.map((row) => row.coordinates[dimension])).join("/");
}

function labelOf(rows: Row[], dimensions: string[]): string {
  const names = dimensions.flatMap((dimension) => {
    const value = valuesOn(rows, dimension);
    return value === "" ? [] : nameOf(dimension, value);
  });
  return names.length > 0 ? `${names.join(" ")}: ` : "";
}

/** A claim stays open while the points that have no result could decide it. */
function verdictOf(outcomes: Outcome[], at: Condition["at"]): Verdict {
  if (outcomes.length === 0) return "not measured";
  const needed = { every: outcomes.length, most: Math.floor(outcomes.length / 2) + 1, some: 1 }[at];
  if (outcomes.filter(({ holds }) => holds).length >= needed) return "reproduced";
  return outcomes.filter(({ holds }) => holds !== false).length < needed ? "not reproduced" : "not measured";
}

function describeBasis(rows: Row[]): string {
  const count = plural(isUneven(rows) ? commonQueries(rows)[0].length : rows[0].values.queries, "query", "queries");
  return rows.some(({ seeds }) => seeds) ? ` over the ${count} that both finished` : ` over the first ${count}`;
}

/** For each row, those of its queries that all the rows finished. They are the first ones of each seed. */
function commonQueries(rows: Row[]): Row["queries"][] {
  const keyOf = (row: Row, i: number): string =>
    row.seeds ? `${row.queries[i].seed} ${row.queries[i].query}` : `${i}`;
  const finished = rows.map((row) => new Set(row.queries.map((_, i) => keyOf(row, i))));
  return rows.map((row) => row.queries.filter((_, i) => finished.every((keys) => keys.has(keyOf(row, i)))));
}

/** True when one of the rows was cut short, by a time limit or by its algorithm's `queries`. */
function isUneven(rows: Row[]): boolean {
  const most = Math.max(...rows.map((row) => row.values.queries));
  return rows.some((row) => isCutShort(row) && (row.values.queries < most || (row.status === "partial" && row.seeds)));
}

/** Paired, the rows' values are means over the queries that all of them finished, and what the config derives from those. */
function valuesOf(rows: Row[], paired: boolean, derive: Deriver): Row["values"][] {
  if (!paired || !isUneven(rows)) return rows.map((row) => row.values);
  const shared = commonQueries(rows);
  return rows.map(({ values }, i) => {
    const means = Object.entries(values).map(([column, whole]) => {
      const common = shared[i].flatMap((query) => query[column] ?? []);
      return [column, common.length > 0 ? mean(common) : whole];
    });
    return derive(Object.fromEntries(means));
  });
}
