import { commonSeeds, seedMeans, storedEstimate } from "../../analysis/means.js";
import type { Chart } from "../../experiment/config/figure-schema.js";
import { type Deriver, unitOf } from "../../experiment/results/metrics.js";
import type { Row } from "../../experiment/results/read-results.js";
import { type Estimate, halfWidth, onLogScale } from "../../support/intervals.js";
import { mean, percentile } from "../../support/statistics.js";
import type { Mark } from "./plot.js";

/** The sum of some of a row's metrics, with its 95% interval. Undefined where the stored tables cannot give one. */
export function intervalOf(row: Row, metrics: string[], derive: Deriver): Estimate | undefined {
  const sumOf = (values: Row["values"]): number => metrics.reduce((sum, metric) => sum + (values[metric] ?? 0), 0);
  const value = sumOf(row.values);
  const isSame = (other: number): boolean => Math.abs(other - value) <= 0.002 * Math.abs(value);
  const stored = [metrics[0], "cpu_ms", "io"]
    .map((column) => (unitOf(column) === unitOf(metrics[0]) ? storedEstimate(row, column) : undefined))
    .find((estimate) => estimate && isSame(estimate.value));
  if (stored) return stored;

  // What varies independently: the seeds' means, or the queries of the only seed.
  const inSeed = (seed: number): Row["values"] => derive(seedMeans([{ ...row, status: "ok" }], false, { seed })[0]);
  const measured = row.seeds ? commonSeeds([row]).map(inSeed) : row.queries;
  const samples = measured.filter((values) => metrics.some((metric) => metric in values)).map(sumOf);
  // A ratio of means is not the mean of its queries, and what was measured only once has no spread.
  const isSampled = row.seeds
    ? metrics.every((metric) => row.queries.some((query) => metric in query)) || new Set(samples).size > 1
    : isSame(mean(samples));
  if (samples.length < 2 || !isSampled) return undefined;
  const half = halfWidth(samples);
  return { value, low: Math.max(Math.min(...samples) < 0 ? -Infinity : 0, value - half), high: value + half };
}

/** The range that a chart draws around a row's mean. */
export function bandOf(
  row: Row,
  metric: string,
  { band, scale }: Pick<Chart, "band" | "scale">,
  interval?: Estimate,
): Mark["band"] {
  if (band === "interval") {
    const drawn = interval && scale === "log" && row.seeds && interval.value > 0 ? onLogScale(interval) : interval;
    return drawn && [drawn.low, drawn.high];
  }
  const values = row.queries.flatMap((query) => query[metric] ?? []);
  return band && values.length > 0 ? [percentile(values, band[0]), percentile(values, band[1])] : undefined;
}
