// One condition of a claim, drawn: the stated bound as a line, and each figure with its interval, reading by reading.

import type { EvidenceRow } from "../../../analysis/claims/tables.js";
import { formatBeside } from "../../../analysis/claims/words.js";
import { shortNumber } from "../../../analysis/wording.js";
import { groupBy } from "../../../support/collections.js";
import { escapeMarkup } from "../../markup.js";
import { type Axis, axisFor } from "./evidence-axis.js";

/** In pixels. */
const LINE = 15;
const AXIS = 17;
/** With more figures than this, they stand close together and only the table names their points. */
const MOST_NAMED = 20;
const DENSE_STRIP = 64;

/** Shapes tell the standings apart without colour. */
export const SYMBOLS = `<svg width="0" height="0" aria-hidden="true" style="position: absolute"><defs>
<circle id="mark-holds" r="3.2" fill="#005a9c"/>
<circle id="mark-open" r="2.8" fill="#fff" stroke="#444" stroke-width="1.2"/>
<path id="mark-fails" d="M-3-3L3 3M-3 3L3-3" stroke="#b34700" stroke-width="1.9"/>
</defs></svg>`;

const sample = (inner: string): string => `<svg width="14" height="12" aria-hidden="true">${inner}</svg>`;
const markSample = (standing: string): string => sample(`<use href="#mark-${standing}" x="7" y="7"/>`);

export const LEGEND = `In a claim's drawing, the line is the stated bound and the shade ${sample('<path class="zone" d="M5 0h9v12h-9z"/><path class="bound" d="M5 0v12"/>')} is what is claimed.
Each of our figures is the geometric mean over the seeds, with the interval that decided it. That lies ${markSample("holds")} within that, ${markSample("open")} across the bound, or ${markSample("fails")} outside.
An interval is of 95%, or wider where one figure among many could decide the claim. An ordering or a trend is drawn as ratios.`;

interface Line {
  height: number;
  name?: string;
  isReading?: boolean;
  /** They share its height evenly. */
  marks: EvidenceRow[];
}

function linesOf(marks: EvidenceRow[]): Line[] {
  const readings = [...groupBy(marks, ({ reading }) => reading)];
  const isNamed = marks.length <= MOST_NAMED && marks.some(({ label }) => label);
  return readings.flatMap(([reading, own]): Line[] => {
    const heading = { name: reading, isReading: true };
    if (!isNamed) return [{ ...heading, height: Math.min(DENSE_STRIP, 12 + 6 * own.length), marks: own }];
    const points = own.map((mark) => ({ height: LINE, name: mark.label, marks: [mark] }));
    return readings.length > 1 ? [{ ...heading, height: LINE + 2, marks: [] }, ...points] : points;
  });
}

const short = (place: number): number => Number(place.toFixed(1));

function plotOf(lines: Line[], { placeOf, ticks }: Axis): string {
  const paths = { zone: "", rule: "", bound: "", interval: "" };
  const symbols: string[] = [];
  let top = 0;
  for (const [i, { height, isReading, marks }] of lines.entries()) {
    if (isReading && top > 0) paths.rule += `M0 ${top}H100`;
    // The bound runs on through a heading.
    const bounded = marks.length > 0 ? marks : lines[i + 1].marks;
    for (const [j, { at_least, at_most }] of bounded.entries()) {
      const [from, to] = [j, j + 1].map((step) => short(top + (step * height) / bounded.length));
      const [left, right] = [at_least, at_most].map((bound) => short(placeOf(bound)));
      paths.zone += `M${left} ${from}H${right}V${to}H${left}z`;
      for (const bound of [at_least, at_most].filter(Number.isFinite))
        paths.bound += `M${short(placeOf(bound))} ${from}V${to}`;
    }
    for (const [j, { value, low, high, standing }] of marks.entries()) {
      const y = short(top + 3 + ((j + 0.5) * (height - 6)) / marks.length);
      paths.interval += `M${short(placeOf(low))} ${y}H${short(placeOf(high))}`;
      symbols.push(`<use href="#mark-${escapeMarkup(standing)}" x="${short(placeOf(value))}%" y="${y}"/>`);
    }
    top += height;
  }
  paths.rule += `M0 ${top}H100${ticks.map((tick) => `M${short(placeOf(tick))} 0V${top + 3}`).join("")}`;
  const drawn = Object.entries(paths).map(([name, path]) => `<path class="${name}" d="${path}"/>`);
  const labels = ticks.map(
    (tick) => `<text x="${short(placeOf(tick))}%" y="${top + AXIS - 3}">${shortNumber(tick)}</text>`,
  );
  // The lines stretch with the page's width. The symbols and the type do not.
  return `<svg height="${top + AXIS}" role="img" aria-label="The figures of the table below"><svg height="${top}" viewBox="0 0 100 ${top}" preserveAspectRatio="none">${drawn.join("")}</svg>${symbols.join("")}${labels.join("")}</svg>`;
}

export function evidenceDrawing(title: string, marks: EvidenceRow[]): string {
  const lines = linesOf(marks);
  const names = lines.map(({ height, name = "", isReading }) => {
    const tag = isReading ? "b" : "span";
    return `<${tag} style="height:${height}px">${escapeMarkup(name)}</${tag}>`;
  });
  return `<div class="drawing"><p class="small">${escapeMarkup(title)}</p><div class="names">${names.join("")}</div>${plotOf(lines, axisFor(marks))}</div>`;
}

/** Its rows are in the order of the drawing's symbols, by which the page's script finds a symbol's row. */
export function evidenceTable(title: string, marks: EvidenceRow[]): string {
  const rows = marks.map((mark) => {
    const { reading, label, confidence, claimed, standing, at_least: least, at_most: most } = mark;
    const [value, low, high] = [mark.value, mark.low, mark.high].map((one) => formatBeside(one, { least, most }));
    const cells = [reading, label, value, `${low} to ${high}`, `${Number(confidence.toFixed(2))}%`, claimed, standing];
    return `<tr>${cells.map((cell) => `<td>${escapeMarkup(cell)}`).join("")}`;
  });
  const heads = ["Reading", "Comparison", "Ours", "Interval", "Confidence", "Claimed", "Standing"].map(
    (head) => `<th>${head}`,
  );
  return `<table><caption>${escapeMarkup(title)}</caption><thead><tr>${heads.join("")}<tbody>${rows.join("")}</table>`;
}
