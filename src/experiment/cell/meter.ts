import type { QueryType } from "../../queries/query-type.js";
import type { Store } from "../../queries/store.js";
import type { BufferPool } from "../../storage/buffer-pool.js";
import { IntList } from "../../support/arrays.js";
import { hashAnswer } from "./answer-hash.js";
import type { Answerer } from "./answerer.js";
import { type Passes, type Settled, settle, timeEach } from "./passes.js";
import { type CellJob, costColumn, type QueryRecord } from "./protocol.js";

/** A query that has been measured once. */
export interface Measured {
  query: unknown;
  index: number;
  record: QueryRecord;
}

/** Measures the queries of a prepared algorithm one at a time. */
export class Meter {
  /** The answer to the query last measured. */
  readonly answer = new IntList();

  constructor(
    private readonly type: QueryType,
    private readonly answerer: Answerer,
    private readonly store: Store,
    private readonly job: CellJob,
  ) {
    store.pool.configure(job.storage.buffer.policy ?? "lru", bufferPages(job.storage.buffer, store));
  }

  /** The counts and the time of one run. */
  async measure(query: unknown, index: number): Promise<QueryRecord> {
    const { answer, answerer } = this;
    const { pool } = this.store;
    answerer.stage?.(query);
    pool.resetCounts();
    answer.clear();
    this.startQuery(this.bufferSeed(index));

    const { cpuMs, byPhase, counters } = await answerer.answer(query, answer);

    const items = this.type.digest?.(answer.view()) ?? answer.view();
    const counts = { io: pool.faults, node_reads: pool.requests, result_size: items.length };
    const values = { cpu_ms: cpuMs, ...counts, ...byPhase, ...faultsByInput(pool), ...counters };
    return { hash: hashAnswer(items), values: { ...values, ...this.type.derived?.from(values, index) } };
  }

  private startQuery(seed: string): void {
    this.store.pool.reseed(seed);
    if (!this.job.storage.buffer.warm) this.store.pool.evictAll();
  }

  private bufferSeed(index: number): string {
    return `${this.job.seed}/buffer/${index}`;
  }

  warmUp(queries: readonly Measured[]): Promise<Settled> {
    return this.replaying(queries, settle);
  }

  /** Replaces the times in the records by those from passes over all of these queries. */
  async retime(queries: readonly Measured[], pace?: number | Settled): Promise<void> {
    const times = await this.replaying(queries, (passes) => timeEach(passes, pace));
    for (const [i, { values }] of queries.map(({ record }) => record).entries()) {
      const factor = values.cpu_ms > 0 ? times[i] / values.cpu_ms : 0;
      for (const phase of this.answerer.phases) values[costColumn(phase, "cpu_ms")] *= factor;
      values.cpu_ms = times[i];
    }
  }

  /** How often a query is repeated depends on the machine, so the repeats must leave no trace in the buffer. */
  private async replaying<Result>(
    measured: readonly Measured[],
    work: (passes: Passes) => Promise<Result>,
  ): Promise<Result> {
    const { pool } = this.store;
    const buffered = pool.contents();
    const seeds = measured.map(({ index }) => this.bufferSeed(index));
    const queries = measured.map(({ query }) => query);
    const result = await work(await this.answerer.passesOver(queries, (i) => this.startQuery(seeds[i])));
    pool.restore(buffered);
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
