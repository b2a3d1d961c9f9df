// Where more seeds would help an outcome, and about how many it would take.
import { criticalT, LOOKS } from "../../support/intervals.js";
import { variance } from "../../support/statistics.js";
import { isWithin } from "./comparison.js";
import { CLOSE, type ConditionResult, isClose, openComparisons } from "./condition.js";
import type { ComparisonResult } from "./estimate.js";

export const MOST_FORESEEN_SEEDS = 1000;

/**
 * If the estimate and the spread stayed as they are. It is infinite where that takes very many, or cannot be told.
 * With `orClose`, an interval that is too close to call is enough.
 */
export function seedsToSettle({ samples, value, claimed, risk }: ComparisonResult, orClose = false): number {
  const bounds = [claimed.least, claimed.most].filter(Number.isFinite);
  const scaled = [...samples, ...bounds].some((one) => one < 0) || bounds.includes(0) ? Number : Math.log;
  const spread = Math.sqrt(variance(samples.map(scaled).filter(Number.isFinite))) || 0;
  const widestMarginAt = (bound: number): number => {
    const [distance, close] = [value, (1 + CLOSE) * bound].map((one) => Math.abs(scaled(one) - scaled(bound)));
    return orClose ? Math.max(distance, close - distance) : distance;
  };
  const margin = Math.min(...bounds.map(widestMarginAt));
  for (let seeds = samples.length + 1; seeds <= MOST_FORESEEN_SEEDS; seeds = Math.ceil(1.1 * seeds)) {
    if (criticalT(Math.max(1, seeds - 1), risk) * spread < margin * Math.sqrt(seeds)) return seeds;
  }
  return Infinity;
}

/**
 * The open comparisons of a claim that are worth more seeds, among those that `canRepeat`. One failure settles "at every
 * point", so where one is in sight, it alone is followed. Those that are too close to call are left out unless they are wanted.
 */
export function comparisonsToRepeat<Result extends ConditionResult>(
  conditions: readonly Result[],
  withClose: boolean,
  canRepeat: (comparison: ComparisonResult, result: Result) => boolean,
): { comparison: ComparisonResult; result: Result }[] {
  const open = conditions
    .filter(({ outcome }) => outcome === "undecided" || outcome === "too close to call")
    .flatMap((result) => openComparisons(result).map((comparison) => ({ comparison, result })))
    .filter(
      ({ comparison, result }) =>
        comparison.samples.length > 0 && (withClose || !isClose(comparison)) && canRepeat(comparison, result),
    );
  const [failing] = open
    .filter(
      ({ comparison, result }) => result.condition.at === "every" && !isWithin(comparison.value, comparison.claimed),
    )
    .map((each) => ({ each, seeds: seedsToSettle(each.comparison) }))
    .filter(({ seeds }) => seeds <= LOOKS[LOOKS.length - 1])
    .sort((a, b) => a.seeds - b.seeds);
  return failing ? [failing.each] : open;
}
