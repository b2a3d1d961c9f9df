// Carries out a command line within the test's process, which has the chart libraries loaded already.
import { format } from "node:util";
import { execute } from "../cli/program.js";

/** Returns what undoes it. */
function replace(object, values) {
  const before = Object.keys(values).map((key) => [key, object[key]]);
  Object.assign(object, values);
  return () => {
    for (const [key, value] of before) {
      if (value === undefined) delete object[key];
      else object[key] = value;
    }
  };
}

async function capture(args, cwd, env) {
  const output = { stdout: "", stderr: "" };
  const writer = (stream) => (text) => {
    output[stream] += text;
    return true;
  };
  const printer =
    (stream) =>
    (...values) =>
      writer(stream)(`${format(...values)}\n`);
  const home = process.cwd();
  const undoings = [
    replace(process.env, env),
    replace(console, { log: printer("stdout"), warn: printer("stderr"), error: printer("stderr") }),
    ...["stdout", "stderr"].map((stream) => replace(process[stream], { write: writer(stream) })),
  ];
  process.chdir(cwd ?? home);
  try {
    await execute(args);
    return { code: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    for (const undo of undoings) undo();
  }
}

let last = Promise.resolve();

/** The folder, the environment and the streams are the whole process's, so commands take turns. */
export function executeHere(args, { cwd, env }) {
  const outcome = last.then(() => capture(args, cwd, env));
  last = outcome.catch(() => {});
  return outcome;
}
