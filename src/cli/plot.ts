import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import type { Command } from "commander";
import { settingsFingerprint } from "../experiment/config/changes.js";
import { type Presentation, presentationSchema } from "../experiment/config/config-schema.js";
import { readExtendedConfig } from "../experiment/config/extends.js";
import { shippedConfigs } from "../experiment/config/find-configs.js";
import { loadPresentation } from "../experiment/config/load-config.js";
import { type Results, readAllResults } from "../experiment/results/read-results.js";
import { isCutShort } from "../report/selection.js";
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
  const experiments = readAllResults(folder).map((results) => ({
    results,
    presentation: currentPresentation(results),
  }));

  const [{ writeReport }, { writeIndexPage }] = await Promise.all([
    import("../report/write-report.js"),
    import("../report/page/index-page.js"),
  ]);
  for (const { results, presentation } of experiments) {
    const lacking = lackingTable(results, presentation);
    if (lacking) {
      warn(
        `${results.folder}: its claims or charts need ${lacking}, which is not there, so they are left as they are.`,
      );
      continue;
    }
    const report = await writeReport(results, presentation, warn);
    console.log(
      `${results.run.experiment}\n${formatClaims(report.judgements)}${formatOutputs(results.folder, report)}\n`,
    );
  }
  console.log(`Report: ${writeIndexPage(rootOf(experiments[0].results, folder), warn)}`);
}

/** A folder may have been stored without its large tables. Drawing it again would then lose verdicts or marks. */
function lackingTable({ folder, rows }: Results, { charts, claims }: Presentation): string | undefined {
  const needs = {
    "queries.csv":
      (claims.length > 0 && rows.some(isCutShort)) ||
      charts.some(({ band, type, data }) => band !== undefined || (type === "scatter" && data === undefined)),
    "points.csv": charts.some(({ data }) => data !== undefined) && !existsSync(join(folder, "queries.csv")),
  };
  return Object.entries(needs).find(([table, isNeeded]) => isNeeded && !existsSync(join(folder, table)))?.[0];
}

function currentPresentation(results: Results): Presentation {
  const { experiment, configFile, config } = results.run;
  const file =
    configFile === null
      ? shippedConfigs().find(({ name }) => name === experiment)?.file
      : relative(".", resolve(results.folder, configFile));
  if (file === undefined || !existsSync(file)) {
    const advice = file ? ` If either has moved, "run CONFIG --out FOLDER" joins them again.` : "";
    warn(`${experiment}: its config is not at ${file ?? "hand"}, so the one stored in run.json is used.${advice}`);
    return presentationSchema.parse(config);
  }
  const current = readExtendedConfig(file);
  const measuredWith = results.run.settingsFingerprint;
  if (measuredWith && measuredWith !== settingsFingerprint(current))
    warn(
      `${experiment}: the settings in ${file} have changed. These results are of the old ones, until it is run again.`,
    );
  return loadPresentation(current, results);
}

/** The folder that `run` was given as `--out`, unless the experiment has been moved out of it. */
function rootOf({ folder, run }: Results, given: string): string {
  const steps = run.experiment.split("/");
  if (!resolve(folder).endsWith(sep + steps.join(sep))) return given;
  const root = resolve(folder, ...steps.map(() => ".."));
  const isAbove = !relative(root, given).startsWith("..");
  return isAbove && existsSync(resolve(root, "index.html")) ? relative(".", root) || "." : given;
}
