// The parts of `run` that spread its cells over several machines.
import { CellRunner } from "../experiment/cell-runner.js";
import type { Cell } from "../experiment/plan.js";
import { hasFailed } from "../experiment/results/cell-store.js";
import { cellsOfShard, type Shard } from "../experiment/shards.js";
import { GATHER_STEP, submitCells } from "../experiment/slurm.js";
import type { Workspace } from "../experiment/workspace.js";
import { InputError } from "../support/errors.js";
import { interruptibly } from "./interruption.js";
import { ProgressDisplay } from "./progress.js";
import { EXIT } from "./terminal.js";

export interface ShareFlags {
  out: string;
  jobs: number;
  force?: boolean;
  dataDir?: string;
  shard?: Shard;
  slurm?: boolean;
  sbatch?: string[];
  /** Within a Slurm job: the key of its cell, or GATHER_STEP. */
  slurmStep?: string;
}

export function shareOf(cells: Cell[], { shard, slurmStep }: ShareFlags): Cell[] {
  if (shard) return cellsOfShard(cells, shard);
  if (slurmStep === undefined || slurmStep === GATHER_STEP) return cells;
  const own = cells.filter(({ key }) => key === slurmStep);
  if (own.length === 0)
    throw new InputError("The config, data or code has changed since this job was submitted. Submit again.");
  return own;
}

export function submit(pending: Cell[], { out, sbatch, dataDir }: ShareFlags): void {
  // The data folder may have come from the environment, which a job need not inherit.
  const command = [process.execPath, ...process.argv.slice(1), ...(dataDir ? ["--data-dir", dataDir] : [])];
  const { arrays, gathering, logs } = submitCells(pending, { command, out, sbatchOptions: sbatch ?? [] });
  console.log(`Measuring: job ${arrays.join(", ")}\nGathering: job ${gathering}\nLogs: ${logs}`);
}

/** A share leaves the tables alone, since other shares may be writing to the same folder. */
export async function measureShare(
  pending: Cell[],
  selected: Set<Cell>,
  workspace: Workspace,
  flags: ShareFlags,
): Promise<void> {
  const progress = new ProgressDisplay(pending.length);
  progress.experiment = "cell";
  const runner = new CellRunner(workspace, { jobs: flags.jobs, rebuildTrees: flags.force ?? false, progress });
  await interruptibly((signal) => runner.run(pending, signal), progress, flags).finally(() => progress.stop());
  if ([...selected].some((cell) => hasFailed(workspace.cells.read(cell)))) process.exitCode = EXIT.failure;
  if (flags.shard)
    console.log(
      `This shard is stored in ${flags.out}. Once all are there, run without --shard for the tables and charts.`,
    );
}
