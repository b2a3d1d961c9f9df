// Draws stored results again, with their configs as they now stand.
import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { readingFingerprint, settingsFingerprint } from "../experiment/config/changes.js";
import { type Presentation, presentationSchema } from "../experiment/config/config-schema.js";
import { readExtendedConfig } from "../experiment/config/extends.js";
import { shippedConfigs } from "../experiment/config/find-configs.js";
import { loadPresentation } from "../experiment/config/load-config.js";
import { READING_QUERIES_TABLE, READINGS_TABLE } from "../experiment/results/format.js";
import { type Results, readAllResults } from "../experiment/results/read-results.js";
import { EVIDENCE_TABLE } from "../report/claims/judgement.js";
import { isCutShort } from "../report/selection.js";
import type { Report } from "../report/write-report.js";

interface RedrawListener {
  warn(message: string): void;
  drawn(results: Results, report: Report): void;
}

/** Returns the path of the report. */
export async function redraw(folder: string, { warn, drawn }: RedrawListener): Promise<string> {
  const experiments = readAllResults(folder).map((results) => ({
    results,
    presentation: currentPresentation(results, warn),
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
    drawn(results, await writeReport(results, presentation, warn));
  }
  return writeIndexPage(rootOf(experiments[0].results, folder), warn);
}

/** A folder may have been stored without its large tables. Drawing it again would then lose verdicts, findings or marks. */
function lackingTable({ folder, rows, run }: Results, { charts, claims }: Presentation): string | undefined {
  const hasFindings = existsSync(join(folder, EVIDENCE_TABLE));
  const needsReadings = claims.length > 0 && (run.readings ?? []).some(({ cells }) => cells.length > 0);
  const needs = {
    "queries.csv":
      (claims.length > 0 && (hasFindings || rows.some(isCutShort))) ||
      charts.some(({ band, type, data }) => band !== undefined || (type === "scatter" && data === undefined)),
    "points.csv": charts.some(({ data }) => data !== undefined) && !existsSync(join(folder, "queries.csv")),
    [READINGS_TABLE]: needsReadings,
    [READING_QUERIES_TABLE]: needsReadings,
  };
  return Object.entries(needs).find(([table, isNeeded]) => isNeeded && !existsSync(join(folder, table)))?.[0];
}

function currentPresentation(results: Results, warn: RedrawListener["warn"]): Presentation {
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
  const hasOtherReading = results.run.readings?.some(
    ({ name, fingerprint }) => fingerprint !== readingFingerprint(current, name),
  );
  if (hasOtherReading || (measuredWith && measuredWith !== settingsFingerprint(current)))
    warn(
      `${experiment}: the settings in ${file} have changed. These results are of the old ones, until it is run again.`,
    );
  const cells = results.rows.map(({ coordinates }, i) => ({ ...results.run.cells[i], coordinates }));
  return loadPresentation(current, cells);
}

/** The folder that `run` was given as `--out`, unless the experiment has been moved out of it. */
function rootOf({ folder, run }: Results, given: string): string {
  const steps = run.experiment.split("/");
  if (!resolve(folder).endsWith(sep + steps.join(sep))) return given;
  const root = resolve(folder, ...steps.map(() => ".."));
  const isAbove = !relative(root, given).startsWith("..");
  return isAbove && existsSync(resolve(root, "index.html")) ? relative(".", root) || "." : given;
}
