import { rmSync } from "node:fs";
import { join } from "node:path";
import { sampledRows } from "../../data/transforms.js";
import { countOf, pickRows } from "../../geometry/points.js";
import { distinct, distinctBy } from "../../support/collections.js";
import { writeAtomically } from "../../support/files.js";
import { sha256 } from "../../support/hash.js";
import { randomStream } from "../../support/random-streams.js";
import { mean, meanInterval } from "../../support/statistics.js";
import type { QueryRecord } from "../cell/protocol.js";
import { type Cell, describeCellData, type Experiment } from "../plan/plan.js";
import { columnOf, FIXED_COLUMNS } from "../results/columns.js";
import { type CsvRow, writeCsv } from "../results/csv.js";
import { type Deriver, deriverOf } from "../results/metrics.js";
import { type MeasuredCell, withAgreementChecked } from "./agreement.js";
import { runRecordOf } from "./run-record.js";
import type { Workspace } from "./workspace.js";

/** As many points as a scatter can show at the width of a column. */
const SCATTER_POINTS = 2500;

/** Writes an experiment's tables and run.json from all of its stored cells, and returns those cells. */
export function writeResults(experiment: Experiment, workspace: Workspace): MeasuredCell[] {
  const folder = join(workspace.out, experiment.name);
  const measured = withAgreementChecked(
    experiment.cells.flatMap((cell) => {
      const result = workspace.cells.read(cell);
      return result ? [{ cell, result }] : [];
    }),
  );
  const dimensions = experiment.config.dimensions.map(columnOf);
  const { metrics } = experiment.config.presentation;
  const derive = deriverOf({ metrics });
  const perQuery = distinct(measured.flatMap(({ result }) => columnsIn(result.records)));
  writeCsv(
    join(folder, "results.csv"),
    distinct([...dimensions, ...FIXED_COLUMNS, ...perQuery, ...Object.keys(metrics), "note"]),
    measured.map((each) => resultRow(each, derive)),
  );
  writeCsv(
    join(folder, "queries.csv"),
    [...dimensions, "algorithm", "query", ...perQuery, ...Object.keys(metrics), "checksum"],
    measured.flatMap((each) => queryRows(each, derive)),
  );

  const scattered = scatteredPoints(experiment, workspace);
  if (scattered.length > 0)
    writeCsv(join(folder, "points.csv"), [...dimensions, "input", "point_x", "point_y"], scattered);
  else rmSync(join(folder, "points.csv"), { force: true });
  writeAtomically(join(folder, "run.json"), `${JSON.stringify(runRecordOf(experiment, measured, folder), null, 2)}\n`);
  return measured;
}

/** A query may lack a value, as it does its precision when it reports nothing. Means leave such a query out. */
function columnsIn(records: readonly QueryRecord[]): string[] {
  return distinct(records.flatMap(({ values }) => Object.keys(values)));
}

function coordinateColumns({ coordinates }: Cell): CsvRow {
  return Object.fromEntries(Object.entries(coordinates).map(([dimension, value]) => [columnOf(dimension), value]));
}

/** Counts are written in full, so that they can be compared exactly. Times and memory have no use for such digits. */
function rounded(values: Record<string, number>): CsvRow {
  const round = (column: string, value: number): number =>
    /_(ms|mb)(_|$)/.test(column) ? Number(value.toPrecision(5)) : value;
  return Object.fromEntries(Object.entries(values).map(([column, value]) => [column, round(column, value)]));
}

/** Some values of a cell with the config's metrics, which may use its swept parameters too. */
function withMetrics({ coordinates }: Cell, values: Record<string, number | undefined>, derive: Deriver): CsvRow {
  const numbers = Object.entries({ ...coordinates, ...values }).filter(([, value]) => typeof value === "number");
  return rounded(derive(Object.fromEntries(numbers) as Record<string, number>));
}

function resultRow({ cell, result }: MeasuredCell, derive: Deriver): CsvRow {
  const { records } = result;
  const valuesOf = (column: string): number[] => records.flatMap(({ values }) => values[column] ?? []);
  const means = Object.fromEntries(columnsIn(records).map((column) => [column, mean(valuesOf(column))]));
  const [low, high] = meanInterval(valuesOf("cpu_ms")) ?? [];
  const totals = {
    queries: records.length,
    cpu_ms_low: low,
    cpu_ms_high: high,
    build_ms: result.buildMs,
    peak_mb: result.peakMb,
  };
  return {
    ...withMetrics(cell, { ...means, ...totals }, derive),
    ...coordinateColumns(cell),
    dataset: describeCellData(cell),
    status: result.status,
    checksum: records.length > 0 ? sha256(records.map(({ hash }) => hash).join()).slice(0, 16) : undefined,
    note: result.note,
  };
}

function queryRows({ cell, result }: MeasuredCell, derive: Deriver): CsvRow[] {
  const coordinates = coordinateColumns(cell);
  return result.records.map(({ hash, values }, query) => ({
    ...withMetrics(cell, values, derive),
    ...coordinates,
    query,
    checksum: hash,
  }));
}

/** A sample of each data set that a chart draws, so that `plot` needs no data. */
function scatteredPoints({ config, cells }: Experiment, workspace: Workspace): CsvRow[] {
  const inputs = config.presentation.charts.map((chart) => chart.data);
  return distinctBy(cells, ({ coordinates }) => JSON.stringify({ ...coordinates, algorithm: "" })).flatMap((cell) => {
    const drawn = cell.data.filter(({ input }) => inputs.includes(input));
    workspace.prepareData(drawn);
    return drawn.flatMap(({ input, key }) => {
      const { points } = workspace.cache.readData(key).dataset;
      const size = Math.min(SCATTER_POINTS, countOf(points));
      const sample = pickRows(points, sampledRows(countOf(points), size, randomStream(cell.job.seed, "scatter")));
      return Array.from({ length: size }, (_, row) => ({
        ...coordinateColumns(cell),
        input,
        point_x: sample[2 * row],
        point_y: sample[2 * row + 1],
      }));
    });
  });
}
