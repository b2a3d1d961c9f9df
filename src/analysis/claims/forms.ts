// The forms of a condition: which rows each one compares, and how.
import type { Condition, Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { formatNumber, plural } from "../../support/numbers.js";
import { groupsAlong, matching, nameOf } from "../selection.js";
import { ABOVE_ONE, type Comparison, factorOf, type MeansOf, type Point } from "./comparison.js";
import { trendPoints } from "./trend.js";

export function metricOf({ ratio, bound, deviation, ordering, trend }: Condition): string {
  return (ratio ?? bound ?? deviation ?? ordering ?? trend)?.metric ?? "cpu_ms";
}

/** `pooled` gives the means over all the seeds. */
export function pointsOf(condition: Condition, rows: Row[], dimensions: string[], pooled: MeansOf): Point[] {
  const { ratio, bound, deviation, payoff, ordering, trend, atLeast = -Infinity, atMost = Infinity } = condition;
  if (trend) return trendPoints(trend, rows, dimensions, pooled);
  if (ordering) return orderingPoints(ordering, rows, dimensions, pooled);

  const pointOf = (comparison: Omit<Comparison, "claimed">, show = formatNumber): Point => ({
    rows: comparison.rows,
    comparisons: [{ ...comparison, claimed: { least: atLeast, most: atMost } }],
    shown: show(comparison.compute(pooled)),
  });
  if (bound)
    return matching(rows, bound.of).map((of) => pointOf({ rows: [of], of, compute: (means) => means([of])[0] }));

  const filters = (ratio ?? deviation ?? payoff) as { of: Filter; to: Filter };
  const pairs = groupsAlong(Object.keys(filters.of), rows, dimensions).flatMap((group) =>
    matching(group, filters.of).flatMap((of) => matching(group, filters.to).map((to) => [of, to])),
  );
  return pairs.map((pair) => {
    const [of, to] = pair;
    if (payoff)
      return pointOf({ rows: pair, of, base: to, compute: (means) => queriesToPayOff(pair, means) }, showPayoff);
    if (deviation) {
      // How far apart two curves look in a chart. A ratio would make much of a gap near 0 that no reader can see.
      const height = Math.max(...pairs.flatMap(([, other]) => other.values[deviation.metric] ?? []).map(Math.abs));
      const gapOf = ([own, other]: number[]): number => (100 * Math.abs(own - other)) / height;
      return pointOf({ rows: pair, of, base: to, compute: (means) => gapOf(means(pair)) });
    }
    const [top, bottom] = pooled(pair);
    const point = pointOf({ rows: pair, of, to, compute: (means) => quotientOf(means(pair)) });
    if (bottom !== 0) return point;
    return { ...point, shown: `${formatNumber(top)} against 0`, comparisons: top === 0 ? [] : point.comparisons };
  });
}

/** Within a seed, 0 against 0 is a tie. */
function quotientOf([top, bottom]: number[]): number {
  return top === bottom ? 1 : top / bottom;
}

function queriesToPayOff(pair: Row[], meansOf: MeansOf): number {
  const [own, other] = meansOf(pair);
  const [ownBuild, otherBuild] = meansOf(pair, "build_ms");
  return own < other ? Math.max(0, Math.ceil((ownBuild - otherBuild) / (other - own))) : Infinity;
}

function showPayoff(queries: number): string {
  return queries < Infinity ? `after ${plural(queries, "query", "queries")}` : "never, as its queries are no faster";
}

/** Each pair is compared alone, so a slow third shortens nothing. */
function orderingPoints(
  { of, by, ascending, highest, lowest }: NonNullable<Condition["ordering"]>,
  all: Row[],
  dimensions: string[],
  pooled: MeansOf,
): Point[] {
  const named = (ascending ?? [highest ?? lowest]).map(String);
  return groupsAlong([by], matching(all, of), dimensions).flatMap((group) => {
    const listed = named.flatMap((name) => matching(group, { [by]: name }));
    const rows = ascending ? listed : [...listed, ...group.filter((row) => !listed.includes(row))];
    if (listed.length !== named.length || rows.length < 2) return [];
    const pairs = rows.slice(1).map((row, i) => [rows[ascending ? i : 0], row]);
    const entries = pairs.flatMap((pair) =>
      pooled(pair).map((value, i) => `${pair[i].coordinates[by]} ${formatNumber(value)}`),
    );
    const comparisons = pairs
      .map((pair) => (highest === undefined ? pair.toReversed() : pair))
      .map(
        (pair): Comparison => ({
          rows: pair,
          of: pair[0],
          to: pair[1],
          compute: (means) => factorOf(means(pair)),
          claimed: ABOVE_ONE,
          label: pair.map((row) => nameOf(by, row.coordinates[by])).join(" / "),
        }),
      );
    return { rows, comparisons, shown: distinct(entries).join(", ") };
  });
}
