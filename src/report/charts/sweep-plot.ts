// Lines, grouped bars and stacked bars over a swept parameter.

import { isUsable } from "../../analysis/selection.js";
import { shortNumber, type Wording } from "../../analysis/wording.js";
import type { Chart } from "../../experiment/config/figure-schema.js";
import type { Deriver } from "../../experiment/results/metrics.js";
import { distinct } from "../../support/collections.js";
import type { Estimate } from "../../support/intervals.js";
import { formatNumber, parseDecimal } from "../../support/numbers.js";
import { bandOf, intervalOf } from "./bands.js";
import { partLooks } from "./looks.js";
import type { Drawing, Mark, SweepScale } from "./plot.js";
import { lacks, type Series } from "./series.js";

export function areNumbers(values: readonly string[]): boolean {
  return values.every((value) => !Number.isNaN(parseDecimal(value)));
}

export const statusOf = ({ status }: Pick<Mark, "status">): string => (status === "missing" ? "not run" : status);

export function drawSweep(
  chart: Chart,
  kind: "line" | "bar" | "stacked",
  series: Series[],
  wording: Wording,
  derive: Deriver,
): Drawing {
  const x = chart.x as string;
  const allRows = series.flatMap(({ rows }) => rows);
  const hasSeeds = allRows.some(({ seeds }) => seeds);
  const range = chart.band ?? (chart.errorBars || (hasSeeds && kind !== "stacked") ? "interval" : undefined);
  const metrics = [chart.y ?? []].flat();
  const title = chart.yTitle ?? wording.sharedTitle(metrics);
  const swept = distinct(allRows.map(({ coordinates }) => coordinates[x]));
  const { scale, place } = sweepScale(swept, kind === "line" ? chart.xScale : "bands", wording.title(x), wording);
  const parts = kind === "stacked" ? metrics.map((metric) => wording.component(metric)) : [];

  const marks = series.flatMap(({ name, rows, metrics: own, variant }) =>
    rows.map((row): Mark => {
      const status: Mark["status"] = lacks(row, own) ? "not reported" : row.status;
      const tipOf = (of: string, value?: number): string =>
        [
          of,
          `${scale.title}: ${wording.value(row.coordinates[x])}`,
          value === undefined ? "No result" : `${title}: ${formatNumber(value)}`,
          ...(status === "ok" ? [] : [`Status: ${statusOf({ status })}`]),
        ].join("; ");
      const mark = { series: name, x: place(row.coordinates[x]), status };
      if (!isUsable(row) || status === "not reported") return { ...mark, value: undefined, tip: tipOf(name) };
      const values = own.map((metric) => row.values[metric] ?? 0);
      const value = values.reduce((a, b) => a + b);
      const interval = intervalOf(row, own, derive);
      const endsOf = (estimate?: Estimate): Mark["band"] =>
        bandOf(row, own[0], { ...chart, band: "interval" }, estimate);
      return {
        ...mark,
        value,
        tip: tipOf(name, value),
        band: bandOf(row, own[0], { ...chart, band: range }, interval),
        interval: endsOf(interval),
        halfWidth: interval && interval.high - interval.value,
        hasSeeds: row.seeds !== undefined,
        isLimited: row.queryLimit !== undefined,
        contest: `${variant} ${x === "algorithm" ? "" : row.coordinates[x]}`,
        source: { row, metrics: own },
        parts: parts.map((part, i) => ({
          value: values[i],
          tip: tipOf(`${name}, ${part}`, values[i]),
          interval: endsOf(intervalOf(row, [own[i]], derive)),
        })),
      };
    }),
  );
  const isZoomed = chart.scale === "linear" && !chart.zero && kind === "line";
  return {
    kind,
    across: scale,
    up: { title, kind: isZoomed ? "zoomed" : chart.scale, most: kind === "line" ? undefined : chart.yMax },
    best: wording.bestOf(metrics[0]),
    hasErrorBars: kind === "line" && chart.errorBars,
    percentiles: Array.isArray(range) ? range : undefined,
    series,
    parts: partLooks(parts.length).map((look, i) => ({ name: parts[i], look })),
    marks,
    notes: notesOn(marks, range, hasSeeds),
  };
}

/** Numbers go in their order and, for lines, at their distance. Names keep the order of the config. */
function sweepScale(
  swept: string[],
  wanted: SweepScale["kind"],
  title: string,
  wording: Wording,
): { scale: SweepScale; place(value: string): Mark["x"] } {
  const isNumeric = areNumbers(swept);
  const values = isNumeric ? swept.toSorted((a, b) => Number(a) - Number(b)) : swept;
  const useUnits = values.some((value) => Number(value) >= 1e4);
  const nameOf = (value: string): string => (isNumeric ? shortNumber(Number(value), useUnits) : wording.value(value));
  const kind = isNumeric && values.length > 1 && (wanted !== "log" || Number(values[0]) > 0) ? wanted : "bands";
  const place = kind === "bands" ? nameOf : Number;
  return { scale: { title, kind, ticks: new Map(values.map((value) => [place(value), nameOf(value)])) }, place };
}

/** Explains the signs that the marks need. */
function notesOn(marks: readonly Mark[], band: Chart["band"], hasSeeds: boolean): string[] {
  const lacking = distinct(
    marks.filter(({ value }) => value === undefined).map((mark) => `${mark.series} (${statusOf(mark)})`),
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
