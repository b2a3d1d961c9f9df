import { join } from "node:path";
import type { Command } from "commander";
import { exportPaper } from "../api/export-paper.js";
import { plural } from "../support/numbers.js";
import { examples, warn } from "./terminal.js";

export function addExportCommand(program: Command): void {
  program
    .command("export")
    .description("write figures, tables and references for a LaTeX paper from stored results")
    .argument("<folder>", "a results folder, or the folder of one experiment")
    .requiredOption("--out <dir>", "the folder to write to")
    .option("--force", "replace LaTeX files there that are not from an earlier export")
    .addHelpText("after", examples("export results --out paper", "export results/rkfn-2016/fig19 --out paper"))
    .action(async (folder: string, { out, force }: { out: string; force?: boolean }) => {
      const count = await exportPaper(folder, { out, force, warn });
      console.log(
        `${join(out, "main.tex")} has the figures and tables of ${plural(count, "experiment")}. In its folder:`,
      );
      console.log("  pdflatex main && bibtex main && pdflatex main && pdflatex main");
    });
}
