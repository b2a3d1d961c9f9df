// Timing by passes over several queries. One query that is repeated finds its pages and branches in the processor's caches.
import { percentile } from "../../support/statistics.js";
import type { Stopwatch } from "./stopwatch.js";

/** Ways to answer some queries again. */
export interface Passes {
  /** The CPU time of so many passes over them all. */
  time(passes: number): number | Promise<number>;
  /** The time of each query in one pass. */
  timeEach(): Float64Array | Promise<Float64Array>;
}

/** `replay` answers the i-th of `count` queries. */
export function passesOf(stopwatch: Stopwatch, count: number, replay: (i: number) => void): Passes {
  return {
    time: (passes) =>
      stopwatch.time(() => {
        for (let pass = 0; pass < passes; pass++) for (let i = 0; i < count; i++) replay(i);
      }).cpuMs,
    timeEach: () =>
      new Float64Array(count).map((_, i) => {
        const start = performance.now();
        replay(i);
        return performance.now() - start;
      }),
  };
}

/** Short, so that the yardstick gets its turns between batches. */
const BATCH_MS = 4;

/** The time of one pass, from as many as take `leastMs`. */
async function timePass({ time }: Passes, leastMs: number): Promise<{ passMs: number; spentMs: number }> {
  let passes = 0;
  let spentMs = 0;
  for (
    let batch = 1;
    passes === 0 || spentMs < leastMs;
    batch = Math.min(passes, Math.ceil((passes * BATCH_MS) / spentMs))
  ) {
    spentMs += await time(batch);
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

export interface Settled {
  passMs: number;
  isSteady: boolean;
  /** The time of the last rounds, which `passMs` is of. */
  spentMs: number;
}

/**
 * Repeats some queries until their time is steady, and gives the median pass of the steady rounds or, if it gave up, of
 * all. It counts CPU time, so a busy machine does not shorten it.
 */
export async function settle(passes: Passes): Promise<Settled> {
  const rounds: { passMs: number; spentMs: number }[] = [];
  const medianOf = (latest: number): number =>
    percentile(
      rounds.slice(0, latest).map(({ passMs }) => passMs),
      50,
    );
  let spentMs = 0;
  while (spentMs < MOST_MS || rounds.length < LEAST_ROUNDS) {
    rounds.unshift(await timePass(passes, ROUND_MS));
    spentMs += rounds[0].spentMs;
    let covered = 0;
    let [least, most] = [Infinity, 0];
    for (const [i, round] of rounds.entries()) {
      covered += round.spentMs;
      least = Math.min(least, round.passMs);
      most = Math.max(most, round.passMs);
      if (most > STEADY_FACTOR * least) break;
      if (i > 0 && covered >= STEADY_MS) return { passMs: medianOf(i + 1), isSteady: true, spentMs: covered };
    }
  }
  return { passMs: medianOf(rounds.length), isSteady: false, spentMs };
}

/**
 * The time of each query, from passes until it is steady. `pace` is a fixed time for those, or their result if they have been made.
 * Reading a clock takes as long as the
 * fastest queries do, so the total comes from plain passes. It is shared out by each query's least time in two passes that read it.
 */
export async function timeEach(passes: Passes, pace?: number | Settled): Promise<Float64Array> {
  const { passMs } = typeof pace === "number" ? await timePass(passes, pace) : (pace ?? (await settle(passes)));
  const [first, second] = [await passes.timeEach(), await passes.timeEach()];
  const times = first.map((time, i) => Math.min(time, second[i]));
  const total = times.reduce((sum, time) => sum + time);
  return times.map((time) => passMs * (total > 0 ? time / total : 1 / times.length));
}
