/** One line of the report. The target bounds ours divided by the peer's. */
export interface Comparison {
  work: string;
  peer: string;
  unit: string;
  ours: number;
  theirs: number;
  atMost?: number;
}

export function millisecondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs each trial once a round, starting with another one every round, and gives the median of what each returns. */
export function interleavedMedians(rounds: number, trials: (() => number)[]): number[] {
  const results = trials.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < trials.length; turn++) {
      const i = (round + turn) % trials.length;
      globalThis.gc?.();
      results[i].push(trials[i]());
    }
  }
  return results.map((values) => values.sort((a, b) => a - b)[rounds >> 1]);
}

/** A time means nothing unless both sides did the same work. */
export function requireAgreement(work: string, results: unknown[]): void {
  if (new Set(results).size > 1) throw new Error(`${work}: the sides disagree: ${results.join(" against ")}.`);
}
