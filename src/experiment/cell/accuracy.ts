import { prepareUnmetered } from "../../queries/algorithm.js";
import { fastestFor } from "../../queries/fastest.js";
import type { Problem, QueryType } from "../../queries/query-type.js";
import { bruteOf, type ReverseType } from "../../queries/reverse-query.js";
import { Store } from "../../queries/store.js";
import { DEFAULT_PAGE_SIZE } from "../../storage/page-layout.js";
import { IntList } from "../../support/arrays.js";

/** The right answers of a reverse query. They come from a store of their own, and so cost the cell no I/O. */
export function exactAnswers(type: QueryType, { inputs, extras, parameters }: Problem): (query: unknown) => Int32Array {
  const store = new Store(inputs, { pageSize: DEFAULT_PAGE_SIZE, build: "bulk", extras });
  const solve = prepareUnmetered(
    fastestFor(type.name, parameters.metric) ?? bruteOf(type as ReverseType),
    store,
    parameters,
  );
  const exact = new IntList();
  return (query) => {
    exact.clear();
    solve(query, exact);
    return exact.view();
  };
}

/** There is no precision without a reported row, and no recall without a right one. A repeat is a wrong row. */
export function accuracyGauge(
  type: QueryType,
  problem: Problem,
): (query: unknown, answer: Int32Array) => Record<string, number> {
  const exactAnswerTo = exactAnswers(type, problem);
  return (query, answer) => {
    const exact = exactAnswerTo(query);
    const unseen = new Set(exact);
    const hits = answer.reduce((count, row) => count + Number(unseen.delete(row)), 0);
    return {
      ...(answer.length > 0 ? { precision: hits / answer.length } : {}),
      ...(exact.length > 0 ? { recall: hits / exact.length } : {}),
    };
  };
}
