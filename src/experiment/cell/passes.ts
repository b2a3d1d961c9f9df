// Timing by passes over several queries. One query that is repeated finds its pages and branches in the processor's caches.
import { percentile } from "../../support/statistics.js";
import type { Stopwatch } from "./stopwatch.js";

/** Answers the i-th of the queries in a pass. */
export type Replay = (i: number) => void;

/** Short, so that the yardstick gets its turns between batches. */
const BATCH_MS = 4;

/** The time of one pass, from as many as take `leastMs`. */
function timePass(
  stopwatch: Stopwatch,
  count: number,
  replay: Replay,
  leastMs: number,
): { passMs: number; spentMs: number } {
  let passes = 0;
  let spentMs = 0;
  for (
    let batch = 1;
    passes === 0 || spentMs < leastMs;
    batch = Math.min(passes, Math.ceil((passes * BATCH_MS) / spentMs))
  ) {
    spentMs += stopwatch.time(() => {
      for (let pass = 0; pass < batch; pass++) for (let i = 0; i < count; i++) replay(i);
    }).cpuMs;
    passes += batch;
  }
  return { passMs: spentMs / passes, spentMs };
}

/** Steady is when the rounds of the last `STEADY_MS`, two at least, are within this factor of each other. */
const STEADY_FACTOR = 1.1;
const STEADY_MS = 100;
const ROUND_MS = 20;
const MOST_MS = 2000;
const LEAST_ROUNDS = 3;

/**
 * Repeats some queries until their time is steady, and gives the median pass of the steady rounds or, if it gave up, of
 * all. It counts CPU time, so a busy machine does not shorten it.
 */
export function settle(stopwatch: Stopwatch, count: number, replay: Replay): { passMs: number; isSteady: boolean } {
  const rounds: { passMs: number; spentMs: number }[] = [];
  const medianOf = (latest: number): number =>
    percentile(
      rounds.slice(0, latest).map(({ passMs }) => passMs),
      50,
    );
  for (let spentMs = 0; spentMs < MOST_MS || rounds.length < LEAST_ROUNDS; ) {
    rounds.unshift(timePass(stopwatch, count, replay, ROUND_MS));
    spentMs += rounds[0].spentMs;
    let covered = 0;
    let [least, most] = [Infinity, 0];
    for (const [i, round] of rounds.entries()) {
      covered += round.spentMs;
      least = Math.min(least, round.passMs);
      most = Math.max(most, round.passMs);
      if (most > STEADY_FACTOR * least) break;
      if (i > 0 && covered >= STEADY_MS) return { passMs: medianOf(i + 1), isSteady: true };
    }
  }
  return { passMs: medianOf(rounds.length), isSteady: false };
}

const STAMPED_PASSES = 2;

/**
 * The time of each query, from passes until it is steady or else for `fixedMs`. Reading a clock takes as long as the
 * fastest queries do, so the total comes from plain passes. It is shared out by each query's least time in passes that read it.
 */
export function timeEach(stopwatch: Stopwatch, count: number, replay: Replay, fixedMs?: number): Float64Array {
  const { passMs } =
    fixedMs === undefined ? settle(stopwatch, count, replay) : timePass(stopwatch, count, replay, fixedMs);
  const times = new Float64Array(count).fill(Infinity);
  for (let pass = 0; pass < STAMPED_PASSES; pass++) {
    for (let i = 0; i < count; i++) {
      const start = performance.now();
      replay(i);
      times[i] = Math.min(times[i], performance.now() - start);
    }
  }
  const total = times.reduce((sum, time) => sum + time);
  return times.map((time) => passMs * (total > 0 ? time / total : 1 / count));
}
