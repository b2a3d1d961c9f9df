// What each query type takes. Its definition adds the workloads and the check, which only experiments need.
import type { KeyPath } from "../support/faults.js";
import { atLeast, choice, optional, type Rule, type ValuesOf, valueBy, whole } from "./rules.js";

export const METRICS = ["euclidean", "manhattan", "geodesic", "network"] as const;
export type MetricName = (typeof METRICS)[number];
export const REVERSE_METRICS: readonly MetricName[] = ["euclidean", "geodesic", "network"];

/** The parameters that the built-in queries take. These names mean the same, and have the same limits, in all of those. */
export const QUERY_PARAMETERS = { k: whole(1), x: atLeast(1), top: whole(1, undefined, 1), metric: choice(METRICS) };

/** Of these, a query type has only those that it names. With no metric, distance is Euclidean. */
export type QueryParameters = Readonly<Omit<ValuesOf<typeof QUERY_PARAMETERS>, "metric"> & { metric?: MetricName }>;

export interface Signature {
  name: string;
  /** A reverse query is a point with a set of rows as its answer. A monitoring one is a timestamp, and has state. */
  family: "reverse" | "monitoring" | "dominated";
  /** For a reverse query, the first input is the one that it competes with. */
  inputs: readonly string[];
  parameters: Readonly<Record<string, Rule<unknown>>>;
}

const { k, x, top, metric: anyMetric } = QUERY_PARAMETERS;
/** It has no default, which would be stored and so set new results apart from those of earlier releases. */
const metric = optional(choice(REVERSE_METRICS));

export const SIGNATURES = {
  mrfn: { name: "mrfn", family: "reverse", inputs: ["points"], parameters: { metric } },
  brfn: { name: "brfn", family: "reverse", inputs: ["facilities", "users"], parameters: { metric } },
  rkfn: { name: "rkfn", family: "reverse", inputs: ["facilities", "users"], parameters: { k, metric } },
  rann: { name: "rann", family: "reverse", inputs: ["facilities", "users"], parameters: { x, metric } },
  mrann: { name: "mrann", family: "reverse", inputs: ["points"], parameters: { x, metric } },
  rknn: { name: "rknn", family: "reverse", inputs: ["facilities", "users"], parameters: { k, metric } },
  "rann-monitor": { name: "rann-monitor", family: "monitoring", inputs: ["facilities"], parameters: { x } },
  fdl: { name: "fdl", family: "dominated", inputs: ["objects", "locations"], parameters: { top, metric: anyMetric } },
  ndl: { name: "ndl", family: "dominated", inputs: ["objects", "locations"], parameters: { top, metric: anyMetric } },
} as const satisfies Record<string, Signature>;

export function isBuiltIn({ name }: Pick<Signature, "name">): boolean {
  return Object.hasOwn(SIGNATURES, name);
}

/** A plugin's own query type may mean anything by "metric". Its points are taken as they stand. */
export function metricIn(type: Pick<Signature, "name">, { metric }: QueryParameters): MetricName {
  return (isBuiltIn(type) && metric) || "euclidean";
}

/** Checks a query type's parameters among the values at `path`, and fills in the defaults. */
export function parametersOf(
  { parameters }: Signature,
  given: Record<string, unknown>,
  path: KeyPath,
): QueryParameters {
  const values = Object.entries(parameters).map(([name, rule]) => [name, valueBy(rule, given[name], [...path, name])]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}
