import { buffer } from "node:stream/consumers";
import SVGtoPDF from "@pdfmake/svg-to-pdfkit";
import { Resvg } from "@resvg/resvg-js";
import PDFDocument from "pdfkit";
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { withoutControls } from "../markup.js";
import { FONT, FONT_FILE, FONT_NAME, textWidth } from "./font.js";
import type { Spec } from "./vega-lite/channels.js";

/** A unit of the SVG is a point, so this makes 360 dots to the inch. */
const PNG_ZOOM = 5;

// Without a canvas, Vega guesses text widths, and leaves wide gaps.
const { textMetrics } = vega as unknown as {
  textMetrics: { width(item: { fontSize?: number }, text: unknown): number };
};
textMetrics.width = (item, text) => textWidth(String(text ?? ""), item.fontSize ?? 11);

export async function renderSvg(spec: Spec): Promise<string> {
  const view = new vega.View(vega.parse(compile(spec as unknown as TopLevelSpec).spec), { renderer: "none" });
  try {
    return withoutControls(await view.toSVG());
  } finally {
    view.finalize();
  }
}

export function renderPng(svg: string, zoom = PNG_ZOOM): Buffer {
  const font = { fontFiles: [FONT_FILE], loadSystemFonts: false, defaultFontFamily: FONT_NAME };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: zoom } }).render().asPng();
}

/** A vector page of the chart's own size, with the font embedded, as publishers ask. */
export function renderPdf(svg: string): Promise<Buffer> {
  const [width, height] = ["width", "height"].map((side) => Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)?.[1]));
  const document = new PDFDocument({ size: [width, height], margin: 0, font: FONT }).registerFont(FONT_NAME, FONT);
  SVGtoPDF(document, svg, 0, 0, { width, height, assumePt: true, fontCallback: () => FONT_NAME });
  document.end();
  return buffer(document);
}
