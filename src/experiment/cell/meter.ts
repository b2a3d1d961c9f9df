import { type Algorithm, type Solver, zeroCounters } from "../../queries/algorithm.js";
import type { QueryType } from "../../queries/query-type.js";
import type { Store } from "../../queries/store.js";
import type { BufferPool } from "../../storage/buffer-pool.js";
import { IntList } from "../../support/arrays.js";
import { hashAnswer } from "./answer-hash.js";
import { type Replay, settle, timeEach } from "./passes.js";
import { PhaseClock } from "./phase-clock.js";
import type { CellJob, QueryRecord } from "./protocol.js";
import { costColumn } from "./protocol.js";
import { Stopwatch } from "./stopwatch.js";

/** A query that has been measured once. */
export interface Measured {
  query: unknown;
  index: number;
  record: QueryRecord;
}

/** Prepares an algorithm and measures its queries one at a time. */
export class Meter {
  readonly prepareMs: number;
  readonly stopwatch = new Stopwatch();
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
    const prepared = this.stopwatch.time(() => algorithm.prepare(context));
    this.solve = prepared.result;
    this.prepareMs = prepared.cpuMs;

    store.pool.configure(job.storage.buffer.policy ?? "lru", bufferPages(job.storage.buffer, store));
  }

  /** Such a query can be repeated only until the scene is set for the next. */
  get isStaged(): boolean {
    return this.solve.stage !== undefined;
  }

  /** The counts and the time of one run. */
  measure(query: unknown, index: number): QueryRecord {
    const { answer, clock, counters } = this;
    const { pool } = this.store;
    this.solve.stage?.(query);
    for (const name in counters) counters[name] = 0;
    pool.resetCounts();
    this.startQuery(answer, this.bufferSeed(index));

    const { cpuMs } = this.stopwatch.time(() => {
      clock.start();
      this.solve(query, answer);
      clock.stop();
    });

    const items = this.type.digest?.(answer.view()) ?? answer.view();
    const counts = { io: pool.faults, node_reads: pool.requests, result_size: items.length };
    const others = { ...faultsByInput(pool), ...counters };
    const values = { cpu_ms: cpuMs, ...counts, ...clock.columns(cpuMs), ...others };
    return { hash: hashAnswer(items), values: { ...values, ...this.type.derived?.from(values, index) } };
  }

  private startQuery(answer: IntList, seed: string): void {
    answer.clear();
    this.store.pool.reseed(seed);
    if (!this.job.storage.buffer.warm) this.store.pool.evictAll();
  }

  private bufferSeed(index: number): string {
    return `${this.job.seed}/buffer/${index}`;
  }

  /** Returns whether the time of these queries became steady. */
  warmUp(queries: readonly Measured[]): boolean {
    return this.replaying(queries, (replay) => settle(this.stopwatch, queries.length, replay).isSteady);
  }

  /** Replaces the times in the records by those from passes over all of these queries. */
  retime(queries: readonly Measured[], fixedMs?: number): void {
    const times = this.replaying(queries, (replay) => timeEach(this.stopwatch, queries.length, replay, fixedMs));
    for (const [
      i,
      {
        record: { values },
      },
    ] of queries.entries()) {
      const factor = values.cpu_ms > 0 ? times[i] / values.cpu_ms : 0;
      for (const phase of this.clock.phases) values[costColumn(phase, "cpu_ms")] *= factor;
      values.cpu_ms = times[i];
    }
  }

  /** How often a query is repeated depends on the machine, so the repeats must leave no trace in the buffer. */
  private replaying<Result>(queries: readonly Measured[], work: (replay: Replay) => Result): Result {
    const { repeatedAnswer, store } = this;
    const buffered = store.pool.contents();
    const seeds = queries.map(({ index }) => this.bufferSeed(index));
    const result = work((i) => {
      this.startQuery(repeatedAnswer, seeds[i]);
      this.solve(queries[i].query, repeatedAnswer);
    });
    store.pool.restore(buffered);
    return result;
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
