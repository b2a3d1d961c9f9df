import { mean } from "../support/statistics.js";

/** A row of stored results. `io` is a number, or the list of each query's I/O. */
export function rowOf(algorithm, size, io, status = "ok", values = {}) {
  const queries = [io].flat().map((each) => ({ io: each }));
  const measured = queries.length > 0 ? { io: mean([io].flat()), queries: queries.length, ...values } : {};
  const coordinates = { size: String(size), algorithm };
  const plannedQueries = queries.length + Number(status === "partial");
  return { coordinates, status, values: measured, plannedQueries, queries, data: [], points: [] };
}

/** A row with the same values for `io` and `cpu_ms`, from each seed's cost or list of costs. */
export function seededRow(algorithm, size, bySeed, further = {}) {
  const lists = bySeed.map((costs) => (Array.isArray(costs) ? costs : [costs]));
  const queries = lists.flatMap((costs, seed) => costs.map((cost) => ({ seed, io: cost, cpu_ms: cost })));
  const cost = mean(lists.map(mean));
  return {
    ...rowOf(algorithm, size, cost, "ok", { cpu_ms: cost, queries: queries.length }),
    ...(lists.length > 1 && { seeds: lists.length, firstSeed: 0 }),
    plannedQueries: Math.max(...lists.map(({ length }) => length)),
    queries,
    ...further,
  };
}

export function resultsOf(rows, readings = [], run = {}) {
  const record = { experiment: "test", quick: false, cells: [{ query: "mrfn" }], config: {}, ...run };
  return { folder: "", run: record, dimensions: ["size", "algorithm"], rows, readings };
}
