import type { Algorithm } from "../../queries/algorithm.js";
import type { Problem, QueryType } from "../../queries/query-type.js";
import { findQueryType } from "../../queries/registry.js";
import type { PointQuery } from "../../queries/reverse-query.js";
import { Store } from "../../queries/store.js";
import { randomStream } from "../../support/random-streams.js";
import { accuracyGauge } from "./accuracy.js";
import type { Cache } from "./cache.js";
import { Meter } from "./meter.js";
import type { CellJob, DataSummary, Message } from "./protocol.js";
import { sharedTreesOf } from "./shared-trees.js";

/** A faster query is repeated until a batch takes this long, since the CPU clock ticks in microseconds. */
const BATCH_MS = 1;
const WARM_UP_MS = 250;
/** The whole warm-up would be most of a quick run, whose times are not for quoting. */
const QUICK_WARM_UP_MS = 25;
/** Short batches let the warm-up reach the rare kinds of query too. */
const WARM_UP_BATCH_MS = 0.05;
/** A warm-up that ends with a query this slow stands as measured: compiling was no part of it worth a repeat. */
const SLOW_QUERY_MS = 1000;
/** This many queries, evenly spread, are held against the definition, and so are this many with an answer. */
const CHECKED_QUERIES = 8;

export interface OpenCell {
  job: CellJob;
  type: QueryType;
  algorithm: Algorithm;
  problem: Problem;
  data: Record<string, DataSummary>;
  store: Store;
  /** What building the shared trees took, whenever that was. */
  treesMs: number;
}

export function openCell(job: CellJob, algorithm: Algorithm, cache: Cache): OpenCell {
  const sets = Object.entries(job.inputs).map(([input, key]) => ({ input, ...cache.readData(key) }));
  const trees = [...sharedTreesOf(job)].map(([input, treeJob]) => ({ input, ...cache.readTree(treeJob) }));
  const inputs = Object.fromEntries(sets.map(({ input, dataset }) => [input, dataset.points]));
  const extras = Object.fromEntries(sets.map(({ input, dataset }) => [input, dataset]));
  return {
    job,
    type: findQueryType(job.query) as QueryType,
    algorithm,
    problem: { inputs, extras, parameters: job.parameters },
    data: Object.fromEntries(sets.map(({ input, summary }) => [input, summary])),
    store: new Store(inputs, { ...job.storage, extras, trees: new Map(trees.map(({ input, tree }) => [input, tree])) }),
    treesMs: trees.reduce((sum, { buildMs }) => sum + buildMs, 0),
  };
}

/**
 * Measures the workload and sends each query's record. The warm-up is the start of the workload; its records are sent
 * too, so that a cell stopped early has them, and are then replaced. Returns the fault if an answer is wrong.
 */
export function measureCell(cell: OpenCell, send: (message: Message) => void): string | undefined {
  const { job, type, algorithm, problem, store } = cell;
  const { from } = job.workload;
  let { count } = job.workload;
  const stream = (...names: (string | number)[]) => randomStream(job.seed, "workload", ...names);
  const queryAt = type.workloads[from].create(job.workload, { ...problem, count, stream });
  const meter = new Meter(type, algorithm, store, job);
  send({ type: "prepared", buildMs: cell.treesMs + meter.prepareMs, data: cell.data });

  const faultIn = sampleChecker(cell);
  const accuracyOf = algorithm.kind === "approximate" ? accuracyGauge(type, problem.inputs, job) : undefined;
  let fault: string | undefined;
  const measure = (index: number, batchMs: number): number => {
    const query = queryAt(index);
    if (query === undefined) {
      count = index;
      return 0;
    }
    const record = meter.measure(query, index, batchMs);
    Object.assign(record.values, accuracyOf?.(query, meter.answer.view()));
    if (type.family === "reverse") record.at = [(query as PointQuery).x, (query as PointQuery).y];
    send({ type: "query", index, record });
    fault = faultIn(query, index, meter.answer.view());
    return record.values.cpu_ms;
  };

  let next = 0;
  if (type.family === "monitoring") {
    // Each timestamp builds on the last, so none can be repeated.
    while (!fault && next < count) measure(next++, 0);
    return fault;
  }
  // The clock starts after the first query, whose check could take up the whole warm-up.
  let lastMs = measure(next++, WARM_UP_BATCH_MS);
  const warmUpEnd = performance.now() + (job.quick ? QUICK_WARM_UP_MS : WARM_UP_MS) - lastMs;
  while (!fault && performance.now() < warmUpEnd) {
    if (next >= count) next = restart(store);
    lastMs = measure(next++, WARM_UP_BATCH_MS);
  }
  if (lastMs < SLOW_QUERY_MS) next = restart(store);
  while (!fault && next < count) measure(next++, BATCH_MS);
  return fault;
}

/** Empties the buffer, which matters when it is kept warm, and returns the first query. */
function restart(store: Store): number {
  store.pool.evictAll();
  return 0;
}

/** Most answers are empty in these workloads, so the sample takes care to hold some that are not. */
function sampleChecker({
  job,
  type,
  algorithm,
  problem,
}: OpenCell): (query: unknown, index: number, answer: Int32Array) => string | undefined {
  const spacing = Math.ceil(job.workload.count / CHECKED_QUERIES);
  let unseen = 0;
  let withAnswer = 0;
  return (query, index, answer) => {
    if (algorithm.kind !== "exact" || index < unseen) return undefined;
    unseen = index + 1;
    const isSampled = (answer.length > 0 && withAnswer++ < CHECKED_QUERIES) || index % spacing === 0;
    if (!isSampled) return undefined;
    const fault = type.check(query, answer, problem, randomStream(job.seed, "check", index));
    return fault && `query ${index}: ${fault}`;
  };
}
