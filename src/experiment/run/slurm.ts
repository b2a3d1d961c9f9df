// Hands cells to Slurm: a job array for each set of limits, and a job that gathers the results after them.
import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { groupBy } from "../../support/collections.js";
import { fileError, InputError } from "../../support/errors.js";
import { sharedTreesOf } from "../cell/shared-trees.js";
import type { Cell } from "../plan/plan.js";

/** Within Slurm's default MaxArraySize. */
const MOST_TASKS = 1000;
/** What a task needs besides its cell, for planning and supervising. */
const RUNNER = { minutes: 2, memoryMb: 512 };
const GATHERING = ["--time=60", "--mem=2048M"];

export const GATHER_STEP = "gather";

export interface Submission {
  /** The command of the run, to which each job adds `--slurm-step`. */
  command: string[];
  out: string;
  /** The user's options. They come last, and so win over the limits. */
  sbatchOptions: string[];
}

/** The ids of the jobs, and the folder of their logs. */
export interface Submitted {
  arrays: string[];
  gathering: string;
  logs: string;
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function limitsOf({ job, limits }: Cell): string {
  const seconds = limits.seconds + limits.buildSeconds * sharedTreesOf(job).size;
  return `--time=${Math.ceil(seconds / 60) + RUNNER.minutes} --mem=${limits.memoryMb + RUNNER.memoryMb}M`;
}

/** Returns the job's id. */
function sbatch(options: string[], lines: string[]): string {
  const input = ["#!/usr/bin/env bash", ...lines, ""].join("\n");
  const { status, stdout, stderr, error } = spawnSync("sbatch", [...options, "--parsable"], {
    input,
    encoding: "utf8",
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
    throw new InputError("--slurm: there is no sbatch on the PATH.");
  const id = /^\d+(?=;|$)/m.exec(stdout ?? "")?.[0];
  if (status !== 0 || !id) throw new InputError(`--slurm: sbatch took no job: ${stderr?.trim() || error?.message}`);
  return id;
}

export function submitCells(cells: readonly Cell[], { command, out, sbatchOptions }: Submission): Submitted {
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
    ...sbatchOptions,
  ];
  const step = (name: string): string => `exec ${command.map(quoted).join(" ")} --slurm-step ${name}`;
  const arrays: string[] = [];
  try {
    for (const [limits, alike] of groupBy(cells, limitsOf)) {
      for (let start = 0; start < alike.length; start += MOST_TASKS) {
        const keys = alike.slice(start, start + MOST_TASKS).map(({ key }) => key);
        const options = [...limits.split(" "), ...shared("%A_%a"), `--array=0-${keys.length - 1}`];
        arrays.push(sbatch(options, [`keys=(${keys.join(" ")})`, step(`"\${keys[SLURM_ARRAY_TASK_ID]}"`)]));
      }
    }
    const options = [...GATHERING, ...shared("%j"), `--dependency=afterany:${arrays.join(":")}`];
    return { arrays, gathering: sbatch(options, [step(GATHER_STEP)]), logs };
  } catch (cause) {
    if (arrays.length === 0 || !(cause instanceof InputError)) throw cause;
    throw new InputError(`${cause.message} The jobs ${arrays.join(", ")} were submitted before that, and go on.`);
  }
}
