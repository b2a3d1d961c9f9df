import { findAlgorithm } from "../../queries/registry.js";
import type { CellJob, TreeJob } from "./protocol.js";

/** The trees that a cell expects to find in the cache, by input. */
export function sharedTreesOf({
  query,
  algorithm,
  parameters,
  inputs,
  storage: { pageSize, build },
}: CellJob): Map<string, TreeJob> {
  const trees = findAlgorithm(query, algorithm)?.trees ?? [];
  const indexed = typeof trees === "function" ? trees(parameters) : trees;
  return new Map(indexed.map((input) => [input, { points: inputs[input], pageSize, build }]));
}
