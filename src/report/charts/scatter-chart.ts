import type { Chart } from "../../experiment/config/figure-schema.js";
import { boundsOf } from "../../geometry/points.js";
import { formatNumber } from "../../support/numbers.js";
import { isUsable } from "../selection.js";
import { type ValueAxis, valueAxis, ZERO_NOTE } from "./axes.js";
import { breakLayer, bySeries, type Drawing, PLOT_WIDTH, type Spec, TOOLTIP } from "./frame.js";
import { INK } from "./looks.js";
import type { Series } from "./series.js";
import type { Wording } from "./wording.js";

function dotLayer(series: Series[], across: Spec, up: Spec, kind: "points" | "queries"): Spec {
  const hasTips = kind === "queries";
  const position = { x: { field: "x", ...across }, y: { field: "y", ...up }, ...(hasTips && TOOLTIP) };
  // An outline shows the hollow markers of variants. The dots of a data set are too small for one.
  const outline = hasTips && series.length > 1 && { stroke: INK, strokeWidth: 0.3 };
  const looks = { color: bySeries(series, outline ? "fill" : "color", true), shape: bySeries(series, "shape", true) };
  return {
    mark: { type: "point", filled: true, size: hasTips ? 12 : 2, opacity: 0.7, color: INK, aria: hasTips, ...outline },
    encoding: series.length > 1 ? { ...position, ...looks } : position,
  };
}

/** The stored sample of an input's points. */
export function drawPoints(input: string, series: Series[]): Drawing {
  const values = series.flatMap(({ name, rows }) =>
    rows[0].points.filter((point) => point.input === input).map(({ x, y }) => ({ series: name, x, y })),
  );
  if (values.length === 0)
    return {
      values,
      layers: [{ mark: "point" }],
      notes: ["No points are stored for this chart. Run the experiment again."],
    };
  const [minX, minY, maxX, maxY] = boundsOf(Float64Array.from(values.flatMap(({ x, y }) => [x, y])));
  const axisFor = (title: string, low: number, high: number): Spec => ({
    ...valueAxis([low, high], "linear", title).encoding,
    scale: { domain: [low, high], zero: false, nice: false, padding: 4 },
  });
  // Both axes have one scale, unless that would make the chart a strip or a tower.
  const height = Math.round(PLOT_WIDTH * Math.min(1.2, Math.max(0.3, (maxY - minY) / (maxX - minX) || 1)));
  return {
    values,
    layers: [dotLayer(series, axisFor("x coordinate", minX, maxX), axisFor("y coordinate", minY, maxY), "points")],
    notes: [],
    height,
  };
}

/** One metric against another, a dot for each query. A metric of whole cells gives a dot for each cell. */
export function drawQueries(chart: Chart, series: Series[], wording: Wording): Drawing {
  const xMetric = chart.x as string;
  const dots = series.flatMap(({ name, rows, metrics: [yMetric] }) =>
    rows.filter(isUsable).flatMap((row) => {
      const isPerQuery = xMetric in (row.queries[0] ?? {}) && yMetric in row.queries[0];
      const records = (isPerQuery ? row.queries : [row.values]).filter(
        (record) => xMetric in record && yMetric in record,
      );
      return records.map((record) => ({ series: name, xValue: record[xMetric], value: record[yMetric] }));
    }),
  );
  const across: ValueAxis = valueAxis(
    dots.map((dot) => dot.xValue),
    chart.xScale,
    wording.title(xMetric),
  );
  const yTitle = chart.yTitle ?? wording.sharedTitle([chart.y ?? []].flat());
  const up = valueAxis(
    dots.map((dot) => dot.value),
    chart.scale,
    yTitle,
  );
  const incomplete = series.filter(({ rows }) => rows.some((row) => row.status !== "ok")).map(({ name }) => name);
  return {
    values: dots.map((dot) => ({
      ...dot,
      x: across.place(dot.xValue),
      y: up.place(dot.value),
      tip: `${dot.series}; ${wording.title(xMetric)}: ${formatNumber(dot.xValue)}; ${yTitle}: ${formatNumber(dot.value)}`,
    })),
    layers: [
      dotLayer(series, across.encoding, up.encoding, "queries"),
      ...breakLayer("x", across.zeroBreak),
      ...breakLayer("y", up.zeroBreak),
    ],
    notes: [
      ...(across.zeroBreak || up.zeroBreak ? [ZERO_NOTE] : []),
      ...(incomplete.length > 0 ? [`Partial or missing: ${incomplete.join(", ")}.`] : []),
    ],
  };
}
