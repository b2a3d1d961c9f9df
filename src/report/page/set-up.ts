// How an experiment was run: its data, assumptions, readings and settings.

import { untriedReadings } from "../../analysis/selection.js";
import { readingLabel } from "../../analysis/wording.js";
import { describeData } from "../../data/resolve-data.js";
import { describeGitState, type RunRecord } from "../../experiment/results/format.js";
import { distinct, groupBy } from "../../support/collections.js";
import { isMap } from "../../support/faults.js";
import { plural } from "../../support/numbers.js";
import { escapeMarkup } from "../markup.js";
import type { Figure } from "./figure.js";

type Fact = [term: string, lines: string[]];

function factList(facts: Fact[]): string {
  const items = facts
    .filter(([, lines]) => lines.length > 0)
    .map(
      ([term, lines]) =>
        `<dt>${escapeMarkup(term)}</dt>${lines.map((line) => `<dd>${escapeMarkup(line)}</dd>`).join("")}`,
    );
  return `<dl class="facts">\n${items.join("\n")}\n</dl>`;
}

function dataLines({ data }: RunRecord): string[] {
  const groups = groupBy(data, describeData);
  return [...groups].map(([name, sets]) => {
    const sizes = distinct(sets.flatMap(({ points }) => points ?? [])).sort((a, b) => a - b);
    const least = sizes.length > 1 ? `${sizes[0].toLocaleString("en-US")} to ` : "";
    const size = sizes.length > 0 ? `: ${least}${plural(sizes[sizes.length - 1], "point")}` : "";
    const files = distinct(sets.flatMap((set) => set.files.map((file) => file.name)));
    return `${name}${size}${files.length > 0 ? `, from ${files.join(", ")}` : ""}`;
  });
}

function cellLines({ run, cells }: Figure): string[] {
  const byStatus = [...groupBy(cells, ({ status }) => status)].map(([status, own]) => {
    const algorithms = status === "ok" ? "" : ` (${distinct(own.map(({ algorithm }) => algorithm)).join(", ")})`;
    return `${own.length} ${status}${algorithms}`;
  });
  const unmeasured = run.cells.length - cells.length;
  return [[...byStatus, ...(unmeasured > 0 ? [`${unmeasured} not run`] : [])].join(", ")];
}

function readingLines(run: RunRecord): string[] {
  const untried = untriedReadings(run);
  return Object.entries(run.config.readings ?? {}).map(([name, { text, exploratory }]) => {
    const { cells = [], shared = [] } = run.readings?.find((reading) => reading.name === name) ?? {};
    const reach = untried.includes(name)
      ? "not run"
      : `on ${cells.length + shared.length} of ${plural(run.cells.length, "measurement")}`;
    return `${readingLabel(name, exploratory, reach)}: ${text}`;
  });
}

function leavesOf(value: unknown, path: string[] = []): [path: string, value: string][] {
  if (isMap(value)) return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
  return [[path.join("."), Array.isArray(value) ? `[${value.join(", ")}]` : String(value)]];
}

/** Every setting of the cells, with all the values that it takes. */
function settingsOf({ cells, hardware, nodeVersion, packageVersion, git }: RunRecord): Fact[] {
  const leaves = cells.flatMap(
    ({ coordinates, parameters, inputs: _inputs, timings: _timings, repeats: _repeats, ...settings }) =>
      leavesOf({ ...settings, ...parameters, ...coordinates }),
  );
  return [
    ...[...groupBy(leaves, ([path]) => path)].map(
      ([path, own]): Fact => [path, [distinct(own.map(([, value]) => value)).join(", ")]],
    ),
    [
      "machine",
      [`${hardware.cpu}, ${plural(hardware.cores, "core")}, Node ${nodeVersion}, rfn-bench ${packageVersion}`],
    ],
    ...(git ? [["git", [describeGitState(git)]] as Fact] : []),
  ];
}

export function setUp(figure: Figure): string {
  const { run } = figure;
  const facts = factList([
    ["Data", dataLines(run)],
    ["Measurements", cellLines(figure)],
    ["Assumed", run.config.assumed],
    ["Other readings", readingLines(run)],
  ]);
  return `<details><summary>Data and assumptions</summary>${facts}</details>
<details><summary>Settings</summary>${factList(settingsOf(run))}</details>`;
}
