// The page of one paper, or of the experiments that cite none: a summary, and then each figure.
import { headlinesOf, sentencesOf } from "../../analysis/scoreboard.js";
import { untriedReadings } from "../../analysis/selection.js";
import { plural } from "../../support/numbers.js";
import { escapeMarkup } from "../markup.js";
import { listAnchor, listHeadings, listsOf, listTabs } from "./claim-lists.js";
import { documentOf } from "./document.js";
import { labelOf } from "./figure.js";
import { figureBody, figureSection } from "./figure-section.js";
import { describeOutcomes, glossary, notices } from "./outcomes.js";
import { isCited, type Paper } from "./papers.js";

/** The other pages of the report, if it has any. */
export interface Site {
  front: string;
  papers: Paper[];
}

function menu(title: string, links: [href: string, name: string, text: string][]): string {
  const items = links.map(
    ([href, name, text]) =>
      `<a href="${escapeMarkup(href)}"><strong>${escapeMarkup(name)}</strong> <span>${escapeMarkup(text)}</span></a>`,
  );
  return `<details class="menu" name="menu"><summary>${escapeMarkup(title)}</summary><div>${items.join("\n")}</div></details>`;
}

/** It stays at the top of the window, and says which paper, figure and list the reader is in. */
function bar({ key, figures }: Paper, tabs: string, site?: Site): string {
  const papers = site?.papers.map((paper): [string, string, string] => [
    paper.page,
    paper.key,
    paper.title === paper.key ? "" : paper.title,
  ]);
  const places = [
    site ? `<a href="${site.front}">All results</a>` : "<span>rfn-bench results</span>",
    papers ? menu(key, papers) : "",
    figures.length > 1
      ? menu(
          "Go to figure",
          figures.map((figure) => [`#${figure.id}`, labelOf(figure), figure.run.config.title ?? ""]),
        )
      : "",
  ];
  return `<div class="bar"><div><nav class="places" aria-label="Report">${places.join("")}</nav>${tabs}</div></div>`;
}

function findings(paper: Paper): string {
  const sentences = sentencesOf(paper.figures);
  if (sentences.length === 0) return "";
  const headlines = headlinesOf(paper.figures);
  const onStandIns = sentences.filter(({ stand_in }) => stand_in).length;
  const lines = [
    `Of ${plural(sentences.length, "claim")}, ${describeOutcomes(sentences)}.`,
    headlines.length > 0 &&
      `Of the <a href="#${listAnchor("headline")}">${plural(headlines.length, "headline claim")}</a>, ${describeOutcomes(headlines)}.`,
    onStandIns > 0 && `We measured ${plural(onStandIns, "claim")} on stand-ins for data that we do not have.`,
    isCited(paper) && "A claim that does not hold for our code and data need not be wrong.",
  ];
  return `<p><strong>What we found.</strong> ${lines.filter(Boolean).join(" ")} The <a href="#:terms">terms</a> are explained at the foot.</p>`;
}

function untriedNote({ figures }: Paper): string {
  const count = figures.flatMap(({ run, claims }) => (claims.length > 0 ? untriedReadings(run) : [])).length;
  return count > 0
    ? `Not tried: ${plural(count, "other reading")} of what is left open, which <code>run --readings</code> measures.`
    : "";
}

/** A lone experiment is the page's subject, so that its charts come at once. */
function experimentBody(paper: Paper): string {
  const [figure] = paper.figures;
  const { experiment, config } = figure.run;
  const byline = [config.title && experiment, isCited(paper) && paper.title].filter(Boolean).join(" · ");
  return `<section class="figure" id="${escapeMarkup(figure.id)}">
<header><h1>${escapeMarkup(config.title ?? experiment)}</h1>
<p class="byline">${escapeMarkup(byline)}</p>
${notices(paper.figures, untriedNote(paper))}</header>
${figureBody(figure)}
</section>`;
}

export function paperPage(paper: Paper, site?: Site): string {
  const { figures, byline, summary } = paper;
  const isLone = figures.length === 1 && !site;
  const title = isCited(paper) || site ? paper.title : "Experiments";
  const lists = isLone ? [] : listsOf(figures);
  const body = isLone
    ? experimentBody(paper)
    : `<header><h1>${escapeMarkup(title)}</h1>
<p class="byline">${escapeMarkup(byline)}</p>
<div class="abstract">${summary && `<p><strong>The paper.</strong> ${escapeMarkup(summary)}</p>`}${findings(paper)}</div>
${notices(figures, untriedNote(paper))}</header>
${lists.length > 0 ? listHeadings(lists) : ""}
${figures.map((figure) => figureSection(figure, lists)).join("\n")}`;
  return documentOf(
    paper.page,
    `${isLone ? figures[0].run.experiment : title} · rfn-bench results`,
    `${bar(paper, lists.length > 0 ? listTabs(lists) : "", site)}
<main>
${body}
</main>
${glossary(figures)}`,
  );
}
