import type { Chart } from "../../experiment/config/figure-schema.js";
import { unitOf } from "../../experiment/results/metrics.js";
import type { Row } from "../../experiment/results/read-results.js";
import { groupBy } from "../../support/collections.js";
import { mean, meanInterval, meanReach, percentile } from "../../support/statistics.js";
import type { Mark } from "./plot.js";

/** The range around a row's mean. Undefined where the stored tables cannot give it. */
export function bandOf(row: Row, metric: string, band: Chart["band"], scale: Chart["scale"]): Mark["band"] {
  const range = plainBandOf(row, metric, band);
  const value = row.values[metric];
  if (!range || band !== "interval" || scale !== "log" || !row.seeds || !(value > 0)) return range;
  // Over a few seeds, the plain interval often reaches 0, and would flood the panel. This is that of the mean's logarithm.
  const factor = Math.E ** ((range[1] - value) / value);
  return [value / factor, value * factor];
}

function plainBandOf(row: Row, metric: string, band: Chart["band"]): Mark["band"] {
  if (band === "interval" && `${metric}_low` in row.values)
    return [row.values[`${metric}_low`], row.values[`${metric}_high`]];
  const values = row.queries.flatMap((query) => query[metric] ?? []);
  if (!band || values.length === 0) return undefined;
  return band === "interval"
    ? meanInterval(samplesOf(row, [metric]))
    : [percentile(values, band[0]), percentile(values, band[1])];
}

const sumOf = (values: Row["values"], metrics: string[]): number =>
  metrics.reduce((sum, metric) => sum + (values[metric] ?? 0), 0);

/** What varies independently: the seeds' means, or the queries of the only seed. */
function samplesOf({ queries, seeds }: Row, metrics: string[]): number[] {
  const measured = queries.filter((query) => metrics.some((metric) => metric in query));
  const sums = (some: Row["queries"]): number[] => some.map((query) => sumOf(query, metrics));
  return seeds ? [...groupBy(measured, ({ seed }) => seed).values()].map((own) => mean(sums(own))) : sums(measured);
}

/** Half of the 95% interval of the sum of some metrics. A ratio of means is not the mean of its queries, and has none. */
export function reachOf(row: Row, metrics: string[]): number | undefined {
  const value = sumOf(row.values, metrics);
  const isSame = (other: number): boolean => Math.abs(other - value) <= 0.002 * Math.abs(value);
  const stored = [metrics[0], "cpu_ms", "io"].find(
    (column) => `${column}_high` in row.values && unitOf(column) === unitOf(metrics[0]) && isSame(row.values[column]),
  );
  if (stored) return row.values[`${stored}_high`] - row.values[stored];
  const samples = samplesOf(row, metrics);
  return samples.length > 1 && isSame(mean(samples)) ? meanReach(samples) : undefined;
}
