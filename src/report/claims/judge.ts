// Judges what a paper says against what was measured.
import { MAIN_READING, type Presentation } from "../../experiment/config/config-schema.js";
import { type Claim, conditionsOf } from "../../experiment/config/figure-schema.js";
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
import { checkCountOf, type Mark, standingIn, weigh } from "./weighing.js";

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
  const trials = conditionsOf(claim).map((condition) => trialOf(condition, main, dimensions));
  const checkCount = checkCountOf(trials);
  const ofMain = trials.map((trial) => weigh(trial, checkCount));
  const weighed = [
    { name: main.name, conditions: ofMain },
    ...others
      .map((reading) => weighReading(reading, main, ofMain, dimensions, checkCount))
      .filter(({ conditions }) => conditions.some((one) => !ofMain.includes(one))),
  ];

  const numbered = (texts: string[]): string[] => (claim.all ? texts.map((text, i) => `(${i + 1}) ${text}`) : texts);
  const expected = numbered(trials.map(({ test, condition }) => `${test.expected}${REACH[condition.at]}`));
  const measured = trials.map(
    (trial) =>
      `${claim.all && trial.verdict === "not reproduced" ? "Fails. " : ""}${describeTrial(trial, dimensions)}.`,
  );
  const cautions = distinct(
    trials.flatMap(({ test }) => test.cases.flatMap((rows) => comparabilityNotes(rows, [test.metric], formulas))),
  );
  const found = findingOf(weighed);
  const notes = [...cautions, ...standInNotes(trials.flatMap(({ test }) => test.cases.flat())), ...caveatsOf(run)];
  const marks = weighed.flatMap(({ conditions }) => conditions.flatMap((one) => one.marks));
  return {
    claim: claim.text,
    expected: expected.join("; "),
    measured: [...numbered(measured), ...notes].join(" "),
    verdict: verdictOnAll(trials.map(({ verdict }) => verdict)),
    section: claim.section,
    ...found,
    reason: [found.reason, ...cautions].join(" "),
    spread: distinct(marks.map(({ spread }) => spread)).join("; "),
    evidence: expected.flatMap((words, i) => evidenceOf(words, i, weighed, dimensions)),
  };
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
