// The lists that a paper's page can be narrowed to. The style sheet shows the one that the address names, with no script.
import { OUTCOMES } from "../../analysis/claims/condition.js";
import { headlinesOf, type Sentence, sentencesOf } from "../../analysis/scoreboard.js";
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

/** No anchor of a figure or a claim begins with a colon. */
export function listAnchor(name: string): string {
  return `:${outcomeClass(name)}`;
}

const HEADLINE_MEANING = "A headline claim is one that the paper's abstract or conclusion rests on.";

/** Those that are not empty. */
export function listsOf(figures: Figure[]): ClaimList[] {
  const all = sentencesOf(figures);
  return [
    { name: "all", label: "All claims", note: "A claim that several figures test is listed once.", sentences: all },
    { name: "headline", label: "Headline", note: HEADLINE_MEANING, sentences: headlinesOf(figures) },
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
    ({ name, label, sentences }) =>
      `<a href="#${listAnchor(name)}">${label} <span class="count">${sentences.length}</span></a>`,
  );
  return `<nav class="tabs" aria-label="Lists of claims"><a href="#:figures">Figures</a>${tabs.join("")}</nav>`;
}

/** Each shows only while its list does. */
export function listHeadings(lists: ClaimList[]): string {
  const total = lists[0].sentences.length;
  const headings = lists.map(({ name, label, note, sentences }) => {
    const count = name === "all" ? total : `${sentences.length} of ${plural(total, "claim")}`;
    return `<div class="list" id="${listAnchor(name)}"><h2>${label}: ${count}</h2><p>${note} A figure's title leads to its charts.</p></div>`;
  });
  return `<div id=":figures"></div>\n${headings.join("\n")}`;
}
