import type { Assignment } from "../../experiment/config/assignments.js";
import type { Shard } from "../../experiment/plan/shards.js";
import { InputError } from "../../support/errors.js";
import { wholeNumber } from "../../support/schema.js";

export const DEFAULT_OUT = "results";
export const jobsSchema = wholeNumber(1, 1024);

const SECONDS_IN = { s: 1, m: 60, h: 3600 };

/** In seconds. */
export function parseBudget(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)([smh])$/.exec(text.trim()) ?? [];
  if (!(Number(amount) > 0))
    throw new InputError(`--budget: "${text}" must be a time above 0 with its unit, as in 90s, 10m or 4h.`);
  return Number(amount) * SECONDS_IN[unit as keyof typeof SECONDS_IN];
}

/** The arguments and flags of `run`, parsed. */
export interface RunRequest {
  configs: readonly string[];
  out: string;
  quick?: boolean;
  set?: Assignment[];
  only?: Assignment[];
  seeds?: number;
  readings?: boolean;
  decide?: boolean;
  /** In seconds. */
  budget?: number;
  countsOnly?: boolean;
  jobs?: number;
  dryRun?: boolean;
  force?: boolean;
  requireClaims?: boolean;
  requireHolds?: boolean;
  dataDir?: string;
  shard?: Shard;
  slurm?: boolean;
  sbatch?: string[];
  /** Within a Slurm job: the key of its batch of cells, or GATHER_STEP. */
  slurmStep?: string;
}

export function checkRequest({ sbatch, slurm, shard, decide, budget }: RunRequest): void {
  if (sbatch && !slurm) throw new InputError("--sbatch goes with --slurm.");
  if (shard && slurm) throw new InputError("--shard and --slurm do not go together.");
  if (budget !== undefined && !decide) throw new InputError("--budget goes with --decide.");
  if (decide && (shard || slurm)) {
    const flag = shard ? "--shard" : "--slurm";
    throw new InputError(
      `--decide must see all results before it adds seeds, so it does not go with ${flag}. Measure a look with ${flag} and --seeds 3, 6, 12, 24 or 48. Then run --decide on one machine, which goes on from those cells.`,
    );
  }
}
