// About how long further seeds would take.
import type { Cell } from "../../experiment/plan/plan.js";
import type { CellSummary } from "../../experiment/run/cell-store.js";
import { type IsSettled, storedSeedsOf } from "../../experiment/run/stored-seeds.js";
import { groupBy } from "../../support/collections.js";

/** That a row, given by the cell of its first seed, should have so many seeds. */
export interface Need {
  first: Cell;
  seeds: number;
  isTimed: boolean;
}

/** What a cell costs besides its queries, in a process that it shares. */
const COUNTING_SECONDS = 0.1;
/** For a row that has never run. */
const GUESSED_SECONDS = 5;

/** From what the row's first seed took. Cells that share a tree are each charged for it, so this errs on the long side. */
export function secondsToMeet(
  needs: Need[],
  lastCostOf: (first: Cell) => CellSummary | undefined,
  isSettled: IsSettled,
  jobsFor: (cell: Cell) => number,
): number {
  const costs = [...groupBy(needs, ({ first }) => first.key).values()].map((alike) => {
    const [{ first }] = alike;
    const { seconds = GUESSED_SECONDS, queriesMs = 0, buildMs = 0, countsOnly } = lastCostOf(first) ?? {};
    const counting = countsOnly || queriesMs === 0 ? seconds : queriesMs / 1000 + COUNTING_SECONDS;
    const stored = storedSeedsOf(first, isSettled);
    const timed = Math.max(stored.timed, ...alike.map((need) => (need.isTimed ? need.seeds : 0)));
    const counted = Math.max(stored.seeds, timed, ...alike.map((need) => need.seeds)) - Math.max(stored.seeds, timed);
    const costOf = (seeds: number, each: number, isCounted: boolean): number =>
      (seeds * (each + buildMs / 1000)) / jobsFor({ ...first, countsOnly: isCounted });
    return costOf(timed - stored.timed, seconds, false) + costOf(counted || 0, counting, true);
  });
  return costs.reduce((sum, cost) => sum + cost, 0);
}
