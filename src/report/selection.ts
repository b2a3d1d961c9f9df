// Picking and naming rows, for charts and claims alike.

import { type Filter, passes } from "../experiment/config/figure-schema.js";
import type { RunRecord } from "../experiment/results/format.js";
import type { Row } from "../experiment/results/read-results.js";
import { distinct } from "../support/collections.js";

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
