#!/usr/bin/env node
import { execute } from "./program.js";
import { EXIT } from "./terminal.js";

// A reader such as `head` may close the pipe when it has seen enough.
process.stdout.on("error", (cause: NodeJS.ErrnoException) => {
  if (cause.code === "EPIPE") process.exit();
  console.error(`error: cannot write to standard output: ${cause.message}`);
  process.exit(EXIT.badInput);
});

await execute(process.argv.slice(2));
