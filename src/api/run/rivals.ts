// Which cells the claims compare, before anything is measured. Those whose times are compared must be timed together.
import { metricOf, pointsOf } from "../../analysis/claims/forms.js";
import { needsTiming } from "../../analysis/comparability.js";
import { groupsAlong, matching } from "../../analysis/selection.js";
import { MAIN_READING } from "../../experiment/config/config-schema.js";
import { conditionsOf, type Statement, statementsOf } from "../../experiment/config/figure-schema.js";
import { type Cell, type Experiment, rowKeyOf } from "../../experiment/plan/plan.js";
import { formulasUnder } from "../../experiment/results/metrics.js";
import { coordinatesAsText, type Row } from "../../experiment/results/read-results.js";
import type { CellStore } from "../../experiment/run/cell-store.js";
import { distinct, groupBy } from "../../support/collections.js";

/** A row that has no results yet, with the cell of each seed. */
export type PlannedRow = Row & { cells: Cell[] };

export function plannedRowsOf({ config, cells, readings }: Experiment, reading: string): PlannedRow[] {
  const own = reading === MAIN_READING ? cells : (readings.find(({ name }) => name === reading)?.cells ?? []);
  return [...groupBy(own, rowKeyOf).values()].map((seeds) => ({
    coordinates: coordinatesAsText(seeds[0].coordinates, [...config.dimensions, "algorithm"]),
    ...{ status: "missing", values: {}, plannedQueries: 0, queries: [], data: [], points: [] },
    cells: seeds,
  }));
}

/** The rows of each comparison that some statements make under a reading. */
export function rowsCompared(
  statements: Statement[],
  experiment: Experiment,
  reading: string,
): { rows: PlannedRow[]; isTimed: boolean }[] {
  const { dimensions, presentation } = experiment.config;
  const planned = plannedRowsOf(experiment, reading);
  return statements.flatMap((statement) =>
    conditionsOf(statement).flatMap((condition) => {
      const covered = matching(planned, statement.where, condition.where);
      const isTimed = needsTiming(metricOf(condition), formulasUnder(presentation, reading));
      const points = pointsOf(condition, covered, [...dimensions, "algorithm"], (rows) => rows.map(() => Number.NaN));
      return points.flatMap(({ comparisons }) =>
        comparisons.map(({ rows }) => ({ rows: rows as PlannedRow[], isTimed })),
      );
    }),
  );
}

/** For `--only claim=...`: the names of the claims that compare a cell, and "headline" if one of them is. */
export function claimsComparing(experiments: readonly Experiment[]): (cell: Cell) => string[] {
  const names = new Map<Cell, string[]>();
  for (const experiment of experiments) {
    const readings = [MAIN_READING, ...experiment.readings.map(({ name }) => name)];
    for (const claim of experiment.config.presentation.claims) {
      const own = [...(claim.name ? [claim.name] : []), ...(claim.headline ? ["headline"] : [])];
      if (own.length === 0) continue;
      const compared = readings.flatMap((reading) => rowsCompared([claim], experiment, reading));
      for (const cell of distinct(compared.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))))
        names.set(cell, [...(names.get(cell) ?? []), ...own]);
    }
  }
  return (cell) => names.get(cell) ?? [];
}

/** Cells of one seed and sweep point whose times a claim compares. */
function rivalsIn(experiment: Experiment): Cell[][] {
  const { dimensions, presentation } = experiment.config;
  const statements = statementsOf(presentation.claims);
  return [MAIN_READING, ...experiment.readings.map(({ name }) => name)]
    .flatMap((reading) => rowsCompared(statements, experiment, reading))
    .flatMap(({ rows, isTimed }) => (isTimed ? (groupsAlong(["algorithm"], rows, dimensions) as PlannedRow[][]) : []))
    .flatMap((rows) => [
      ...groupBy(
        rows.flatMap(({ cells }) => cells),
        ({ job }) => job.seed,
      ).values(),
    ]);
}

/**
 * Some cells, each key once, in batches that must run back to back. A cell that several figures or readings share joins
 * all of its rivals. The order within a batch turns with the seed, so that no algorithm always goes first.
 */
export function batchesOf(cells: readonly Cell[], experiments: readonly Experiment[]): Cell[][] {
  const wanted = [...groupBy(cells, ({ key }) => key).values()].map(
    (alike) => alike.find(({ countsOnly }) => !countsOnly) ?? alike[0],
  );
  const sets = new Map(wanted.flatMap(({ key, countsOnly }) => (countsOnly ? [] : [[key, [key]]])));
  for (const rivals of sets.size > 0 ? experiments.flatMap(rivalsIn) : []) {
    const joined = distinct(rivals.flatMap(({ key }) => sets.get(key) ?? []));
    for (const key of joined) sets.set(key, joined);
  }
  return [...groupBy(wanted, ({ key }) => sets.get(key) ?? key).values()].map((batch) =>
    batch.map((_, place) => batch[(place + Math.abs(batch[0].job.seed - 1)) % batch.length]),
  );
}

export function wereTimedTogether(batch: Cell[], store: CellStore): boolean {
  return distinct(batch.map((cell) => store.summaryOf(cell)?.batch ?? cell.key)).length === 1;
}

/** Rivals that were stored by different runs, or around an interruption, are all timed again. */
export function unsettledBatches(batches: Cell[][], store: CellStore, force = false): Cell[][] {
  return batches.filter(
    (batch) => !batch.every((cell) => store.isSettled(cell, force)) || !wereTimedTogether(batch, store),
  );
}
