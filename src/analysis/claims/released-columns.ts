// The columns of claims.csv that came before `outcome`. Programs read them, so they keep their meanings. Each speaks of one figure.
import type { Condition, Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { formatNumber, plural } from "../../support/numbers.js";
import { comparabilityNotes } from "../comparability.js";
import { commonCount, commonSeeds, isUneven } from "../means.js";
import { caveatsOf, nameOf, namingOf, standInNotes, standInsOf, valuesOn } from "../selection.js";
import { directionOf, isWithin, liesWithin, type Range } from "./comparison.js";
import { type ConditionResult, comparisonsOf, decide, outcomeOfAll } from "./condition.js";
import type { ComparisonResult } from "./estimate.js";
import { metricOf } from "./forms.js";
import type { ClaimResult, Scoring } from "./judge.js";
import { describeRange } from "./words.js";

const isTrueOfMeans = ({ pooled, claimed }: ComparisonResult): boolean => isWithin(pooled, claimed);

export function releasedColumns(sentence: ClaimResult[], { claim, experiment }: Scoring): Record<string, string> {
  const { results, presentation } = experiment;
  const readings = sentence
    .map(({ reading, conditions }) => ({ reading, conditions: conditions.filter((each) => each.claim === claim) }))
    .filter(({ conditions }, i) => i === 0 || conditions.some(({ points }) => points.length > 0));
  const [{ conditions }] = readings;
  const truths = conditions.map((result) => decide(result, isTrueOfMeans));
  const numbered = (texts: string[]): string[] => (claim.all ? texts.map((text, i) => `(${i + 1}) ${text}`) : texts);
  const measured = conditions.map(
    (result, i) => `${claim.all && truths[i] === false ? "Fails. " : ""}${measuredOf(result, results.dimensions)}.`,
  );
  const cautions = conditions.flatMap(({ condition, points }) =>
    points.flatMap(({ rows }) => comparabilityNotes(rows, [metricOf(condition)], presentation)),
  );
  const rows = conditions.flatMap(({ points }) => points.flatMap((point) => point.rows));
  const seedCounts = distinct(comparisonsOf(conditions).map(({ trueIn }) => trueIn.size));
  return {
    expected: numbered(conditions.map(({ condition }) => expectedOf(condition))).join("; "),
    measured: [...numbered(measured), ...distinct(cautions), ...standInNotes(rows), ...caveatsOf(results.run)].join(
      " ",
    ),
    verdict: truths.includes(false) ? "not reproduced" : truths.includes(undefined) ? "not measured" : "reproduced",
    ...findingOf(readings),
    spread: seedCounts
      .map((seeds) => `Intervals over ${seeds > 1 ? `${seeds} seeds` : "the queries of one seed"}`)
      .join("; "),
  };
}

function findingOf(readings: { reading: string; conditions: ConditionResult[] }[]): Record<string, string> {
  const outcomes = readings.map(({ conditions }) => outcomeOfAll(conditions));
  const [holding, failing] = ["holds", "does not hold"].map((outcome) =>
    readings.filter((_, i) => outcomes[i] === outcome),
  );
  const reason = readings.map(({ reading }, i) => `Under ${reading}: ${outcomes[i]}.`).join(" ");
  const found = (finding: string, depends_on = ""): Record<string, string> => ({ finding, depends_on, reason });
  if (outcomes[0] === "not measured") return found("not measured");
  if (holding.length > 0 && failing.length > 0) {
    const differing = readings.filter(
      (one, i) => [...holding, ...failing].includes(one) && outcomes[i] !== outcomes[0],
    );
    return found("depends", differing.map(({ reading }) => reading).join(" "));
  }
  if (outcomes.includes("undecided") || outcomes.includes("too close to call")) return found("inconclusive");
  if (failing.length === 0) return found("holds");
  const failsOnRealData = (result: ConditionResult): boolean =>
    decide(result, ({ holds, rows }) => (standInsOf(rows).length > 0 ? undefined : holds)) === false;
  if (!failing[0].conditions.some(failsOnRealData)) return found("inconclusive");

  // For a claim that names no winner, its side reaches 25% beyond its bounds.
  const near = ({ least, most }: Range): Range => ({
    least: least - Math.abs(least) / 4,
    most: most + Math.abs(most) / 4,
  });
  const sided = comparisonsOf(failing.flatMap(({ conditions }) => conditions)).flatMap((each) =>
    each.isStep ? [] : { ...each, side: directionOf(each) ?? near(each.claimed) },
  );
  if (sided.some((each) => each.holds || liesWithin(each, each.side))) return found("partly holds");
  const opposite = sided.filter((each) => liesWithin(each, { ...each.side, isStrict: false }) === false);
  return found(2 * opposite.length > sided.length ? "contradicted" : "inconclusive");
}

function describeMetric(metric: string, of: Filter = {}): string {
  const names = Object.entries(of).map(([dimension, values]) =>
    [values]
      .flat()
      .map((value) => nameOf(dimension, String(value)))
      .join(" and "),
  );
  return names.length > 0 ? `${metric} of ${names.join(" ")}` : metric;
}

export function expectedOf(condition: Condition): string {
  const { ratio, bound, deviation, payoff, ordering, trend, atLeast = -Infinity, atMost = Infinity, at } = condition;
  const form: { of?: Filter; to?: Filter } = ratio ?? bound ?? deviation ?? payoff ?? ordering ?? trend ?? {};
  const [ours, theirs] = [form.of, form.to].map((filter) => describeMetric(metricOf(condition), filter));
  const limits = describeRange({ least: atLeast, most: atMost }, String);
  const subject = form.to ? `${ours} / ${theirs}` : ours;
  const { ascending, highest, lowest } = ordering ?? {};
  const over = [trend?.over].flat()[0];
  const steps =
    trend && (trend.is === "flat" || trend.tolerance < 1)
      ? `within ${formatNumber(100 * trend.tolerance)}%`
      : "from end to end";
  const text = [
    deviation && `${ours} is off the ${theirs} by ${limits}% of the highest`,
    payoff &&
      `queries until the ${describeMetric("total CPU time", form.of)} is under the ${describeMetric("total", form.to)} ${limits}`,
    ordering &&
      `${ours}: ${ascending?.join(" < ") ?? `${highest === undefined ? "lowest" : "highest"} for ${highest ?? lowest}`}`,
    trend?.is === "flatter" &&
      `${ours} varies ${trend.relative ? "by a smaller factor" : "less"} in ${over} than ${theirs}`,
    trend && `${subject} is ${trend.is} in ${over}, ${steps}`,
  ].find(Boolean);
  return `${text ?? `${subject} ${limits}`}${{ every: "", most: ", at most points", some: ", at some point" }[at]}`;
}

/** Puts before a text the sweep point of some rows, by the config's own names. */
export function atPoint(rows: Row[], naming: string[], text?: string): string {
  const names = naming.flatMap((dimension) =>
    valuesOn(rows, dimension) === "" ? [] : nameOf(dimension, valuesOn(rows, dimension)),
  );
  return [names.join(" "), text].filter(Boolean).join(": ");
}

/** Lists a few points in full. Of many, it gives the count, the range, and examples that go against the claim. */
function measuredOf({ condition, points }: ConditionResult, dimensions: string[]): string {
  const naming = namingOf(points, dimensions);
  const list = (some: typeof points): string =>
    some
      .map(({ rows, shown }) =>
        atPoint(rows, naming, shown ? shown + (condition.paired ? basisOf(rows) : "") : "not measured"),
      )
      .join("; ");
  if (points.length <= 6) return list(points) || "No cell was planned for it";
  const against = points.filter(({ comparisons }) => comparisons.length === 0 || !comparisons.every(isTrueOfMeans));
  const values =
    condition.ordering || condition.trend ? [] : comparisonsOf([{ condition, points }]).map(({ pooled }) => pooled);
  const range =
    values.length > 0 ? `, from ${formatNumber(Math.min(...values))} to ${formatNumber(Math.max(...values))}` : "";
  const examples = against.length > 0 ? `Not at ${list(against.slice(0, 3))}` : `At ${list([points[0]])}`;
  return `Holds at ${points.length - against.length} of ${points.length} points${range}. ${examples}${against.length > 3 ? `; and ${against.length - 3} more` : ""}`;
}

function basisOf(rows: Row[]): string {
  if (!isUneven(rows) && !rows.some((row) => row.status === "partial")) return "";
  const common = commonSeeds(rows).reduce((sum, seed) => sum + commonCount(rows, seed), 0);
  const count = plural(isUneven(rows) ? common : rows[0].values.queries, "query", "queries");
  return rows.some(({ seeds }) => seeds) ? ` over the ${count} that both finished` : ` over the first ${count}`;
}
