import { optionsOf, zeroCounters } from "../queries/algorithm.js";
import { findAlgorithm } from "../queries/registry.js";
import { Store } from "../queries/store.js";
import { IntList } from "../support/arrays.js";

/** The sums of an algorithm's counters, its unbuffered I/O and its answers' sizes over some queries, on small pages. */
export function totalsOf(type, name, options, { inputs, extras, parameters = {} }, queries) {
  const algorithm = findAlgorithm(type, name);
  const store = new Store(inputs, { pageSize: 512, build: "bulk", extras });
  const counters = zeroCounters(algorithm);
  const solve = algorithm.prepare({
    store,
    parameters,
    options: optionsOf(algorithm, options),
    counters,
    enter() {},
  });
  store.pool.resetCounts();
  const sums = zeroCounters(algorithm);
  const answer = new IntList();
  let answers = 0;
  for (const query of queries) {
    Object.assign(counters, zeroCounters(algorithm));
    answer.clear();
    solve(query, answer);
    answers += answer.length;
    for (const counter in counters) sums[counter] += counters[counter];
  }
  return { ...sums, io: store.pool.faults, pages: store.pageCount, answers };
}
