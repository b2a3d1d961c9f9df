// The forms of a claim: which rows each one compares, and when it holds.
import type { Condition, Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { groupBy } from "../../support/collections.js";
import { formatNumber, plural } from "../../support/numbers.js";
import { keyOn, matching } from "../selection.js";

/** A condition in the terms that all forms share. */
export interface Test {
  expected: string;
  metric: string;
  /** The rows that are compared at each sweep point. */
  cases: Row[][];
  /** `valuesOf` gives the metric of some of the rows, in a way that lets those be compared. */
  judge(rows: Row[], valuesOf: (rows: Row[]) => number[]): Outcome;
}

export interface Outcome {
  /** Undefined when there are no values, or they say nothing, as 0 against 0 does. */
  holds: boolean | undefined;
  shown: string;
  /** The ratio or the bounded value. */
  figure?: number;
}

type Form<Kind extends keyof Condition> = NonNullable<Condition[Kind]>;
/** Groups the rows that a filter picks, so that each group differs only along some dimensions. */
type Grouper = (along: string[], filter?: Filter) => Row[][];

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
    judge: (own, valuesOf) => bounded(valuesOf(own)[0], condition),
  };
}

/** A number alone says nothing. */
export function nameOf(dimension: string, value: string): string {
  return Number.isNaN(Number(value)) ? value : `${dimension}=${value}`;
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

function describeLimits({ atLeast, atMost }: Condition): string {
  if (atLeast !== undefined && atMost !== undefined) return `from ${atLeast} to ${atMost}`;
  return atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
}

function bounded(figure: number, { atLeast = -Infinity, atMost = Infinity }: Condition): Outcome {
  return {
    holds: Number.isNaN(figure) ? undefined : figure >= atLeast && figure <= atMost,
    shown: formatNumber(figure),
    figure,
  };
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
      const [top, bottom] = valuesOf(rows);
      const outcome = bounded(top / bottom, condition);
      return bottom === 0 ? { ...outcome, shown: `${formatNumber(top)} against 0` } : outcome;
    },
  };
}

/** How far apart two curves look in a chart. A ratio would make much of a gap near 0 that no reader can see. */
function deviationTest(condition: Condition, { metric, of, to }: Form<"deviation">, groups: Grouper): Test {
  const cases = pairsOf(of, to, groups);
  const height = Math.max(...cases.flatMap(([, other]) => other.values[metric] ?? []).map(Math.abs));
  return {
    expected: `${describeMetric(metric, of)} is off the ${describeMetric(metric, to)} by ${describeLimits(condition)}% of the highest`,
    metric,
    cases,
    judge(rows, valuesOf) {
      const [own, other] = valuesOf(rows);
      return bounded((100 * Math.abs(own - other)) / height, condition);
    },
  };
}

function payoffTest(condition: Condition, { of, to }: Form<"payoff">, groups: Grouper): Test {
  return {
    expected: `queries until the ${describeMetric("total CPU time", of)} is under the ${describeMetric("total", to)} ${describeLimits(condition)}`,
    metric: "cpu_ms",
    cases: pairsOf(of, to, groups),
    judge(rows, valuesOf) {
      const [own, other] = valuesOf(rows);
      const extraBuild = rows[0].values.build_ms - rows[1].values.build_ms;
      const queries = own < other ? Math.max(0, Math.ceil(extraBuild / (other - own))) : Infinity;
      const shown =
        queries < Infinity ? `after ${plural(queries, "query", "queries")}` : "never, as its queries are no faster";
      return { ...bounded(queries, condition), shown };
    },
  };
}

/** An ordering is strict: a tie does not bear it out. Each pair is compared alone, so a slow third shortens nothing. */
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
      const values = pairs.map(valuesOf);
      const entries = pairs.map((pair, i) =>
        pair.map((row, j) => `${row.coordinates[by]} ${formatNumber(values[i][j])}`),
      );
      return {
        holds: values.every(([first, second]) => (highest === undefined ? first < second : first > second)),
        shown: [...new Set(entries.flat())].join(", "),
      };
    },
  };
}

/** A rise ends above its start, and no step of it falls by more than the tolerance. A fall is a rise backward. */
function followsTrend(values: number[], { is, tolerance }: Form<"trend">): boolean {
  if (is === "flat") return Math.max(...values) <= Math.min(...values) * (1 + tolerance);
  const rising = is === "rising" ? values : values.toReversed();
  return (
    rising[rising.length - 1] > rising[0] &&
    rising.every((value, i) => i === 0 || tolerance >= 1 || value >= rising[i - 1] * (1 - tolerance))
  );
}

function trendTest(trend: Form<"trend">, groups: Grouper): Test {
  const { metric, of, to, is, tolerance } = trend;
  const along = [trend.over].flat();
  const placeOf = (row: Row): number => Number(row.coordinates[along[0]]);
  const curvesOf = (filter: Filter | undefined): Row[][] =>
    groups(along, filter)
      .filter((group) => group.length > 1)
      .map((group) => group.toSorted((a, b) => placeOf(a) - placeOf(b) || 0));
  const traced = (values: number[]): Outcome => ({
    holds: values.some(Number.isNaN) ? undefined : followsTrend(values, trend),
    shown: values.map(formatNumber).join(" → "),
  });
  const steps = is === "flat" || tolerance < 1 ? `within ${formatNumber(100 * tolerance)}%` : "from end to end";
  const shape = `is ${is} in ${along[0]}, ${steps}`;
  if (!of || !to) {
    const judge: Test["judge"] = (rows, valuesOf) => traced(valuesOf(rows));
    return { expected: `${describeMetric(metric, of)} ${shape}`, metric, cases: curvesOf(of), judge };
  }

  // A case is two curves end to end, which differ only in what `of` and `to` name.
  const cases = groups([...along, ...Object.keys(of)]).flatMap((group) => {
    const [own, others] = [of, to].map((filter) => curvesOf(filter).filter(([first]) => group.includes(first)));
    return own.flatMap((one) =>
      others.filter(({ length }) => length === one.length).map((other) => [...one, ...other]),
    );
  });
  const [ours, theirs] = [of, to].map((filter) => describeMetric(metric, filter));
  return {
    expected: is === "flatter" ? `${ours} varies less in ${along[0]} than ${theirs}` : `${ours} / ${theirs} ${shape}`,
    metric,
    cases,
    judge(rows, valuesOf) {
      const half = rows.length / 2;
      const pairs = rows.slice(0, half).map((row, i) => valuesOf([row, rows[half + i]]));
      if (is !== "flatter") return traced(pairs.map(([own, other]) => own / other));
      const [own, other] = [0, 1].map((side) => rangeOf(pairs.map((pair) => pair[side])));
      return { holds: own < other, shown: `by ${formatNumber(own)} against ${formatNumber(other)}` };
    },
  };
}

function rangeOf(values: number[]): number {
  return Math.max(...values) - Math.min(...values);
}
