// From configs to cells. A cell is one algorithm at one sweep point, with one seed.
import type { DataFinder } from "../../data/data-finder.js";
import { recipeKey } from "../../data/recipe.js";
import { describeData, type ResolvedData, resolveData } from "../../data/resolve-data.js";
import { metricIn } from "../../queries/signatures.js";
import { distinct, groupBy } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { fingerprint } from "../../support/hash.js";
import { suggest } from "../../support/suggest.js";
import { codeFingerprintOf } from "../cell/code-fingerprint.js";
import type { CellJob, Guest } from "../cell/protocol.js";
import { type Assignment, namesParameter } from "../config/assignments.js";
import { MAIN_READING } from "../config/config-schema.js";
import type { Scalar } from "../config/figure-schema.js";
import type { ConfigSource } from "../config/find-configs.js";
import { checkShapes } from "../config/input-shapes.js";
import { type Config, type LoadOptions, loadConfig } from "../config/load-config.js";
import type { ConfigPoint } from "../config/points.js";
import type { Limits } from "../config/settings.js";
import type { GitState } from "../results/format.js";

export interface PlannedData extends ResolvedData {
  input: string;
  key: string;
  /** Where the config describes it, for messages. */
  place: string;
}

export interface Cell {
  /** A hash of all that affects the result: settings, data and code. */
  key: string;
  experiment: string;
  /** Set unless it is the main one. A cell that a reading does not change has the key of the main cell. */
  reading?: string;
  /** The sweep point's coordinates, and `algorithm`. */
  coordinates: Record<string, Scalar>;
  job: CellJob;
  /** How many cells have these coordinates, each with a seed of its own. They share a row of results.csv. */
  seeds: number;
  maxSeeds: number;
  /** The same cell with the seed that lies so many after its row's first. */
  repeat(step: number): Cell;
  /** Set where no times are wanted. That is no part of the key, since the counts are the same either way. */
  countsOnly?: boolean;
  guest?: Guest;
  /** Where it comes from in the config. */
  point: ConfigPoint;
  /** Set where the algorithm answers only the first queries of the workload. The job has that count. */
  queryLimit?: number;
  limits: Limits;
  data: PlannedData[];
}

export interface Experiment extends ConfigSource {
  config: Config;
  quick: boolean;
  /** Set where seeds are added until the claims are decided. */
  decide?: boolean;
  git?: GitState;
  /** Those of the main reading. */
  cells: Cell[];
  readings: PlannedReading[];
}

export interface PlannedReading {
  name: string;
  fingerprint: string;
  cells: Cell[];
}

export function allCellsOf({ cells, readings }: Experiment): Cell[] {
  return [...cells, ...readings.flatMap((reading) => reading.cells)];
}

/** The cells of those rows of a reading that differ from the main one's, be it only in their seeds. */
export function changedCellsOf({ cells }: PlannedReading, experiment: Experiment): Cell[] {
  const keysOf = (row: Cell[] = []): string => row.map(({ key }) => key).join();
  const main = groupBy(experiment.cells, rowKeyOf);
  return [...groupBy(cells, rowKeyOf)].flatMap(([key, row]) => (keysOf(row) === keysOf(main.get(key)) ? [] : row));
}

export function planExperiments(
  sources: readonly ConfigSource[],
  options: LoadOptions & { countsOnly?: boolean },
  finder: DataFinder,
  withReadings: (source: ConfigSource) => boolean = () => false,
): Experiment[] {
  const configs = sources.map((source) => loadConfig(source.file, { ...options, readings: withReadings(source) }));
  const parameters = distinct(configs.flatMap((config) => config.parameters));
  for (const { key, typed } of options.assignments.filter(namesParameter)) {
    if (parameters.includes(key)) continue;
    const advice =
      parameters.length > 0 ? suggest(key, parameters) : "Give the path of a setting, such as workload.count.";
    throw new InputError(`${typed}: there is no parameter "${key}". ${advice}`);
  }
  const experiments = sources.map((source, i) => {
    const cellsOf = (points: ConfigPoint[]): Cell[] =>
      points.flatMap((point) => {
        const bySeed: Cell[][] = [];
        const cellsIn = (step: number): Cell[] => {
          bySeed[step] ??= cellsAt(source.name, point, point.settings.seed + step, finder, options.quick).map(
            (cell, place) => ({
              ...cell,
              countsOnly: options.countsOnly,
              repeat: (other) => cellsIn(other)[place],
            }),
          );
          return bySeed[step];
        };
        // Seed by seed, so that a machine that drifts does so for all the algorithms alike.
        return Array.from({ length: point.seeds }, (_, step) => cellsIn(step)).flat();
      });
    const cells = cellsOf(configs[i].points);
    const readings = configs[i].readings.map(({ points, ...reading }) => ({
      ...reading,
      cells: cellsOf(points).map((cell) => ({ ...cell, reading: reading.name })),
    }));
    return { ...source, config: configs[i], quick: options.quick, decide: options.decide, cells, readings };
  });
  shareWidestLimits(experiments.flatMap(allCellsOf));
  return experiments;
}

/** Cells with one key are measured once, and that measurement must do for them all. */
function shareWidestLimits(cells: Cell[]): void {
  for (const alike of groupBy(cells, ({ key }) => key).values()) {
    const widest = (name: keyof Limits): number => Math.max(...alike.map(({ limits }) => limits[name]));
    const limits = { seconds: widest("seconds"), buildSeconds: widest("buildSeconds"), memoryMb: widest("memoryMb") };
    for (const cell of alike) cell.limits = limits;
  }
}

function cellsAt(
  experiment: string,
  point: ConfigPoint,
  seed: number,
  finder: DataFinder,
  quick: boolean,
): Omit<Cell, "repeat">[] {
  const { coordinates, settings, seeds, maxSeeds, draft } = point;
  const { query, type, parameters, storage, limits } = settings;
  const data = Object.entries(settings.data).map(([input, spec]) => {
    const path = ["data", input];
    const resolved = draft.checking(() =>
      resolveData(spec, path, {
        finder,
        seed,
        named: settings.datasets,
        inDegrees: metricIn(type, parameters) === "geodesic",
        folderOf: (at) => draft.layerOf(at).folderOf(at),
      }),
    );
    return { ...resolved, input, key: recipeKey(resolved.recipe), place: draft.place(path) };
  });
  draft.checking(() => checkShapes(settings, data));
  const inputs = Object.fromEntries(data.map(({ input, key }) => [input, key]));
  return settings.algorithms.map(({ algorithm, label, options, queries = Infinity }) => {
    const workload = { ...settings.workload, count: Math.min(settings.workload.count, queries) };
    const job: CellJob = { query, algorithm: algorithm.name, options, parameters, seed, inputs, workload, storage };
    if (quick) job.quick = true;
    if (type.plugin) job.definition = type.plugin.hash;
    const { plugin, kind } = algorithm;
    if (plugin) job.plugin = { hash: plugin.hash, trees: plugin.trees, exact: kind === "exact" };
    return {
      key: fingerprint([job, codeFingerprintOf(job)]),
      experiment,
      coordinates: { ...coordinates, algorithm: label },
      job,
      seeds,
      maxSeeds,
      guest: plugin?.guest,
      point,
      queryLimit: queries < settings.workload.count ? queries : undefined,
      limits,
      data,
    };
  });
}

/** What the `dataset` column says: one name, or the inputs' names in order. */
export function describeCellData({ data }: Cell): string {
  return distinct(data.map(describeData)).join(" / ");
}

export function describeCell({ coordinates: { algorithm, ...point }, job, seeds, reading }: Cell): string {
  const named = Object.entries({ ...point, ...(seeds > 1 && { seed: job.seed }), ...(reading && { reading }) });
  return [algorithm, ...named.map(([key, value]) => `${key}=${value}`)].join(" ");
}

export function rowKeyOf({ coordinates }: Pick<Cell, "coordinates">): string {
  return JSON.stringify(coordinates);
}

/** Like `rowKeyOf`, among all the experiments and readings of a run. */
export function runRowKeyOf(cell: Cell): string {
  return `${cell.experiment} ${cell.reading ?? MAIN_READING} ${rowKeyOf(cell)}`;
}

/**
 * The cells that `--only` keeps. Values of one key are alternatives, and different keys must all match.
 * `claimsOf` gives the values of the key `claim`.
 */
export function selectCells(
  cells: readonly Cell[],
  only: readonly Assignment[],
  claimsOf: (cell: Cell) => string[] = () => [],
): Set<Cell> {
  const valuesAt = (cell: Cell, key: string): string[] => {
    if (key in cell.coordinates) return [String(cell.coordinates[key])];
    if (key === "reading") return [cell.reading ?? MAIN_READING];
    if (key === "claim") return claimsOf(cell);
    return key === "dataset" ? cell.data.map(({ name }) => name) : [];
  };
  const keys = distinct([
    ...cells.flatMap((cell) => Object.keys(cell.coordinates)),
    "dataset",
    ...(cells.some(({ reading }) => reading) ? ["reading"] : []),
    ...(cells.some((cell) => claimsOf(cell).length > 0) ? ["claim"] : []),
  ]);
  const wanted = new Map<string, string[]>();
  for (const { key, value, typed } of only) {
    if (!keys.includes(key)) throw new InputError(`${typed}: cells have no key "${key}". ${suggest(key, keys)}`);
    const known = distinct(cells.flatMap((cell) => valuesAt(cell, key)));
    const values = [value].flat().flatMap((item) => String(item).split(","));
    const unknown = values.find((item) => !known.includes(item));
    if (unknown !== undefined)
      throw new InputError(`${typed}: no cell has ${key}=${unknown}. ${suggest(unknown, known)}`);
    wanted.set(key, [...(wanted.get(key) ?? []), ...values]);
  }
  const kept = cells.filter((cell) =>
    [...wanted].every(([key, values]) => valuesAt(cell, key).some((value) => values.includes(value))),
  );
  if (kept.length === 0) throw new InputError(`No cell matches all of ${only.map(({ typed }) => typed).join(" ")}.`);
  return new Set(kept);
}
