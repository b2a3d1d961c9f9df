// One claim on the page: its finding, the drawings of its evidence, and the numbers.
import { groupBy } from "../../support/collections.js";
import type { Finding, Judgement } from "../claims/judgement.js";
import { escapeMarkup } from "../markup.js";
import { evidenceDrawing, evidenceTable } from "./evidence-drawing.js";
import type { Figure } from "./figure.js";

export function findingClass(finding: Finding): string {
  return escapeMarkup(finding.replace(" ", "-"));
}

export function swatchOf(finding: Finding): string {
  return `<i class="swatch ${findingClass(finding)}"></i>`;
}

export function claimAnchor({ id, judgements }: Figure, judgement: Judgement): string {
  return escapeMarkup(`${id}:${judgements.indexOf(judgement) + 1}`);
}

export function claimItem(figure: Figure, judgement: Judgement): string {
  const { claim, expected, measured, verdict, finding, section, reason, spread, evidence } = judgement;
  const place = section ? ` <span class="small">(section ${escapeMarkup(section)})</span>` : "";
  const conditions = [...groupBy(evidence, (mark) => mark.expected)];
  const basis = spread ? ` ${spread}.` : "";
  return `<li id="${claimAnchor(figure, judgement)}"><p class="finding">${swatchOf(finding)}${escapeMarkup(finding)}</p><div>
<p>${escapeMarkup(claim)}${place}</p>
<p class="small">${escapeMarkup(reason + basis)}</p>
<div class="drawings">${conditions.map(([words, marks]) => evidenceDrawing(words, marks)).join("\n")}</div>
<details><summary>Numbers</summary>
<p class="small"><i>Strict verdict:</i> ${escapeMarkup(verdict)}. <i>Expected:</i> ${escapeMarkup(expected)}. <i>Measured:</i> ${escapeMarkup(measured)}</p>
<div class="numbers">${conditions.map(([words, marks]) => evidenceTable(words, marks)).join("\n")}</div>
</details></div></li>`;
}
