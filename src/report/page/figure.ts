// What the page shows of one experiment, read from its folder.
import { existsSync, readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { CLAIMS_TABLE, CONDITIONS_TABLE, EVIDENCE_TABLE, readClaims } from "../../analysis/claims/tables.js";
import type { Judged } from "../../analysis/scoreboard.js";
import { readCsv } from "../../experiment/results/csv.js";
import { FIGURE_NAME, OUTPUT_LOG, READINGS_TABLE, type RunRecord } from "../../experiment/results/format.js";
import { readRunRecord } from "../../experiment/results/read-results.js";
import { readBytes } from "../../support/files.js";

export interface Figure extends Judged {
  /** Its anchor on the page. */
  id: string;
  /** The rows of results.csv. */
  cells: Record<string, string>[];
  charts: { name: string; svg: string }[];
  files: { name: string; href: string }[];
}

const LINKED = [
  "results.csv",
  "queries.csv",
  READINGS_TABLE,
  CLAIMS_TABLE,
  CONDITIONS_TABLE,
  EVIDENCE_TABLE,
  OUTPUT_LOG,
  "run.json",
  `${FIGURE_NAME}.svg`,
];
/** Other drawings may lie in the folder too. */
const VEGA_SVG = /^<svg [^>]*class="marks"/;

/** In the order of the config. A chart that is drawn for each of several values has that value after its name. */
function chartsOf(folder: string, { config }: RunRecord): Figure["charts"] {
  const placeOf = (file: string): number => config.charts.findLastIndex(({ name }) => name && file.startsWith(name));
  // The figure of panels repeats the others, and is too wide for a phone.
  const isPanels = (file: string): boolean =>
    file === `${FIGURE_NAME}.svg` && !config.charts.some(({ name }) => name?.toLowerCase() === FIGURE_NAME);
  return readdirSync(folder)
    .filter((file) => file.endsWith(".svg") && !isPanels(file))
    .sort((a, b) => placeOf(a) - placeOf(b) || a.localeCompare(b, "en", { numeric: true }))
    .map((file) => ({ name: file.replace(/\.svg$/, ""), svg: readBytes(join(folder, file)).toString() }))
    .filter(({ svg }) => VEGA_SVG.test(svg));
}

export function readFigure(folder: string, out: string): Figure {
  const run = readRunRecord(folder);
  const hrefOf = (path: string): string => relative(out, path).split(sep).map(encodeURIComponent).join("/");
  const present = LINKED.filter((name) => existsSync(join(folder, name)));
  return {
    id: hrefOf(folder) || "figure",
    run,
    claims: readClaims(folder),
    cells: readCsv(join(folder, "results.csv"), ["algorithm", "status"]),
    charts: chartsOf(folder, run),
    files: present.map((name) => ({ name, href: hrefOf(join(folder, name)) })),
  };
}
