// The numbers behind a line or bar chart: a mark for each series at each x.
import type { Chart } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { meanInterval, percentile } from "../../support/statistics.js";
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
  if (band === "interval" && metric === "cpu_ms" && "cpu_ms_low" in row.values)
    return [row.values.cpu_ms_low, row.values.cpu_ms_high];
  const values = row.queries.flatMap((query) => query[metric] ?? []);
  if (!band || values.length === 0) return undefined;
  return band === "interval" ? meanInterval(values) : [percentile(values, band[0]), percentile(values, band[1])];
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
export function notesOn(marks: readonly Mark[], band: Chart["band"]): string[] {
  const lacking = distinct(
    marks
      .filter(({ value }) => value === undefined)
      .map(({ series, status }) => `${series} (${status === "missing" ? "not run" : status})`),
  );
  const range =
    band === "interval" ? "95% interval of the mean" : `percentiles ${band?.[0]} to ${band?.[1]} of the queries`;
  return [
    ...(marks.some((mark) => mark.band) ? [`Range: ${range}.`] : []),
    ...(marks.some(({ status }) => status === "partial")
      ? ["* Partial: the mean of the queries that finished in time."]
      : []),
    ...(lacking.length > 0 ? [`× No result: ${lacking.join(", ")}.`] : []),
  ];
}
