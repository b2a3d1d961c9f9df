#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError } from "../support/errors.js";
import { packageVersion } from "../support/files.js";
import { addDatasetsCommand } from "./datasets.js";
import { addGenerateCommand } from "./generate.js";
import { addListCommand } from "./list.js";
import { addPlotCommand } from "./plot.js";
import { addQueryCommand } from "./query.js";
import { addRunCommand } from "./run.js";
import { EXIT, examples } from "./terminal.js";

// A reader such as `head` may close the pipe when it has seen enough.
process.stdout.on("error", (cause: NodeJS.ErrnoException) => {
  if (cause.code === "EPIPE") process.exit();
  console.error(`error: cannot write to standard output: ${cause.message}`);
  process.exit(EXIT.badInput);
});

const program = new Command("rfn-bench")
  .description("Reproduces the evaluations of spatial database papers, and answers their queries on your own points.")
  .version(packageVersion())
  .exitOverride()
  .addHelpText("after", examples("run quickstart", "run --help"));
for (const addCommand of [
  addRunCommand,
  addPlotCommand,
  addQueryCommand,
  addGenerateCommand,
  addDatasetsCommand,
  addListCommand,
])
  addCommand(program);

try {
  await program.parseAsync();
} catch (cause) {
  if (cause instanceof InputError) console.error(`error: ${cause.message}`);
  else if (!(cause instanceof CommanderError)) throw cause;
  process.exitCode = cause instanceof CommanderError && cause.exitCode === 0 ? 0 : EXIT.badInput;
}
