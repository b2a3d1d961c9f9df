// The form `trend`: what a curve does along a sweep.
import type { Condition, Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { formatNumber } from "../../support/numbers.js";
import { groupsAlong, matching, nameOf } from "../selection.js";
import { ABOVE_ONE, type Comparison, factorOf, type MeansOf, type Point, type Range } from "./comparison.js";

type Trend = NonNullable<Condition["trend"]>;
/** At each swept value, a row, or the two rows of a ratio. */
type Curve = Row[][];

export function trendPoints(trend: Trend, rows: Row[], dimensions: string[], pooled: MeansOf): Point[] {
  const { of, to, is } = trend;
  const along = [trend.over].flat();
  const placeOf = (row: Row): number => Number(row.coordinates[along[0]]);
  const sweepsIn = (some: Row[], filter: Filter | undefined): Row[][] =>
    groupsAlong(along, matching(some, filter), dimensions)
      .filter((sweep) => sweep.length > 1)
      .map((sweep) => sweep.toSorted((a, b) => placeOf(a) - placeOf(b) || 0));
  const pairedIn = (group: Row[]): Curve[] =>
    sweepsIn(group, of).flatMap((own) =>
      sweepsIn(group, to).flatMap((other) =>
        other.length === own.length ? [own.map((row, i) => [row, other[i]])] : [],
      ),
    );
  const curves =
    of && to
      ? groupsAlong([...along, ...Object.keys(of)], rows, dimensions).flatMap(pairedIn)
      : sweepsIn(rows, of).map((sweep) => sweep.map((row) => [row]));
  return curves.map((curve) => ({
    rows: curve[0].flatMap((_, side) => curve.map((place) => place[side])),
    ...(is === "flatter" ? compareSpans(curve, trend, pooled) : compareHeights(curve, trend, pooled)),
  }));
}

/** A rise ends above its start, and no step of it falls by more than the tolerance. A fall is a rise backward. */
function compareHeights(curve: Curve, { is, over, tolerance }: Trend, pooled: MeansOf): Omit<Point, "rows"> {
  const dimension = [over].flat()[0];
  const heightsOf = (places: Curve, means: MeansOf): number[] =>
    places[0].length === 1
      ? means(places.flat())
      : places.map((pair) => means(pair).reduce((own, other) => own / other));
  const between = (top: Row[], bottom: Row[], claimed: Range): Comparison => ({
    rows: [...top, ...bottom],
    of: top[0],
    to: bottom[0],
    base: top[1],
    compute: (means) => factorOf(heightsOf([top, bottom], means)),
    claimed,
    label: `${nameOf(dimension, top[0].coordinates[dimension])} / ${bottom[0].coordinates[dimension]}`,
  });
  const heights = heightsOf(curve, pooled);
  const shown = heights.map(formatNumber).join(" → ");
  if (is === "flat") {
    // Every pair, since the lowest point may be so only by chance.
    const sorted = [...curve.keys()].sort((a, b) => heights[a] - heights[b]).map((i) => curve[i]);
    const claimed = { least: 1 / (1 + tolerance), most: 1 + tolerance };
    return {
      shown,
      comparisons: sorted.flatMap((low, i) => sorted.slice(i + 1).map((high) => between(high, low, claimed))),
    };
  }
  const upward = is === "rising" ? curve : curve.toReversed();
  const ends = between(upward[upward.length - 1], upward[0], ABOVE_ONE);
  const steps = upward.slice(1).map((place, before) => ({
    ...between(place, upward[before], { least: 1 - tolerance, most: Infinity }),
    isStep: true,
  }));
  return { shown, comparisons: upward.length > 2 && tolerance < 1 ? [ends, ...steps] : [ends] };
}

/** A span is the highest value less the lowest or, if it is relative, the highest over the lowest. */
function compareSpans(curve: Curve, { relative }: Trend, pooled: MeansOf): Omit<Point, "rows"> {
  const spansOf = (means: MeansOf): number[] =>
    [1, 0].map((side) => {
      const values = curve.map((pair) => means(pair)[side]);
      const [highest, lowest] = [Math.max(...values), Math.min(...values)];
      return relative ? factorOf([highest, lowest]) : highest - lowest;
    });
  const [other, own] = spansOf(pooled).map(formatNumber);
  const comparison: Comparison = {
    rows: curve.flat(),
    of: curve[0][1],
    to: curve[0][0],
    compute: (means) => factorOf(spansOf(means)),
    claimed: ABOVE_ONE,
    label: "ratio of the spans",
  };
  return { comparisons: [comparison], shown: `by ${relative ? "a factor of " : ""}${own} against ${other}` };
}
