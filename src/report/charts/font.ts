import { createRequire } from "node:module";
import PDFDocument from "pdfkit";

/** Arimo has the widths of Helvetica and Arial, so an SVG keeps its layout wherever one of the three is found. */
export const FONT_NAME = "Arimo";
export const FONT_FAMILY = `${FONT_NAME}, Helvetica, Arial, sans-serif`;
export const FONT_FILE: string = createRequire(import.meta.url).resolve(
  "@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf",
);

/** Parsing its tables takes longer than drawing a chart, so every PDF shares them. pdfkit's types know only a font's path. */
export const FONT: string = createRequire(import.meta.url)("fontkit").openSync(FONT_FILE);

export const FONT_SIZE = 8;

const ruler = new PDFDocument({ font: FONT, autoFirstPage: false });

export function textWidth(text: string, fontSize: number): number {
  return ruler.fontSize(fontSize).widthOfString(text);
}

export function wrapText(text: string, fontSize: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, fontSize) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** As few lines as fit, and of about one length. */
export function wrapEvenly(text: string, width: number): string[] {
  let lines = wrapText(text, FONT_SIZE, width);
  for (let narrower = width - 4; lines.length > 1 && narrower > 0; narrower -= 4) {
    const next = wrapText(text, FONT_SIZE, narrower);
    if (next.length > lines.length) break;
    lines = next;
  }
  return lines;
}
