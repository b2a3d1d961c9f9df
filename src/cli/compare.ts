import type { Command } from "commander";
import { type Results, readAllResults } from "../experiment/results/read-results.js";
import { type CellComparison, compareResults, type Thresholds } from "../report/compare/comparison.js";
import { asBenchmarkJson, asJunit, asMarkdown, summaryOf, tableOf } from "../report/compare/formats.js";
import { distinct, groupBy } from "../support/collections.js";
import { InputError } from "../support/errors.js";
import { numberFrom, oneOf } from "../support/schema.js";
import { valueFlag } from "./flags.js";
import { EXIT, examples, formatTable, warn } from "./terminal.js";

const FORMATS: Record<string, (cells: CellComparison[]) => string> = {
  table: (cells) => `${formatTable(tableOf(cells))}\n\n${summaryOf(cells)}`,
  markdown: asMarkdown,
  junit: asJunit,
  "benchmark-json": asBenchmarkJson,
};

export function addCompareCommand(program: Command): void {
  const formats = Object.keys(FORMATS);
  program
    .command("compare")
    .description("hold new results against a baseline, and fail on a regression")
    .argument("<baseline>", "a results folder, or the folder of one experiment")
    .argument("<new>", "the same for the new run")
    .option("--tolerance <percent>", "how far io and node_reads may rise", valueFlag("--tolerance", numberFrom(0)), 0)
    .option(
      "--cpu-threshold <percent>",
      "also fail on a slowdown beyond both this and the noise",
      valueFlag("--cpu-threshold", numberFrom(0)),
    )
    .option("--format <name>", formats.join(", "), valueFlag("--format", oneOf(formats)), "table")
    .addHelpText("after", examples("compare results/baseline results/new", "compare old new --format junit > gate.xml"))
    .action(compare);
}

function readSide(folder: string): Results[] {
  const all = readAllResults(folder);
  for (const [name, [first, second]] of groupBy(all, ({ run }) => run.experiment)) {
    if (second)
      throw new InputError(`${first.folder} and ${second.folder} both hold "${name}". Name the folder of one run.`);
  }
  return all;
}

function machinesOf(all: Results[]): string {
  const described = all.map(
    ({ run: { hardware, nodeVersion } }) => `${hardware.cpu}, ${hardware.cores} cores, Node ${nodeVersion}`,
  );
  return distinct(described).sort().join(" and ");
}

function compare(baselineFolder: string, newFolder: string, flags: Thresholds & { format: string }): void {
  const [baseline, fresh] = [baselineFolder, newFolder].map(readSide);
  const cells = compareResults(baseline, fresh, flags);
  if (machinesOf(baseline) !== machinesOf(fresh))
    warn(`the hardware differs, so CPU times say little: ${machinesOf(baseline)} against ${machinesOf(fresh)}.`);
  if (cells.some(({ outcome }) => outcome === "regressed")) process.exitCode = EXIT.failure;
  console.log(FORMATS[flags.format](cells));
}
