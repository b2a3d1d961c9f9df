// Runs the built command line as a user would.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { stringify } from "yaml";
import { readCsv } from "../experiment/results/csv.js";
import { PACKAGE_ROOT } from "../support/files.js";
import { scratchFolder } from "./folders.js";

/** These warnings come and go with the load on the machine. `output` keeps them. */
const DOUBTFUL_TIMES = /^warning: .*, so CPU times may be off\..*\n/gm;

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
  const outcome = (code) => ({ code, stdout: output.stdout, stderr: output.stderr.replace(DOUBTFUL_TIMES, "") });
  return { child, output, ended: new Promise((resolve) => child.on("close", (code) => resolve(outcome(code)))) };
}

export const cli = (args, options) => startCli(args, options).ended;

/** A scratch folder that holds `config` as own.yaml, and ways to run it there and to read what was written. */
export function projectWith(config) {
  const cwd = scratchFolder();
  const write = (settings) => writeFileSync(join(cwd, "own.yaml"), stringify(settings));
  write(config);
  const start = (args = [], env = {}) => startCli(["run", "own.yaml", ...args], { cwd, env });
  return {
    cwd,
    write,
    start,
    run: (args, env) => start(args, env).ended,
    table: (file = "results.csv", out = "results") => readCsv(join(cwd, out, "own", file)),
  };
}

/** An environment in which the named algorithms have faults from sabotage.mjs. */
export function sabotaged(faults) {
  const script = pathToFileURL(join(PACKAGE_ROOT, "src/testing/sabotage.mjs"));
  return { NODE_OPTIONS: `--import ${script}`, SABOTAGE: JSON.stringify(faults) };
}
