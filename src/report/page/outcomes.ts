// The words that the report has for outcomes, and for the terms around them.
import { OUTCOMES, type Outcome } from "../../analysis/claims/condition.js";
import type { ClaimRow } from "../../analysis/claims/tables.js";
import { QUICK_OUTCOMES } from "../../analysis/scoreboard.js";
import { departuresOf, QUICK_NOTE, untriedReadings } from "../../analysis/selection.js";
import { listed } from "../../analysis/wording.js";
import { plural } from "../../support/numbers.js";
import { escapeMarkup } from "../markup.js";
import { outcomeBadge } from "./claim/badge.js";
import type { Figure } from "./figure.js";

interface Words {
  /** After a count of one, and after any other. */
  verbs: [one: string, many: string];
  /** Short enough for the head of a column. */
  gloss: string;
  meaning: string;
}

export const OUTCOME_WORDS: Record<Outcome, Words> = {
  holds: {
    verbs: ["holds", "hold"],
    gloss: "as stated",
    meaning: "It is as stated, beyond the uncertainty.",
  },
  "does not hold": {
    verbs: ["does not hold", "do not hold"],
    gloss: "in our runs",
    meaning: "It is not as stated, beyond the uncertainty. That is for our code and data, so it need not be wrong.",
  },
  "too close to call": {
    verbs: ["is too close to call", "are too close to call"],
    gloss: "within 10%",
    meaning: "What we measured lies within 10% of the claim's bound, so more repeats would tell little.",
  },
  undecided: {
    verbs: ["is undecided", "are undecided"],
    gloss: "needs more repeats",
    meaning: "The uncertainty is too wide to tell. More repeats would help.",
  },
  "not measured": {
    verbs: ["is not measured", "are not measured"],
    gloss: "lacks a result",
    meaning: "A measurement that it needs has no result.",
  },
};

const TERMS: { term: string; meaning: string; isUsedBy?(figure: Figure): boolean }[] = [
  {
    term: "Claim",
    meaning:
      'One sentence, with a test. It covers every point of its figure, most of them if it says "in general", or one if it says "up to".',
  },
  {
    term: "Seed",
    meaning:
      "One repeat of an experiment, with other random data and queries. An outcome says what a typical repeat shows.",
  },
  {
    term: "Reading",
    meaning:
      "A way to settle what a paper leaves open. The outcome is that of the main reading. An exploratory one was found by searching for the paper's result, and so is weaker evidence.",
    isUsedBy: ({ run, claims }) =>
      untriedReadings(run).length > 0 || claims.some(({ readings }) => readings.length > 0),
  },
  {
    term: "Stand-in",
    meaning:
      "Other data in place of a set that we do not have. A claim that was measured on it says less about the paper.",
    isUsedBy: ({ run }) => run.data.some(({ standIn }) => standIn),
  },
  {
    term: "I/O",
    meaning:
      "The number of pages that a query has to fetch because they are not in the buffer. No disk time is simulated.",
  },
];

export function outcomeClass(outcome: string): string {
  return escapeMarkup(outcome.replaceAll(" ", "-"));
}

/** As in "2 hold and 1 is undecided". */
export function describeOutcomes(claims: readonly ClaimRow[]): string {
  const counts = OUTCOMES.flatMap((outcome) => {
    const count = claims.filter((claim) => claim.outcome === outcome).length;
    return count > 0 ? plural(count, ...OUTCOME_WORDS[outcome].verbs) : [];
  });
  return listed(counts);
}

/** Why the outcomes may say less than they seem to. */
export function notices(figures: Figure[], ...further: string[]): string {
  const quick = figures.filter(({ run }) => run.quick);
  const which = quick.length < figures.length ? `Run with --quick: ${plural(quick.length, "experiment")}.` : QUICK_NOTE;
  const isOfPapers = quick.some(({ run }) => run.config.source);
  const changed = figures.filter(({ run }) => departuresOf(run).length > 0).map(({ run }) => run.experiment);
  const lines = [
    quick.length > 0 && (isOfPapers ? `${which} ${QUICK_OUTCOMES}` : which),
    changed.length > 0 && `Run with other settings than the paper's: ${escapeMarkup(changed.join(", "))}.`,
    ...further,
  ].filter(Boolean);
  return lines.length > 0 ? `<p class="notice">${lines.join("<br>")}</p>` : "";
}

export function glossary(figures: Figure[]): string {
  const claims = figures.flatMap((figure) => figure.claims);
  if (claims.length === 0) return "";
  const outcomes = OUTCOMES.filter((outcome) => claims.some((claim) => claim.outcome === outcome));
  const terms = TERMS.filter(({ isUsedBy }) => !isUsedBy || figures.some(isUsedBy));
  const list = (entries: string[][]): string =>
    `<dl>${entries.map(([term, meaning]) => `<dt>${term}</dt><dd>${meaning}</dd>`).join("\n")}</dl>`;
  return `<footer id=":terms"><h2>Terms</h2>
<div>${list(outcomes.map((outcome) => [outcomeBadge(outcome), OUTCOME_WORDS[outcome].meaning]))}${list(terms.map(({ term, meaning }) => [term, meaning]))}</div></footer>`;
}
