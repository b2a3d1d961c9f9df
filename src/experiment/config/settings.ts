// Validates what is run at one sweep point, once every "$name" has its value.

import * as z from "zod";
import { BUILD_METHODS } from "../../index/build-tree.js";
import type { QueryType } from "../../queries/query-type.js";
import { valueBy } from "../../queries/rules.js";
import {
  type MetricName,
  metricIn,
  parametersOf,
  QUERY_PARAMETERS,
  type QueryParameters,
} from "../../queries/signatures.js";
import { EVICTION_POLICIES } from "../../storage/buffer-pool.js";
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, MIN_PAGE_SIZE } from "../../storage/page-layout.js";
import { FieldError, type KeyPath, unknownName } from "../../support/faults.js";
import {
  flag,
  listOf,
  mapOf,
  numberFrom,
  oneOf,
  parseField,
  positiveNumber,
  section,
  text,
  wholeNumber,
} from "../../support/schema.js";
import type { WorkloadSettings } from "../cell/protocol.js";
import type { KnownType, Registry } from "../plugins/read-plugins.js";
import { type ChosenAlgorithm, parseAlgorithms } from "./algorithms.js";

const bufferSchema = section({
  policy: oneOf(EVICTION_POLICIES).optional(),
  pages: wholeNumber(0).optional(),
  percent: numberFrom(0, 100).optional(),
  /** What `percent` is a share of: the pages that the algorithm opens, as without this key, or the data's bytes. */
  of: oneOf(["opened", "data"]).optional(),
  warm: flag.default(false),
})
  .refine(({ pages, percent }) => pages === undefined || percent === undefined, {
    error: 'takes "pages" or "percent", not both.',
  })
  .refine(({ policy = "none", pages, percent }) => policy === "none" || (pages ?? percent) !== undefined, {
    error: 'needs its size, as "pages" or "percent".',
  })
  .refine(({ of, percent }) => of === undefined || percent !== undefined, {
    error: 'takes "of" only with "percent".',
  });

const storageSchema = section({
  pageSize: wholeNumber(MIN_PAGE_SIZE, MAX_PAGE_SIZE).default(DEFAULT_PAGE_SIZE),
  build: oneOf(BUILD_METHODS).default("insert"),
  buffer: bufferSchema.prefault({}),
});

/** Node's timers overflow after 24 days. */
const seconds = positiveNumber.max(2e6, { error: "must be at most 2,000,000." });

const limitsSchema = section({
  seconds: seconds.default(120),
  buildSeconds: seconds.default(3600),
  memoryMb: wholeNumber(64).default(2048),
});

export const workloadShape = { from: text.optional(), count: wholeNumber(1, 1e6).default(100) };

export const settingsShape = {
  query: text,
  seed: wholeNumber(0, Number.MAX_SAFE_INTEGER).default(1),
  datasets: mapOf(z.unknown()).default({}),
  data: mapOf(z.unknown()),
  workload: mapOf(z.unknown()).default({}),
  storage: storageSchema.prefault({}),
  limits: limitsSchema.prefault({}),
  algorithms: listOf(z.unknown(), 1).optional(),
};
const settingsSchema = z.object(settingsShape);

export type Limits = z.output<typeof limitsSchema>;

export interface Settings extends Omit<z.output<typeof settingsSchema>, "workload" | "algorithms"> {
  type: KnownType;
  parameters: QueryParameters;
  workload: WorkloadSettings;
  algorithms: ChosenAlgorithm[];
}

/** What a part of a config must know of the whole. */
export interface Surroundings {
  registry: Registry;
  /** Whether some part is of fdl or ndl. */
  hasDominated: boolean;
}

export function parseSettings(
  value: Record<string, unknown>,
  { registry, hasDominated }: Surroundings,
  folderOf: (path: KeyPath) => string,
): Settings {
  const query = parseField(oneOf(registry.types.map(({ name }) => name)), value.query, ["query"]);
  const type = registry.types.find(({ name }) => name === query) as KnownType;
  const settings = parseField(settingsSchema, value, []);
  const workload = parseWorkload(type, settings.workload);
  const { metric: named, ...others } = (value.params ?? {}) as Record<string, unknown>;
  // A reverse query passes over a metric that only the config's other parts can take. Nor does it store the default.
  const isForOthers = hasDominated && (named === "manhattan" || (named === "network" && !settings.data.network));
  const isPassedOver = type.family === "reverse" && !type.plugin && (isForOthers || named === "euclidean");
  const parameters = parseParameters(type, named === undefined || isPassedOver ? others : { ...others, metric: named });
  const metric = metricIn(type, parameters);
  checkInputs(type, workload, metric, settings.data);
  const algorithms = parseAlgorithms(type, metric, settings.algorithms, registry, folderOf);
  if (type.workloads[workload.from].hasUpdates) checkTakeUpdates(algorithms, registry);
  return { ...settings, type, parameters, workload, algorithms };
}

function checkTakeUpdates(chosen: readonly ChosenAlgorithm[], { algorithms }: Registry): void {
  const unable = chosen.find(({ algorithm }) => !algorithm.takesUpdates);
  if (!unable) return;
  const names = algorithms.flatMap(({ name, takesUpdates }) => (takesUpdates ? name : [])).join(" and ");
  throw new FieldError(["algorithms"], `"${unable.label}" cannot follow the workload's updates. Only ${names} can.`);
}

function parseParameters(type: KnownType, params: Record<string, unknown>): QueryParameters {
  // These names have the same limits even where a built-in query type does not take them.
  for (const [name, rule] of Object.entries(QUERY_PARAMETERS)) {
    if (name in params && !type.plugin) valueBy<unknown>(rule, params[name], ["params", name]);
  }
  return parametersOf(type, params, ["params"]);
}

function parseWorkload(type: QueryType, workload: Record<string, unknown>): WorkloadSettings {
  const kinds = Object.keys(type.workloads);
  const from = parseField(oneOf(kinds).default(kinds[0]), workload.from, ["workload", "from"]);
  return {
    ...parseField(section({ ...type.workloads[from].settings, ...workloadShape }), workload, ["workload"]),
    from,
  };
}

function checkInputs(
  type: QueryType,
  workload: WorkloadSettings,
  metric: MetricName,
  data: Record<string, unknown>,
): void {
  const { needs, supplies, needsPlane } = type.workloads[workload.from];
  const planarKey = needsPlane ? "from" : workload.pick === "hull" && "pick";
  if (planarKey && metric !== "euclidean")
    throw new FieldError(
      ["workload", planarKey],
      `"${workload[planarKey]}" needs the plane, not the metric ${metric}.`,
    );
  const wanted = [
    ...new Set([...type.inputs, ...(metric === "network" ? ["network"] : []), ...(needs ? [needs] : [])]),
  ].filter((input) => input !== supplies);
  for (const input of Object.keys(data)) {
    if (input === supplies)
      throw new FieldError(["data", input], `is not used: the workload "${workload.from}" draws its own.`);
    if (input === "queries" && !wanted.includes(input))
      throw new FieldError(["data", input], 'needs "workload: { from: queries }".');
    if (!wanted.includes(input)) throw new FieldError(["data", input], unknownName(input, wanted));
  }
  const missing = wanted.find((input) => !(input in data));
  if (missing)
    throw new FieldError(["data", missing], `is missing. This ${type.name} experiment reads ${wanted.join(" and ")}.`);
}
