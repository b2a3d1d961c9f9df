// Decides which pages a results folder gets, and writes them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { byPaper, OTHER_EXPERIMENTS } from "../../analysis/scoreboard.js";
import { findResultFolders } from "../../experiment/results/read-results.js";
import { reportPagesIn } from "../../experiment/results/report-pages.js";
import { InputError } from "../../support/errors.js";
import { writeTogether } from "../../support/files.js";
import { type Figure, readFigure } from "./figure.js";
import { frontPage } from "./front-page.js";
import { paperPage } from "./paper-page.js";
import { paperOf, placeOf } from "./papers.js";

const INDEX = "index.html";

function figuresIn(out: string, warn: (message: string) => void): Figure[] {
  return findResultFolders(out).flatMap((folder) => {
    try {
      return [readFigure(folder, out)];
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      warn(`Left out of the report: ${cause.message}`);
      return [];
    }
  });
}

/** Gives out file names that need no escaping, and that nothing else has, even where case does not count. */
function pageNamer(others: string[]): (subject: string) => string {
  const taken = new Set(others.map((name) => name.toLowerCase()));
  return (subject) => {
    const stem = (subject.toLowerCase().match(/[a-z\d]+/g) ?? ["paper"]).join("-").slice(0, 80);
    let name = `${stem}.html`;
    for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}.html`;
    taken.add(name);
    return name;
  };
}

/** By file name. One paper needs no front page. */
function pagesOf(figures: Figure[], front: string, nameFor: (subject: string) => string): Map<string, string> {
  const groups = byPaper(figures).sort(([a], [b]) => placeOf(a) - placeOf(b));
  if (groups.length <= 1)
    return new Map([[front, paperPage(paperOf(groups[0]?.[0] ?? OTHER_EXPERIMENTS, figures, front))]]);
  const papers = groups.map(([key, own]) => paperOf(key, own, nameFor(key)));
  return new Map([
    ...papers.map((paper) => [paper.page, paperPage(paper, { front, papers })] as const),
    [front, frontPage(front, papers)],
  ]);
}

/** Writes the report on all the experiments in a results folder in place of the last one, and returns its first page. */
export function writeIndexPage(out: string, warn: (message: string) => void): string {
  const earlier = reportPagesIn(out);
  const nameFor = pageNamer(readdirSync(out).filter((name) => !earlier.includes(name)));
  const front = nameFor("index");
  if (front !== INDEX) warn(`${join(out, INDEX)} is not a page of this report, so the report starts at ${front}.`);
  const pages = pagesOf(figuresIn(out, warn), front, nameFor);
  writeTogether([
    ...[...pages].map(([name, text]) => [join(out, name), text] as const),
    ...earlier.filter((name) => !pages.has(name)).map((name) => [join(out, name)] as const),
  ]);
  return join(out, front);
}
