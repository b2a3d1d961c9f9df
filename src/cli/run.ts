import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { DataFinder } from "../data/data-finder.js";
import { CellRunner } from "../experiment/cell-runner.js";
import { type Assignment, parseAssignment } from "../experiment/config/assignments.js";
import { findConfigs } from "../experiment/config/find-configs.js";
import { type Cell, describeCell, type Experiment, planExperiments, selectCells } from "../experiment/plan.js";
import { hasFailed } from "../experiment/results/cell-store.js";
import { readResults } from "../experiment/results/read-results.js";
import { writeResults } from "../experiment/results/write-results.js";
import { parseShard } from "../experiment/shards.js";
import { GATHER_STEP } from "../experiment/slurm.js";
import { Workspace } from "../experiment/workspace.js";
import type { Judged } from "../report/scoreboard.js";
import { distinctBy } from "../support/collections.js";
import { InputError } from "../support/errors.js";
import { plural } from "../support/numbers.js";
import { wholeNumber } from "../support/schema.js";
import { dataDirOption, existingDataDir } from "./data-dir.js";
import { repeated, valueFlag } from "./flags.js";
import { interruptibly } from "./interruption.js";
import { ProgressDisplay } from "./progress.js";
import { guardUnselectedRows, untestedPlugins, warnOfStandIns } from "./run-cautions.js";
import { measureShare, type ShareFlags, shareOf, submit } from "./run-shares.js";
import { formatClaims, formatOutputs, formatPlan, formatResults, formatScoreboard } from "./summary.js";
import { EXIT, examples, warn } from "./terminal.js";

interface RunFlags extends ShareFlags {
  quick?: boolean;
  set?: Assignment[];
  only?: Assignment[];
  dryRun?: boolean;
}

export function addRunCommand(program: Command): void {
  program
    .command("run")
    .description("run experiments, and write their CSVs, charts and report")
    .argument("<config...>", 'a YAML or JSON file, a folder of them, or a name from "list experiments"')
    .option("--out <dir>", "the results folder", "results")
    .addOption(
      // Its times are not for quoting, so it need not keep the machine quiet.
      new Option("--quick", "use each config's small settings, and all cores unless --jobs is given").implies({
        jobs: availableParallelism(),
      }),
    )
    .option(
      "--set <key=value>",
      "change a parameter, or a setting by its path (repeatable)",
      repeated((text) => parseAssignment("--set", text)),
    )
    .option(
      "--only <key=value>",
      "run just the cells with this algorithm, part or swept value (repeatable)",
      repeated((text) => parseAssignment("--only", text)),
    )
    .option(
      "--jobs <n>",
      "cells to run at once; more than one disturbs CPU times",
      valueFlag("--jobs", wholeNumber(1, 1024)),
      1,
    )
    .option("--dry-run", "check the configs and data, list the cells, and write nothing")
    .option("--force", "measure cells again that are already stored")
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
        "run rfn-2009/fig11 --only algorithm=chfc --set workload.count=100",
      ),
    )
    .action(run);
}

async function run(configs: string[], flags: RunFlags): Promise<void> {
  if (flags.sbatch && !flags.slurm) throw new InputError("--sbatch goes with --slurm.");
  const finder = new DataFinder(existingDataDir(flags.dataDir));
  const planned = planExperiments(
    findConfigs(configs),
    { quick: flags.quick ?? false, assignments: flags.set ?? [] },
    finder,
  );
  const wanted = selectCells(
    planned.flatMap(({ cells }) => cells),
    flags.only ?? [],
  );
  const selected = new Set(shareOf([...wanted], flags));
  const experiments = planned.filter(({ cells }) => cells.some((cell) => selected.has(cell)));
  const workspace = new Workspace(flags.out, warn);
  const pending = distinctBy([...selected], ({ key }) => key).filter(
    (cell) => flags.slurmStep !== GATHER_STEP && (flags.force || !workspace.cells.isSettled(cell)),
  );
  warnOfStandIns([...selected], finder);
  const isShare = flags.shard || (flags.slurmStep ?? GATHER_STEP) !== GATHER_STEP;
  if (!isShare) for (const each of experiments) guardUnselectedRows(each, selected, workspace, flags.force ?? false);

  if (flags.dryRun) {
    workspace.checkData(pending.flatMap(({ data }) => data));
    console.log(formatPlan(experiments, selected, pending));
    return;
  }
  workspace.prepareData(pending.flatMap(({ data }) => data));
  workspace.tidyCache();
  const stored = distinctBy([...selected], ({ key }) => key).filter(
    (cell) => !flags.force && workspace.cells.isSettled(cell),
  );
  console.error(`${plural(pending.length, "cell")} to measure, ${stored.length} stored already.`);
  if (flags.slurm && !flags.slurmStep && pending.length > 0) submit(pending, flags);
  else if (isShare) await measureShare(pending, selected, workspace, flags);
  else await measureAndReport(experiments, pending, selected, workspace, flags);
}

/** Each experiment's files are written as soon as its cells are done, so an interruption costs the others nothing. */
async function measureAndReport(
  experiments: Experiment[],
  pending: Cell[],
  selected: Set<Cell>,
  workspace: Workspace,
  flags: RunFlags,
): Promise<void> {
  const [{ writeReport }, { writeIndexPage }] = await Promise.all([
    import("../report/write-report.js"),
    import("../report/page/index-page.js"),
  ]);
  const progress = new ProgressDisplay(pending.length);
  const runner = new CellRunner(workspace, { jobs: flags.jobs, rebuildTrees: flags.force ?? false, progress });
  const warnAbove = (message: string): void => progress.print(`warning: ${message}`);
  const summaries: string[] = [];
  const judged: Judged[] = [];
  const failures: string[] = [];
  let page = "";
  try {
    for (const experiment of experiments) {
      progress.experiment = experiment.name;
      const own = new Set(experiment.cells);
      await interruptibly(
        (signal) =>
          runner.run(
            pending.filter((cell) => own.has(cell)),
            signal,
          ),
        progress,
        flags,
      );
      const measured = writeResults(experiment, workspace);
      for (const message of untestedPlugins(experiment, measured)) warnAbove(message);
      for (const { cell, result } of measured) {
        if (selected.has(cell) && hasFailed(result))
          failures.push(`${result.status}: ${experiment.name} ${describeCell(cell)}: ${result.note}`);
      }
      const results = readResults(join(workspace.out, experiment.name));
      const report = await writeReport(results, experiment.config.presentation, warnAbove);
      page = writeIndexPage(workspace.out, warnAbove);
      judged.push({ run: results.run, judgements: report.judgements });
      summaries.push(
        `${formatResults(results)}\n${formatClaims(report.judgements)}${formatOutputs(results.folder, report)}\n`,
      );
    }
  } finally {
    progress.stop();
  }
  if (failures.length > 0) process.exitCode = EXIT.failure;
  console.log(`\n${summaries.join("\n")}\n${formatScoreboard(judged)}Report: ${page}`);
  for (const failure of failures) console.error(failure);
}
