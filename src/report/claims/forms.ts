// The forms of a claim: which rows each one compares, and what it checks.
import type { Condition, Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { groupBy } from "../../support/collections.js";
import { formatNumber, plural } from "../../support/numbers.js";
import { keyOn, matching } from "../selection.js";
import {
  ABOVE_ONE,
  BELOW_ONE,
  type Check,
  exceeds,
  type Grouper,
  near,
  type Outcome,
  type Range,
  type Test,
  type ValuesOf,
} from "./check.js";
import { describeMetric, describeRange, nameOf } from "./phrases.js";
import { trendTest } from "./trend.js";

type Form<Kind extends keyof Condition> = NonNullable<Condition[Kind]>;

export function testOf(condition: Condition, rows: Row[], dimensions: string[]): Test {
  const groups: Grouper = (along, filter) => {
    const others = dimensions.filter((dimension) => !along.includes(dimension));
    return [...groupBy(matching(rows, filter), (row) => keyOn(row, others)).values()];
  };
  if (condition.ratio) return ratioTest(condition, condition.ratio, groups);
  if (condition.deviation) return deviationTest(condition, condition.deviation, groups);
  if (condition.payoff) return payoffTest(condition, condition.payoff, groups);
  if (condition.ordering) return orderingTest(condition.ordering, groups);
  if (condition.trend) return trendTest(condition.trend, groups);
  const { metric, of } = condition.bound as Form<"bound">;
  return {
    expected: `${describeMetric(metric, of)} ${describeLimits(condition)}`,
    metric,
    cases: matching(rows, of).map((row) => [row]),
    judge: (own, valuesOf) =>
      outcomeOf(
        bounded(condition, own, (means) => means(own)[0]),
        valuesOf,
      ),
  };
}

function limitsOf({ atLeast = -Infinity, atMost = Infinity }: Condition): Range {
  return { least: atLeast, most: atMost };
}

function describeLimits(condition: Condition): string {
  return describeRange(limitsOf(condition), String);
}

function bounded(condition: Condition, rows: Row[], figure: Check["figure"]): Check {
  const stated = limitsOf(condition);
  return { rows, figure, isRatio: false, stated, side: near(stated) };
}

function outcomeOf(check: Check, valuesOf: ValuesOf): Outcome & { figure: number } {
  const figure = check.figure(valuesOf);
  return { checks: [check], shown: formatNumber(figure), figure };
}

function pairsOf(of: Filter, to: Filter, groups: Grouper): Row[][] {
  return groups(Object.keys(of)).flatMap((group) =>
    matching(group, of).flatMap((one) => matching(group, to).map((other) => [one, other])),
  );
}

function ratioTest(condition: Condition, { metric, of, to }: Form<"ratio">, groups: Grouper): Test {
  return {
    expected: `${describeMetric(metric, of)} / ${describeMetric(metric, to)} ${describeLimits(condition)}`,
    metric,
    cases: pairsOf(of, to, groups),
    judge(rows, valuesOf) {
      const check = bounded(condition, rows, (means) => means(rows).reduce((top, bottom) => top / bottom));
      const { least, most } = check.stated;
      const side = (least >= 1 && ABOVE_ONE) || (most <= 1 && BELOW_ONE) || check.side;
      const outcome = outcomeOf({ ...check, isRatio: true, side }, valuesOf);
      const [top, bottom] = valuesOf(rows);
      return bottom === 0 ? { ...outcome, shown: `${formatNumber(top)} against 0` } : outcome;
    },
  };
}

/** How far apart two curves look in a chart. A ratio would make much of a gap near 0 that no reader can see. */
function deviationTest(condition: Condition, { metric, of, to }: Form<"deviation">, groups: Grouper): Test {
  const cases = pairsOf(of, to, groups);
  const height = Math.max(...cases.flatMap(([, other]) => other.values[metric] ?? []).map(Math.abs));
  const gapOf = ([own, other]: number[]): number => (100 * Math.abs(own - other)) / height;
  return {
    expected: `${describeMetric(metric, of)} is off the ${describeMetric(metric, to)} by ${describeLimits(condition)}% of the highest`,
    metric,
    cases,
    judge: (rows, valuesOf) =>
      outcomeOf(
        bounded(condition, rows, (means) => gapOf(means(rows))),
        valuesOf,
      ),
  };
}

function queriesToPayOff(rows: Row[], valuesOf: ValuesOf): number {
  const [own, other] = valuesOf(rows);
  const [ownBuild, otherBuild] = valuesOf(rows, "build_ms");
  return own < other ? Math.max(0, Math.ceil((ownBuild - otherBuild) / (other - own))) : Infinity;
}

function payoffTest(condition: Condition, { of, to }: Form<"payoff">, groups: Grouper): Test {
  return {
    expected: `queries until the ${describeMetric("total CPU time", of)} is under the ${describeMetric("total", to)} ${describeLimits(condition)}`,
    metric: "cpu_ms",
    cases: pairsOf(of, to, groups),
    judge(rows, valuesOf) {
      const outcome = outcomeOf(
        bounded(condition, rows, (means) => queriesToPayOff(rows, means)),
        valuesOf,
      );
      const queries = outcome.figure;
      const shown =
        queries < Infinity ? `after ${plural(queries, "query", "queries")}` : "never, as its queries are no faster";
      return { ...outcome, shown };
    },
  };
}

/** Each pair is compared alone, so a slow third shortens nothing. */
function orderingTest({ metric, of, by, ascending, highest, lowest }: Form<"ordering">, groups: Grouper): Test {
  const named = (ascending ?? [highest ?? lowest]).map(String);
  const cases = groups([by], of).flatMap((group) => {
    const listed = named.flatMap((name) => matching(group, { [by]: name }));
    const rows = ascending ? listed : [...listed, ...group.filter((row) => !listed.includes(row))];
    return listed.length === named.length && rows.length > 1 ? [rows] : [];
  });
  const order = ascending ? named.join(" < ") : `${highest === undefined ? "lowest" : "highest"} for ${named[0]}`;
  return {
    expected: `${describeMetric(metric, of)}: ${order}`,
    metric,
    cases,
    judge(rows, valuesOf) {
      const pairs = rows.slice(1).map((row, i) => [rows[ascending ? i : 0], row]);
      const entries = pairs.flatMap((pair) =>
        valuesOf(pair).map((value, i) => `${pair[i].coordinates[by]} ${formatNumber(value)}`),
      );
      const checks = pairs
        .map((pair) => (highest === undefined ? pair.toReversed() : pair))
        .map((pair) =>
          exceeds(pair.map((row) => nameOf(by, row.coordinates[by])).join(" / "), pair, (means) => means(pair)),
        );
      return { checks, shown: [...new Set(entries)].join(", ") };
    },
  };
}
