// The table at the top of the front page: a row of outcomes for each paper.
import { OUTCOMES, type Outcome } from "../../analysis/claims/condition.js";
import { headlinesOf, type Sentence, sentencesOf } from "../../analysis/scoreboard.js";
import { escapeMarkup } from "../markup.js";
import { outcomeBadge } from "./claim/badge.js";
import { listAnchor } from "./claim-lists.js";
import type { Figure } from "./figure.js";
import { OUTCOME_WORDS } from "./outcomes.js";
import type { Paper } from "./papers.js";

/** Of a paper's part of the front page. */
export function sectionAnchor({ page }: Paper): string {
  return `:paper:${page.replace(/\.html$/, "")}`;
}

function standInCount(sentences: Sentence<Figure>[]): string {
  const count = sentences.filter(({ stand_in }) => stand_in).length;
  return count > 0 ? ` <small>${count} on stand-ins</small>` : "";
}

/** A sign for each. */
function headlineCell(paper: Paper): string {
  const headlines = headlinesOf(paper.figures);
  if (headlines.length === 0) return '<td class="signs"></td>';
  const signs = headlines.map(({ outcome, claim }) => {
    const words = escapeMarkup(`${outcome}: ${claim}`);
    return `<span class="badge" data-badge="${escapeMarkup(outcome)}" role="img" title="${words}"></span>`;
  });
  return `<td class="signs" data-label="Headline claims"><a href="#${sectionAnchor(paper)}">${signs.join("")}</a>${standInCount(headlines)}</td>`;
}

function countCell({ page }: Paper, sentences: Sentence<Figure>[], outcome: Outcome): string {
  const own = sentences.filter((sentence) => sentence.outcome === outcome);
  const count = own.length > 0 ? `<a href="${page}#${listAnchor(outcome)}">${own.length}</a>` : "<span>0</span>";
  return `<td class="tally" data-label="${outcome}">${count}${standInCount(own)}</td>`;
}

export function scoreboard(papers: Paper[]): string {
  const rows = papers
    .map((paper) => ({ paper, sentences: sentencesOf(paper.figures) }))
    .filter(({ sentences }) => sentences.length > 0);
  const all = rows.flatMap(({ sentences }) => sentences);
  if (all.length === 0) return "";
  const outcomes = OUTCOMES.filter((outcome) => all.some((sentence) => sentence.outcome === outcome));
  const hasHeadlines = all.some(({ headline }) => headline);
  const heads = outcomes.map(
    (outcome) => `<th scope="col">${outcomeBadge(outcome)}<small>${OUTCOME_WORDS[outcome].gloss}</small></th>`,
  );
  const body = rows.map(
    ({ paper, sentences }) =>
      `<tr><th scope="row"><a href="${paper.page}">${escapeMarkup(paper.title)}</a><small>${escapeMarkup(paper.byline)}</small></th>
${hasHeadlines ? headlineCell(paper) : ""}${outcomes.map((outcome) => countCell(paper, sentences, outcome)).join("")}</tr>`,
  );
  const standIns = all.some(({ stand_in }) => stand_in)
    ? " A stand-in is other data in place of a set that we do not have, so those claims say less about their paper."
    : "";
  return `<table class="scoreboard">
<caption>Each count leads to its list of claims.${standIns}</caption>
<thead><tr><th scope="col" rowspan="2">Paper</th>${hasHeadlines ? '<th scope="col" rowspan="2">Headline claims<small>each is spelt out below</small></th>' : ""}<th scope="colgroup" colspan="${outcomes.length}">All claims</th></tr>
<tr>${heads.join("")}</tr></thead>
<tbody>
${body.join("\n")}
</tbody></table>`;
}
