// The pages that quote the reference, as they read with its present results. A test holds the files to this.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findConfigs } from "../../dist/experiment/config/find-configs.js";
import { readResults, readRunRecord } from "../../dist/experiment/results/read-results.js";
import { readJudgements } from "../../dist/report/claims/judgement.js";
import { byPaper, findingCounts } from "../../dist/report/scoreboard.js";
import { PACKAGE_ROOT } from "../../dist/support/files.js";
import { claimLists } from "./claim-lists.mjs";
import { withCurrentFigures } from "./quoted-figures.mjs";

export const REFERENCE = join(PACKAGE_ROOT, "results/reference");

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), "utf8");

function withScoreboard(text, papers) {
  return papers.reduce((page, [paper, own]) => {
    const seeds = Math.min(...own.map(({ run }) => run.cells[0].seeds ?? 1));
    const row = new RegExp(`^(\\|[^|]*\\| \\[\`${paper}\`\\][^|]*\\|[^|]*\\|).*$`, "m");
    return page.replace(row, `$1 ${[seeds, ...findingCounts(own).slice(0, -1)].join(" | ")} |`);
  }, text);
}

/** In a paper's section, all from the first subheading on is its claims. */
function withFindings(text, papers) {
  const sections = text.split(/^(?=## )/m).map((section) => {
    const [paper, own] = papers.find(([name]) => section.startsWith(`## ${name}\n`)) ?? [];
    if (!paper) return section;
    const [introduction] = section.split(/^(?=### )/m);
    const stored = new Map();
    const resultsOf = (figure) =>
      stored.get(figure) ?? stored.set(figure, readResults(join(REFERENCE, paper, figure))).get(figure);
    return withCurrentFigures(`${introduction}${claimLists(own, section)}\n`, resultsOf);
  });
  return sections.join("");
}

/** Each page's path with its text. */
export function currentPages() {
  const folders = findConfigs(["papers"]).map(({ name }) => join(REFERENCE, name));
  const papers = byPaper(folders.map((folder) => ({ run: readRunRecord(folder), judgements: readJudgements(folder) })));
  const pages = {
    "README.md": withScoreboard(read("README.md"), papers),
    "docs/reproduction.md": withFindings(read("docs/reproduction.md"), papers),
    "docs/figure-19.svg": read("results/reference/rkfn-2016/fig19/io.svg"),
  };
  return Object.entries(pages).map(([path, text]) => [join(PACKAGE_ROOT, path), text]);
}
