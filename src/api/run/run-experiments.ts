// `runExperiments`: the flags of `run` as options, and its progress as events.

import { type Assignment, parseAssignment } from "../../experiment/config/assignments.js";
import { seedsSchema } from "../../experiment/config/config-schema.js";
import { type Cell, describeCell } from "../../experiment/plan/plan.js";
import { parseShard } from "../../experiment/plan/shards.js";
import type { Status } from "../../experiment/results/format.js";
import { namingFaults } from "../../support/faults.js";
import { anyValue, flag, instanceOf, listOf, mapOf, parseField, section, text } from "../../support/schema.js";
import { type ExperimentResults, publicResults } from "../results.js";
import type { RunListener } from "./perform-run.js";
import { DEFAULT_OUT, jobsSchema, parseBudget, type RunRequest } from "./request.js";

interface CellName {
  experiment: string;
  /** The algorithm and the sweep point, as in "chfc k=10". */
  cell: string;
}

/** Later releases may add other types. */
export type RunEvent =
  | { type: "planned"; cells: (CellName & { stored: boolean })[] }
  | ({ type: "measuring" /** From 0 to 1. */; share: number } & CellName)
  | ({ type: "measured"; status: Status; note?: string; done: number; total: number } & CellName)
  | { type: "deciding"; decided: number; claims: number; secondsLeft: number; claim: string }
  | { type: "submitted"; jobs: string[]; gathering: string; logs: string }
  | { type: "warning" | "note"; message: string };

/** The flags of `rfn-bench run`. */
export interface RunOptions {
  out?: string;
  quick?: boolean;
  /** As in `{ size: 5000, "workload.count": 10 }`. A list makes a sweep. */
  set?: Record<string, unknown>;
  /** As in `{ algorithm: ["pfc", "chfc"] }`. */
  only?: Record<string, string | number | boolean | readonly (string | number | boolean)[]>;
  seeds?: number;
  readings?: boolean;
  decide?: boolean;
  /** As in "10m". */
  budget?: string;
  countsOnly?: boolean;
  jobs?: number;
  dryRun?: boolean;
  force?: boolean;
  dataDir?: string;
  /** As in "2/4". */
  shard?: string;
  slurm?: boolean;
  sbatch?: readonly string[];
  onProgress?(event: RunEvent): void;
  signal?: AbortSignal;
}

const optionsSchema = section({
  out: text.default(DEFAULT_OUT),
  quick: flag.optional(),
  set: mapOf(anyValue).default({}),
  only: mapOf(anyValue).default({}),
  seeds: seedsSchema.optional(),
  readings: flag.optional(),
  decide: flag.optional(),
  budget: text.optional(),
  countsOnly: flag.optional(),
  jobs: jobsSchema.optional(),
  dryRun: flag.optional(),
  force: flag.optional(),
  dataDir: text.optional(),
  shard: text.optional(),
  slurm: flag.optional(),
  sbatch: listOf(text).optional(),
  onProgress: instanceOf(Function, "a function").optional(),
  signal: instanceOf(AbortSignal, "an AbortSignal").optional(),
});

/** By way of the flag's own text, so that a message is the command line's, and a Slurm job can be given it. */
function assignmentsOf(flagName: string, values: Record<string, unknown>): Assignment[] {
  const spelt = (value: unknown): string => (typeof value === "number" ? String(value) : JSON.stringify(value));
  return Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : parseAssignment(flagName, `${key}=${spelt(value)}`),
  );
}

function requestOf(configs: unknown, options: unknown): RunRequest {
  const { set, only, shard, budget, dataDir, ...same } = parseField(optionsSchema, options, []);
  return {
    ...same,
    configs: parseField(listOf(text, 1), configs, ["configs"]),
    set: assignmentsOf("--set", set),
    only: assignmentsOf("--only", only),
    shard: shard === undefined ? undefined : parseShard(shard),
    budget: budget === undefined ? undefined : parseBudget(budget),
    dataDir: dataDir ?? process.env.RFN_BENCH_DATA,
  };
}

function listenerOf(tell: (event: RunEvent) => void): RunListener {
  const nameOf = (cell: Cell): CellName => ({ experiment: cell.experiment, cell: describeCell(cell) });
  let done = 0;
  let total = 0;
  return {
    warn: (message) => tell({ type: "warning", message }),
    note: (message) => tell({ type: "note", message }),
    planned({ selected, pending }) {
      const keys = new Set(pending.map(({ key }) => key));
      total = pending.length;
      tell({ type: "planned", cells: [...selected].map((cell) => ({ ...nameOf(cell), stored: !keys.has(cell.key) })) });
    },
    deciding({ cells, ...progress }) {
      total += cells;
      tell({ type: "deciding", ...progress });
    },
    advanced: (cell, _activity, share) => tell({ type: "measuring", ...nameOf(cell), share }),
    finished: (cell, { status, note }) =>
      tell({ type: "measured", ...nameOf(cell), status, note, done: ++done, total }),
  };
}

/**
 * Does what `rfn-bench run` does, and resolves with the experiments whose tables it wrote. A wrong answer or a crashed
 * algorithm is the `status` of a row. An abort rejects with the signal's reason, and finished cells stay stored.
 */
export async function runExperiments(
  configs: readonly string[],
  options: RunOptions = {},
): Promise<ExperimentResults[]> {
  const request = namingFaults(() => requestOf(configs, options));
  const { onProgress, signal } = options;
  // A program that only defines an algorithm or prepares a query does not load the runner.
  const { performRun } = await import("./perform-run.js");
  signal?.throwIfAborted();
  const stop = new AbortController();
  const onAbort = (): void => stop.abort(signal?.reason);
  const tell = (event: RunEvent): void => {
    try {
      if (!stop.signal.aborted) onProgress?.(event);
    } catch (cause) {
      // Thrown from within a process's stream, it would end the program and leave that process behind.
      stop.abort(cause);
    }
  };
  signal?.addEventListener("abort", onAbort);
  try {
    const outcome = await performRun(request, listenerOf(tell), stop.signal);
    if (outcome.kind === "submitted")
      tell({
        type: "submitted",
        jobs: outcome.arrays.map(({ id }) => id),
        gathering: outcome.gathering,
        logs: outcome.logs,
      });
    if (outcome.kind === "reported") for (const message of outcome.advice) tell({ type: "note", message });
    stop.signal.throwIfAborted();
    return outcome.kind === "reported" ? outcome.experiments.map(({ results }) => publicResults(results)) : [];
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}
