import { findAlgorithm } from "../../queries/registry.js";
import type { CellJob, TreeJob } from "./protocol.js";

/** The trees that a cell expects to find in the cache, by input. */
export function sharedTreesOf({
  query,
  algorithm,
  parameters,
  options,
  inputs,
  plugin,
  storage: { pageSize, build },
}: CellJob): Map<string, TreeJob> {
  const trees = (plugin ?? findAlgorithm(query, algorithm))?.trees ?? [];
  const indexed = typeof trees === "function" ? trees(parameters, options) : trees;
  return new Map(
    indexed
      .map((tree) => (typeof tree === "string" ? { input: tree } : tree))
      .filter(({ input }) => input in inputs)
      .map(({ input, ...layout }) => [input, { points: inputs[input], pageSize, build, ...layout }]),
  );
}
