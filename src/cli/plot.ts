import type { Command } from "commander";
import { type Report, redraw } from "../api/redraw.js";
import { formatClaims, formatOutputs, formatScoreboard } from "./summary.js";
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
  const reports: Report[] = [];
  const page = await redraw(folder, {
    warn,
    drawn: (report) => {
      reports.push(report);
      console.log(`${report.results.run.experiment}\n${formatClaims(report)}${formatOutputs(report)}\n`);
    },
  });
  console.log(`${formatScoreboard(reports)}Report: ${page}`);
}
