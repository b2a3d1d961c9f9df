import { type Algorithm, type Solver, zeroCounters } from "../../queries/algorithm.js";
import type { QueryType } from "../../queries/query-type.js";
import type { Store } from "../../queries/store.js";
import type { BufferPool } from "../../storage/buffer-pool.js";
import { IntList } from "../../support/arrays.js";
import { hashAnswer } from "./answer-hash.js";
import { PhaseClock } from "./phase-clock.js";
import type { CellJob, QueryRecord } from "./protocol.js";
import { costColumn } from "./protocol.js";
import { timed } from "./resources.js";

/** Prepares an algorithm and measures its queries one at a time. */
export class Meter {
  readonly prepareMs: number;
  /** The answer to the query last measured. */
  readonly answer = new IntList();
  private readonly repeatedAnswer = new IntList();
  private readonly solve: Solver<unknown>;
  private readonly counters: Record<string, number>;
  private readonly clock: PhaseClock;

  constructor(
    private readonly type: QueryType,
    algorithm: Algorithm,
    private readonly store: Store,
    private readonly job: CellJob,
  ) {
    const { parameters, options } = job;
    const clock = new PhaseClock(algorithm.phases ?? [], store.pool);
    this.clock = clock;
    this.counters = zeroCounters(algorithm);
    const context = {
      store,
      parameters,
      options,
      counters: this.counters,
      enter: (phase: string) => clock.enter(phase),
    };
    const prepared = timed(() => algorithm.prepare(context));
    this.solve = prepared.result;
    this.prepareMs = prepared.cpuMs;

    store.pool.configure(job.storage.buffer.policy ?? "lru", bufferPages(job.storage.buffer, store));
  }

  /** Counts come from one run. So does the time, unless that run is shorter than `batchMs`. */
  measure(query: unknown, index: number, batchMs: number): QueryRecord {
    const { answer, clock, counters } = this;
    const { pool } = this.store;
    const seed = `${this.job.seed}/buffer/${index}`;
    this.solve.stage?.(query);
    for (const name in counters) counters[name] = 0;
    pool.resetCounts();
    this.startQuery(answer, seed);

    const { cpuMs: singleMs } = timed(() => {
      clock.start();
      this.solve(query, answer);
      clock.stop();
    });

    const items = this.type.digest?.(answer.view()) ?? answer.view();
    const counts = { io: pool.faults, node_reads: pool.requests, result_size: items.length };
    const others = { ...faultsByInput(pool), ...counters };
    const cpuMs = singleMs < batchMs ? this.timeBatch(query, seed, singleMs, batchMs) : singleMs;
    const values = { cpu_ms: cpuMs, ...counts, ...clock.columns(cpuMs), ...others };
    return { hash: hashAnswer(items), values: { ...values, ...this.type.derived?.from(values, index) } };
  }

  private startQuery(answer: IntList, seed: string): void {
    answer.clear();
    this.store.pool.reseed(seed);
    if (!this.job.storage.buffer.warm) this.store.pool.evictAll();
  }

  /** How often a query is repeated depends on the machine, so the repeats must leave no trace in the buffer. */
  private timeBatch(query: unknown, seed: string, singleMs: number, batchMs: number): number {
    const buffered = this.store.pool.contents();
    let eachMs = Math.max(singleMs, 0.001);
    let totalMs = 0;
    while (totalMs < batchMs) {
      const repeats = Math.ceil((1.2 * batchMs) / eachMs);
      totalMs = timed(() => this.repeat(query, seed, repeats)).cpuMs;
      // A clock with coarse ticks may not have moved at all.
      eachMs = totalMs > 0 ? totalMs / repeats : eachMs / 2;
    }
    this.store.pool.restore(buffered);
    return eachMs;
  }

  private repeat(query: unknown, seed: string, repeats: number): void {
    for (let i = 0; i < repeats; i++) {
      this.startQuery(this.repeatedAnswer, seed);
      this.solve(query, this.repeatedAnswer);
    }
  }
}

/** A share is rounded up to whole pages. */
export function bufferPages({ pages, percent = 0, of }: CellJob["storage"]["buffer"], store: Store): number {
  return pages ?? Math.ceil((percent / 100) * (of === "data" ? store.dataBytes / store.pageSize : store.pageCount));
}

/** Empty unless several inputs were opened. An input may have several files. */
export function faultsByInput(pool: BufferPool): Record<string, number> {
  const columns: Record<string, number> = {};
  for (const { name, faults } of pool.files)
    columns[costColumn(name, "io")] = (columns[costColumn(name, "io")] ?? 0) + faults;
  return Object.keys(columns).length > 1 ? columns : {};
}
