import { existsSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { readCsv } from "../experiment/results/csv.js";
import { findResultFolders, readRunRecord } from "../experiment/results/read-results.js";
import { InputError } from "../support/errors.js";
import { writeAtomically } from "../support/files.js";
import { CLAIM_COLUMNS } from "./claims.js";
import { escapeMarkup } from "./markup.js";
import { QUICK_NOTE } from "./selection.js";
import { chartsIn } from "./write-report.js";

const STYLE = `
  body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; max-width: 72rem; margin: 0 auto; padding: 1rem; }
  section { border-top: 1px solid #ccc; margin-top: 2rem; }
  img { width: 22rem; max-width: 100%; margin: 0 1rem 1rem 0; vertical-align: top; }
  .claims { overflow-x: auto; }
  table { border-collapse: collapse; font-size: 0.9em; }
  th, td { text-align: left; vertical-align: top; padding: 0.3rem 0.8rem 0.3rem 0; border-bottom: 1px solid #e2e2e2; }
  th::first-letter { text-transform: uppercase; }
  td:last-child { white-space: nowrap; font-weight: 600; }`;

function claimsTable(path: string): string {
  const claims = existsSync(path) ? readCsv(path) : [];
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join("")}</tr>`;
  const rows = claims.map((claim) =>
    row(
      "td",
      CLAIM_COLUMNS.map((column) => claim[column] ?? ""),
    ),
  );
  return rows.length > 0
    ? `<div class="claims"><table>\n${[row("th", CLAIM_COLUMNS), ...rows].join("\n")}\n</table></div>`
    : "";
}

function sectionFor(folder: string, out: string): string {
  const { experiment, config, quick } = readRunRecord(folder);
  const link = (file: string): string =>
    escapeMarkup(relative(out, join(folder, file)).split(sep).map(encodeURIComponent).join("/"));
  const files = ["results.csv", "queries.csv", "claims.csv", "run.json"].filter((file) =>
    existsSync(join(folder, file)),
  );
  return [
    `<section><h2>${escapeMarkup([experiment, config.title].filter(Boolean).join(": "))}</h2>`,
    `<p>${quick ? `${QUICK_NOTE} ` : ""}${files.map((file) => `<a href="${link(file)}">${file}</a>`).join(" · ")}</p>`,
    ...chartsIn(folder).map((name) => `<img src="${link(`${name}.svg`)}" alt="${escapeMarkup(name)}">`),
    claimsTable(join(folder, "claims.csv")),
    config.assumed.length > 0 ? `<p>Assumed: ${escapeMarkup(config.assumed.join(" "))}</p>` : "",
    "</section>",
  ].join("\n");
}

/** Writes index.html for all the experiments in a results folder, and returns its path. */
export function writeIndexPage(out: string, warn: (message: string) => void): string {
  const sections = findResultFolders(out).flatMap((folder) => {
    try {
      return [sectionFor(folder, out)];
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      warn(`Left out of the report: ${cause.message}`);
      return [];
    }
  });
  const path = join(out, "index.html");
  const head = `<meta charset="utf-8">\n<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>rfn-bench results</title>\n<style>${STYLE}\n</style>`;
  writeAtomically(
    path,
    `<!doctype html>\n<html lang="en">\n${head}\n<h1>rfn-bench results</h1>\n${sections.join("\n")}\n</html>\n`,
  );
  return path;
}
