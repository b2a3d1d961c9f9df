// The first page of a report on several papers: what holds, and each paper's headline claims.
import { headlinesOf, type Sentence, sentencesOf } from "../../analysis/scoreboard.js";
import { plural } from "../../support/numbers.js";
import { escapeMarkup } from "../markup.js";
import { outcomeBadge } from "./claim/badge.js";
import { claimAnchor } from "./claim/claim-item.js";
import { claimedAndMeasured, whyOf } from "./claim/claim-text.js";
import { listAnchor } from "./claim-lists.js";
import { documentOf } from "./document.js";
import { type Figure, labelOf } from "./figure.js";
import { describeOutcomes, glossary, notices } from "./outcomes.js";
import { isCited, type Paper } from "./papers.js";
import { scoreboard, sectionAnchor } from "./scoreboard.js";

function headlineRow({ page }: Paper, sentence: Sentence<Figure>): string {
  const [{ item, row }] = sentence.scored;
  const { claimed, measured } = claimedAndMeasured(row);
  const why = whyOf(row);
  const fact = (term: string, text: string): string =>
    text && `<div><dt>${term}</dt><dd>${escapeMarkup(text)}</dd></div>`;
  const facts =
    fact("Claimed", claimed) + fact("Measured", measured) + fact(row.outcome === "does not hold" ? "Why" : "Note", why);
  return `<li><p class="verdict">${outcomeBadge(row.outcome)}${row.stand_in ? ' <span class="tag">on stand-in data</span>' : ""}</p>
<div><a href="${page}#${escapeMarkup(claimAnchor(item, row))}">${escapeMarkup(row.claim)}</a>${facts && `<dl>${facts}</dl>`}</div></li>`;
}

/**
 * Earlier releases had every figure and claim on this page. So each link bears their anchors: the script follows it,
 * and without one the reader lands on it.
 */
function figureLink({ page }: Paper, figure: Figure): string {
  const id = escapeMarkup(figure.id);
  const claims = figure.claims.map((_, i) => `<span id="${id}:${i + 1}"></span>`).join("");
  const title = escapeMarkup(figure.run.config.title ?? "");
  return `<a id="${id}" href="${page}#${id}" title="${title}">${claims}${escapeMarkup(labelOf(figure))}</a>`;
}

function paperSection(paper: Paper): string {
  const sentences = sentencesOf(paper.figures);
  const headlines = headlinesOf(paper.figures);
  const all = `<a class="all" href="${paper.page}#${listAnchor("all")}">All ${plural(sentences.length, "claim")}</a>`;
  return `<section class="paper" id="${sectionAnchor(paper)}">
<header><h2><a href="${paper.page}">${escapeMarkup(paper.title)}</a></h2>
<p class="byline">${escapeMarkup(paper.byline)}</p>
<p class="summary">${escapeMarkup(paper.summary)}</p></header>
${headlines.length > 0 ? `<ul class="headlines">\n${headlines.map((each) => headlineRow(paper, each)).join("\n")}\n</ul>` : ""}
<p class="figure-links">${sentences.length > 0 ? all : ""}${paper.figures.map((figure) => figureLink(paper, figure)).join("")}</p>
</section>`;
}

function introduction(papers: Paper[]): string {
  const cited = papers.filter(isCited);
  const figures = cited.flatMap((paper) => paper.figures);
  const sentences = sentencesOf(figures);
  if (sentences.length === 0) return "<h1>Results</h1>";
  const headlines = headlinesOf(figures);
  const found =
    headlines.length > 0
      ? `Of the ${plural(headlines.length, "headline claim")}, which an abstract or conclusion rests on, <strong>${describeOutcomes(headlines)}</strong>.`
      : `Of those, <strong>${describeOutcomes(sentences)}</strong>.`;
  return `<h1>What holds?</h1>
<p class="lead">We repeated experiments of ${plural(cited.length, "paper")}, and tested ${plural(sentences.length, "claim")}. ${found}
A claim that does not hold for our code and data need not be wrong.</p>`;
}

export function frontPage(file: string, papers: Paper[]): string {
  const figures = papers.flatMap((paper) => paper.figures);
  return documentOf(
    file,
    "rfn-bench results",
    `<main class="front">
<header><p class="eyebrow">rfn-bench results</p>
${introduction(papers)}
${notices(figures)}</header>
${scoreboard(papers)}
${papers.map(paperSection).join("\n")}
</main>
${glossary(figures)}`,
  );
}
