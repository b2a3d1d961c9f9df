import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { decodeText } from "../../data/files/text-file.js";
import { groupBy } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { readBytes } from "../../support/files.js";
import { parseDecimal } from "../../support/numbers.js";
import { columnOf } from "./columns.js";
import { readCsv } from "./csv.js";
import type { DataRecord, RunRecord, SeedTiming } from "./format.js";
import { FORMAT_VERSION, type Status } from "./format.js";

const COSTS = ["cpu_ms", "io", "node_reads"];

/** A planned cell with what was measured for it. */
export interface Row {
  /** By dimension, `algorithm` among them. Values are text, as in the CSV; "" where a part has no such parameter. */
  coordinates: Record<string, string>;
  status: Status | "missing";
  values: Record<string, number>;
  checksum?: string;
  /** Set where the algorithm was given fewer queries than the workload has. */
  queryLimit?: number;
  /** Set where there are several. */
  seeds?: number;
  timings?: SeedTiming[];
  /** From queries.csv, and empty without that file. */
  queries: Record<string, number>[];
  data: DataRecord[];
  /** From points.csv. */
  points: { input: string; x: number; y: number }[];
}

export interface Results {
  folder: string;
  run: RunRecord;
  /** The swept dimensions, and `algorithm` last. */
  dimensions: string[];
  rows: Row[];
}

function foldersWithResults(folder: string): string[] {
  const own = existsSync(join(folder, "run.json")) && existsSync(join(folder, "results.csv")) ? [folder] : [];
  const below = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|_cells$|_cache$|node_modules$)/.test(entry.name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return [...own, ...below.flatMap((entry) => foldersWithResults(join(folder, entry.name)))];
}

/** True for results/reference/rfn-2009/fig11 as seen from results: it was written to another folder within that one. */
function isOfInnerRun(folder: string, root: string): boolean {
  try {
    return relative(root, folder)
      .split(sep)
      .join("/")
      .endsWith(`/${readRunRecord(folder).experiment}`);
  } catch {
    // Whoever reads it next reports the damage.
    return false;
  }
}

/** The experiment folders at or below a folder. Those of runs within it count only when it has none of its own. */
export function findResultFolders(root: string): string[] {
  const all = foldersWithResults(root);
  const own = all.filter((folder) => !isOfInnerRun(folder, root));
  return own.length > 0 ? own : all;
}

/** The results of every experiment at or below a folder that the user named. */
export function readAllResults(folder: string): Results[] {
  const folders = existsSync(folder) && statSync(folder).isDirectory() ? findResultFolders(folder) : [];
  if (folders.length === 0) throw new InputError(`${folder} holds no results. "rfn-bench run" writes them.`);
  return folders.map(readResults);
}

export function readRunRecord(folder: string): RunRecord {
  const path = join(folder, "run.json");
  const text = decodeText(readBytes(path));
  let run: RunRecord;
  try {
    run = JSON.parse(text);
  } catch (cause) {
    throw new InputError(`${path}: this is not valid JSON: ${(cause as Error).message}.`);
  }
  if (run?.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `${path}: format version ${run.formatVersion} is newer than this rfn-bench reads. Upgrade it.`,
    );
  }
  if (
    run?.formatVersion !== FORMAT_VERSION ||
    !run.config ||
    ![run.cells, run.data, run.dimensions].every(Array.isArray)
  ) {
    throw new InputError(`${path}: this is not a run.json that rfn-bench wrote.`);
  }
  return run;
}

function numbersIn(record: Record<string, string>): Record<string, number> {
  const parsed = Object.entries(record).map(([column, field]) => [column, parseDecimal(field)] as const);
  return Object.fromEntries(parsed.filter(([, value]) => !Number.isNaN(value)));
}

export function readResults(folder: string): Results {
  const run = readRunRecord(folder);
  const dimensions = [...run.dimensions, "algorithm"];
  const tableBy = (
    file: string,
    keys: string[],
    required: string[] = [],
  ): ((coordinates: Record<string, string>) => Record<string, string>[]) => {
    const records = existsSync(join(folder, file))
      ? readCsv(join(folder, file), [...keys.map(columnOf), ...required])
      : [];
    const groups = groupBy(records, (record) => JSON.stringify(keys.map((key) => record[columnOf(key)])));
    return (coordinates) => groups.get(JSON.stringify(keys.map((key) => coordinates[key]))) ?? [];
  };
  const resultsAt = tableBy("results.csv", dimensions, ["status", "checksum", ...COSTS]);
  const queriesAt = tableBy("queries.csv", dimensions);
  const pointsAt = tableBy("points.csv", run.dimensions);

  const rows = run.cells.map((cell): Row => {
    const coordinates = Object.fromEntries(dimensions.map((key) => [key, String(cell.coordinates[key] ?? "")]));
    const [result] = resultsAt(coordinates);
    const damaged = result?.status === "ok" && COSTS.find((column) => Number.isNaN(parseDecimal(result[column])));
    if (damaged) {
      const cell = Object.values(coordinates).join(" ");
      throw new InputError(
        `${join(folder, "results.csv")}: ${damaged} of ${cell} is "${result[damaged]}", which is no number.`,
      );
    }
    return {
      coordinates,
      status: (result?.status as Status | undefined) ?? "missing",
      values: numbersIn(result ?? {}),
      checksum: result?.checksum,
      queryLimit: cell.queryLimit,
      seeds: cell.seeds,
      timings: cell.timings,
      queries: queriesAt(coordinates).map(numbersIn),
      data: Object.values(cell.inputs).map((position) => run.data[position]),
      points: pointsAt(coordinates).map((point) => ({
        input: point.input,
        x: Number(point.point_x),
        y: Number(point.point_y),
      })),
    };
  });
  return { folder, run, dimensions, rows };
}
