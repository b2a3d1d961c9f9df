import type { Assignment } from "../../experiment/config/assignments.js";
import type { Shard } from "../../experiment/plan/shards.js";
import { wholeNumber } from "../../support/schema.js";

export const DEFAULT_OUT = "results";
export const jobsSchema = wholeNumber(1, 1024);

/** The arguments and flags of `run`, parsed. */
export interface RunRequest {
  configs: readonly string[];
  out: string;
  quick?: boolean;
  set?: Assignment[];
  only?: Assignment[];
  seeds?: number;
  readings?: boolean;
  jobs?: number;
  dryRun?: boolean;
  force?: boolean;
  requireClaims?: boolean;
  requireHolds?: boolean;
  dataDir?: string;
  shard?: Shard;
  slurm?: boolean;
  sbatch?: string[];
  /** Within a Slurm job: the key of its cell, or GATHER_STEP. */
  slurmStep?: string;
}
