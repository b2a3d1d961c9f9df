// Runs the built command line as a user would.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { stringify } from "yaml";
import { readCsv } from "../experiment/results/csv.js";
import { PACKAGE_ROOT } from "../support/files.js";
import { scratchFolder } from "./folders.js";
import { executeHere } from "./in-process.js";

/** These warnings come and go with the load on the machine. `output` keeps them. */
const DOUBTFUL_TIMES = /^warning: .*, so CPU times may be off\..*\n/gm;
const withoutDoubts = (outcome) => ({ ...outcome, stderr: outcome.stderr.replace(DOUBTFUL_TIMES, "") });

/** Starts it as a process of its own. */
export function startCli(args, { cwd, env, root = PACKAGE_ROOT } = {}) {
  const child = spawn(process.execPath, [join(root, "dist/cli/main.js"), ...args], {
    cwd,
    env: { ...process.env, RFN_BENCH_DATA: "", ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].on("data", (chunk) => {
      output[stream] += chunk;
    });
  }
  const ended = new Promise((resolve) => child.on("close", (code) => resolve(withoutDoubts({ code, ...output }))));
  return { child, output, ended };
}

export async function cli(args, { cwd, env } = {}) {
  return withoutDoubts(await executeHere(args, { cwd, env: { RFN_BENCH_DATA: "", ...env } }));
}

/** A scratch folder that holds `config` as own.yaml, and ways to run it there and to read what was written. `always` is their environment. */
export function projectWith(config, always = {}) {
  const cwd = scratchFolder();
  const write = (settings) => writeFileSync(join(cwd, "own.yaml"), stringify(settings));
  write(config);
  const through =
    (launch) =>
    (args = [], env = {}) =>
      launch(["run", "own.yaml", ...args], { cwd, env: { ...always, ...env } });
  return {
    cwd,
    write,
    start: through(startCli),
    run: through(cli),
    table: (file = "results.csv", out = "results") => readCsv(join(cwd, out, "own", file)),
  };
}

/** An environment without fast-clock.cjs. */
export const REAL_CLOCK = { NODE_OPTIONS: "" };

/** An environment in which the named algorithms have faults from sabotage.mjs. */
export function sabotaged(faults) {
  const script = pathToFileURL(join(PACKAGE_ROOT, "src/testing/sabotage.mjs"));
  return { NODE_OPTIONS: `${process.env.NODE_OPTIONS} --import ${script}`, SABOTAGE: JSON.stringify(faults) };
}
