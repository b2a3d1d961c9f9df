import { prepareUnmetered } from "../../queries/algorithm.js";
import { fastestFor } from "../../queries/fastest.js";
import type { QueryType } from "../../queries/query-type.js";
import { type Inputs, Store } from "../../queries/store.js";
import { IntList } from "../../support/arrays.js";
import type { CellJob } from "./protocol.js";

/**
 * Compares an approximate answer with the exact one, which comes from a store of its own and so costs the cell no I/O.
 * There is no precision without a reported row, and no recall without a right one. A repeat is a wrong row.
 */
export function accuracyGauge(
  type: QueryType,
  inputs: Inputs,
  { parameters, storage }: CellJob,
): (query: unknown, answer: Int32Array) => Record<string, number> {
  const store = new Store(inputs, { pageSize: storage.pageSize, build: "bulk" });
  const solve = prepareUnmetered(fastestFor(type.name), store, parameters);
  const exact = new IntList();
  return (query, answer) => {
    exact.clear();
    solve(query, exact);
    const unseen = new Set(exact.view());
    const hits = answer.reduce((count, row) => count + Number(unseen.delete(row)), 0);
    return {
      ...(answer.length > 0 ? { precision: hits / answer.length } : {}),
      ...(exact.length > 0 ? { recall: hits / exact.length } : {}),
    };
  };
}
