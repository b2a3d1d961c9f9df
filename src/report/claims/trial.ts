// One condition, held against the means of one reading: the strict test behind a verdict.
import type { Condition } from "../../experiment/config/figure-schema.js";
import type { Deriver } from "../../experiment/results/metrics.js";
import type { Row } from "../../experiment/results/read-results.js";
import { isUsable, matching } from "../selection.js";
import { isWithin, type Outcome, type Test, type ValuesOf } from "./check.js";
import { testOf } from "./forms.js";
import type { Verdict } from "./judgement.js";
import { isUneven, meansOf, type Variation } from "./means.js";

/** The rows of one reading, with what it derives already in them. */
export interface Measurements {
  name: string;
  rows: Row[];
  derive: Deriver;
}

export interface Case {
  rows: Row[];
  /** Missing when a row has no result. */
  outcome?: Outcome;
  /** Missing too when the values say nothing, as 0 against 0 does. */
  holds?: boolean;
}

export interface Trial {
  condition: Condition;
  test: Test;
  cases: Case[];
  verdict: Verdict;
  valuesUnder(variation?: Variation): ValuesOf;
}

export function trialOf(condition: Condition, { rows: all, derive }: Measurements, dimensions: string[]): Trial {
  const { paired, where, at } = condition;
  const test = testOf(condition, matching(all, where), dimensions);
  const valuesUnder: Trial["valuesUnder"] =
    (variation) =>
    (rows, column = test.metric) =>
      meansOf(rows, paired, derive, variation).map((values) => values[column] ?? Number.NaN);
  const cases = test.cases.map((rows): Case => {
    const isCut = paired && isUneven(rows);
    if (!rows.every((row) => isUsable(row) && test.metric in row.values && (!isCut || row.queries.length > 0)))
      return { rows };
    const outcome = test.judge(rows, valuesUnder());
    const figures = outcome.checks.map(({ figure }) => figure(valuesUnder()));
    const holds = outcome.checks.every(({ stated }, i) => isWithin(figures[i], stated));
    return { rows, outcome, holds: figures.some(Number.isNaN) ? undefined : holds };
  });
  const holds = decide(
    cases.map((each) => each.holds),
    at,
  );
  const verdict = holds === undefined ? "not measured" : holds ? "reproduced" : "not reproduced";
  return { condition, test, cases, verdict, valuesUnder };
}

/** Whether a condition holds, from whether each of its points does. It is undefined while the unknown ones could decide it. */
export function decide(points: (boolean | undefined)[], at: Condition["at"]): boolean | undefined {
  if (points.length === 0) return undefined;
  const needed = { every: points.length, most: Math.floor(points.length / 2) + 1, some: 1 }[at];
  if (points.filter((holds) => holds).length >= needed) return true;
  return points.filter((holds) => holds !== false).length < needed ? false : undefined;
}
