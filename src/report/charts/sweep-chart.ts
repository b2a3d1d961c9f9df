// Lines, grouped bars and stacked bars over a swept parameter.
import type { Chart } from "../../experiment/config/figure-schema.js";
import { formatNumber } from "../../support/numbers.js";
import { type SweepAxis, sweepAxis, type ValueAxis, valueAxis, ZERO_NOTE } from "./axes.js";
import { breakLayer, bySeries, type Drawing, FONT_SIZE, legendFor, type Spec, TOOLTIP } from "./frame.js";
import { greys, INK } from "./looks.js";
import { type Mark, marksOf, notesOn } from "./marks.js";
import type { Series } from "./series.js";
import type { Wording } from "./wording.js";

export type SweepChartType = "line" | "bar" | "stacked";

interface Layout {
  series: Series[];
  across: SweepAxis;
  up: ValueAxis;
  /** The channels that place a mark from left to right. */
  position: Spec;
  /** The channel that places it by one of its fields. */
  y(field: string): Spec;
  /** What a mark, or one part of it, says when it is pointed at. */
  tipOf(mark: Mark, part?: number): string;
}

const only = (test: string): Spec => ({ transform: [{ filter: test }] });
const MEASURED = only("isValid(datum.value)");
const BANDED = only("isValid(datum.low)");

export function drawSweep(chart: Chart, type: SweepChartType, series: Series[], wording: Wording): Drawing {
  const x = chart.x as string;
  const hasSeeds = series.some(({ rows }) => rows.some(({ seeds }) => seeds));
  const range = chart.band ?? (hasSeeds && type !== "stacked" ? "interval" : undefined);
  const marks = marksOf(series, x, range);
  const extent = marks.flatMap(({ value, parts, band }) =>
    [value ?? [], ...[...parts.slice(0, 1), ...(band ?? [])].filter((end) => end > 0)].flat(),
  );
  const isZoomed = chart.scale === "linear" && !chart.zero && type === "line";
  const yTitle = chart.yTitle ?? wording.sharedTitle([chart.y ?? []].flat());
  const up = valueAxis(extent, isZoomed ? "zoomed" : chart.scale, yTitle, type !== "line");
  const across = sweepAxis(
    marks.map((mark) => mark.x),
    type === "line" ? chart.xScale : "bands",
    wording.title(x),
    wording,
  );
  const xOffset = { field: "series", type: "nominal", scale: { domain: series.map(({ name }) => name) } };
  const isOneBarEach = new Set(marks.map((mark) => mark.x)).size === marks.length;
  // A bar's marker stands under it, where it cannot be taken for a value.
  const axis = { ...(across.encoding.axis as Spec), ...(type !== "line" && { ticks: false, labelPadding: 11 }) };
  const layout: Layout = {
    series,
    across,
    up,
    position: { x: { field: "x", ...across.encoding, axis }, ...(type === "line" || isOneBarEach ? {} : { xOffset }) },
    y: (field) => ({ field, ...up.encoding }),
    tipOf(mark, part) {
      const [name, value] =
        part === undefined
          ? [mark.series, mark.value]
          : [`${mark.series}, ${wording.component(series[0].metrics[part])}`, mark.parts[part]];
      const measured = value === undefined ? "No result" : `${yTitle}: ${formatNumber(value)}`;
      const status = mark.status === "ok" ? [] : [`Status: ${mark.status === "missing" ? "not run" : mark.status}`];
      return [name, `${wording.title(x)}: ${wording.value(mark.x)}`, measured, ...status].join("; ");
    },
  };

  const body = { line: lineLayers, bar: barLayers, stacked: () => stackLayers(layout, marks, wording) }[type](layout);
  return {
    values: marks.map((mark) => datumOf(mark, marks, layout)),
    layers: [...body, ...breakLayer("y", up.zeroBreak), ...signLayers(layout, type)],
    notes: [...(up.zeroBreak ? [ZERO_NOTE] : []), ...notesOn(marks, range, hasSeeds)],
  };
}

/** `value` is what was measured, and `y` is where it is drawn. They differ only for 0 on a log axis. */
function datumOf(mark: Mark, marks: Mark[], { across, up, tipOf }: Layout): Spec {
  const { series, status, value, band } = mark;
  const lackingHere = marks.filter((other) => other.x === mark.x && other.value === undefined);
  return {
    series,
    x: across.place(mark.x),
    status,
    tip: tipOf(mark),
    value: value ?? null,
    y: value === undefined ? null : up.place(value),
    ...(band ? { low: up.place(band[0]), high: up.place(band[1]) } : {}),
    ...(value === undefined ? { gap: lackingHere.indexOf(mark) } : {}),
  };
}

function lineLayers({ series, position, y }: Layout): Spec[] {
  const fill = bySeries(series, "color");
  const stroke = { stroke: bySeries(series, "color"), strokeDash: bySeries(series, "dash") };
  return [
    {
      ...BANDED,
      mark: { type: "area", opacity: 0.2, aria: false },
      encoding: { ...position, y: y("low"), y2: { field: "high" }, fill },
    },
    {
      mark: { type: "line", strokeWidth: 1.1, invalid: "break-paths-filter-domains", aria: false },
      encoding: { ...position, y: y("y"), ...stroke },
    },
  ];
}

const BAR = { type: "bar", stroke: INK, strokeWidth: 0.5 };

function barLayers({ series, up, position, y }: Layout): Spec[] {
  return [
    {
      ...MEASURED,
      mark: BAR,
      encoding: { ...position, y: y("y"), y2: { datum: up.base }, fill: bySeries(series, "fill"), ...TOOLTIP },
    },
    {
      ...BANDED,
      mark: { type: "rule", color: INK, strokeWidth: 0.7, aria: false },
      encoding: { ...position, y: y("low"), y2: { field: "high" } },
    },
  ];
}

/** The segments are summed here and not by Vega-Lite, which cannot stack on a log axis. */
function stackLayers({ series, across, up, position, y, tipOf }: Layout, marks: Mark[], wording: Wording): Spec[] {
  const names = series[0].metrics.map((metric) => wording.component(metric));
  const segments = marks.flatMap((mark) => {
    let below = 0;
    return mark.parts.flatMap((value, i) => {
      const from = below > 0 ? up.place(below) : up.base;
      below += value;
      const isDrawn = value > 0 || (mark.value === 0 && i === 0);
      return isDrawn
        ? [
            {
              series: mark.series,
              x: across.place(mark.x),
              part: names[i],
              value,
              from,
              to: up.place(below),
              tip: tipOf(mark, i),
            },
          ]
        : [];
    });
  });
  const legend = { ...legendFor(names), symbolType: "square" };
  const fill = { field: "part", type: "nominal", scale: { domain: names, range: greys(names.length) }, legend };
  return [
    {
      data: { values: segments },
      mark: BAR,
      encoding: { ...position, y: y("to"), y2: { field: "from" }, fill, ...TOOLTIP },
    },
  ];
}

/** Markers, which tell the series apart without colour, and the signs for zero, partial and missing cells. */
function signLayers({ series, position, y }: Layout, type: SweepChartType): Spec[] {
  const text = (sign: string, offsets: Spec): Spec => ({
    type: "text",
    text: sign,
    fontSize: FONT_SIZE + 2,
    color: INK,
    ...offsets,
  });
  const atValue = { ...position, y: y("y"), ...TOOLTIP };
  const looks = { color: bySeries(series, "fill", true), shape: bySeries(series, "shape", true) };
  const crossAt = type === "line" ? { y: { value: 6 }, fill: bySeries(series, "color") } : { y: { value: "height" } };
  return [
    {
      ...MEASURED,
      mark: {
        type: "point",
        filled: true,
        opacity: 1,
        size: 26,
        stroke: INK,
        strokeWidth: 0.5,
        yOffset: type === "line" ? 0 : 5.5,
      },
      encoding: { ...atValue, ...(type !== "line" && { y: { value: "height" } }), ...looks },
    },
    {
      ...only("datum.status === 'partial'"),
      mark: text("*", type === "line" ? { dx: 5, dy: -2 } : { dy: -2 }),
      encoding: atValue,
    },
    ...(type === "line"
      ? []
      : [{ ...only("datum.value === 0"), mark: text("0", { dy: -5, fontSize: FONT_SIZE - 1 }), encoding: atValue }]),
    {
      ...only("!isValid(datum.value)"),
      mark: text("×", { dy: type === "line" ? { expr: "7 * datum.gap" } : -5 }),
      encoding: { ...position, ...crossAt, ...TOOLTIP },
    },
  ];
}
