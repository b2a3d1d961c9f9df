// What `run` and `plot` print when they are done.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { OUTCOMES } from "../analysis/claims/condition.js";
import { comparabilityNotes, isUntimed } from "../analysis/comparability.js";
import { storedEstimate } from "../analysis/means.js";
import { byPaper, QUICK_OUTCOMES, talliesOf } from "../analysis/scoreboard.js";
import { caveatsOf, groupsAlong, untriedReadings } from "../analysis/selection.js";
import { readingLabel } from "../analysis/wording.js";
import type { Report } from "../api/redraw.js";
import type { Plan } from "../api/run/perform-run.js";
import { MAIN_READING } from "../experiment/config/config-schema.js";
import { allCellsOf, describeCellData } from "../experiment/plan/plan.js";
import { OUTPUT_LOG } from "../experiment/results/format.js";
import type { Results, Row } from "../experiment/results/read-results.js";
import type { Submitted } from "../experiment/run/slurm.js";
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

export function formatResults(results: Results): string {
  const { run, dimensions, rows } = results;
  const metrics = rows.some(({ seeds }) => seeds) ? ["seeds", ...SHOWN_METRICS] : SHOWN_METRICS;
  const shown = (row: Row, metric: string): string => {
    const estimate = row.seeds && storedEstimate(row, metric);
    const halfWidth = estimate ? ` ± ${formatNumber(estimate.high - estimate.value)}` : "";
    return metric in row.values ? formatNumber(row.values[metric]) + halfWidth : "";
  };
  const measured = rows.filter(({ status }) => status !== "missing");
  const lines = measured.map((row) => [
    ...dimensions.map((dimension) => row.coordinates[dimension]),
    row.status,
    ...metrics.map((metric) => shown(row, metric)),
  ]);
  const table = formatTable([[...dimensions, "status", ...metrics], ...lines]);
  const notes = comparabilityNotes(rows, SHOWN_METRICS, { metrics: {}, percentages: {} });
  const hasUnevenQueries = groupsAlong(["algorithm"], measured, dimensions).some(
    (group) => distinct(group.flatMap(({ values }) => values.queries || [])).length > 1,
  );
  if (isUntimed(results))
    notes.push("It has no times. --counts-only takes none, and --decide only those that a chart or claim needs.");
  if (hasUnevenQueries)
    notes.push("Some algorithms answered fewer queries than others, so their means of result_size can differ.");
  return `${[heading(run.experiment, run.config.title), table, ...notes].join("\n")}\n`;
}

const onOneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Each claim with its outcome, and then what they all rest on. */
export function formatClaims({ results: { run }, claims }: Report): string {
  if (claims.length === 0) return "";
  const lines = claims.flatMap(({ claim, outcome, summary, cause, stand_in, conditions }) => [
    onOneLine(claim),
    `  ${onOneLine(summary)}`,
    ...(conditions.length > 1 ? conditions : []).map((each, i) => {
      const elsewhere = each.experiment === run.experiment ? "" : ` in ${each.experiment}`;
      return `    (${i + 1}) ${each.outcome}${elsewhere}: ${onOneLine(each.summary)}`;
    }),
    ...(cause && outcome === "does not hold" ? [`  Cause: ${onOneLine(cause)}`] : []),
    ...(stand_in ? [`  Measured on a stand-in: ${stand_in}.`] : []),
  ]);
  const untried = untriedReadings(run).map((name) => readingLabel(name, run.config.readings?.[name].exploratory));
  const notes = [
    ...(!run.looks && claims.some(({ outcome }) => outcome === "undecided")
      ? ["--decide adds seeds until the undecided claims are settled."]
      : []),
    ...(untried.length > 0
      ? [`Not tried: ${untried.join(", ")}. These are other readings of what is left open, which --readings measures.`]
      : []),
    ...caveatsOf(run),
  ];
  return `${[...lines, ...notes].join("\n")}\n\n`;
}

/** The outcomes by paper, after a run of several experiments. */
export function formatScoreboard(reports: Report[]): string {
  const judged = reports.flatMap(({ results: { run }, claims }) => (claims.length > 0 ? { run, claims } : []));
  const rows = byPaper(judged).flatMap(([paper, own]) =>
    talliesOf(own).map(({ isOnStandIn, counts }) => [
      `${paper}${isOnStandIn ? ", on stand-ins" : ""}`,
      ...counts.map(String),
    ]),
  );
  const table = judged.length > 1 ? `${formatTable([["claims", ...OUTCOMES], ...rows])}\n` : "";
  return judged.some(({ run }) => run.quick) ? `${table}${QUICK_OUTCOMES}\n` : table;
}

export function formatOutputs({ results: { folder, run }, charts }: Report): string {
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
