import { createHash } from "node:crypto";
import { join } from "node:path";
import { byPaper, OTHER_EXPERIMENTS, QUICK_OUTCOMES } from "../../analysis/scoreboard.js";
import { departuresOf, untriedReadings } from "../../analysis/selection.js";
import { findResultFolders } from "../../experiment/results/read-results.js";
import { InputError } from "../../support/errors.js";
import { writeAtomically } from "../../support/files.js";
import { plural } from "../../support/numbers.js";
import { escapeMarkup } from "../markup.js";
import { SCRIPT, STYLE } from "./assets.js";
import { LEGEND, SYMBOLS } from "./evidence-drawing.js";
import { type Figure, readFigure } from "./figure.js";
import { figureSection } from "./figure-section.js";
import { citationOf, navigationBar } from "./navigation.js";
import { scoreboardSection } from "./scoreboard-section.js";

/** The page loads nothing, and runs no script but its own, whatever the inlined charts hold. */
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;

function changeNotice(figures: Figure[]): string {
  const names = figures.filter(({ run }) => departuresOf(run).length > 0).map(({ run }) => run.experiment);
  if (names.length === 0) return "";
  return `<p class="notice">Run with other settings than the paper's: ${escapeMarkup(names.join(", "))}.</p>`;
}

function quickNotice(figures: Figure[]): string {
  const quick = figures.filter(({ run }) => run.quick).length;
  if (quick === 0) return "";
  const which = quick === figures.length ? "This is a quick run" : `Run with --quick: ${plural(quick, "experiment")}`;
  return `<p class="notice">${which}. ${QUICK_OUTCOMES}</p>`;
}

function readingsNotice(figures: Figure[]): string {
  const count = figures.flatMap(({ run }) => untriedReadings(run)).length;
  if (count === 0) return "";
  return `<p class="notice">Not tried: ${plural(count, "other reading")}, which <code>run --readings</code> measures.</p>`;
}

function pageOf(figures: Figure[]): string {
  const papers = byPaper(figures);
  const sections = papers.flatMap(([paper, own]) => [
    `<h2>${paper === OTHER_EXPERIMENTS && papers.length === 1 ? "Experiments" : citationOf(paper)}</h2>`,
    ...own.map(figureSection),
  ]);
  const hasClaims = figures.some(({ claims }) => claims.length > 0);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>rfn-bench results</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
${SYMBOLS}
${navigationBar(papers)}
<h1>rfn-bench results</h1>
<p>${plural(figures.length, "experiment")}. Point at a mark in a chart, or tap it, for its value.</p>
${
  hasClaims
    ? `<p>A claim covers every point of its sweep, most of them if it says "in general", or one if it says "up to". Its outcome is what a typical repeat of the experiment shows under the main reading. Another reading is another way to settle what a paper leaves open.</p>
<p>${LEGEND}</p>`
    : ""
}
${quickNotice(figures)}${changeNotice(figures)}${hasClaims ? readingsNotice(figures) : ""}
${hasClaims || figures.length > 1 ? scoreboardSection(papers) : ""}
${sections.join("\n")}
<div id="tooltip" role="tooltip" hidden></div>
<script type="module">${SCRIPT}</script>
</body>
</html>
`;
}

/** Writes index.html for all the experiments in a results folder, and returns its path. */
export function writeIndexPage(out: string, warn: (message: string) => void): string {
  const figures = findResultFolders(out).flatMap((folder) => {
    try {
      return [readFigure(folder, out)];
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      warn(`Left out of the report: ${cause.message}`);
      return [];
    }
  });
  const path = join(out, "index.html");
  writeAtomically(path, pageOf(figures));
  return path;
}
