import type { CellComparison } from "../analysis/compare/comparison.js";
import { storedEstimate } from "../analysis/means.js";
import { COUNTS } from "../experiment/results/columns.js";
import type { Row } from "../experiment/results/read-results.js";
import { groupBy } from "../support/collections.js";
import { formatNumber, plural } from "../support/numbers.js";
import { escapeMarkup } from "./markup.js";

const HEADER = ["experiment", "cell", "outcome", "cpu_ms before", "cpu_ms after", "why"];

function halfInterval(row: Row): string {
  const estimate = storedEstimate(row, "cpu_ms");
  return estimate ? `± ${formatNumber(estimate.high - estimate.value)}` : "";
}

function cpuOf(row: Row | undefined): string {
  return row && "cpu_ms" in row.values ? `${formatNumber(row.values.cpu_ms)} ${halfInterval(row)}`.trim() : "";
}

/** A header and a row for each cell. Regressions come last, next to the summary. */
export function tableOf(cells: CellComparison[]): string[][] {
  const rank = ({ outcome }: CellComparison): number => Number(outcome !== "same") + Number(outcome === "regressed");
  const rows = cells
    .toSorted((a, b) => rank(a) - rank(b))
    .map((each) => [
      each.experiment,
      each.cell,
      each.outcome,
      cpuOf(each.before),
      cpuOf(each.after),
      each.reasons.join("; "),
    ]);
  return [HEADER, ...rows];
}

export function summaryOf(cells: CellComparison[]): string {
  const groups = groupBy(cells, ({ outcome }) => outcome);
  const counts = [...groups].map(([outcome, alike]) => `${alike.length} ${outcome}`).join(", ");
  return `${groups.has("regressed") ? "Failed" : "Passed"}. Of ${plural(cells.length, "cell")}: ${counts}.`;
}

export function asMarkdown(cells: CellComparison[], warnings: string[] = []): string {
  const plain = (text: string): string => text.replace(/[\\|*_`[\]<>&~]/g, "\\$&").replace(/\s+/g, " ");
  const [header, ...rows] = tableOf(cells).map((row) => `| ${row.map(plain).join(" | ")} |`);
  const cautions = warnings.flatMap((message) => [`Warning: ${plain(message)}`, ""]);
  return [`**${summaryOf(cells)}**`, "", ...cautions, header, `${"| --- ".repeat(HEADER.length)}|`, ...rows].join("\n");
}

export function asJunit(cells: CellComparison[]): string {
  const testCase = ({ experiment, cell, outcome, reasons }: CellComparison): string => {
    const message = `message="${escapeMarkup(reasons.join("; "))}"`;
    const tag = { regressed: "failure", undecided: "skipped", "not compared": "skipped" }[outcome as string];
    const body = tag ? `<${tag} ${message}/>` : "";
    return `    <testcase classname="${escapeMarkup(experiment)}" name="${escapeMarkup(cell)}">${body}</testcase>`;
  };
  const suites = [...groupBy(cells, ({ experiment }) => experiment)].flatMap(([name, own]) => {
    const failures = own.filter(({ outcome }) => outcome === "regressed").length;
    const start = `  <testsuite name="${escapeMarkup(name)}" tests="${own.length}" failures="${failures}">`;
    return [start, ...own.map(testCase), "  </testsuite>"];
  });
  return ['<?xml version="1.0" encoding="UTF-8"?>', "<testsuites>", ...suites, "</testsuites>"].join("\n");
}

/** The new run, for the tool `customSmallerIsBetter` of github-action-benchmark. */
export function asBenchmarkJson(cells: CellComparison[]): string {
  const entries = cells.flatMap(({ experiment, cell, after }) =>
    after?.status === "ok"
      ? [...COUNTS, "cpu_ms"]
          .filter((metric) => metric in after.values)
          .map((metric) => ({
            name: `${experiment} ${cell} ${metric}`,
            unit: metric === "cpu_ms" ? "ms" : "pages",
            value: after.values[metric],
            range: (metric === "cpu_ms" && halfInterval(after)) || undefined,
          }))
      : [],
  );
  return JSON.stringify(entries, null, 2);
}
