// What `run` and `plot` print when they are done.

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Plan } from "../api/run/perform-run.js";
import { MAIN_READING } from "../experiment/config/config-schema.js";
import { allCellsOf, describeCellData } from "../experiment/plan/plan.js";
import { OUTPUT_LOG } from "../experiment/results/format.js";
import type { Results, Row } from "../experiment/results/read-results.js";
import type { Submitted } from "../experiment/run/slurm.js";
import { FINDINGS, type Judgement } from "../report/claims/judgement.js";
import { comparabilityNotes } from "../report/comparability.js";
import { byPaper, findingCounts, type Judged, QUICK_FINDINGS } from "../report/scoreboard.js";
import { caveatsOf, standInNotes, untriedReadings } from "../report/selection.js";
import type { Report } from "../report/write-report.js";
import { distinct } from "../support/collections.js";
import { formatNumber, plural } from "../support/numbers.js";
import { formatTable } from "./terminal.js";

const SHOWN_METRICS = ["queries", "cpu_ms", "io", "result_size"];

function heading(name: string, title: string | undefined): string {
  return title ? `${name}: ${title}` : name;
}

export function formatPlan({ experiments, selected, pending }: Plan): string {
  const pendingKeys = new Set(pending.map(({ key }) => key));
  const tables = experiments.map((experiment) => {
    const { name, config } = experiment;
    const cells = allCellsOf(experiment).filter((cell) => selected.has(cell));
    const dimensions = [
      ...(cells.some(({ reading }) => reading) ? ["reading"] : []),
      ...config.dimensions,
      ...(cells.some(({ seeds }) => seeds > 1) ? ["seed"] : []),
      "algorithm",
    ];
    const rows = cells.map((cell) => [
      ...dimensions.map((dimension) =>
        String({ seed: cell.job.seed, reading: cell.reading ?? MAIN_READING, ...cell.coordinates }[dimension] ?? ""),
      ),
      describeCellData(cell),
      String(cell.job.workload.count),
      pendingKeys.has(cell.key) ? "to measure" : "stored",
    ]);
    return `${heading(name, config.presentation.title)}\n${formatTable([[...dimensions, "data", "queries", "state"], ...rows])}\n`;
  });
  return `${tables.join("\n")}\n${plural(pending.length, "cell")} to measure.`;
}

export function formatResults({ run, dimensions, rows }: Results): string {
  const metrics = rows.some(({ seeds }) => seeds) ? ["seeds", ...SHOWN_METRICS] : SHOWN_METRICS;
  const shown = ({ values, seeds }: Row, metric: string): string => {
    const reach =
      seeds && `${metric}_high` in values ? ` ± ${formatNumber(values[`${metric}_high`] - values[metric])}` : "";
    return metric in values ? formatNumber(values[metric]) + reach : "";
  };
  const lines = rows
    .filter(({ status }) => status !== "missing")
    .map((row) => [
      ...dimensions.map((dimension) => row.coordinates[dimension]),
      row.status,
      ...metrics.map((metric) => shown(row, metric)),
    ]);
  const table = formatTable([[...dimensions, "status", ...metrics], ...lines]);
  const notes = comparabilityNotes(rows, SHOWN_METRICS, { metrics: {}, percentages: {} });
  return `${[heading(run.experiment, run.config.title), table, ...notes].join("\n")}\n`;
}

/** The main reading's figures in a few words, for a claim that is about one kind of figure. */
function briefFigures({ evidence }: Judgement): string[] {
  const own = evidence.filter(({ reading }) => reading === MAIN_READING);
  if (distinct(own.map(({ expected, claimed }) => `${expected} ${claimed}`)).length !== 1) return [];
  const values = own.map(({ value }) => value);
  return [
    `ours ${distinct([Math.min(...values), Math.max(...values)].map(formatNumber)).join(" to ")}, claimed ${own[0].claimed}`,
  ];
}

/** A line for each claim, and then what they all rest on. */
export function formatClaims({ run, rows }: Results, { judgements }: Report): string {
  if (judgements.length === 0) return "";
  const lines = judgements.map((judgement) => {
    const { finding, verdict, claim, depends_on } = judgement;
    const notes = [
      ...briefFigures(judgement),
      ...(depends_on ? [`depends on ${depends_on.replaceAll(" ", ", ")}`] : []),
    ];
    return [
      finding,
      verdict,
      `${claim.replace(/\s+/g, " ").trim()}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`,
    ];
  });
  const spreads = distinct(judgements.flatMap(({ spread }) => spread.split("; ")).filter(Boolean));
  const untried = untriedReadings(run);
  const notes = [
    ...spreads.map((spread) => `${spread}.`),
    ...(untried.length > 0 ? [`Not tried: ${untried.join(", ")} (--readings).`] : []),
    ...standInNotes(rows),
    ...caveatsOf(run),
  ];
  return `${formatTable([["finding", "verdict", "claim"], ...lines])}\n${notes.join(" ")}\n\n`;
}

/** The findings by paper, after a run of several experiments. */
export function formatScoreboard(experiments: Judged[]): string {
  const judged = experiments.filter(({ judgements }) => judgements.length > 0);
  const rows = byPaper(judged).map(([paper, own]) => [paper, ...findingCounts(own).map(String)]);
  const table = judged.length > 1 ? `${formatTable([["claims", ...FINDINGS], ...rows])}\n` : "";
  return judged.some(({ run }) => run.quick) ? `${table}${QUICK_FINDINGS}\n` : table;
}

export function formatOutputs({ folder, run }: Results, { charts }: Report): string {
  const log = join(folder, OUTPUT_LOG);
  const pictures = charts.map((name) => `  ${join(folder, name)}.png`);
  return [
    `Tables: ${join(folder, "results.csv")}, with queries.csv${run.readings ? ", readings.csv" : ""} and claims.csv`,
    ...(existsSync(log) ? [`Printed by plugins and programs: ${log}`] : []),
    "Charts, also as .svg, .pdf and .vl.json:",
    ...pictures,
  ].join("\n");
}

export function formatSubmission({ arrays, gathering, logs, hasFailed }: Submitted): string {
  const buildMinutes = Math.max(...arrays.map((array) => array.buildMinutes));
  return [
    ...arrays.map(({ id, cells, limits }) => `Job ${id}: ${plural(cells, "cell")}, each with ${limits.join(" ")}`),
    ...(buildMinutes > 0
      ? [`Up to ${buildMinutes} of those minutes are for building trees. --set limits.buildSeconds=N asks for less.`]
      : []),
    `Measuring: job ${arrays.map(({ id }) => id).join(", ")}`,
    `Gathering: job ${gathering}${hasFailed ? ", which failed" : ""}`,
    `Logs: ${logs}`,
  ].join("\n");
}
