import type { Points } from "../geometry/points.js";
import type { IntList } from "../support/arrays.js";
import type { KeyPath } from "../support/faults.js";
import type { Team } from "../support/team.js";
import type { Source } from "./papers.js";
import type { Problem } from "./query-type.js";
import { type Rules, valuesBy } from "./rules.js";
import type { MetricName, QueryParameters } from "./signatures.js";
import type { Store } from "./store.js";

/** Answers one query by adding rows to `answer`, which is empty at first. Their order does not matter. */
export interface Solver<Query> {
  (query: Query, answer: IntList): void;
  /** Sets the scene for a query, and is not measured. */
  stage?(query: Query): void;
}

export interface Context<Options, Counter extends string, Phase extends string> {
  store: Store;
  /** The query type's parameters, such as k. */
  parameters: QueryParameters;
  options: Options;
  /** Set to 0 before each query, and recorded after it. */
  counters: Record<Counter, number>;
  /** Charges what follows to a phase. A query starts in the first one. */
  enter(phase: Phase): void;
}

export interface CountRequest extends Problem {
  queries: Points;
  /** By row of the input that answers hold. None is negative. */
  weights?: Float64Array;
  team: Team;
}

/** An input, with the bytes of an attribute where those are not the usual 8. */
export type SharedTree = string | { input: string; attributeBytes: number };

export interface Algorithm<
  Query = unknown,
  Options = Record<string, unknown>,
  Counter extends string = string,
  Phase extends string = string,
> {
  query: string;
  name: string;
  /** A statistic gives no answer, only counters. */
  kind: "exact" | "approximate" | "statistic";
  source: Source;
  /** By default only "euclidean". */
  metrics?: readonly MetricName[];
  /** Every option has a default, which is what the paper does. */
  options?: Rules<Options>;
  /** Options for `prepareQuery` and the `query` command, which want speed and measure nothing. */
  fastOptions?: Partial<NoInfer<Options>>;
  /** The inputs it reads through plain R*-trees. The runner builds those once for all the cells that need them. */
  trees?: readonly string[] | ((parameters: QueryParameters, options: NoInfer<Options>) => readonly SharedTree[]);
  /** Whether it applies the insertions and deletions of a workload that has them. */
  takesUpdates?: boolean;
  /** Each counter's column name, and its title on an axis. */
  counters?: Readonly<Record<Counter, string>>;
  phases?: readonly Phase[];
  /** The size of each query's answer, or the sum of its weights, where that is faster found for all at once. */
  countAll?(request: CountRequest): Float64Array;
  /** Opens the data and precomputes. This is reported as `build_ms`, and its I/O is not counted. */
  prepare(context: Context<Options, Counter, Phase>): Solver<Query>;
}

/** Infers the types of an algorithm's options, counters and phases, then forgets them for the registry. */
export function defineAlgorithm<Query, Options, Counter extends string = never, const Phase extends string = never>(
  algorithm: Algorithm<Query, Options, Counter, Phase>,
): Algorithm {
  return algorithm as unknown as Algorithm;
}

type Declared = Pick<Algorithm, "query" | "name" | "metrics">;

export function takesMetric({ metrics = ["euclidean"] }: Pick<Algorithm, "metrics">, metric: MetricName): boolean {
  return metrics.includes(metric);
}

/** Why an algorithm refuses a metric, if it does, and which of the `known` ones take that. */
export function refusalOf(algorithm: Declared, metric: MetricName, known: readonly Declared[]): string | undefined {
  if (takesMetric(algorithm, metric)) return undefined;
  const able = known.flatMap((each) => (each.query === algorithm.query && takesMetric(each, metric) ? each.name : []));
  return `"${algorithm.name}" needs the plane, and does not take the metric ${metric}. These do: ${able.join(", ")}.`;
}

/** Checks the options that stand at `path`, and fills in the defaults. */
export function optionsOf(
  { options = {} }: Pick<Algorithm, "options">,
  given: Record<string, unknown>,
  path: KeyPath = [],
): Record<string, unknown> {
  return valuesBy(options, given, path);
}

export function zeroCounters(algorithm: Algorithm): Record<string, number> {
  return Object.fromEntries(Object.keys(algorithm.counters ?? {}).map((name) => [name, 0]));
}

/** Prepares an algorithm for answering only, with its fastest options unless others are given. */
export function prepareUnmetered(
  algorithm: Algorithm,
  store: Store,
  parameters: QueryParameters,
  options: Record<string, unknown> = algorithm.fastOptions ?? {},
): Solver<unknown> {
  const counters = zeroCounters(algorithm);
  return algorithm.prepare({
    store,
    parameters,
    options: optionsOf(algorithm, options),
    counters,
    enter() {},
  });
}
