// Judges what a paper says against what was measured.
import type { Claim, Filter } from "../experiment/config/figure-schema.js";
import type { Results, Row } from "../experiment/results/read-results.js";
import { distinct, groupBy } from "../support/collections.js";
import { formatNumber, plural } from "../support/numbers.js";
import { mean } from "../support/statistics.js";
import { caveatsOf, isUsable, keyOn, matching, standInNotes } from "./selection.js";

export const CLAIM_COLUMNS = ["claim", "expected", "measured", "verdict"] as const;
export const VERDICTS = ["reproduced", "not reproduced", "not measured"] as const;
type Verdict = (typeof VERDICTS)[number];
export type Judgement = { claim: string; expected: string; measured: string; verdict: Verdict };

/** A claim in the terms that all kinds share. */
interface Test {
  expected: string;
  metric: string;
  /** The rows that are compared at each sweep point. */
  cases: Row[][];
  judge(values: number[], rows: Row[]): Outcome;
}

interface Outcome {
  /** Undefined when there are no values, or they say nothing, as 0 against 0 does. */
  holds: boolean | undefined;
  shown: string;
  /** The ratio or the bounded value. */
  figure?: number;
}

const MOST_CASES_SHOWN = 6;
const EXAMPLES_SHOWN = 3;

export function judgeClaim(claim: Claim, results: Results): Judgement {
  const test = testOf(claim, matching(results.rows, claim.where), results.dimensions);
  // A case is named by what sets it apart from the other cases.
  const naming = results.dimensions.filter(
    (dimension) => distinct(test.cases.map((rows) => valuesOn(rows, dimension))).length > 1,
  );
  const outcomes = test.cases.map((rows): Outcome => {
    const values = comparableValues(rows, test.metric);
    const outcome = values ? test.judge(values, rows) : { holds: undefined, shown: "not measured" };
    const isPartial = values && rows.some((row) => row.status === "partial");
    const basis = isPartial ? ` over the first ${plural(commonQueries(rows), "query", "queries")}` : "";
    return { ...outcome, shown: `${labelOf(rows, naming)}${outcome.shown}${basis}` };
  });

  const notes = [...standInNotes(test.cases.flat()), ...caveatsOf(results.run)];
  return {
    claim: claim.text,
    expected: `${test.expected}${claim.at === "some" ? ", at some point" : ""}`,
    measured: [`${summarise(outcomes)}.`, ...notes].join(" "),
    verdict: verdictOf(
      outcomes.map(({ holds }) => holds),
      claim.at,
    ),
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

/** A number alone says nothing. */
function nameOf(dimension: string, value: string): string {
  return Number.isNaN(Number(value)) ? value : `${dimension}=${value}`;
}

function labelOf(rows: Row[], dimensions: string[]): string {
  const names = dimensions.flatMap((dimension) => {
    const value = valuesOn(rows, dimension);
    return value === "" ? [] : nameOf(dimension, value);
  });
  return names.length > 0 ? `${names.join(" ")}: ` : "";
}

/** One counter-example refutes "every" and one example proves "some". Otherwise a gap leaves the claim open. */
function verdictOf(holds: (boolean | undefined)[], at: Claim["at"]): Verdict {
  if (holds.includes(at === "some")) return at === "some" ? "reproduced" : "not reproduced";
  if (holds.length === 0 || holds.includes(undefined)) return "not measured";
  return at === "some" ? "not reproduced" : "reproduced";
}

function commonQueries(rows: Row[]): number {
  return Math.min(...rows.map((row) => row.values.queries));
}

/** The rows' values of a metric. If one is partial, they are means over the queries that all of them finished. */
function comparableValues(rows: Row[], metric: string): number[] | undefined {
  if (!rows.every((row) => isUsable(row) && metric in row.values)) return undefined;
  if (rows.length === 1 || rows.every((row) => row.status === "ok")) return rows.map((row) => row.values[metric]);
  if (rows.some((row) => row.queries.length === 0)) return undefined;
  const count = commonQueries(rows);
  return rows.map(({ queries, values }) => {
    const common = queries.slice(0, count).flatMap((query) => query[metric] ?? []);
    return common.length > 0 ? mean(common) : values[metric];
  });
}

function testOf(claim: Claim, rows: Row[], dimensions: string[]): Test {
  const groupsAlong = (some: Row[], along: string[]): Row[][] => {
    const others = dimensions.filter((dimension) => !along.includes(dimension));
    return [...groupBy(some, (row) => keyOn(row, others)).values()];
  };
  if (claim.ratio) return ratioTest(claim, claim.ratio, groupsAlong(rows, Object.keys(claim.ratio.of)));
  if (claim.payoff) return payoffTest(claim, claim.payoff, groupsAlong(rows, Object.keys(claim.payoff.of)));
  if (claim.ordering)
    return orderingTest(claim.ordering, groupsAlong(matching(rows, claim.ordering.of), [claim.ordering.by]));
  if (claim.trend) return trendTest(claim.trend, groupsAlong(matching(rows, claim.trend.of), [claim.trend.over]));
  const { metric, of } = claim.bound as NonNullable<Claim["bound"]>;
  return {
    expected: `${describeMetric(metric, of)} ${describeLimits(claim)}`,
    metric,
    cases: matching(rows, of).map((row) => [row]),
    judge: ([value]) => ({ holds: isWithinLimits(value, claim), shown: formatNumber(value), figure: value }),
  };
}

function describeMetric(metric: string, of: Filter | undefined): string {
  const names = Object.entries(of ?? {}).map(([dimension, values]) =>
    [values]
      .flat()
      .map((value) => nameOf(dimension, String(value)))
      .join(" and "),
  );
  return names.length > 0 ? `${metric} of ${names.join(" ")}` : metric;
}

function describeLimits({ atLeast, atMost }: Claim): string {
  if (atLeast !== undefined && atMost !== undefined) return `from ${atLeast} to ${atMost}`;
  return atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
}

function isWithinLimits(value: number, { atLeast = -Infinity, atMost = Infinity }: Claim): boolean {
  return value >= atLeast && value <= atMost;
}

function pairsIn(groups: Row[][], of: Filter, to: Filter): Row[][] {
  return groups.flatMap((group) =>
    matching(group, of).flatMap((one) => matching(group, to).map((other) => [one, other])),
  );
}

function payoffTest(claim: Claim, { of, to }: NonNullable<Claim["payoff"]>, groups: Row[][]): Test {
  return {
    expected: `queries until the ${describeMetric("total CPU time", of)} is under the ${describeMetric("total", to)} ${describeLimits(claim)}`,
    metric: "cpu_ms",
    cases: pairsIn(groups, of, to),
    judge([own, other], [ownRow, otherRow]) {
      const extraBuild = ownRow.values.build_ms - otherRow.values.build_ms;
      const queries = own < other ? Math.max(0, Math.ceil(extraBuild / (other - own))) : Infinity;
      const shown =
        queries < Infinity ? `after ${plural(queries, "query", "queries")}` : "never, as its queries are no faster";
      return { holds: isWithinLimits(queries, claim), shown, figure: queries };
    },
  };
}

function ratioTest(claim: Claim, { metric, of, to }: NonNullable<Claim["ratio"]>, groups: Row[][]): Test {
  return {
    expected: `${describeMetric(metric, of)} / ${describeMetric(metric, to)} ${describeLimits(claim)}`,
    metric,
    cases: pairsIn(groups, of, to),
    judge: ([top, bottom]) => ({
      holds: top === 0 && bottom === 0 ? undefined : isWithinLimits(top / bottom, claim),
      shown: bottom === 0 ? `${formatNumber(top)} against 0` : formatNumber(top / bottom),
      figure: top / bottom,
    }),
  };
}

/** An ordering is strict: a tie does not bear it out. */
function orderingTest(
  { metric, of, by, ascending, highest, lowest }: NonNullable<Claim["ordering"]>,
  groups: Row[][],
): Test {
  const named = (ascending ?? [highest ?? lowest]).map(String);
  const cases = groups.flatMap((group) => {
    const listed = named.flatMap((name) => matching(group, { [by]: name }));
    const rows = ascending ? listed : [...listed, ...group.filter((row) => !listed.includes(row))];
    return listed.length === named.length && rows.length > 1 ? [rows] : [];
  });
  const holds = ([first, ...rest]: number[]): boolean => {
    if (ascending) return rest.every((value, i) => value > (i === 0 ? first : rest[i - 1]));
    return rest.every((value) => (highest === undefined ? first < value : first > value));
  };
  const order = ascending ? named.join(" < ") : `${highest === undefined ? "lowest" : "highest"} for ${named[0]}`;
  return {
    expected: `${describeMetric(metric, of)}: ${order}`,
    metric,
    cases,
    judge: (values, rows) => ({
      holds: holds(values),
      shown: rows.map((row, i) => `${row.coordinates[by]} ${formatNumber(values[i])}`).join(", "),
    }),
  };
}

/** A rise ends above its start, and no step of it falls by more than the tolerance. A fall is a rise backward. */
function trendTest({ metric, of, over, is, tolerance }: NonNullable<Claim["trend"]>, groups: Row[][]): Test {
  const rises = (values: number[]): boolean =>
    values[values.length - 1] > values[0] &&
    values.every((value, i) => i === 0 || value >= values[i - 1] * (1 - tolerance));
  const holds = (values: number[]): boolean => {
    if (is === "flat") return Math.max(...values) <= Math.min(...values) * (1 + tolerance);
    return rises(is === "rising" ? values : values.toReversed());
  };
  return {
    expected: `${describeMetric(metric, of)} is ${is} in ${over}, within ${formatNumber(100 * tolerance)}%`,
    metric,
    cases: groups
      .filter((group) => group.length > 1)
      .map((group) => group.toSorted((a, b) => Number(a.coordinates[over]) - Number(b.coordinates[over]) || 0)),
    judge: (values) => ({ holds: holds(values), shown: values.map(formatNumber).join(" → ") }),
  };
}
