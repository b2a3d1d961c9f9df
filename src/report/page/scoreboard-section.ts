// The top of the page: each paper's findings, and the claims of each kind.
import { plural } from "../../support/numbers.js";
import { FINDINGS, type Finding } from "../claims/judgement.js";
import { escapeMarkup } from "../markup.js";
import { findingCounts, type Sentence, sentencesOf } from "../scoreboard.js";
import { claimAnchor, findingClass, swatchOf } from "./claim-item.js";
import type { Figure } from "./figure.js";
import { citationOf, figureLinks, listAnchor, type Paper, shortNameOf } from "./navigation.js";

const MEANINGS: Record<Finding, string> = {
  holds: "As stated, beyond the uncertainty, under every reading that was measured.",
  depends: "It holds under some readings and fails under others.",
  "partly holds": "It fails as stated, but has the stated direction or holds at some points.",
  inconclusive: "The uncertainty straddles its bound or its direction, or it fails on a stand-in for its data.",
  contradicted: "The opposite holds, beyond the uncertainty, under every reading.",
  "not measured": "A cell that it needs has no result.",
};

function countCells(figures: Figure[], paper?: number): string {
  const cells = findingCounts(figures).map((count, i) =>
    count > 0 ? `<td><a href="#${listAnchor(FINDINGS[i], paper)}">${count}</a></td>` : "<td>0</td>",
  );
  return cells.join("");
}

function paperRows([paper, figures]: Paper, place: number): string {
  const bar = findingCounts(figures).flatMap((count, i) =>
    count > 0 ? `<span class="${findingClass(FINDINGS[i])}" style="flex: ${count}"></span>` : [],
  );
  return `<tbody><tr><th scope="row">${citationOf(paper)}</th>${countCells(figures, place)}</tr>
<tr><td colspan="${FINDINGS.length + 1}"><div class="bar" aria-hidden="true">${bar.join("")}</div>
<nav>${figureLinks(figures)}</nav></td></tr></tbody>`;
}

function sentenceItem({ finding, scored }: Sentence<Figure>): string {
  const links = scored.map(({ item, judgement }) => {
    const notes = [
      judgement.finding === finding ? "" : judgement.finding,
      judgement.depends_on && `on ${judgement.depends_on.replaceAll(" ", ", ")}`,
    ];
    const note = notes.some(Boolean) ? ` (${notes.filter(Boolean).join(" ")})` : "";
    return `<a href="#${claimAnchor(item, judgement)}">${escapeMarkup(shortNameOf(item))}</a>${escapeMarkup(note)}`;
  });
  return `<li>${escapeMarkup(scored[0].judgement.claim)}: ${links.join(", ")}</li>`;
}

function claimList(finding: Finding, papers: Paper[]): string {
  const byPaper = papers.map(([, figures]) => sentencesOf(figures).filter((sentence) => sentence.finding === finding));
  const count = byPaper.flat().length;
  if (count === 0) return "";
  const lists = byPaper.flatMap((sentences, place) =>
    sentences.length > 0
      ? `<div id="${listAnchor(finding, place)}"><p class="small">${citationOf(papers[place][0])}</p><ul>${sentences.map(sentenceItem).join("\n")}</ul></div>`
      : [],
  );
  return `<details class="kind"><summary>${swatchOf(finding)}${finding}: ${plural(count, "claim")} <span>${MEANINGS[finding]}</span></summary>
<div id="${listAnchor(finding)}">${lists.join("\n")}</div></details>`;
}

export function scoreboardSection(papers: Paper[]): string {
  const heads = FINDINGS.map((finding) => `<th scope="col">${swatchOf(finding)}${finding}</th>`);
  const total = `<tfoot><tr><th scope="row">All</th>${countCells(papers.flatMap(([, figures]) => figures))}</tr></tfoot>`;
  return `<table class="scoreboard">
<thead><tr><th scope="col">Claims</th>${heads.join("")}</tr></thead>
${papers.map(paperRows).join("\n")}
${papers.length > 1 ? total : ""}
</table>
${FINDINGS.map((finding) => claimList(finding, papers)).join("\n")}`;
}
