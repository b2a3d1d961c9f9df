// A run from its configs to its report: the engine behind `rfn-bench run` and `runExperiments`.

import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { readClaims } from "../../analysis/claims/tables.js";
import { existingDataDir } from "../../data/data-dir.js";
import { DataFinder } from "../../data/data-finder.js";
import { type ConfigSource, findConfigs } from "../../experiment/config/find-configs.js";
import { allCellsOf, type Cell, type Experiment, planExperiments, selectCells } from "../../experiment/plan/plan.js";
import { READINGS_TABLE } from "../../experiment/results/format.js";
import { readResults } from "../../experiment/results/read-results.js";
import type { MeasuredCell } from "../../experiment/run/agreement.js";
import { CellRunner, type Progress } from "../../experiment/run/cell-runner.js";
import { hasFailed } from "../../experiment/run/cell-store.js";
import { withFolderLocked } from "../../experiment/run/folder-lock.js";
import { GATHER_STEP, type Submitted } from "../../experiment/run/slurm.js";
import { Workspace } from "../../experiment/run/workspace.js";
import { writeResults } from "../../experiment/run/write-results.js";
import { distinctBy } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { writeOutcomes } from "../outcomes.js";
import type { Report } from "../redraw.js";
import {
  doubtfulGuests,
  doubtfulTimes,
  guardUnselectedRows,
  idleReadings,
  missingPrograms,
  standInWarnings,
  untestedPlugins,
} from "./cautions.js";
import type { RunRequest } from "./request.js";
import { isShare, shareOf, submit } from "./shares.js";

export interface Plan {
  experiments: Experiment[];
  selected: Set<Cell>;
  /** The selected cells that are to be measured, each key once. */
  pending: Cell[];
  /** How many others there are. */
  stored: number;
}

export interface RunListener extends Progress {
  warn(message: string): void;
  note(message: string): void;
  /** The configs and the data have been found good. */
  planned(plan: Plan): void;
}

export interface Reported extends Report {
  /** The selected cells with a wrong answer or a crash. */
  failures: MeasuredCell[];
}

export type RunOutcome =
  | { kind: "checked"; plan: Plan }
  | ({ kind: "submitted" } & Submitted)
  | { kind: "share"; hasFailed: boolean }
  | { kind: "reported"; experiments: Reported[]; page: string };

/** After an abort, it rejects with the signal's reason once its processes are gone. Finished cells stay stored. */
export async function performRun(request: RunRequest, listener: RunListener, signal: AbortSignal): Promise<RunOutcome> {
  signal.throwIfAborted();
  if (request.sbatch && !request.slurm) throw new InputError("--sbatch goes with --slurm.");
  if (request.shard && request.slurm) throw new InputError("--shard and --slurm do not go together.");
  const warn = (message: string): void => listener.warn(message);
  const workspace = new Workspace(request.out, { warn, note: (message) => listener.note(message) });
  const plan = planOf(request, workspace, warn);
  if (request.dryRun) {
    workspace.checkData(plan.pending);
    listener.planned(plan);
    return { kind: "checked", plan };
  }
  workspace.prepareData(plan.pending);
  if (request.slurm && plan.pending.length > 0) {
    listener.planned(plan);
    workspace.tidyCache();
    return { kind: "submitted", ...submit(plan.pending, request, workspace) };
  }
  const runner = new CellRunner(workspace, {
    // The times of a quick run are not for quoting, so it need not keep the machine quiet.
    jobs: request.jobs ?? (request.quick ? availableParallelism() : 1),
    rebuildTrees: request.force ?? false,
    progress: listener,
  });
  const start = (current: Plan): Plan => {
    listener.planned(current);
    workspace.tidyCache();
    return current;
  };
  if (isShare(request)) {
    // A share leaves the tables alone, since other shares may be writing to the same folder.
    await runner.run(start(plan).pending, signal);
    return { kind: "share", hasFailed: [...plan.selected].some((cell) => hasFailed(workspace.cells.read(cell))) };
  }
  return withFolderLocked(request.out, { warn, signal }, () => {
    // A run that this one waited for may have measured some of its cells, or tidied its data away.
    const current = { ...plan, ...workLeft(plan.selected, request, workspace) };
    workspace.prepareData(current.pending);
    return measureAndReport(start(current), workspace, (cells) => runner.run(cells, signal), warn);
  });
}

function planOf(request: RunRequest, workspace: Workspace, warn: (message: string) => void): Plan {
  const { configs, quick = false, force = false, readings = false, seeds, set = [], only = [] } = request;
  const finder = new DataFinder(existingDataDir(request.dataDir));
  // Like the cells that `--only` leaves out, stored readings stay in the tables.
  const withReadings = ({ name }: ConfigSource): boolean =>
    readings || (set.length === 0 && existsSync(join(workspace.out, name, READINGS_TABLE)));
  const planned = planExperiments(findConfigs(configs), { quick, assignments: set, seeds }, finder, withReadings);
  const wanted = selectCells(
    planned.flatMap((experiment) => (readings ? allCellsOf(experiment) : experiment.cells)),
    only,
  );
  const selected = new Set(shareOf([...wanted], request));
  const experiments = planned.filter((experiment) => allCellsOf(experiment).some((cell) => selected.has(cell)));
  for (const message of planned.flatMap(({ config }) => config.warnings)) warn(message);
  if (readings) for (const message of idleReadings(planned)) warn(message);
  for (const message of [...standInWarnings([...selected], finder), ...missingPrograms([...selected])]) warn(message);
  if (!isShare(request)) for (const each of experiments) guardUnselectedRows(each, selected, workspace, force, warn);
  const gate = (request.requireHolds && "--require-holds") || (request.requireClaims && "--require-claims");
  if (gate && experiments.every(({ config }) => config.presentation.claims.length === 0))
    throw new InputError(`${gate}: there is no claim, so nothing could fail.`);
  return { experiments, selected, ...workLeft(selected, request, workspace) };
}

function workLeft(
  selected: Set<Cell>,
  { force, slurmStep }: RunRequest,
  workspace: Workspace,
): Pick<Plan, "pending" | "stored"> {
  const cells = distinctBy([...selected], ({ key }) => key);
  const unsettled = cells.filter((cell) => force || !workspace.cells.isSettled(cell));
  return { pending: slurmStep === GATHER_STEP ? [] : unsettled, stored: cells.length - unsettled.length };
}

/** Each experiment's files are written as soon as its cells are done, so an interruption costs the others nothing. */
async function measureAndReport(
  { experiments, pending, selected }: Plan,
  workspace: Workspace,
  measure: (cells: Cell[]) => Promise<void>,
  warn: (message: string) => void,
): Promise<RunOutcome> {
  const [{ writeCharts }, { writeIndexPage }] = await Promise.all([
    import("../../report/write-charts.js"),
    import("../../report/page/index-page.js"),
  ]);
  const reported: Omit<Reported, "claims">[] = [];
  let page = "";
  for (const experiment of experiments) {
    const own = pending.filter((cell) => cell.experiment === experiment.name);
    await measure(own);
    const measured = writeResults(experiment, workspace);
    const fresh = measured.filter(({ cell }) => own.includes(cell));
    for (const message of [
      ...untestedPlugins(experiment, measured),
      ...doubtfulGuests(experiment, measured),
      ...doubtfulTimes(experiment, fresh),
    ])
      warn(message);
    const results = readResults(join(workspace.out, experiment.name));
    const { presentation } = experiment.config;
    writeOutcomes([{ results, presentation }], workspace.out);
    const charts = await writeCharts(results, presentation, warn);
    page = writeIndexPage(workspace.out, warn);
    const failures = measured.filter(({ cell, result }) => selected.has(cell) && hasFailed(result));
    reported.push({ results, charts, failures });
  }
  // A later figure may have changed the outcome of a sentence that it shares.
  const withClaims = reported.map((each) => ({ ...each, claims: readClaims(each.results.folder) }));
  return { kind: "reported", experiments: withClaims, page };
}
