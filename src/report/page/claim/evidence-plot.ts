// The comparisons that decide a condition, one to a row, each drawn with its interval against the claimed range.
import type { EvidenceRow } from "../../../analysis/claims/tables.js";
import { tickLabel } from "../../../analysis/wording.js";
import { escapeMarkup } from "../../markup.js";
import { type Axis, axisFor } from "./evidence-axis.js";
import { byRange, nameOf, numbersOf } from "./evidence-table.js";

const MOST_DRAWN = 5;

/** Those that bear most on the outcome, in the order of the sweep. A few more are drawn if that leaves none for the table. */
export function decidingRows(rows: EvidenceRow[]): EvidenceRow[] {
  if (rows.length <= MOST_DRAWN + 1) return rows;
  if (rows.some(({ rank }) => rank)) return rows.filter(({ rank }) => rank && Number(rank) <= MOST_DRAWN);
  // Older tables have no ranks.
  const against = rows.filter(({ standing }) => standing !== "holds");
  return (against.length > 0 ? against : rows).slice(0, MOST_DRAWN);
}

/** A stretch of the axis. An end that lies beyond the axis gets a class, by which claim.css marks it as going on. */
function stretch(kind: string, from: number, to: number, { placeOf }: Axis): string {
  const [left, right] = [from, to].map(placeOf);
  const classes = [kind, left === 0 && "off-left", right === 100 && "off-right"].filter(Boolean).join(" ");
  return `<i class="${classes}" style="left:${left}%;width:${Number((right - left).toFixed(1))}%"></i>`;
}

function plotRow(row: EvidenceRow, axis: Axis): string {
  const { value, interval } = numbersOf(row);
  const standing = escapeMarkup(row.standing);
  const place = axis.placeOf(row.value);
  const marks = [
    stretch("zone", row.at_least, row.at_most, axis),
    stretch("interval", row.low, row.high, axis),
    // An estimate beyond the axis, such as an infinite one, has only the interval's arrowhead.
    place > 0 && place < 100 ? `<i class="estimate" style="left:${place}%"></i>` : "",
  ];
  return `<li data-standing="${standing}"><span class="comparison">${nameOf(row)}</span><span class="track">${marks.join("")}</span><span class="number"><b>${escapeMarkup(value)}</b> <small>(${interval})</small> <em>${standing}</em></span></li>`;
}

/** All text is HTML, so that it wraps and is never cut. `all` has the condition's rows that are not drawn too. */
export function evidencePlot(rows: EvidenceRow[], all: EvidenceRow[]): string {
  const axis = axisFor(rows);
  const lists = byRange(rows, all).map(
    ([heading, own]) =>
      `<p class="heads"><span class="comparison">Comparison</span><span class="range">${escapeMarkup(heading)}</span><span class="number">Measured (interval)</span></p>
<ul>${own.map((row) => plotRow(row, axis)).join("\n")}</ul>`,
  );
  const ticks = axis.ticks.map((tick) => `<i style="left:${axis.placeOf(tick)}%">${tickLabel(tick)}</i>`);
  return `<div class="evidence-plot">${lists.join("\n")}
<p class="axis" aria-hidden="true"><span class="track">${ticks.join("")}</span>${axis.isLog ? '<span class="number">log scale</span>' : ""}</p></div>`;
}
