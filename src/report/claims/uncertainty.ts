// How far a figure could be off: a jackknife over seeds or queries, and an allowance for timing noise.
import { unitOf } from "../../experiment/results/metrics.js";
import type { Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { mean, studentT } from "../../support/statistics.js";
import type { Check } from "./check.js";
import { type Blocks, seedsOf, type Variation } from "./means.js";
import type { Trial } from "./trial.js";

export const RISK = 0.05;
const MOST_BLOCKS = 30;
const NORMAL = Infinity;

/** Two processes that time the same cell are within this factor, but for the share `RISK`. docs/findings.md has the measurement. */
const TIMING_FACTOR = 1.65;
/** The standard deviation of the logarithm of one process's time. */
const TIMING_NOISE = Math.log(TIMING_FACTOR) / Math.SQRT2 / studentT(NORMAL, RISK);

export interface Estimate {
  value: number;
  /** Says what its interval was taken over. */
  spread: string;
  /** It misses the truth with the chance `risk`. */
  interval(risk: number): [low: number, high: number];
}

/** A figure's error is taken to be even on its scale. */
interface Scale {
  to(figure: number): number;
  from(place: number): number;
}

const LOG: Scale = { to: Math.log, from: Math.exp };
const LINEAR: Scale = { to: (figure) => figure, from: (place) => place };
/** For figures that reach 0 or infinity, as a ratio does when one side's cost comes from a single query. */
const SHARE: Scale = {
  to: (figure) => (figure < 0 ? Number.NaN : 1 - 1 / (1 + figure)),
  from: (place) => (place >= 1 ? Infinity : Math.max(0, place / (1 - place))),
};

interface Resampling {
  blocks: Blocks;
  /** Each is left out in turn. */
  each: number[];
  degrees: number;
  spread: string;
}

function resamplingOf(rows: Row[], paired: boolean): Resampling | undefined {
  const seeds = rows.map(seedsOf);
  const fewest = Math.min(...seeds.map(({ length }) => length));
  if (fewest > 1)
    return {
      blocks: "seeds",
      each: distinct(seeds.flat()),
      degrees: fewest - 1,
      spread: `Intervals over ${fewest} seeds`,
    };
  const counts = rows.map(({ queries }) => Math.min(queries.length, MOST_BLOCKS));
  const blocks = paired ? Math.min(...counts) : Math.max(...counts);
  if (blocks < 2) return undefined;
  const degrees = Math.min(...counts.filter((count) => count > 1)) - 1;
  return { blocks, each: [...Array(blocks).keys()], degrees, spread: "Intervals over the queries of one seed" };
}

/** Several seeds are several processes, so their spread has the noise of all times but that of building. */
function slowed(slow: Row, factor: number, blocks: Blocks): Variation {
  const isNoisy = (column: string): boolean =>
    blocks === "seeds" ? column === "build_ms" : unitOf(column) === "milliseconds";
  const scaled = ([column, value]: [string, number]): [string, number] => [
    column,
    isNoisy(column) ? factor * value : value,
  ];
  return { change: (values, row) => (row === slow ? Object.fromEntries(Object.entries(values).map(scaled)) : values) };
}

const reaches = new Map<string, number>();

function reachOf(degrees: number, risk: number): number {
  const key = `${degrees} ${risk}`;
  if (!reaches.has(key)) reaches.set(key, studentT(degrees, risk));
  return reaches.get(key) as number;
}

export function estimateOf({ rows, figure, isRatio }: Check, { condition, valuesUnder }: Trial): Estimate {
  const value = figure(valuesUnder());
  const unknown: Estimate["interval"] = () => [value < 0 ? -Infinity : 0, Infinity];
  const resampling = resamplingOf(rows, condition.paired);
  if (!resampling) {
    const isLone = rows.every(({ queries }) => queries.length > 0);
    return {
      value,
      interval: unknown,
      spread: isLone
        ? "One query of one seed gives no interval, but --seeds would"
        : "No intervals without queries.csv",
    };
  }
  const { blocks, each, degrees, spread } = resampling;
  const replicates = each.map((block) => figure(valuesUnder({ without: { blocks, block } })));
  const shifts = rows.map((row) =>
    [-1, 1].map((sign) => figure(valuesUnder(slowed(row, Math.exp(sign * TIMING_NOISE), blocks)))),
  );
  const all = [value, ...replicates, ...shifts.flat()];
  if (all.every((other) => other === value)) return { value, spread, interval: () => [value, value] };

  const scale = (isRatio ? [LOG, SHARE, LINEAR] : [LINEAR, SHARE]).find(({ to }) => all.map(to).every(Number.isFinite));
  if (!scale) return { value, spread, interval: unknown };
  const centre = scale.to(value);
  const places = replicates.map(scale.to);
  const middle = mean(places);
  const sampling = Math.sqrt((places.length - 1) * mean(places.map((place) => (place - middle) ** 2)));
  const timing = Math.hypot(...shifts.map((both) => Math.max(...both.map((one) => Math.abs(scale.to(one) - centre)))));
  const floor = Math.min(...all) < 0 ? -Infinity : 0;
  return {
    value,
    spread,
    interval(risk) {
      const reach = Math.hypot(reachOf(degrees, risk) * sampling, reachOf(NORMAL, risk) * timing);
      return [Math.max(floor, scale.from(centre - reach)), scale.from(centre + reach)];
    },
  };
}
