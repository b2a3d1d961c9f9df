// An outcome as a sign and its words, so that colour is never the only cue.
import type { Outcome } from "../../../analysis/claims/condition.js";
import { escapeMarkup } from "../../markup.js";

/** claim.css draws the sign. */
export function outcomeBadge(outcome: Outcome): string {
  return `<span class="badge" data-badge="${escapeMarkup(outcome)}">${escapeMarkup(outcome)}</span>`;
}
