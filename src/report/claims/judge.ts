// Judges what a paper says against what was measured.
import { MAIN_READING, type Presentation } from "../../experiment/config/config-schema.js";
import { type Claim, conditionsOf, type Statement } from "../../experiment/config/figure-schema.js";
import { deriverOf, type Formulas, formulasUnder } from "../../experiment/results/metrics.js";
import type { Results } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { comparabilityNotes, withoutUncounted } from "../comparability.js";
import { caveatsOf, matching, standInNotes } from "../selection.js";
import { findingOf } from "./finding.js";
import type { Evidence, Judgement, Verdict } from "./judgement.js";
import { describeTrial } from "./measured.js";
import { type WeighedReading, weighReading } from "./other-readings.js";
import { describeRange, labelled, labelOf, namingOf } from "./phrases.js";
import { type Measurements, trialOf } from "./trial.js";
import { checkCountOf, type Mark, standingIn, type Weighed, weigh } from "./weighing.js";

const REACH = { every: "", most: ", at most points", some: ", at some point" };

/** A stored reading that the config no longer has is left out. */
export function judgeClaims(presentation: Presentation, results: Results): Judgement[] {
  const stored = results.readings.filter(({ name }) => name in presentation.readings);
  const readings = [{ name: MAIN_READING, rows: results.rows }, ...stored].map(({ name, rows }): Measurements => {
    const derive = deriverOf(formulasUnder(presentation, name));
    return { name, derive, rows: rows.map(withoutUncounted).map((row) => ({ ...row, values: derive(row.values) })) };
  });
  return presentation.claims.map((claim) => judgeClaim(claim, readings, results, presentation));
}

function judgeClaim(
  claim: Claim,
  readings: Measurements[],
  { dimensions, run }: Results,
  formulas: Formulas,
): Judgement {
  const [main, ...others] = readings.map((reading) => ({ ...reading, rows: matching(reading.rows, claim.where) }));
  const ofMain = weighStatement(claim, readings[0], dimensions);
  const trials = ofMain.map(({ trial }) => trial);
  const checkCount = checkCountOf(trials);
  const weighed = [
    { name: main.name, conditions: ofMain },
    ...others
      .map((reading) => weighReading(reading, main, ofMain, dimensions, checkCount))
      .filter(({ conditions }) => conditions.some((one) => !ofMain.includes(one))),
  ];
  const meanings = Object.entries(claim.otherwise ?? {}).map(([name, meaning]) => ({
    name,
    meaning,
    conditions: weighStatement(meaning, readings[0], dimensions),
  }));

  const measured = trials.map(
    (trial) =>
      `${claim.all && trial.verdict === "not reproduced" ? "Fails. " : ""}${describeTrial(trial, dimensions)}.`,
  );
  const cautions = distinct(
    trials.flatMap(({ test }) => test.cases.flatMap((rows) => comparabilityNotes(rows, [test.metric], formulas))),
  );
  const found = findingOf([...weighed, ...meanings]);
  const notes = [...cautions, ...standInNotes(trials.flatMap(({ test }) => test.cases.flat())), ...caveatsOf(run)];
  const marks = weighed.flatMap(({ conditions }) => conditions.flatMap((one) => one.marks));
  return {
    claim: claim.text,
    expected: expectedOf(claim, ofMain).join("; "),
    measured: [...numbered(claim, measured), ...notes].join(" "),
    verdict: verdictOnAll(trials.map(({ verdict }) => verdict)),
    section: claim.section,
    ...found,
    reason: [found.reason, ...meanings.map(({ name, meaning }) => `${name}: ${meaning.text}`), ...cautions].join(" "),
    spread: distinct(marks.map(({ spread }) => spread)).join("; "),
    evidence: [{ meaning: claim, under: weighed }, ...meanings.map((one) => ({ ...one, under: [one] }))].flatMap(
      ({ meaning, under }) =>
        expectedOf(meaning, under[0].conditions).flatMap((words, i) => evidenceOf(words, i, under, dimensions)),
    ),
  };
}

function weighStatement(statement: Statement, main: Measurements, dimensions: string[]): Weighed[] {
  const covered = { ...main, rows: matching(main.rows, statement.where) };
  const trials = conditionsOf(statement).map((condition) => trialOf(condition, covered, dimensions));
  return trials.map((trial) => weigh(trial, checkCountOf(trials)));
}

function numbered({ all }: Statement, texts: string[]): string[] {
  return all ? texts.map((text, i) => `(${i + 1}) ${text}`) : texts;
}

function expectedOf(statement: Statement, conditions: Weighed[]): string[] {
  const texts = conditions.map(({ trial: { test, condition } }) => `${test.expected}${REACH[condition.at]}`);
  return numbered(statement, texts);
}

/** The verdict on a sentence that says several things. */
function verdictOnAll(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes("not reproduced")) return "not reproduced";
  return verdicts.includes("not measured") ? "not measured" : "reproduced";
}

function evidenceOf(expected: string, place: number, readings: WeighedReading[], dimensions: string[]): Evidence[] {
  const ofMain = readings[0].conditions[place];
  const changing = readings.filter(({ conditions }, i) => i === 0 || conditions[place] !== ofMain);
  const naming = distinct(
    changing.flatMap(({ conditions }) => namingOf(conditions[place].trial.test.cases, dimensions)),
  );
  return changing.flatMap(({ name, conditions }) =>
    stepsLast(conditions[place].marks).map(({ check, at, value, plain }) => ({
      expected,
      reading: name,
      point: labelled(labelOf(at.rows, naming), check.label),
      value,
      low: plain[0],
      high: plain[1],
      claimed: describeRange(check.stated),
      at_least: check.stated.least,
      at_most: check.stated.most,
      standing: standingIn(plain, check.stated),
    })),
  );
}

/** The steps of a trend have a bound of their own, and read better together. */
function stepsLast(marks: Mark[]): Mark[] {
  return marks.toSorted((a, b) => Number(!a.check.side) - Number(!b.check.side));
}
