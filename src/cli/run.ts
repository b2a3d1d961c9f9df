import { join } from "node:path";
import { type Command, Option } from "commander";
import { performRun, type RunOutcome } from "../api/run/perform-run.js";
import { DEFAULT_OUT, jobsSchema, parseBudget, type RunRequest } from "../api/run/request.js";
import { parseAssignment } from "../experiment/config/assignments.js";
import { seedsSchema } from "../experiment/config/config-schema.js";
import { describeCell } from "../experiment/plan/plan.js";
import { parseShard } from "../experiment/plan/shards.js";
import { SLURM_LOGS } from "../experiment/run/slurm.js";
import { plural } from "../support/numbers.js";
import { dataDirOption, repeated, valueFlag } from "./flags.js";
import { Interruption } from "./interruption.js";
import { ProgressDisplay } from "./progress.js";
import {
  formatClaims,
  formatOutputs,
  formatPlan,
  formatResults,
  formatScoreboard,
  formatSubmission,
} from "./summary.js";
import { EXIT, examples } from "./terminal.js";

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run experiments, and write their CSVs, charts and report")
    .argument("<config...>", 'a YAML or JSON file, a folder of them, or a name from "list experiments"')
    .option("--out <dir>", "the results folder", DEFAULT_OUT)
    .option("--quick", "use each config's small settings, and all cores unless --jobs is given")
    .option(
      "--set <key=value>",
      "change a parameter, or a setting by its path (repeatable)",
      repeated((text) => parseAssignment("--set", text)),
    )
    .option(
      "--only <key=value>",
      "run just the cells with this algorithm, part or swept value, or claim=headline (repeatable)",
      repeated((text) => parseAssignment("--only", text)),
    )
    .option("--jobs <n>", "cells to run at once (default: 1); more disturb CPU times", valueFlag("--jobs", jobsSchema))
    .option(
      "--seeds <n>",
      "repeat each cell with n seeds, each with its own data and queries",
      valueFlag("--seeds", seedsSchema),
    )
    .option("--readings", "also try each config's other readings, and see which outcomes depend on them")
    .option("--decide", "add seeds where the claims are still open, until they are decided")
    .option("--budget <time>", "with --decide, stop adding seeds after this long, as in 90s, 10m or 4h", parseBudget)
    .option("--counts-only", "take no times, which is much faster and gives the same I/O and answers")
    .option("--dry-run", "check the configs and data, list the cells, and write nothing")
    .option("--force", "measure cells again that are already stored")
    .addOption(
      new Option("--require-holds", "exit with 1 unless every claim holds beyond the uncertainty").conflicts("shard"),
    )
    .addOption(
      new Option("--require-claims", "exit with 1 unless every claim is true of the means, however narrowly").conflicts(
        "shard",
      ),
    )
    .addOption(dataDirOption())
    .option("--shard <i/n>", "measure one of n shares of the cells, from 1, and write no tables", parseShard)
    .addOption(new Option("--slurm", "submit the cells as a Slurm job array").conflicts("shard"))
    .option("--sbatch <option>", "pass an option on, as in --sbatch=--partition=short (repeatable)", repeated(String))
    .addOption(new Option("--slurm-step <step>").hideHelp())
    .addHelpText(
      "after",
      examples(
        "run quickstart",
        "run rfn-2009 --quick --jobs 2",
        "run rkfn-2016/fig22 --decide --budget 10m",
        "run rfn-2009/fig11 --only algorithm=chfc --set workload.count=100",
      ),
    )
    .action(run);
}

async function run(configs: string[], flags: Omit<RunRequest, "configs">): Promise<void> {
  const interruption = new Interruption();
  // Until there are processes to kill, a signal had better end the program at once.
  const progress = new ProgressDisplay(flags, () => interruption.listen());
  try {
    const outcome = await performRun({ configs, ...flags }, progress, interruption.signal).finally(() => {
      progress.stop();
      interruption.stop();
    });
    print(outcome, flags);
  } catch (cause) {
    if (!interruption.signal.aborted) throw cause;
    interruption.report(flags);
  }
}

function print(outcome: RunOutcome, { shard, out, requireClaims, requireHolds }: Omit<RunRequest, "configs">): void {
  if (outcome.kind === "checked") {
    console.log(formatPlan(outcome.plan));
  } else if (outcome.kind === "submitted") {
    if (outcome.hasFailed) process.exitCode = EXIT.failure;
    console.log(formatSubmission(outcome));
  } else if (outcome.kind === "share") {
    if (outcome.hasFailed) process.exitCode = EXIT.failure;
    if (shard)
      console.log(`This shard is stored in ${out}. Once all are there, run without --shard for the tables and charts.`);
  } else {
    const { experiments, page, advice, missing } = outcome;
    const summaries = experiments.map(
      (report) => `${formatResults(report.results)}\n${formatClaims(report)}${formatOutputs(report)}\n`,
    );
    const failures = experiments.flatMap((each) => each.failures);
    if (failures.length > 0) process.exitCode = EXIT.failure;
    console.log(
      `\n${summaries.join("\n")}\n${formatScoreboard(experiments)}${advice.map((line) => `${line}\n`).join("")}Report: ${page}`,
    );
    for (const { cell, result } of failures)
      console.error(`${result.status}: ${cell.experiment} ${describeCell(cell)}: ${result.note}`);
    const unmet = experiments.flatMap(({ results, claims }) =>
      claims.flatMap(({ outcome: own, verdict, claim }) => {
        const fault =
          (requireHolds && own !== "holds" && own) || (requireClaims && verdict !== "reproduced" && verdict);
        return fault ? `${fault}: ${results.run.experiment}: ${claim}` : [];
      }),
    );
    if (unmet.length > 0) {
      process.exitCode = EXIT.failure;
      console.error(unmet.join("\n"));
    }
    if (missing.length > 0) {
      process.exitCode = EXIT.failure;
      for (const cell of missing) console.error(`missing: ${cell.experiment} ${describeCell(cell)}`);
      console.error(
        `error: the Slurm tasks of ${plural(missing.length, "cell")} stored no result. See their logs in ${join(out, SLURM_LOGS)}, and submit again.`,
      );
    }
  }
}
