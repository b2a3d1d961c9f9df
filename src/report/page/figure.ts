// What the report shows of one experiment, read from its folder.
import { readdirSync } from "node:fs";
import { join, relative, sep } from "node:path";
import {
  CLAIMS_TABLE,
  CONDITIONS_TABLE,
  EVIDENCE_TABLE,
  READING_OUTCOMES_TABLE,
  readClaims,
} from "../../analysis/claims/tables.js";
import type { Judged } from "../../analysis/scoreboard.js";
import { capitalised } from "../../analysis/wording.js";
import { readCsv } from "../../experiment/results/csv.js";
import {
  FIGURE_NAME,
  OUTPUT_LOG,
  READING_QUERIES_TABLE,
  READINGS_TABLE,
  type RunRecord,
} from "../../experiment/results/format.js";
import { readRunRecord } from "../../experiment/results/read-results.js";
import { readBytes } from "../../support/files.js";
import { readSvgFile } from "../charts/svg-file.js";
import type { ValueTable } from "../charts/values.js";

export interface FileLink {
  name: string;
  href: string;
}

export interface Chart {
  name: string;
  svg: string;
  values?: ValueTable;
  downloads: FileLink[];
}

export interface Figure extends Judged {
  /** Its anchor. */
  id: string;
  /** The rows of results.csv. */
  cells: Record<string, string>[];
  charts: Chart[];
  /** The files that have all its charts as panels. */
  panels: FileLink[];
  tables: FileLink[];
}

const TABLES = [
  "results.csv",
  "queries.csv",
  "points.csv",
  READINGS_TABLE,
  READING_QUERIES_TABLE,
  CLAIMS_TABLE,
  CONDITIONS_TABLE,
  EVIDENCE_TABLE,
  READING_OUTCOMES_TABLE,
  OUTPUT_LOG,
  "run.json",
].flatMap((name) => [name, `${name}.gz`]);
const CHART_FORMATS = Object.entries({ PDF: ".pdf", SVG: ".svg", PNG: ".png", "Vega-Lite": ".vl.json" });

/** In the order of the config. A chart that is drawn for each of several values has that value after its name. */
function inChartOrder(names: string[], { config }: RunRecord): string[] {
  const placeOf = (chart: string): number => config.charts.findLastIndex(({ name }) => name && chart.startsWith(name));
  return names.toSorted((a, b) => placeOf(a) - placeOf(b) || a.localeCompare(b, "en", { numeric: true }));
}

export function readFigure(folder: string, out: string): Figure {
  const run = readRunRecord(folder);
  const files = readdirSync(folder);
  const hrefOf = (path: string): string => relative(out, path).split(sep).map(encodeURIComponent).join("/");
  const linkTo = (file: string, name = file): FileLink[] =>
    files.includes(file) ? [{ name, href: hrefOf(join(folder, file)) }] : [];
  const downloadsOf = (chart: string): FileLink[] =>
    CHART_FORMATS.flatMap(([format, ending]) => linkTo(chart + ending, format));

  // The figure of panels repeats the other charts, and is too wide for a phone. So it is only linked.
  const panels = run.config.charts.some(({ name }) => name?.toLowerCase() === FIGURE_NAME) ? undefined : FIGURE_NAME;
  const drawn = files.flatMap((file) => /^(.*)\.svg$/.exec(file)?.[1] ?? []).filter((name) => name !== panels);
  return {
    id: hrefOf(folder) || "figure",
    run,
    claims: readClaims(folder),
    cells: readCsv(join(folder, "results.csv"), ["algorithm", "status"]),
    charts: inChartOrder(drawn, run).flatMap((name) => {
      const chart = readSvgFile(readBytes(join(folder, `${name}.svg`)).toString());
      return chart ? { name, ...chart, downloads: downloadsOf(name) } : [];
    }),
    panels: panels ? downloadsOf(panels) : [],
    tables: TABLES.flatMap((file) => linkTo(file)),
  };
}

/** "Figure 11", where it is the paper's own figure and not a variation of it. */
export function labelOf({ run: { experiment, config } }: Figure): string {
  const { paper, figure } = config.source ?? {};
  if (!experiment.startsWith(`${paper}/`)) return experiment;
  return experiment === `${paper}/fig${figure}` ? `Figure ${figure}` : capitalised(experiment.replace(`${paper}/`, ""));
}
