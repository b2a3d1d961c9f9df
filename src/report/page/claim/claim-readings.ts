// What other readings of the paper make of a claim.
import { isDecided } from "../../../analysis/claims/condition.js";
import type { ClaimRow, ReadingRow } from "../../../analysis/claims/tables.js";
import { capitalised, readingLabel } from "../../../analysis/wording.js";
import { plural } from "../../../support/numbers.js";
import { escapeMarkup } from "../../markup.js";
import { outcomeBadge } from "./badge.js";
import { isExploratory } from "./claim-text.js";

const WHAT_A_READING_IS = "A reading is another guess at something that the paper leaves open.";

/** Those under which it is decided, and not as under the main reading. */
export function changingReadings({ readings, outcome }: ClaimRow): ReadingRow[] {
  return readings.filter((other) => isDecided(other.outcome) && other.outcome !== outcome);
}

function labelOf(row: ClaimRow, { reading, narrowed }: Pick<ReadingRow, "reading" | "narrowed">): string {
  return readingLabel(`the reading ${reading}`, isExploratory(row, reading), narrowed ? "run on fewer settings" : "");
}

export function readingsNote(row: ClaimRow): string {
  const changing = changingReadings(row);
  if (changing.length === 0) return "";
  const items = changing.map((other) => {
    // The claimed half is above already, unless the reading is another meaning of the sentence.
    const said = row.conditions.length === 1 ? `claimed ${row.conditions[0].claimed}, ` : "";
    const line = other.summary.startsWith(said) ? other.summary.slice(said.length) : other.summary;
    return `<li><p>${outcomeBadge(other.outcome)} under ${escapeMarkup(labelOf(row, other))}</p>
<p>${escapeMarkup(other.text)}</p>${line && `<p class="aside">${escapeMarkup(capitalised(line))}.</p>`}</li>`;
  });
  const caution = changing.some(({ reading }) => isExploratory(row, reading))
    ? " An exploratory one was found by searching for the paper's result, so it is weaker evidence."
    : "";
  return `<div class="claim-note"><p><b>Another reading changes the outcome.</b> <span class="aside">${WHAT_A_READING_IS}${caution}</span></p>
<ul>${items.join("\n")}</ul></div>`;
}

/** Every other reading as a line with its outcome, which opens to its table. `tables` has those by reading. */
export function readingsList(row: ClaimRow, tables: Map<string, string>): string {
  if (tables.size === 0) return "";
  const changing = changingReadings(row);
  const items = [...tables].map(([reading, table]) => {
    // Older results have comparisons under a reading, but not its outcome.
    const other = row.readings.find((each) => each.reading === reading);
    const label = escapeMarkup(labelOf(row, other ?? { reading, narrowed: "" }));
    const text = other && !changing.includes(other) ? ` <span class="aside">${escapeMarkup(other.text)}</span>` : "";
    return `<details><summary>${other ? `${outcomeBadge(other.outcome)} under` : "Under"} ${label}${text}</summary>${table}</details>`;
  });
  const meaning = changing.length === 0 ? `<p class="aside">${WHAT_A_READING_IS}</p>` : "";
  return `<details class="claim-rest"><summary>Comparisons under ${plural(tables.size, "other reading")}</summary>${meaning}
${items.join("\n")}</details>`;
}
