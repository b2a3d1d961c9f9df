import type { z } from "zod";
import type { Dataset } from "../data/dataset.js";
import type { Snapper } from "../data/snapping.js";
import type { Random } from "../support/random.js";
import type { QueryParameters, Signature } from "./signatures.js";
import type { InputExtras, Inputs } from "./store.js";

/** What a query is asked of. */
export interface Problem {
  inputs: Inputs;
  extras?: InputExtras;
  parameters: QueryParameters;
  /** Set by a caller that has put the inputs on the network already, so that it need not be done again. */
  snap?: Snapper;
}

export function datasetIn({ inputs, extras }: Pick<Problem, "inputs" | "extras">, input: string): Dataset {
  return { ...extras?.[input], points: inputs[input] };
}

export interface WorkloadContext extends Problem {
  count: number;
  /** A random stream of the workload's own. */
  stream(...names: (string | number)[]): Random;
}

/** A way to draw queries, which a config picks with `workload.from`. */
export interface Workload<Query = unknown, Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** Its keys under `workload`, besides `from` and `count`. */
  settings: Shape;
  /** A data set that it needs besides the query type's inputs. */
  needs?: string;
  /** An input that it draws anew for each query, so that a config gives none. */
  supplies?: string;
  /** Whether its queries change the data. Each is then drawn and answered once, in order. */
  hasUpdates?: boolean;
  /** Whether it has a meaning only for Euclidean distance. */
  needsPlane?: boolean;
  /** Gives the query for each index, or undefined once they have run out. The count has no bearing on a query. */
  create(settings: z.output<z.ZodObject<Shape>>, context: WorkloadContext): (index: number) => Query | undefined;
}

export function defineWorkload<Query, Shape extends z.ZodRawShape>(workload: Workload<Query, Shape>): Workload<Query> {
  return workload as unknown as Workload<Query>;
}

export interface QueryType<Query = unknown> extends Signature {
  summary: string;
  /** Set where each query builds on the last, so that none can be repeated. */
  hasState?: boolean;
  /** For the columns `query_x` and `query_y`, where a query is a point. */
  placeOf?(query: Query): [x: number, y: number];
  /** Where an answer is no list of rows: a number for each of its items, on which all right answers agree. */
  digest?(answer: Int32Array): Int32Array;
  /** Further columns, with their axis titles, and how a query's values come from those measured. */
  derived?: {
    titles: Record<string, string>;
    from(values: Record<string, number>, index: number): Record<string, number>;
  };
  /** The first is the default. */
  workloads: Readonly<Record<string, Workload<Query>>>;
  /** Holds an answer, or a sample of it if the data is large, against the definition. Describes a fault it finds. */
  check(query: Query, answer: Int32Array, problem: Problem, random: Random): string | undefined;
}
