import { mean } from "../support/statistics.js";

/** A row of stored results. `io` is a number, or the list of each query's I/O. */
export function rowOf(algorithm, size, io, status = "ok", values = {}) {
  const queries = [io].flat().map((each) => ({ io: each }));
  const measured = queries.length > 0 ? { io: mean([io].flat()), queries: queries.length, ...values } : {};
  return { coordinates: { size: String(size), algorithm }, status, values: measured, queries, data: [], points: [] };
}

export function resultsOf(rows, readings = []) {
  const run = { experiment: "test", quick: false, cells: [{ query: "mrfn" }] };
  return { folder: "", run, dimensions: ["size", "algorithm"], rows, readings };
}
