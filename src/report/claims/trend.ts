// The form `trend`: what a curve does along a sweep.
import type { Condition, Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { formatNumber } from "../../support/numbers.js";
import { type Check, exceeds, type Grouper, near, type Outcome, type Test, type ValuesOf } from "./check.js";
import { describeMetric, nameOf } from "./phrases.js";

type Trend = NonNullable<Condition["trend"]>;

interface Curve {
  /** The rows behind each of its points. */
  points: Row[][];
  heights(valuesOf: ValuesOf): number[];
}

export function trendTest(trend: Trend, groups: Grouper): Test {
  const { metric, of, to, is, tolerance } = trend;
  const along = [trend.over].flat();
  const placeOf = (row: Row): number => Number(row.coordinates[along[0]]);
  const curvesOf = (filter: Filter | undefined): Row[][] =>
    groups(along, filter)
      .filter((group) => group.length > 1)
      .map((group) => group.toSorted((a, b) => placeOf(a) - placeOf(b) || 0));
  const steps = is === "flat" || tolerance < 1 ? `within ${formatNumber(100 * tolerance)}%` : "from end to end";
  const shape = `is ${is} in ${along[0]}, ${steps}`;
  if (!of || !to) {
    const judge: Test["judge"] = (rows, valuesOf) =>
      traced({ points: rows.map((row) => [row]), heights: (means) => means(rows) }, trend, valuesOf);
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
      const points = rows.slice(0, half).map((row, i) => [row, rows[half + i]]);
      const heights: Curve["heights"] = (means) =>
        points.map((pair) => means(pair).reduce((own, other) => own / other));
      return is === "flatter" ? spansCompared(points, valuesOf) : traced({ points, heights }, trend, valuesOf);
    },
  };
}

/** A rise ends above its start, and no step of it falls by more than the tolerance. A fall is a rise backward. */
function traced({ points, heights }: Curve, { is, over, tolerance }: Trend, valuesOf: ValuesOf): Outcome {
  const dimension = [over].flat()[0];
  const between = (top: number, bottom: number): Check => {
    const [upper, lower] = [top, bottom].map((i) => points[i][0].coordinates[dimension]);
    return exceeds(`${nameOf(dimension, upper)} / ${lower}`, [...points[top], ...points[bottom]], (means) => {
      const all = heights(means);
      return [all[top], all[bottom]];
    });
  };
  const values = heights(valuesOf);
  const shown = values.map(formatNumber).join(" → ");
  if (is === "flat") {
    const lowest = Math.max(0, values.indexOf(Math.min(...values)));
    const stated = { least: 1 / (1 + tolerance), most: 1 + tolerance };
    const others = [...values.keys()].filter((i) => i !== lowest);
    return { shown, checks: others.map((i) => ({ ...between(i, lowest), stated, side: near(stated) })) };
  }
  const upward = is === "rising" ? [...values.keys()] : [...values.keys()].reverse();
  const stated = { least: 1 - tolerance, most: Infinity };
  const hasSteps = upward.length > 2 && tolerance < 1;
  const steps = upward.slice(1).map((i, before) => ({ ...between(i, upward[before]), stated, side: undefined }));
  return { shown, checks: [between(upward[upward.length - 1], upward[0]), ...(hasSteps ? steps : [])] };
}

function spansCompared(pairs: Row[][], valuesOf: ValuesOf): Outcome {
  const spansOf = (means: ValuesOf): number[] => {
    const values = pairs.map((pair) => means(pair));
    const sides = [1, 0].map((side) => values.map((pair) => pair[side]));
    return sides.map((side) => Math.max(...side) - Math.min(...side));
  };
  const [other, own] = spansOf(valuesOf);
  const checks = [exceeds("ratio of the spans", pairs.flat(), spansOf)];
  return { checks, shown: `by ${formatNumber(own)} against ${formatNumber(other)}` };
}
