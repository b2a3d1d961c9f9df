// The bar that stays at the top of the page, and the links and names that it shares with the scoreboard.
import { OUTCOMES, type Outcome } from "../../analysis/claims/condition.js";
import { sentencesOf } from "../../analysis/scoreboard.js";
import { escapeMarkup } from "../markup.js";
import { outcomeClass, swatchOf } from "./claim-item.js";
import type { Figure } from "./figure.js";

export type Paper = [name: string, figures: Figure[]];

const CITATIONS = new Map([
  ["rfn-2009", "Yao, Li, Kumar: Reverse Furthest Neighbors in Spatial Databases. ICDE 2009"],
  ["rkfn-2016", "Wang, Cheema, Lin, Zhang, Liu: Efficiently Computing Reverse k Furthest Neighbors. ICDE 2016"],
  ["rrnn-2015", "Hidayat, Cheema, Taniar: Relaxed Reverse Nearest Neighbors Queries. SSTD 2015"],
  ["rann-2018", "Hidayat, Yang, Cheema, Taniar: Reverse Approximate Nearest Neighbor Queries. TKDE 2018"],
  ["fdl-2011", "Lu, Yiu: On Computing Farthest Dominated Locations. TKDE 2011"],
]);

export function citationOf(paper: string): string {
  return escapeMarkup(CITATIONS.get(paper) ?? paper);
}

export function shortNameOf({ run: { experiment, config } }: Figure): string {
  return config.source ? experiment.replace(`${config.source.paper}/`, "") : experiment;
}

/** Of the claims with an outcome: all of them, or those of the paper at a place. An experiment's anchor has no colon. */
export function listAnchor(outcome: Outcome, paper?: number): string {
  return `outcome:${outcomeClass(outcome)}${paper === undefined ? "" : `:${paper + 1}`}`;
}

export function figureLinks(figures: Figure[]): string {
  const links = figures.map(
    (figure) =>
      `<a href="#${escapeMarkup(figure.id)}" title="${escapeMarkup(figure.run.config.title ?? "")}">${escapeMarkup(shortNameOf(figure))}</a>`,
  );
  return links.join(" ");
}

function menu(title: string, entries: string[]): string {
  return entries.length > 0
    ? `<details name="menu"><summary>${title}</summary><div>${entries.join("\n")}</div></details>`
    : "";
}

export function navigationBar(papers: Paper[]): string {
  const sentences = sentencesOf(papers.flatMap(([, figures]) => figures));
  const outcomes = OUTCOMES.flatMap((outcome) => {
    const count = sentences.filter((sentence) => sentence.outcome === outcome).length;
    return count > 0 ? `<a href="#${listAnchor(outcome)}">${swatchOf(outcome)}${outcome}: ${count}</a>` : [];
  });
  const figures = papers.map(([paper, own]) => `<p><strong>${escapeMarkup(paper)}</strong> ${figureLinks(own)}</p>`);
  return `<nav id="bar"><a href="#top">Top</a>${menu("Outcomes", outcomes)}${menu("Figures", figures)}<span id="here"></span></nav>`;
}
