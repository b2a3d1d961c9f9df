// The lists that a paper's page can be narrowed to. The style sheet shows the one that the address names, with no script.
import { OUTCOMES, type Outcome } from "../../analysis/claims/condition.js";
import { type Sentence, sentencesOf } from "../../analysis/scoreboard.js";
import { capitalised } from "../../analysis/wording.js";
import { plural } from "../../support/numbers.js";
import type { Figure } from "./figure.js";
import { OUTCOME_WORDS, outcomeClass } from "./outcomes.js";

export interface ClaimList {
  name: string;
  label: string;
  note: string;
  sentences: Sentence<Figure>[];
}

/** An experiment's anchor has no colon, and a claim's begins with that of its experiment. */
export function listAnchor(name: Outcome | "all" | "headline"): string {
  return `:${outcomeClass(name)}`;
}

export function isHeadline(sentence: Sentence<Figure>): boolean {
  return "headline" in sentence && Boolean(sentence.headline);
}

export const HEADLINE_MEANING = "A headline claim is one that the paper's abstract or conclusion rests on.";

/** Those that are not empty. */
export function listsOf(figures: Figure[]): ClaimList[] {
  const all = sentencesOf(figures);
  return [
    { name: "all", label: "All claims", note: "A claim that several figures test is listed once.", sentences: all },
    { name: "headline", label: "Headline", note: HEADLINE_MEANING, sentences: all.filter(isHeadline) },
    ...OUTCOMES.map((outcome) => ({
      name: outcomeClass(outcome),
      label: capitalised(outcome),
      note: OUTCOME_WORDS[outcome].meaning,
      sentences: all.filter((sentence) => sentence.outcome === outcome),
    })),
  ].filter(({ sentences }) => sentences.length > 0);
}

export function listTabs(lists: ClaimList[]): string {
  const tabs = lists.map(
    ({ name, label, sentences }) => `<a href="#:${name}">${label} <span class="count">${sentences.length}</span></a>`,
  );
  return `<nav class="tabs" aria-label="Lists of claims"><a href="#:figures">Figures</a>${tabs.join("")}</nav>`;
}

/** Each shows only while its list does. */
export function listHeadings(lists: ClaimList[]): string {
  const total = lists[0].sentences.length;
  const headings = lists.map(({ name, label, note, sentences }) => {
    const count = name === "all" ? total : `${sentences.length} of ${plural(total, "claim")}`;
    return `<div class="list" id=":${name}"><h2>${label}: ${count}</h2><p>${note} A figure's title leads to its charts.</p></div>`;
  });
  return `<div id=":figures"></div>\n${headings.join("\n")}`;
}
