// The table at the top of the front page: a row of outcomes for each paper.
import { OUTCOMES, type Outcome } from "../../analysis/claims/condition.js";
import { type Sentence, sentencesOf } from "../../analysis/scoreboard.js";
import { escapeMarkup } from "../markup.js";
import { outcomeBadge } from "./claim/claim-item.js";
import { isHeadline, listAnchor } from "./claim-lists.js";
import type { Figure } from "./figure.js";
import { OUTCOME_WORDS } from "./outcomes.js";
import type { Paper } from "./papers.js";

/** Of a paper's part of the front page. */
export function sectionAnchor({ page }: Paper): string {
  return `:paper:${page.replace(/\.html$/, "")}`;
}

/** A sign for each, in the order of the outcomes. The style sheet hides the badges' words from the eye. */
function headlineCell(paper: Paper, sentences: Sentence<Figure>[]): string {
  const signs = sentences
    .filter(isHeadline)
    .toSorted((a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome))
    .map(
      ({ outcome, claim }) => `<span title="${escapeMarkup(`${outcome}: ${claim}`)}">${outcomeBadge(outcome)}</span>`,
    );
  return signs.length > 0
    ? `<td class="signs" data-label="Headline claims"><a href="#${sectionAnchor(paper)}">${signs.join(" ")}</a></td>`
    : '<td class="signs"></td>';
}

function countCell({ page }: Paper, sentences: Sentence<Figure>[], outcome: Outcome): string {
  const own = sentences.filter((sentence) => sentence.outcome === outcome);
  const onStandIns = own.filter(({ stand_in }) => stand_in).length;
  const count = own.length > 0 ? `<a href="${page}#${listAnchor(outcome)}">${own.length}</a>` : "<span>0</span>";
  return `<td class="tally" data-label="${outcome}">${count}${onStandIns > 0 ? ` <small>${onStandIns} on stand-ins</small>` : ""}</td>`;
}

export function scoreboard(papers: Paper[]): string {
  const rows = papers
    .map((paper) => ({ paper, sentences: sentencesOf(paper.figures) }))
    .filter(({ sentences }) => sentences.length > 0);
  const all = rows.flatMap(({ sentences }) => sentences);
  if (all.length === 0) return "";
  const outcomes = OUTCOMES.filter((outcome) => all.some((sentence) => sentence.outcome === outcome));
  const hasHeadlines = all.some(isHeadline);
  const heads = outcomes.map(
    (outcome) => `<th scope="col">${outcomeBadge(outcome)}<small>${OUTCOME_WORDS[outcome].gloss}</small></th>`,
  );
  const body = rows.map(
    ({ paper, sentences }) =>
      `<tr><th scope="row"><a href="${paper.page}">${escapeMarkup(paper.title)}</a><small>${escapeMarkup(paper.byline)}</small></th>
${hasHeadlines ? headlineCell(paper, sentences) : ""}${outcomes.map((outcome) => countCell(paper, sentences, outcome)).join("")}</tr>`,
  );
  const standIns = all.some(({ stand_in }) => stand_in)
    ? " A stand-in is other data in place of a set that we do not have, so those claims say less about their paper."
    : "";
  return `<table class="scoreboard">
<caption>The counts are of all claims, and each leads to its list.${standIns}</caption>
<thead><tr><th scope="col">Paper</th>${hasHeadlines ? '<th scope="col">Headline claims<small>spelt out below</small></th>' : ""}${heads.join("")}</tr></thead>
<tbody>
${body.join("\n")}
</tbody></table>`;
}
