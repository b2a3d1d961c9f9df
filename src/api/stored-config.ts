// The config of stored results, as it now stands.
import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { StoredExperiment } from "../analysis/claims/judge.js";
import { EVIDENCE_TABLE } from "../analysis/claims/tables.js";
import { isCutShort } from "../analysis/selection.js";
import { readingFingerprint, settingsFingerprint } from "../experiment/config/changes.js";
import { type Presentation, presentationSchema } from "../experiment/config/config-schema.js";
import { type ExtendedConfig, readExtendedConfig } from "../experiment/config/extends.js";
import { shippedConfigs } from "../experiment/config/find-configs.js";
import { loadPresentation, pluginFilesOf } from "../experiment/config/load-config.js";
import { hasTable } from "../experiment/results/csv.js";
import { READING_QUERIES_TABLE, READINGS_TABLE, type RunRecord } from "../experiment/results/format.js";
import type { Results } from "../experiment/results/read-results.js";

export function currentPresentation(results: Results, warn: (message: string) => void): Presentation {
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
  const lostPlugin = pluginFilesOf(current).find((plugin) => !existsSync(plugin));
  if (lostPlugin) {
    warn(`${experiment}: its plugin is not at ${lostPlugin}, so the config stored in run.json is used.`);
    return presentationSchema.parse(config);
  }
  const isOutdated = isOfOtherSettings(results.run, current);
  const outdatedReadings = (results.run.readings ?? []).flatMap(({ name, fingerprint }) =>
    fingerprint === readingFingerprint(current, name) ? [] : name,
  );
  // A later release's claims and causes speak of its own settings, and may need cells that these results lack.
  if (isOutdated && configFile === null) {
    warn(`${experiment}: its settings have changed since these results, so the claims stored with them are used.`);
    return presentationSchema.parse(config);
  }
  if (configFile !== null && (isOutdated || outdatedReadings.length > 0))
    warn(
      `${experiment}: the settings in ${file} have changed. These results are of the old ones, until it is run again.`,
    );
  const cells = results.rows.map(({ coordinates }, i) => ({ ...results.run.cells[i], coordinates }));
  const presentation = loadPresentation(current, cells, warn);
  // Likewise, a reading that has changed since would describe other cells than those stored under its name.
  for (const name of configFile === null ? outdatedReadings : []) {
    if (name in presentation.readings)
      warn(`${experiment}: its reading ${name} has changed since these results, and is left out.`);
    delete presentation.readings[name];
  }
  return presentation;
}

/** Of the main reading. */
function isOfOtherSettings({ settingsFingerprint: measuredWith }: RunRecord, current: ExtendedConfig): boolean {
  return measuredWith !== undefined && measuredWith !== settingsFingerprint(current);
}

/** A folder may have been stored without its large tables. Judging it again would then lose outcomes. */
export function tableLackedByClaims({ results, presentation }: StoredExperiment): string | undefined {
  const { folder, rows, run } = results;
  const isThere = (table: string): boolean => hasTable(join(folder, table));
  const needsQueries = isThere(EVIDENCE_TABLE) || rows.some(isCutShort);
  const needsReadings = (run.readings ?? []).some(({ cells }) => cells.length > 0);
  const needed = [
    ...(needsQueries ? ["queries.csv"] : []),
    ...(needsReadings ? [READINGS_TABLE, READING_QUERIES_TABLE] : []),
  ];
  return presentation.claims.length > 0 ? needed.find((table) => !isThere(table)) : undefined;
}

/** Likewise, drawing it again would lose marks. */
export function tableLackedByCharts({ folder }: Results, { charts }: Presentation): string | undefined {
  if (hasTable(join(folder, "queries.csv"))) return undefined;
  if (charts.some(({ band, errorBars, type, data }) => band || errorBars || (type === "scatter" && data === undefined)))
    return "queries.csv";
  return charts.some(({ data }) => data !== undefined) && !hasTable(join(folder, "points.csv"))
    ? "points.csv"
    : undefined;
}
