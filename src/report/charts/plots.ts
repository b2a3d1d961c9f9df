// From a config's charts and the stored results to plots.

import { comparabilityNotes, isUntimed, needsTiming } from "../../analysis/comparability.js";
import { measurementsOf } from "../../analysis/means.js";
import { isUsable, keyOn, matching, QUICK_NOTE, standInNotes, varyingIn } from "../../analysis/selection.js";
import { Wording } from "../../analysis/wording.js";
import type { Presentation } from "../../experiment/config/config-schema.js";
import { type Chart, chartSchema } from "../../experiment/config/figure-schema.js";
import { type Deriver, unitOf } from "../../experiment/results/metrics.js";
import type { Results, Row } from "../../experiment/results/read-results.js";
import { distinct, distinctBy, groupBy } from "../../support/collections.js";
import type { Drawing, Plot } from "./plot.js";
import { drawPoints, drawQueries } from "./scatter-plot.js";
import { lacks, seriesOf } from "./series.js";
import { areNumbers, drawSweep } from "./sweep-plot.js";

/** The plots by file name. A chart that no planned cell falls under is left out, with a warning. */
export function plotsOf(
  presentation: Presentation,
  stored: Results,
  warn: (message: string) => void,
): Map<string, Plot> {
  const { rows: measured, derive } = measurementsOf(stored.rows, presentation);
  const results = { ...stored, rows: measured.map((row) => ({ ...row, queries: row.queries.map(derive) })) };
  const wording = new Wording(presentation.labels, results);
  const plots = new Map<string, Plot>();
  const wanted = presentation.charts.length > 0 ? presentation.charts : defaultCharts(results);
  const hasTimes = !isUntimed(results);
  const charts = wanted.filter(
    ({ x = "", y = [] }) => hasTimes || ![x, y].flat().some((one) => needsTiming(one, presentation)),
  );
  for (const name of overlooked(wanted, results.rows))
    warn(`${results.run.experiment}: ${name} is in no chart, since "where" leaves it out of each.`);
  for (const chart of charts) {
    const { each } = chart;
    const rows = rowsFor(chart, results);
    const groups = [...groupBy(rows, (row) => (each === undefined ? "" : row.coordinates[each]))].filter(([, group]) =>
      group.some((row) => chart.data !== undefined || !lacks(row, [chart.y ?? []].flat())),
    );
    const faults = groups.length === 0 ? ["has no cells to show."] : unreported(chart, rows);
    for (const fault of faults) warn(`${results.run.experiment}: the chart ${nameOf(chart, "")} ${fault}`);
    for (const [value, group] of groups) {
      const drawing = draw(chart, group, results, wording, derive);
      const metrics = [chart.y ?? [], chart.type === "scatter" ? (chart.x ?? []) : []].flat();
      const cautions = [
        ...comparabilityNotes(group, metrics, presentation, presentation.labels),
        ...standInNotes(group),
        ...(results.run.quick ? [QUICK_NOTE] : []),
      ];
      const withValue = (words?: string): string =>
        [words, each && wording.namedValue(each, value)].filter(Boolean).join(": ");
      const panel =
        typeof chart.panel === "string" ? withValue(chart.panel) : chart.panel === false ? false : undefined;
      plots.set(freeName(nameOf(chart, value), plots), { ...drawing, cautions, title: withValue(chart.title), panel });
    }
  }
  return plots;
}

export function freeName(name: string, taken: { has(name: string): boolean }): string {
  let free = name;
  for (let copy = 2; taken.has(free); copy++) free = `${name}-${copy}`;
  return free;
}

/** Some metrics over the first swept parameter. */
export function defaultCharts({ rows, dimensions }: Results, metrics = ["cpu_ms", "io"]): Chart[] {
  const x = varyingIn(rows, dimensions).find((dimension) => dimension !== "part") ?? "algorithm";
  const each = dimensions.includes("part") ? "part" : undefined;
  return metrics.map((y) => chartSchema.parse({ x, y, scale: "log", each }));
}

function nameOf({ name, data, x, y, where }: Chart, eachValue: string): string {
  const subject = data ?? `${[y].flat().join("-")}-by-${x}`;
  const parts = name ? [name, eachValue] : [subject, ...Object.values(where).flat(), eachValue];
  return parts
    .filter((part) => part !== "")
    .join("-")
    .replace(/[^\w.-]+/g, "-")
    .toLowerCase()
    .slice(0, 120);
}

function chosenBy({ where, without = [] }: Chart, rows: Row[]): Row[] {
  return matching(rows, where).filter(({ coordinates }) => !without.includes(coordinates.algorithm));
}

/** The algorithms that no chart takes in, and that none leaves out by name. */
function overlooked(charts: Chart[], rows: Row[]): string[] {
  const namesIn = (some: Row[]): string[] => some.map(({ coordinates }) => coordinates.algorithm);
  const heeded = charts.flatMap((chart) => [...namesIn(chosenBy(chart, rows)), ...(chart.without ?? [])]);
  return distinct(namesIn(rows)).filter((name) => !heeded.includes(name));
}

/** Leaves out the parts that do not sweep x. */
function rowsFor(chart: Chart, { rows }: Results): Row[] {
  return chosenBy(chart, rows).filter((row) => chart.type === "scatter" || row.coordinates[chart.x as string]);
}

/** The metrics of each series that an algorithm has in a chart. */
function metricGroupsOf({ type, y = [] }: Chart): string[][] {
  return type === "stacked" ? [[y].flat()] : [y].flat().map((metric) => [metric]);
}

/** Names the algorithms that have one of a chart's columns in none of their results. */
function unreported(chart: Chart, rows: Row[]): string[] {
  if (chart.data !== undefined) return [];
  const algorithms = [...groupBy(rows.filter(isUsable), ({ coordinates }) => coordinates.algorithm)];
  return [...metricGroupsOf(chart), ...(chart.type === "scatter" ? [[chart.x as string]] : [])].flatMap((metrics) => {
    // The run has warned of I/O that is not counted, and the chart has a note on it.
    const isExplained = (row: Row): boolean => row.uncounted === true && unitOf(metrics[0]) === "pages";
    const names = algorithms.flatMap(([name, own]) =>
      own.every((row) => lacks(row, metrics) && !isExplained(row)) ? name : [],
    );
    return names.length > 0
      ? `has no ${metrics.join(" or ")} for ${names.join(", ")}, and marks that. "without" leaves an algorithm out.`
      : [];
  });
}

function draw(chart: Chart, rows: Row[], results: Results, wording: Wording, derive: Deriver): Drawing {
  if (chart.data !== undefined) {
    const swept = results.dimensions.filter((dimension) => dimension !== "algorithm");
    return drawPoints(
      chart.data,
      seriesOf(
        distinctBy(rows, (row) => keyOn(row, swept)),
        results,
        "",
        [[]],
        wording,
      ),
    );
  }
  const x = chart.x as string;
  const series = seriesOf(rows, results, x, metricGroupsOf(chart), wording);
  if (chart.type === "scatter") return drawQueries(chart, series, wording);
  return drawSweep(
    chart,
    chart.type ?? (areNumbers(rows.map((row) => row.coordinates[x])) ? "line" : "bar"),
    series,
    wording,
    derive,
  );
}
