// A run from its configs to its report: the engine behind `rfn-bench run` and `runExperiments`.

import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { existingDataDir } from "../../data/data-dir.js";
import { DataFinder } from "../../data/data-finder.js";
import { type ConfigSource, findConfigs } from "../../experiment/config/find-configs.js";
import {
  allCellsOf,
  type Cell,
  type Experiment,
  planExperiments,
  runRowKeyOf,
  selectCells,
} from "../../experiment/plan/plan.js";
import { buildPrograms, buildsOf } from "../../experiment/plugins/build-programs.js";
import { READINGS_TABLE } from "../../experiment/results/format.js";
import { CellRunner, type Progress } from "../../experiment/run/cell-runner.js";
import { hasFailed } from "../../experiment/run/cell-store.js";
import { withFolderLocked } from "../../experiment/run/folder-lock.js";
import { withGitStates } from "../../experiment/run/git-state.js";
import { GATHER_STEP, type Submitted } from "../../experiment/run/slurm.js";
import { Workspace } from "../../experiment/run/workspace.js";
import { distinct } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { guardUnselectedRows, idleReadings, missingPrograms, standInWarnings } from "./cautions.js";
import { type DecideProgress, Decider } from "./decide.js";
import { withoutIdleTimes } from "./idle-times.js";
import { type Reported, Reporter } from "./reporter.js";
import { checkRequest, type RunRequest } from "./request.js";
import { batchesOf, claimsComparing, unsettledBatches } from "./rivals.js";
import { isShare, missingCells, shareOf, submit } from "./shares.js";

export interface Plan {
  experiments: Experiment[];
  /** The cells to measure first, unless they are stored. */
  selected: Set<Cell>;
  /** By `runRowKeyOf`: their rows, and those of the readings that `--decide` may come to. */
  selectedRows: Set<string>;
  /** The selected cells that are to be measured, each key once. */
  pending: Cell[];
  /** The same, in the batches that run back to back. */
  batches: Cell[][];
  /** How many others there are. */
  stored: number;
}

export interface RunListener extends Progress {
  warn(message: string): void;
  note(message: string): void;
  /** The configs and the data have been found good. */
  planned(plan: Plan): void;
  /** Under `--decide`, before each further look. */
  deciding(progress: DecideProgress): void;
}

export type RunOutcome =
  | { kind: "checked"; plan: Plan }
  | ({ kind: "submitted" } & Submitted)
  | { kind: "share"; hasFailed: boolean }
  /** Only Slurm's gathering job can have `missing` cells, since it measures none itself. */
  | { kind: "reported"; experiments: Reported[]; page: string; advice: string[]; missing: Cell[] };

/** After an abort, it rejects with the signal's reason once its processes are gone. Finished cells stay stored. */
export async function performRun(request: RunRequest, listener: RunListener, signal: AbortSignal): Promise<RunOutcome> {
  signal.throwIfAborted();
  checkRequest(request);
  const deadline = performance.now() + 1000 * (request.budget ?? Infinity);
  const warn = (message: string): void => listener.warn(message);
  const workspace = new Workspace(request.out, { warn, note: (message) => listener.note(message) });
  const finder = new DataFinder(existingDataDir(request.dataDir));
  const built = await builtExperiments(request, finder, listener, signal);
  const planned = request.decide ? built.map((experiment) => withoutIdleTimes(experiment, workspace.cells)) : built;
  const plan = planOf(planned, request, finder, workspace, warn);
  if (request.dryRun) {
    workspace.checkData(plan.pending);
    listener.planned(plan);
    return { kind: "checked", plan };
  }
  workspace.prepareData(plan.pending);
  if (request.slurm && plan.pending.length > 0) {
    listener.planned(plan);
    workspace.tidyCache();
    return { kind: "submitted", ...submit(plan, request, workspace, warn) };
  }
  // Counts and the times of a quick run need no quiet machine.
  const jobsFor = ({ countsOnly }: Cell): number =>
    request.jobs ?? (request.quick || countsOnly ? availableParallelism() : 1);
  const runner = new CellRunner(workspace, { jobsFor, rebuildTrees: request.force ?? false, progress: listener });
  const measure = (batches: Cell[][], until = signal): Promise<void> => {
    workspace.prepareData(batches.flat());
    return runner.run(batches, until);
  };
  const start = (current: Plan): void => {
    listener.planned(current);
    workspace.tidyCache();
  };
  const measureShare = async (): Promise<RunOutcome> => {
    start(plan);
    await measure(plan.batches);
    return { kind: "share", hasFailed: [...plan.selected].some((cell) => hasFailed(workspace.cells.read(cell))) };
  };
  const measureAndReport = async (): Promise<RunOutcome> => {
    // A run that this one waited for may have measured some of its cells, or tidied its data away.
    const current = { ...plan, ...workLeft(plan, request, workspace) };
    const { experiments, selectedRows } = current;
    workspace.prepareData(current.pending);
    start(current);
    const { force = false, readings = false } = request;
    const reporter = new Reporter(workspace, { selectedRows, force, warn });
    let advice: string[] = [];
    try {
      // Each experiment's files are written as soon as its cells are done, so an interruption costs the others nothing.
      const waiting = new Set(current.batches);
      // Where `--decide` resumes beyond the first look, they are written once, at its end.
      for (const experiment of request.decide && waiting.size === 0 ? [] : experiments) {
        const keys = new Set(allCellsOf(experiment).map(({ key }) => key));
        const own = [...waiting].filter((batch) => batch.some(({ key }) => keys.has(key)) && waiting.delete(batch));
        await measure(own);
        await reporter.write(experiment, new Set(own.flat().map(({ key }) => key)));
      }
      if (performance.now() > deadline) warn("the first seeds used up the budget. The same command goes on from them.");
      if (request.decide) {
        const onStep = (progress: DecideProgress): void => listener.deciding(progress);
        const decider = new Decider({
          experiments,
          workspace,
          selectedRows,
          readings,
          force,
          deadline,
          signal,
          jobsFor,
          measure,
          onStep,
        });
        advice = await decider.run();
        for (const experiment of experiments) await reporter.update(experiment, decider.measured);
      }
    } finally {
      await reporter.writePage();
    }
    const reported = reporter.outcome();
    const failures = reported.experiments.flatMap((each) => each.failures);
    if (failures.length > 0)
      await (await import("../failures/keep-failures.js")).keepFailures(failures, workspace, runner, signal);
    const awaited = request.slurmStep === GATHER_STEP ? batchesOf([...plan.selected], experiments) : [];
    return { kind: "reported", ...reported, advice, missing: missingCells(awaited, request, workspace) };
  };
  // A share leaves the tables alone, since other shares may be writing to the same folder.
  const outcome = isShare(request) ? measureShare() : withFolderLocked(request.out, { warn, signal }, measureAndReport);
  return outcome.finally(() => runner.close());
}

function wantedCells(planned: Experiment[], { readings, only = [] }: RunRequest): Set<Cell> {
  return selectCells(
    planned.flatMap((experiment) => (readings ? allCellsOf(experiment) : experiment.cells)),
    only,
    only.length > 0 ? claimsComparing(planned) : undefined,
  );
}

/** Validates the configs and builds their programs. A cell's key has its program's hash, so the cells are planned again after that. */
async function builtExperiments(
  request: RunRequest,
  finder: DataFinder,
  listener: RunListener,
  signal: AbortSignal,
): Promise<Experiment[]> {
  const { configs, out, quick = false, readings = false, seeds, decide, countsOnly, set = [] } = request;
  const writesTables = !(request.dryRun || isShare(request));
  const sources = writesTables ? withGitStates(findConfigs(configs), out) : findConfigs(configs);
  // Like the cells that `--only` leaves out, stored readings stay in the tables. A shard must not depend on what its folder holds.
  const withReadings = ({ name }: ConfigSource): boolean =>
    readings || (set.length === 0 && !request.shard && existsSync(join(out, name, READINGS_TABLE)));
  const plan = (): Experiment[] =>
    planExperiments(sources, { quick, assignments: set, seeds, decide, countsOnly }, finder, withReadings);
  const planned = plan();
  // The run that submitted a Slurm job has built for it.
  if (request.slurmStep) return planned;
  // A program that `--only` leaves out is built too, or the table would keep the rows of its old binary.
  const wanted = wantedCells(planned, request);
  const builds = buildsOf(
    planned.map(allCellsOf).flatMap((cells) => (cells.some((cell) => wanted.has(cell)) ? cells : [])),
  );
  if (builds.length === 0) return planned;
  const warn = (message: string): void => listener.warn(message);
  if (writesTables) {
    // Another run in this folder may be measuring the very program that would be replaced.
    await withFolderLocked(out, { warn, signal }, () =>
      buildPrograms(builds, (message) => listener.note(message), signal),
    );
    return plan();
  }
  // So may another shard, and shards hold no lock.
  const flag = request.dryRun ? "--dry-run" : "--shard";
  for (const what of distinct(
    builds.map(({ name, command }) => `${name} is taken as "${command.join(" ")}" last left it`),
  ))
    warn(`${what}, since ${flag} builds nothing.`);
  return planned;
}

function planOf(
  planned: Experiment[],
  request: RunRequest,
  finder: DataFinder,
  workspace: Workspace,
  warn: (message: string) => void,
): Plan {
  const { force = false, readings = false, decide } = request;
  const wanted = wantedCells(planned, request);
  const share = new Set(isShare(request) ? shareOf([...wanted], batchesOf([...wanted], planned), request) : wanted);
  const experiments = planned.filter((experiment) => allCellsOf(experiment).some((cell) => share.has(cell)));
  // Only the outcomes tell which readings `--decide` needs.
  const selected = new Set([...share].filter(({ reading }) => !(decide && reading)));
  for (const message of planned.flatMap(({ config }) => config.warnings)) warn(message);
  if (readings) for (const message of idleReadings(planned)) warn(message);
  for (const message of [...standInWarnings([...selected], finder), ...missingPrograms([...selected])]) warn(message);
  if (!isShare(request)) for (const each of experiments) guardUnselectedRows(each, selected, workspace, force, warn);
  const hasClaims = experiments.some(({ config }) => config.presentation.claims.length > 0);
  if (decide && !hasClaims) throw new InputError("--decide: there is no claim to decide. Use --seeds for more seeds.");
  const gate = (request.requireHolds && "--require-holds") || (request.requireClaims && "--require-claims");
  if (gate && !hasClaims) throw new InputError(`${gate}: there is no claim, so nothing could fail.`);
  return {
    experiments,
    selected,
    selectedRows: new Set([...share].map(runRowKeyOf)),
    ...workLeft({ experiments, selected }, request, workspace),
  };
}

function workLeft(
  { experiments, selected }: Pick<Plan, "experiments" | "selected">,
  { force, slurmStep }: RunRequest,
  workspace: Workspace,
): Pick<Plan, "pending" | "batches" | "stored"> {
  const all = batchesOf([...selected], experiments);
  const unsettled = unsettledBatches(all, workspace.cells, force);
  const batches = slurmStep === GATHER_STEP ? [] : unsettled;
  return { batches, pending: batches.flat(), stored: all.flat().length - unsettled.flat().length };
}
