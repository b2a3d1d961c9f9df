// run.json: what was run, on what, and with which code.
import { basename, relative, resolve, sep } from "node:path";
import { sourcesOf } from "../../data/recipe.js";
import { distinct, distinctBy } from "../../support/collections.js";
import { packageVersion } from "../../support/files.js";
import { codeFingerprint } from "../cell/code-fingerprint.js";
import type { Presentation } from "../config/config-schema.js";
import type { Scalar } from "../config/figure-schema.js";
import type { Experiment } from "../plan.js";
import type { MeasuredCell } from "./agreement.js";
import { FORMAT_VERSION } from "./cell-store.js";
import { type Machine, thisMachine } from "./machine.js";

export interface DataRecord {
  name: string;
  standIn?: string;
  /** The number of points, and the checksum of their coordinates. Missing if no cell got as far as loading them. */
  points?: number;
  sha256?: string;
  files: { name: string; sha256: string }[];
}

export interface RunRecord {
  formatVersion: number;
  experiment: string;
  /** The config's path from this folder, or null for a shipped experiment, which goes by its name. */
  configFile: string | null;
  quick: boolean;
  /** The keys of the settings that `extends` or `--set` changed, if there are any. */
  changed?: string[];
  /** Of the settings as the config's file had them. */
  settingsFingerprint?: string;
  seed: number;
  packageVersion: string;
  codeFingerprint: string;
  nodeVersion: string;
  hardware: Omit<Machine, "node">;
  /** Listed only when the cells were measured on several kinds of machine. */
  otherMachines?: Machine[];
  /** The config after `--quick` and `--set`. Its settings are at the top level, or under `parts`. */
  config: Presentation & Record<string, unknown>;
  dimensions: string[];
  data: DataRecord[];
  /** Every planned cell, measured or not, with all defaults filled in. `inputs` refers to `data` by position. */
  cells: {
    coordinates: Record<string, Scalar>;
    query: string;
    seed: number;
    parameters: Record<string, unknown>;
    workload: Record<string, unknown>;
    storage: Record<string, unknown>;
    queryLimit?: number;
    inputs: Record<string, number>;
  }[];
}

export function runRecordOf(experiment: Experiment, measured: readonly MeasuredCell[], folder: string): RunRecord {
  const { presentation, parts, dimensions, changed, settingsFingerprint } = experiment.config;
  const identity = ({ key, name }: { key: string; name: string }): string => `${key} ${name}`;
  const sets = distinctBy(
    experiment.cells.flatMap((cell) => cell.data),
    identity,
  );
  const summaries = new Map(
    measured.flatMap(({ cell, result }) =>
      Object.entries(result.data).map(([input, summary]) => [cell.job.inputs[input], summary]),
    ),
  );
  const machines = distinct(measured.map(({ result }) => JSON.stringify(result.machine))).map(
    (json): Machine => JSON.parse(json),
  );
  const { node, ...hardware } = machines[0] ?? thisMachine();
  const settings =
    parts[0].name === undefined
      ? parts[0].draft.value
      : { parts: Object.fromEntries(parts.map(({ name, draft }) => [name, draft.value])) };

  return {
    formatVersion: FORMAT_VERSION,
    experiment: experiment.name,
    configFile: experiment.shipped ? null : relative(folder, resolve(experiment.file)).split(sep).join("/"),
    quick: experiment.quick,
    changed: changed.length > 0 ? changed : undefined,
    settingsFingerprint,
    seed: experiment.cells[0].job.seed,
    packageVersion: packageVersion(),
    codeFingerprint: codeFingerprint(),
    nodeVersion: node,
    hardware,
    otherMachines: machines.length > 1 ? machines.slice(1) : undefined,
    config: { ...presentation, ...settings },
    dimensions,
    data: sets.map(({ name, standIn, key, recipe }) => ({
      name,
      standIn,
      ...summaries.get(key),
      files: sourcesOf(recipe).flatMap((source) =>
        source.step === "read" ? [{ name: basename(source.path), sha256: source.sha256 }] : [],
      ),
    })),
    cells: experiment.cells.map(({ coordinates, job, queryLimit, limits, data }) => ({
      coordinates,
      ...job,
      queryLimit,
      limits,
      inputs: Object.fromEntries(
        data.map((set) => [set.input, sets.findIndex((other) => identity(other) === identity(set))]),
      ),
    })),
  };
}
