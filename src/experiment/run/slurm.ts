// Hands cells to Slurm: a job array for each set of limits, and a job that gathers the results after them.

import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { distinctBy, groupBy } from "../../support/collections.js";
import { fileError, InputError } from "../../support/errors.js";
import type { TreeJob } from "../cell/protocol.js";
import { sharedTreesOf } from "../cell/shared-trees.js";
import type { Cell } from "../plan/plan.js";
import { batchKeyOf } from "../plan/shards.js";
import { parseSbatchOptions } from "./sbatch-options.js";

/** Within Slurm's default MaxArraySize. */
const MOST_TASKS = 1000;
/** What a task needs besides its cell, for planning and supervising. */
const RUNNER = { minutes: 2, memoryMb: 512 };
const GATHERING = { minutes: 60, memoryMb: 2048 };

export const GATHER_STEP = "gather";

export interface Submission {
  /** The command of the run, to which each job adds `--slurm-step`. */
  command: string[];
  out: string;
  /** The user's options. They come last, and so win over the limits. */
  sbatchOptions: string[];
  mustBuild(tree: TreeJob): boolean;
}

export interface Submitted {
  /** `limits` are the options for time and memory, the user's included. */
  arrays: { id: string; cells: number; limits: string[]; buildMinutes: number }[];
  gathering: string;
  logs: string;
  /** Known only after `--wait`. */
  hasFailed: boolean;
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function needsOf(batch: Cell[], { mustBuild }: Submission): typeof RUNNER & { buildMinutes: number } {
  const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
  const trees = distinctBy(
    batch.flatMap(({ job }) => [...sharedTreesOf(job).values()]),
    (tree) => JSON.stringify(tree),
  );
  const buildSeconds = Math.max(...batch.map(({ limits }) => limits.buildSeconds)) * trees.filter(mustBuild).length;
  return {
    minutes: Math.ceil((sumOf(batch.map(({ limits }) => limits.seconds)) + buildSeconds) / 60) + RUNNER.minutes,
    memoryMb: Math.max(...batch.map(({ limits }) => limits.memoryMb)) + RUNNER.memoryMb,
    buildMinutes: Math.ceil(buildSeconds / 60),
  };
}

/** With `--wait`, sbatch exits as the job does, so only a missing id says that it took none. */
function sbatch(options: string[], lines: string[]): { id: string; hasFailed: boolean } {
  const input = ["#!/usr/bin/env bash", ...lines, ""].join("\n");
  const { status, stdout, stderr, error } = spawnSync("sbatch", [...options, "--parsable"], {
    input,
    encoding: "utf8",
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
    throw new InputError("--slurm: there is no sbatch on the PATH.");
  const id = /^\d+(?=;|$)/m.exec(stdout ?? "")?.[0];
  if (id) return { id, hasFailed: status !== 0 };
  throw new InputError(`--slurm: sbatch took no job: ${stderr?.trim() || error?.message || `exit code ${status}.`}`);
}

/** Each batch is one task. */
export function submitCells(batches: readonly Cell[][], submission: Submission): Submitted {
  const { command, out } = submission;
  const user = parseSbatchOptions(submission.sbatchOptions);
  const logs = resolve(out, "_slurm");
  try {
    mkdirSync(logs, { recursive: true });
  } catch (cause) {
    throw fileError("write", logs, cause);
  }
  const shared = (log: string): string[] => [
    "--job-name=rfn-bench",
    `--chdir=${process.cwd()}`,
    `--output=${logs.replaceAll("%", "%%")}/${log}.log`,
    ...user.shared,
  ];
  const limitsOf = ({ minutes, memoryMb }: typeof RUNNER): string[] => [
    `--time=${minutes}`,
    ...(user.setsMemory ? [] : [`--mem=${memoryMb}M`]),
  ];
  const step = (name: string): string => `exec ${command.map(quoted).join(" ")} --slurm-step ${name}`;
  const arrays: Submitted["arrays"] = [];
  const ids = (): string[] => arrays.map(({ id }) => id);
  try {
    for (const alike of groupBy(batches, (batch) => JSON.stringify(needsOf(batch, submission))).values()) {
      const needs = needsOf(alike[0], submission);
      for (let start = 0; start < alike.length; start += MOST_TASKS) {
        const own = alike.slice(start, start + MOST_TASKS);
        const keys = own.map(batchKeyOf);
        const tasks = `--array=0-${keys.length - 1}${user.throttle ? `%${user.throttle}` : ""}`;
        // Slurm limits each array by itself, so under a limit they go one after another.
        const turn = user.throttle && arrays.length > 0 ? [`--dependency=afterany:${ids().at(-1)}`] : [];
        const script = [`keys=(${keys.join(" ")})`, step(`"\${keys[SLURM_ARRAY_TASK_ID]}"`)];
        const { id } = sbatch([...limitsOf(needs), ...shared("%A_%a"), tasks, ...turn], script);
        const limits = [...limitsOf(needs), ...user.shared.filter((word) => /^--(time=|mem)/.test(word))];
        arrays.push({
          id,
          cells: own.flat().length,
          limits: distinctBy(limits.reverse(), (word) => word.split("=")[0]).reverse(),
          buildMinutes: needs.buildMinutes,
        });
      }
    }
    const last = [`--dependency=afterany:${ids().join(":")}`, ...(user.waits ? ["--wait"] : [])];
    const { id, hasFailed } = sbatch([...limitsOf(GATHERING), ...shared("%j"), ...last], [step(GATHER_STEP)]);
    return { arrays, gathering: id, logs, hasFailed };
  } catch (cause) {
    if (arrays.length === 0 || !(cause instanceof InputError)) throw cause;
    throw new InputError(`${cause.message} The jobs ${ids().join(", ")} were submitted before that, and go on.`);
  }
}
