// The numbers behind a line or bar chart: a mark for each series at each x.
import type { Chart } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { distinct, groupBy } from "../../support/collections.js";
import { mean, meanInterval, percentile } from "../../support/statistics.js";
import { isUsable } from "../selection.js";
import type { Series } from "./series.js";

export interface Mark {
  series: string;
  x: string;
  status: Row["status"];
  /** A value for each of the series' metrics, and their sum. Empty and undefined where there is no result. */
  parts: number[];
  value: number | undefined;
  band: [low: number, high: number] | undefined;
}

function bandOf(row: Row, metric: string, band: Chart["band"]): Mark["band"] {
  if (band === "interval" && `${metric}_low` in row.values)
    return [row.values[`${metric}_low`], row.values[`${metric}_high`]];
  const valuesIn = (queries: Row["queries"]): number[] => queries.flatMap((query) => query[metric] ?? []);
  const values = valuesIn(row.queries);
  if (!band || values.length === 0) return undefined;
  if (band !== "interval") return [percentile(values, band[0]), percentile(values, band[1])];
  if (!row.seeds) return meanInterval(values);
  const bySeed = [...groupBy(row.queries, ({ seed }) => seed).values()].map(valuesIn);
  return meanInterval(bySeed.filter(({ length }) => length > 0).map(mean));
}

export function marksOf(series: readonly Series[], x: string, band: Chart["band"]): Mark[] {
  return series.flatMap(({ name, rows, metrics }) =>
    rows.map((row) => {
      const parts = isUsable(row) ? metrics.map((metric) => row.values[metric] ?? 0) : [];
      return {
        series: name,
        x: row.coordinates[x],
        status: row.status,
        parts,
        value: isUsable(row) ? parts.reduce((a, b) => a + b) : undefined,
        band: isUsable(row) ? bandOf(row, metrics[0], band) : undefined,
      };
    }),
  );
}

/** Explains the signs that the marks need. */
export function notesOn(marks: readonly Mark[], band: Chart["band"], hasSeeds: boolean): string[] {
  const lacking = distinct(
    marks
      .filter(({ value }) => value === undefined)
      .map(({ series, status }) => `${series} (${status === "missing" ? "not run" : status})`),
  );
  const range =
    band === "interval"
      ? `95% interval of the mean${hasSeeds ? " over the seeds" : ""}`
      : `percentiles ${band?.[0]} to ${band?.[1]} of the queries`;
  return [
    ...(marks.some((mark) => mark.band) ? [`Range: ${range}.`] : []),
    ...(marks.some(({ status }) => status === "partial")
      ? ["* Partial: the mean of the queries that finished in time."]
      : []),
    ...(lacking.length > 0 ? [`× No result: ${lacking.join(", ")}.`] : []),
  ];
}
