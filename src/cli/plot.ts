import type { Command } from "commander";
import { redraw } from "../api/redraw.js";
import { formatClaims, formatOutputs } from "./summary.js";
import { examples, warn } from "./terminal.js";

export function addPlotCommand(program: Command): void {
  program
    .command("plot")
    .description("redraw charts, claims and the report from stored results, with the config as it now stands")
    .argument("<folder>", "a results folder, or the folder of one experiment")
    .addHelpText("after", examples("plot results", "plot results/rfn-2009/fig11"))
    .action(plot);
}

async function plot(folder: string): Promise<void> {
  const page = await redraw(folder, {
    warn,
    drawn: (results, report) =>
      console.log(`${results.run.experiment}\n${formatClaims(results, report)}${formatOutputs(results, report)}\n`),
  });
  console.log(`Report: ${page}`);
}
