import type { z } from "zod";
import type { Random } from "../support/random.js";
import { numberFrom, wholeNumber } from "../support/schema.js";
import type { Inputs } from "./store.js";

/** The parameters that queries take. These names mean the same, and have the same limits, in every config. */
export const QUERY_PARAMETERS: Readonly<Record<string, z.ZodNumber>> = { k: wholeNumber(1), x: numberFrom(1) };

/** What a query is asked of. */
export interface Problem {
  inputs: Inputs;
  parameters: Readonly<Record<string, number>>;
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
  /** Gives the query for each index, or undefined once they have run out. The count has no bearing on a query. */
  create(settings: z.output<z.ZodObject<Shape>>, context: WorkloadContext): (index: number) => Query | undefined;
}

export function defineWorkload<Query, Shape extends z.ZodRawShape>(workload: Workload<Query, Shape>): Workload<Query> {
  return workload as unknown as Workload<Query>;
}

export interface QueryType<Query = unknown> {
  name: string;
  summary: string;
  /** The first input is the one that queries compete with, and the last is the one whose rows they report. */
  inputs: readonly string[];
  parameters: readonly string[];
  /** The fastest exact algorithm. */
  defaultAlgorithm: string;
  /** The first is the default. */
  workloads: Readonly<Record<string, Workload<Query>>>;
  /** Holds an answer, or a sample of it if the data is large, against the definition. Describes a fault it finds. */
  check(query: Query, answer: Int32Array, problem: Problem, random: Random): string | undefined;
}
