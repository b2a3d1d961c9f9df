// Picking and naming rows, for charts and claims alike.

import { type Filter, passes } from "../experiment/config/figure-schema.js";
import type { RunRecord } from "../experiment/results/format.js";
import type { Row } from "../experiment/results/read-results.js";
import { distinct, distinctBy, groupBy } from "../support/collections.js";

export function matching(rows: readonly Row[], ...filters: (Filter | undefined)[]): Row[] {
  return rows.filter(({ coordinates }) => filters.every((filter) => passes(coordinates, filter)));
}

/** Wrong answers and crashes have costs too, but those mean nothing. */
export function isUsable(row: Row): boolean {
  return row.status === "ok" || row.status === "partial";
}

/** True for a row that covers only the first queries of its workload. */
export function isCutShort(row: Row): boolean {
  return row.status === "partial" || row.queryLimit !== undefined;
}

/** The dimensions on which the rows differ. */
export function varyingIn(rows: readonly Row[], dimensions: readonly string[]): string[] {
  return dimensions.filter((dimension) => distinct(rows.map((row) => row.coordinates[dimension])).length > 1);
}

export function keyOn(row: Row, dimensions: readonly string[]): string {
  return JSON.stringify(dimensions.map((dimension) => row.coordinates[dimension]));
}

/** Groups rows so that each group differs only along some dimensions. */
export function groupsAlong(along: string[], rows: readonly Row[], dimensions: readonly string[]): Row[][] {
  const others = dimensions.filter((dimension) => !along.includes(dimension));
  return [...groupBy(rows, (row) => keyOn(row, others)).values()];
}

/** A number alone says nothing. */
export function nameOf(dimension: string, value: string): string {
  return Number.isNaN(Number(value)) ? value : `${dimension}=${value}`;
}

export function valuesOn(rows: readonly Row[], dimension: string): string {
  return distinct(rows.map((row) => row.coordinates[dimension])).join("/");
}

/** The dimensions that set some groups of rows apart. */
export function namingOf(groups: readonly { rows: Row[] }[], dimensions: readonly string[]): string[] {
  return dimensions.filter((dimension) => distinct(groups.map(({ rows }) => valuesOn(rows, dimension))).length > 1);
}

/**
 * Claims with the same key are one sentence of a paper, scored in several figures. A run with other settings, or from
 * another folder of configs, has no say in that sentence. A claim with no paper or no section has no key.
 */
export function sentenceKey(
  { config, experiment, quick, changed }: RunRecord,
  text: string,
  section?: string,
): string | undefined {
  const folder = experiment.split("/").slice(0, -1);
  return config.source && section
    ? JSON.stringify([config.source.paper, section, text, folder, quick, changed])
    : undefined;
}

/** As in "london-listings for hotels". */
export function standInsOf(rows: readonly Row[]): string[] {
  const names = rows.flatMap(({ data }) =>
    data.flatMap(({ name, standIn }) => (standIn ? `${standIn} for ${name}` : [])),
  );
  // Configs call one set both "na" and "NA".
  return distinctBy(names, (text) => text.toLowerCase());
}

export function standInNotes(rows: readonly Row[]): string[] {
  const replaced = rows.flatMap((row) => row.data).filter(({ standIn }) => standIn);
  return distinct(replaced.map(({ name, standIn }) => `Stand-in for ${name}: ${standIn}.`));
}

export const QUICK_NOTE = "Quick run: not at full scale.";

/** The settings in which a run departs from the paper that it cites. */
export function departuresOf({ changed, config }: RunRecord): string[] {
  return changed && config.source ? changed : [];
}

/** Why a run's verdicts may say nothing about the paper that it cites. */
export function caveatsOf(run: RunRecord): string[] {
  const changed = departuresOf(run);
  const departure = changed.length > 0 ? [`Not the paper's setting. Changed: ${changed.join(", ")}.`] : [];
  return [...(run.quick ? [QUICK_NOTE] : []), ...departure];
}

/** The config's readings that the run has no cells for. */
export function untriedReadings({ config, readings = [] }: RunRecord): string[] {
  return Object.keys(config.readings ?? {}).filter((name) => !readings.some((tried) => tried.name === name));
}
