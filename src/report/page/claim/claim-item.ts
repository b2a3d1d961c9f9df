// One claim on the page: its outcome, the drawings of its evidence, and the numbers.
import type { Outcome } from "../../../analysis/claims/condition.js";
import type { ClaimRow } from "../../../analysis/claims/tables.js";
import { capitalised, readingLabel } from "../../../analysis/wording.js";
import { groupBy } from "../../../support/collections.js";
import { escapeMarkup } from "../../markup.js";
import { evidenceDrawing, evidenceTable } from "./evidence-drawing.js";
import type { Figure } from "../figure.js";

const SIGNS: Record<Outcome, string> = {
  holds: "✓",
  "does not hold": "✕",
  "too close to call": "≈",
  undecided: "?",
  "not measured": "–",
};

export function outcomeBadge(outcome: Outcome): string {
  return `<span class="badge ${escapeMarkup(outcome.replaceAll(" ", "-"))}"><i aria-hidden="true">${SIGNS[outcome] ?? ""}</i>${escapeMarkup(outcome)}</span>`;
}

/** As plain text. */
export function claimAnchor({ id, claims }: Figure, row: ClaimRow): string {
  return `${id}:${claims.indexOf(row) + 1}`;
}

export function claimedAndMeasured(_figure: Figure, row: ClaimRow): { claimed: string; measured: string } {
  const [, claimed = "", measured = ""] = /claimed (.*?), measured (.*?) \(/.exec(row.summary) ?? [];
  return { claimed, measured };
}

export function whyOf(_figure: Figure, row: ClaimRow): string {
  return row.outcome === "does not hold" ? row.cause : "";
}

/** The summary for where its outcome is shown already, with what stands beside that. */
export function explanationOf({ outcome, summary, cause, stand_in }: ClaimRow): string {
  const rest = summary.slice(`${outcome}: `.length);
  const sentences = [
    capitalised(rest),
    outcome === "does not hold" && cause && `Cause: ${cause}`,
    stand_in && `Measured on a stand-in: ${stand_in}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function claimItem(figure: Figure, row: ClaimRow): string {
  const { claim, outcome, section, conditions, evidence } = row;
  const place = section ? ` <span class="small">(section ${escapeMarkup(section)})</span>` : "";
  const parts = conditions.map((part, i) => {
    const elsewhere = part.experiment === figure.run.experiment ? "" : ` in ${part.experiment}`;
    return `<p class="small">${escapeMarkup(`Part ${i + 1}${elsewhere}, ${part.outcome}: ${part.summary}.`)}</p>`;
  });
  const labelOf = (reading: string): string => readingLabel(reading, row.exploratory.split(" ").includes(reading));
  const drawn = [...groupBy(evidence, ({ condition, expected }) => condition || expected).values()].map((marks) => {
    const [{ condition, reading, expected }] = marks;
    const meaning = figure.run.config.claims[figure.claims.indexOf(row)]?.otherwise?.[reading]?.text;
    const title = condition
      ? parts.length > 1
        ? `Part ${condition}`
        : ""
      : meaning
        ? `${labelOf(reading)}: ${meaning}`
        : expected;
    return [title, marks.map((mark) => ({ ...mark, reading: labelOf(mark.reading) }))] as const;
  });
  return `<details class="claim" id="${escapeMarkup(claimAnchor(figure, row))}" data-outcome="${escapeMarkup(outcome)}"><summary>${outcomeBadge(outcome)} <span>${escapeMarkup(claim)}${place}</span></summary><div>
<p class="small">${escapeMarkup(explanationOf(row))}</p>
${parts.length > 1 ? `<div class="parts">${parts.join("\n")}</div>` : ""}
<div class="drawings">${drawn.map(([title, marks]) => evidenceDrawing(title, marks)).join("\n")}</div>
<details><summary>Numbers</summary>
<div class="numbers">${drawn.map(([title, marks]) => evidenceTable(title, marks)).join("\n")}</div>
</details></div></details>`;
}
