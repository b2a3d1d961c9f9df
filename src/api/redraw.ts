// Draws stored results again, with their configs as they now stand.
import { existsSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import type { Presentation } from "../experiment/config/config-schema.js";
import { hasTable } from "../experiment/results/csv.js";
import { READING_QUERIES_TABLE, READINGS_TABLE } from "../experiment/results/format.js";
import { type Results, readAllResults } from "../experiment/results/read-results.js";
import { EVIDENCE_TABLE } from "../report/claims/judgement.js";
import { isCutShort } from "../report/selection.js";
import type { Report } from "../report/write-report.js";
import { currentPresentation, tableLackedByCharts } from "./stored-config.js";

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
function lackingTable(results: Results, presentation: Presentation): string | undefined {
  const { folder, rows, run } = results;
  const isThere = (table: string): boolean => hasTable(join(folder, table));
  const needsQueries = isThere(EVIDENCE_TABLE) || rows.some(isCutShort);
  const needsReadings = (run.readings ?? []).some(({ cells }) => cells.length > 0);
  const needed = [
    ...(needsQueries ? ["queries.csv"] : []),
    ...(needsReadings ? [READINGS_TABLE, READING_QUERIES_TABLE] : []),
  ];
  const forClaims = presentation.claims.length > 0 ? needed.find((table) => !isThere(table)) : undefined;
  return forClaims ?? tableLackedByCharts(results, presentation);
}

/** The folder that `run` was given as `--out`, unless the experiment has been moved out of it. */
function rootOf({ folder, run }: Results, given: string): string {
  const steps = run.experiment.split("/");
  if (!resolve(folder).endsWith(sep + steps.join(sep))) return given;
  const root = resolve(folder, ...steps.map(() => ".."));
  const isAbove = !relative(root, given).startsWith("..");
  return isAbove && existsSync(resolve(root, "index.html")) ? relative(".", root) || "." : given;
}
