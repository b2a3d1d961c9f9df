// The top of the page: each paper's outcomes, and the claims of each kind.
import { OUTCOMES, type Outcome } from "../../analysis/claims/condition.js";
import { type Sentence, sentencesOf, type Tally, talliesOf } from "../../analysis/scoreboard.js";
import { plural } from "../../support/numbers.js";
import { escapeMarkup } from "../markup.js";
import { claimAnchor, explanationOf, outcomeClass, swatchOf } from "./claim-item.js";
import type { Figure } from "./figure.js";
import { citationOf, figureLinks, listAnchor, type Paper, shortNameOf } from "./navigation.js";

const MEANINGS: Record<Outcome, string> = {
  holds: "As stated, beyond the uncertainty.",
  "does not hold":
    "Not as stated, beyond the uncertainty. That is for our code and data, so the claim need not be wrong.",
  "too close to call":
    "Every interval that is still open lies within 10% of the claim's bound, so more seeds would tell little.",
  undecided: "The uncertainty is too wide. More seeds would help.",
  "not measured": "A cell that it needs has no result.",
};

function tallyRow({ isOnStandIn, counts }: Tally, paper?: number): string {
  const cells = counts.map((count, i) =>
    count > 0 ? `<td><a href="#${listAnchor(OUTCOMES[i], paper)}">${count}</a></td>` : "<td>0</td>",
  );
  const bar = counts.flatMap((count, i) =>
    count > 0 ? `<span class="${outcomeClass(OUTCOMES[i])}" style="flex: ${count}"></span>` : [],
  );
  const data = isOnStandIn ? "On a stand-in for the data" : "On the data as described";
  return `<tr class="tally"><th scope="row">${data}<div class="bar" aria-hidden="true">${bar.join("")}</div></th>${cells.join("")}</tr>`;
}

function rowGroup(title: string, figures: Figure[], paper?: number): string {
  const links = paper === undefined ? "" : `<nav>${figureLinks(figures)}</nav>`;
  return `<tbody><tr><th scope="rowgroup" colspan="${OUTCOMES.length + 1}">${title}${links}</th></tr>
${talliesOf(figures)
  .map((tally) => tallyRow(tally, paper))
  .join("\n")}</tbody>`;
}

function sentenceItem(sentence: Sentence<Figure>): string {
  const links = sentence.scored.map(
    ({ item, row }) => `<a href="#${claimAnchor(item, row)}">${escapeMarkup(shortNameOf(item))}</a>`,
  );
  return `<li>${escapeMarkup(sentence.claim)}: ${links.join(", ")}<br><span class="small">${escapeMarkup(explanationOf(sentence))}</span></li>`;
}

function claimList(outcome: Outcome, papers: Paper[]): string {
  const byPaper = papers.map(([, figures]) => sentencesOf(figures).filter((sentence) => sentence.outcome === outcome));
  const count = byPaper.flat().length;
  if (count === 0) return "";
  const lists = byPaper.flatMap((sentences, place) =>
    sentences.length > 0
      ? `<div id="${listAnchor(outcome, place)}"><p class="small">${citationOf(papers[place][0])}</p><ul>${sentences.map(sentenceItem).join("\n")}</ul></div>`
      : [],
  );
  return `<details class="kind"><summary>${swatchOf(outcome)}${outcome}: ${plural(count, "claim")} <span>${MEANINGS[outcome]}</span></summary>
<div id="${listAnchor(outcome)}">${lists.join("\n")}</div></details>`;
}

export function scoreboardSection(papers: Paper[]): string {
  const heads = OUTCOMES.map((outcome) => `<th scope="col">${swatchOf(outcome)}${outcome}</th>`);
  return `<table class="scoreboard">
<thead><tr><th scope="col">Claims</th>${heads.join("")}</tr></thead>
${papers.map(([paper, figures], place) => rowGroup(citationOf(paper), figures, place)).join("\n")}
${
  papers.length > 1
    ? rowGroup(
        "All",
        papers.flatMap(([, figures]) => figures),
      )
    : ""
}
</table>
${OUTCOMES.map((outcome) => claimList(outcome, papers)).join("\n")}`;
}
