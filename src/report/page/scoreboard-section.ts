// The top of the page: each paper's verdicts, and a link to each of its figures.
import { VERDICTS } from "../claims/judge.js";
import { escapeMarkup } from "../markup.js";
import { verdictCounts } from "../scoreboard.js";
import type { Figure } from "./figure.js";
import { verdictClass } from "./figure-section.js";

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

function figureLink(figure: Figure): string {
  const { id, run, judgements } = figure;
  const score = judgements.length > 0 ? ` <span>${verdictCounts([figure])[0]}/${judgements.length}</span>` : "";
  const name = run.config.source ? run.experiment.replace(`${run.config.source.paper}/`, "") : run.experiment;
  return `<a href="#${escapeMarkup(id)}" title="${escapeMarkup(run.config.title ?? "")}">${escapeMarkup(name)}${score}</a>`;
}

function countCells(figures: Figure[]): string {
  return verdictCounts(figures)
    .map((count) => `<td>${count}</td>`)
    .join("");
}

function paperRows(paper: string, figures: Figure[]): string {
  const bar = verdictCounts(figures).map(
    (count, i) => `<span class="${verdictClass(VERDICTS[i])}" style="flex: ${count}"></span>`,
  );
  return `<tbody><tr><th scope="row">${citationOf(paper)}</th>${countCells(figures)}</tr>
<tr><td colspan="4"><div class="bar" aria-hidden="true">${bar.join("")}</div>
<nav>${figures.map(figureLink).join(" ")}</nav></td></tr></tbody>`;
}

export function scoreboardSection(papers: [string, Figure[]][]): string {
  const heads = VERDICTS.map((verdict) => `<th scope="col" class="${verdictClass(verdict)}">${verdict}</th>`);
  const total = `<tfoot><tr><th scope="row">All</th>${countCells(papers.flatMap(([, figures]) => figures))}</tr></tfoot>`;
  return `<table class="scoreboard">
<thead><tr><th scope="col">Claims</th>${heads.join("")}</tr></thead>
${papers.map(([paper, figures]) => paperRows(paper, figures)).join("\n")}
${papers.length > 1 ? total : ""}
</table>`;
}
