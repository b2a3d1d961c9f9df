// The parts of a run that spread its cells over several machines.

import { fileURLToPath } from "node:url";
import type { Cell } from "../../experiment/plan/plan.js";
import { batchesOfShard, batchKeyOf } from "../../experiment/plan/shards.js";
import { GATHER_STEP, type Submitted, submitCells } from "../../experiment/run/slurm.js";
import type { Workspace } from "../../experiment/run/workspace.js";
import { InputError } from "../../support/errors.js";
import type { RunRequest } from "./request.js";

const CLI_MAIN = fileURLToPath(new URL("../../cli/main.js", import.meta.url));

export function isShare({ shard, slurmStep = GATHER_STEP }: RunRequest): boolean {
  return shard !== undefined || slurmStep !== GATHER_STEP;
}

export function shareOf(cells: Cell[], batches: Cell[][], request: RunRequest): Cell[] {
  const own = request.shard
    ? batchesOfShard(batches, request.shard)
    : batches.filter((batch) => batchKeyOf(batch) === request.slurmStep);
  if (own.length === 0 && !request.shard)
    throw new InputError("The config, data or code has changed since this job was submitted. Submit again.");
  const keys = new Set(own.flat().map(({ key }) => key));
  return cells.filter(({ key }) => keys.has(key));
}

/** Each job runs the command line, with flags that plan the same cells. */
export function submit(pending: Cell[][], request: RunRequest, { cache }: Workspace): Submitted {
  const {
    configs,
    out,
    quick,
    seeds,
    readings,
    force,
    requireClaims,
    requireHolds,
    countsOnly,
    dataDir,
    set = [],
    only = [],
    sbatch = [],
  } = request;
  const flags = [
    `--out=${out}`,
    ...(quick ? ["--quick"] : []),
    ...(seeds ? [`--seeds=${seeds}`] : []),
    ...(readings ? ["--readings"] : []),
    ...(force ? ["--force"] : []),
    ...(requireClaims ? ["--require-claims"] : []),
    ...(requireHolds ? ["--require-holds"] : []),
    ...(countsOnly ? ["--counts-only"] : []),
    // It may have come from the environment, which a job need not inherit.
    ...(dataDir ? [`--data-dir=${dataDir}`] : []),
    ...[...set, ...only].map(({ typed }) => typed.replace(" ", "=")),
  ];
  return submitCells(pending, {
    command: [process.execPath, CLI_MAIN, "run", ...configs, ...flags],
    out,
    sbatchOptions: sbatch,
    mustBuild: (tree) => force || !cache.hasTree(tree),
  });
}
