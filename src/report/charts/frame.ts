// What every chart shares: its size, type, legend and footnotes. A unit is a point, and a chart with its axis is
// about 240 wide, which is one column of a two-column paper.
import { FONT_FAMILY, textWidth, wrapText } from "./font.js";
import { INK, type Look } from "./looks.js";

export type Spec = Record<string, unknown>;

export const PLOT_WIDTH = 196;
const PLOT_HEIGHT = 128;
export const FONT_SIZE = 8;
const NOTE_SIZE = 6.5;
/** Marks the specs that this program wrote, which it may remove when their chart leaves the config. */
export const GENERATOR = "rfn-bench";

const CONFIG = {
  font: FONT_FAMILY,
  view: { stroke: INK, strokeWidth: 0.6 },
  title: { fontSize: FONT_SIZE + 1, fontWeight: "normal", offset: 5, frame: "group", color: INK },
  axis: {
    domain: false,
    gridColor: "#e2e2e2",
    gridWidth: 0.4,
    tickColor: INK,
    tickSize: 2.5,
    tickWidth: 0.6,
    labelColor: INK,
    labelFontSize: FONT_SIZE,
    titleColor: INK,
    titleFontSize: FONT_SIZE,
    titleFontWeight: "normal",
    titlePadding: 4,
  },
  legend: {
    orient: "top",
    offset: 8,
    layout: { top: { direction: "vertical", margin: 2 } },
    labelColor: INK,
    labelFontSize: FONT_SIZE,
    labelLimit: 0,
    labelOffset: 2,
    columnPadding: 7,
    rowPadding: 1,
    symbolSize: 36,
    symbolOpacity: 1,
  },
};

/** Vega shows a datum's `tip` as a tooltip. In an SVG it is the mark's label, which the page shows. */
export const TOOLTIP: Spec = { tooltip: { field: "tip" }, description: { field: "tip" } };

/** A legend with as many columns as fit over the plot. */
export function legendFor(names: readonly string[]): Spec {
  const widths = names.map((name) => textWidth(name, FONT_SIZE) + 17);
  const widthIn = (columns: number): number =>
    Array.from({ length: columns }, (_, column) =>
      Math.max(...widths.filter((_width, i) => i % columns === column)),
    ).reduce((a, b) => a + b);
  let columns = Math.max(1, names.length);
  while (columns > 1 && widthIn(columns) > PLOT_WIDTH + 7) columns--;
  // Symbols take their outline from the mark. With a symbolStrokeColor, Vega-Lite draws none, and hollow ones vanish.
  return { title: null, columns, symbolStrokeWidth: 0.5 };
}

/** Encodes one aspect of each series' look. */
export function bySeries(
  series: readonly { name: string; look: Look }[],
  aspect: keyof Look,
  withLegend = false,
): Spec {
  const domain = series.map(({ name }) => name);
  const scale = { domain, range: series.map(({ look }) => look[aspect]) };
  // Vega-Lite merges the legends of one field, and a single "none" would win. So those channels use a copy of it.
  return {
    field: withLegend ? "series" : "look",
    type: "nominal",
    scale,
    legend: withLegend ? legendFor(domain) : null,
  };
}

export function breakLayer(channel: "x" | "y", place: number | undefined): Spec[] {
  const mark = { type: "rule", color: "#777777", strokeWidth: 0.6, strokeDash: [1, 2] };
  return place === undefined
    ? []
    : [{ data: { values: [{}] }, mark, encoding: { [channel]: { datum: place, type: "quantitative" } } }];
}

export interface Drawing {
  values: Spec[];
  layers: Spec[];
  notes: string[];
  height?: number;
}

export function framed(
  { values, layers, notes, height = PLOT_HEIGHT }: Drawing,
  title: string | undefined,
  description: string,
): Spec {
  const plot = { width: PLOT_WIDTH, height, layer: layers };
  const lines = notes.length > 0 ? wrapText(notes.join(" "), NOTE_SIZE, PLOT_WIDTH + 30) : [];
  // A view has one title. So the notes are the title of the plot, and the heading is that of a view around it.
  const footnote = {
    text: lines,
    orient: "bottom",
    anchor: "start",
    frame: "bounds",
    fontSize: NOTE_SIZE,
    lineHeight: NOTE_SIZE + 1.5,
    color: "#444444",
  };
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    description,
    usermeta: { generator: GENERATOR },
    background: "white",
    padding: 3,
    ...(title ? { title: { text: wrapText(title, FONT_SIZE + 1, PLOT_WIDTH), anchor: "middle" } } : {}),
    vconcat: [lines.length > 0 ? { ...plot, title: footnote } : plot],
    config: CONFIG,
    transform: [{ calculate: "datum.series", as: "look" }],
    data: { values },
  };
}
