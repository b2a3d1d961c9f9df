// A figure as a Vega-Lite spec that carries its data.
import { type Figure, LINE_HEIGHT, PANEL_GAP } from "../figure.js";
import { FONT_FAMILY, FONT_SIZE, wrapText } from "../font.js";
import { INK } from "../looks.js";
import type { Spec } from "./channels.js";
import { viewOf } from "./view.js";

const NOTE_SIZE = 6.5;
const LEAST_TEXT_WIDTH = 196;
/** Marks the specs that this program wrote, which it may remove when their chart leaves the config. */
export const GENERATOR = "rfn-bench";

const CONFIG = {
  font: FONT_FAMILY,
  view: { stroke: INK, strokeWidth: 0.6 },
  title: { fontSize: FONT_SIZE + 1, fontWeight: "normal", offset: 5, frame: "group", color: INK },
  axis: {
    domain: false,
    translate: 0,
    gridColor: "#e2e2e2",
    gridWidth: 0.4,
    tickColor: INK,
    tickSize: 2.5,
    tickWidth: 0.6,
    tickRound: false,
    labelColor: INK,
    labelFontSize: FONT_SIZE,
    labelFlush: false,
    labelOverlap: false,
    labelLimit: 0,
    titleColor: INK,
    titleFontSize: FONT_SIZE,
    titleFontWeight: "normal",
    titleLineHeight: LINE_HEIGHT,
    titlePadding: 4,
  },
  legend: {
    orient: "top",
    offset: 6,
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

export interface Words {
  title?: string;
  description: string;
  notes: string[];
}

export function specOf(figure: Figure, { title, description, notes }: Words): Spec {
  const views = figure.panels.map((panel) => viewOf(panel, figure));
  const { data, ...alone } = views[0];
  const body =
    views.length > 1
      ? { concat: views, columns: figure.columns, spacing: { row: 8, column: PANEL_GAP }, align: "each" }
      : alone;
  const textWidth = Math.max(LEAST_TEXT_WIDTH, figure.width - 6);
  // A view has one title. So the notes are the title of the plots, and the heading is that of a view around them.
  const footnote = {
    text: wrapText(notes.join(" "), NOTE_SIZE, textWidth),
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
    padding: 1,
    ...(title ? { title: { text: wrapText(title, FONT_SIZE + 1, textWidth - 30), anchor: "middle" } } : {}),
    vconcat: [notes.length > 0 ? { ...body, title: footnote } : body],
    config: CONFIG,
    ...(views.length > 1 ? {} : { data }),
  };
}
