// The pages that quote the reference, as they read with its present results. A test holds the files to this.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parse } from "yaml";
import { OUTCOMES } from "../../dist/analysis/claims/condition.js";
import { readClaims } from "../../dist/analysis/claims/tables.js";
import { talliesOf } from "../../dist/analysis/scoreboard.js";
import { findConfigs } from "../../dist/experiment/config/find-configs.js";
import { readResults } from "../../dist/experiment/results/read-results.js";
import { groupBy } from "../../dist/support/collections.js";
import { PACKAGE_ROOT } from "../../dist/support/files.js";
import { findingsFile, paperPage, seedRange, tallyOf } from "./paper-page.mjs";
import { withCurrentFigures } from "./quoted-figures.mjs";

export const REFERENCE = join(PACKAGE_ROOT, "results/reference");

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), "utf8");

export const readFindings = (paper) => parse(read(findingsFile(paper)));

export const publishedFolders = () => findConfigs(["papers"]).map(({ name }) => join(REFERENCE, name));

function publishedPapers() {
  return [...groupBy(publishedFolders(), (folder) => basename(dirname(folder)))].map(([name, folders]) => {
    const experiments = folders.map((folder) => ({ ...readResults(folder), claims: readClaims(folder) }));
    return { name, experiments, resultsOf: (figure) => experiments.find(({ folder }) => basename(folder) === figure) };
  });
}

/** Each paper's row has its counts on the data as described, and in brackets those on stand-ins. */
function withScoreboardRow(readme, { name, experiments }) {
  const [described, onStandIns] = [false, true].map(
    (is) => talliesOf(experiments).find(({ isOnStandIn }) => isOnStandIn === is)?.counts ?? [],
  );
  const counts = OUTCOMES.slice(0, -1).map(
    (_, i) => `${described[i] ?? 0}${onStandIns[i] ? ` (+${onStandIns[i]})` : ""}`,
  );
  const row = new RegExp(`^(\\|[^|]*\\| \\[\`${name}\`\\][^|]*\\|[^|]*\\|).*$`, "m");
  return readme.replace(row, `$1 ${[seedRange(experiments), ...counts].join(" | ")} |`);
}

const withFindings = (page, items) =>
  page.replace(/(?<=<!-- findings -->\n).*(?=<!-- end of findings -->)/s, () => `${items.join("\n")}\n`);

/**
 * Each page's path with its text. Hand-written text that the results do not bear out is left out.
 * `leftOut` is told of that which a fuller run would restore, and `needsEdit` of that which a person must change.
 */
export function currentPages({ leftOut, needsEdit } = { leftOut: console.error, needsEdit: console.error }) {
  const papers = publishedPapers();
  const written = papers.map((paper) => {
    const inFile = (tell) => (message) => tell(`${findingsFile(paper.name)}: ${message}`);
    const report = { leftOut: inFile(leftOut), needsEdit: inFile(needsEdit) };
    const findings = readFindings(paper.name);
    const summary = withCurrentFigures(findings.summary, paper.resultsOf, report).replaceAll("\n", " ");
    return {
      file: `${paper.name}.md`,
      page: paperPage(paper, findings, report),
      itemIn: (folder) => `- **[${findings.topic}](${folder}${paper.name}.md).** ${summary}`,
      tally: tallyOf(paper.experiments),
    };
  });
  // A summary may build on that of an earlier paper.
  const byYear = written.toSorted((a, b) => a.file.split("-")[1].localeCompare(b.file.split("-")[1]));
  const inReadme = byYear.map(({ itemIn }) => itemIn("docs/"));
  const inSummary = byYear.map(({ itemIn, tally }) => `${itemIn("")}\n  <br>${tally}`);
  const pages = [
    ["README.md", withFindings(papers.reduce(withScoreboardRow, read("README.md")), inReadme)],
    ["docs/reproduction.md", withFindings(read("docs/reproduction.md"), inSummary)],
    ["docs/figure-19.svg", read("results/reference/rkfn-2016/fig19/io.svg")],
    ...written.map(({ file, page }) => [`docs/${file}`, page]),
  ];
  return pages.map(([path, text]) => [join(PACKAGE_ROOT, path), text]);
}
