// Whether a cell's CPU time has changed. As Kalibera and Jones advise, the unit of evidence is a process, not a query.
import type { SeedTiming } from "../../experiment/results/format.js";
import { type Estimate, geometricEstimate, LEAST_SEEDS } from "../../support/intervals.js";

/** New over old. A seed has the same data and queries on both sides, so its two times form a pair. Each is taken in its own yardsticks. */
export function cpuChange(before: readonly SeedTiming[] = [], after: readonly SeedTiming[] = []): Estimate | undefined {
  const factors = before.flatMap((old) => {
    const fresh = after.find(({ seed }) => seed === old.seed);
    const factor = fresh ? fresh.cpuMs / fresh.yardstickMs / (old.cpuMs / old.yardstickMs) : 0;
    return factor > 0 && factor < Infinity ? factor : [];
  });
  return factors.length < LEAST_SEEDS ? undefined : geometricEstimate(factors);
}
