// Whether a cell's CPU time has changed. As Kalibera and Jones advise, the unit of evidence is a process, not a query.
import type { SeedTiming } from "../../experiment/results/format.js";
import { mean, meanReach } from "../../support/statistics.js";

/** Fewer leave too little to estimate the noise from. */
export const LEAST_SEEDS = 3;

/** Factors, new over old: the estimate and its 95% interval. */
export interface CpuChange {
  factor: number;
  low: number;
  high: number;
}

/** A seed has the same data and queries on both sides, so its two times form a pair. Each is taken in its own yardsticks. */
export function cpuChange(
  before: readonly SeedTiming[] = [],
  after: readonly SeedTiming[] = [],
): CpuChange | undefined {
  const logs = before.flatMap((old) => {
    const fresh = after.find(({ seed }) => seed === old.seed);
    const log = fresh ? Math.log(fresh.cpuMs / fresh.yardstickMs / (old.cpuMs / old.yardstickMs)) : Number.NaN;
    return Number.isFinite(log) ? log : [];
  });
  if (logs.length < LEAST_SEEDS) return undefined;
  const [factor, low, high] = [0, -1, 1].map((side) => Math.exp(mean(logs) + side * meanReach(logs)));
  return { factor, low, high };
}
