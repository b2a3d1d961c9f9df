import { rmSync } from "node:fs";
import { join } from "node:path";
import { sampledRows } from "../../data/transforms.js";
import { countOf, pickRows } from "../../geometry/points.js";
import { distinct, distinctBy, groupBy } from "../../support/collections.js";
import { writeAtomically } from "../../support/files.js";
import { randomStream } from "../../support/random-streams.js";
import { type Experiment, rowKeyOf } from "../plan/plan.js";
import { columnOf, FIXED_COLUMNS, SEED_COLUMNS } from "../results/columns.js";
import { type CsvRow, writeCsv } from "../results/csv.js";
import { deriverOf } from "../results/metrics.js";
import { type MeasuredCell, withAgreementChecked } from "./agreement.js";
import { runRecordOf } from "./run-record.js";
import { columnsIn, coordinateColumns, queryRows, resultRow } from "./table-rows.js";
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
  const hasSeeds = experiment.cells.some(({ seeds }) => seeds > 1);
  const fixed = FIXED_COLUMNS.flatMap((column) => [column, ...((hasSeeds && SEED_COLUMNS[column]) || [])]);
  const hasPoints = measured.some(({ result }) => result.records[0]?.at);
  writeCsv(
    join(folder, "results.csv"),
    distinct([...dimensions, ...fixed, ...perQuery, ...Object.keys(metrics), "note", "disturbed_percent", "steady"]),
    [...groupBy(measured, ({ cell }) => rowKeyOf(cell)).values()].map((seeds) => resultRow(seeds, derive)),
  );
  writeCsv(
    join(folder, "queries.csv"),
    distinct([
      ...dimensions,
      "algorithm",
      "query",
      ...perQuery,
      ...Object.keys(metrics),
      "checksum",
      "seed",
      ...(hasPoints ? ["query_x", "query_y"] : []),
    ]),
    measured.flatMap((each) => queryRows(each, derive)),
  );

  const scattered = scatteredPoints(experiment, workspace);
  if (scattered.length > 0)
    writeCsv(join(folder, "points.csv"), [...dimensions, "input", "point_x", "point_y"], scattered);
  else rmSync(join(folder, "points.csv"), { force: true });
  writeAtomically(join(folder, "run.json"), `${JSON.stringify(runRecordOf(experiment, measured, folder), null, 2)}\n`);
  return measured;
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
