// What a typical repeat of the experiment shows for one comparison, and how sure that is. docs/claims.md has the method.
import type { Row } from "../../experiment/results/read-results.js";
import {
  criticalT,
  type Estimate,
  geometricEstimate,
  jackknifeHalfWidth,
  LEAST_SEEDS,
  meanEstimate,
  RISK,
} from "../../support/intervals.js";
import { commonCount, commonSeeds, isCensored, type Sample } from "../means.js";
import { type Comparison, isWithin, liesWithin, type MeansOf } from "./comparison.js";

export interface ComparisonResult extends Comparison, Estimate {
  /** Whether its interval lies within the claimed range, or outside it. It is undefined while that is open. */
  holds: boolean | undefined;
  /** Its value from the means over all the seeds, which the strict verdict goes by. */
  pooled: number;
  /** That of each end of its interval. */
  risk: number;
  /** For each seed, whether it was as claimed there. */
  trueIn: Map<number, boolean>;
  /** Its value in each seed. It is empty where the seeds share a measurement, so that more of them would not help. */
  samples: number[];
  /** Set where a query met the time limit, and the comparison depends on what that query cost. */
  isCensored: boolean;
}

export interface Method {
  meansIn(sample: Sample): MeansOf;
  /** Of a wrong "holds", and of a wrong "does not hold". */
  risks: { holds: number; fails: number };
  /** False where the seeds share a measurement, so that their spread leaves out its noise. */
  isRepeated(rows: Row[]): boolean;
}

export function estimateOf(comparison: Comparison, pooled: number, method: Method): ComparisonResult {
  const { rows, claimed } = comparison;
  const bySeed = new Map(
    commonSeeds(rows)
      .map((seed) => [seed, valueIn(seed, comparison, method)] as const)
      .filter(([, { value }]) => !Number.isNaN(value)),
  );
  const seeds = [...bySeed.values()];
  // Logarithms can neither take a negative value nor cross a bound of 0.
  const isLinear =
    seeds.some(({ value }) => value < 0) || [claimed.least, claimed.most].some((end) => end <= 0 && end > -Infinity);
  const over = (end: keyof Estimate, risk: number): Estimate => {
    const samples = seeds.map((each) => each[end]);
    return isLinear && new Set(samples).size > 1 ? meanEstimate(samples, risk) : geometricEstimate(samples, risk);
  };
  const value = seeds.length > 0 ? over("value", RISK).value : pooled;
  // An estimate inside the range can only come to hold, and one outside only to fail. So one interval serves.
  const risk = isWithin(value, claimed) ? method.risks.holds : method.risks.fails;
  const isRepeated = method.isRepeated(rows);
  const intervals =
    seeds.length >= LEAST_SEEDS && isRepeated
      ? [
          widened(
            { low: over("low", risk).low, high: over("high", risk).high },
            rareQueryAllowance(rows, seeds.length, risk),
          ),
        ]
      : [...bySeed].map(([seed, own]) => singleSeedInterval(seed, own, comparison, method, { risk, isLinear }));
  const [low, high] = [Math.min(...intervals.map((each) => each.low)), Math.max(...intervals.map((each) => each.high))];
  const interval = low <= high ? { low, high } : { low: -Infinity, high: Infinity };
  return {
    ...comparison,
    ...interval,
    value,
    pooled,
    risk,
    holds: liesWithin(interval, claimed),
    trueIn: new Map([...bySeed].map(([seed, own]) => [seed, liesWithin(own, claimed) === true])),
    samples: isRepeated ? seeds.map((each) => each.value) : [],
    isCensored: seeds.some((each) => each.low < each.high),
  };
}

/** A little more, and far more. A span can shrink before it grows. */
const EXCESSES = [0.01, 1e9];

/** A censored query may have cost any amount more, which leaves the value open on the side to which that would move it. */
function valueIn(seed: number, { rows, compute }: Comparison, { meansIn }: Method): Estimate {
  const value = compute(meansIn({ seed }));
  const others = rows
    .filter((row) => isCensored(row, seed))
    .flatMap((row) => EXCESSES.map((times) => compute(meansIn({ seed, excess: { row, times } }))));
  return {
    value,
    low: others.some((other) => other < value) ? (value < 0 ? -Infinity : 0) : value,
    high: others.some((other) => other > value) ? Infinity : value,
  };
}

type Interval = Omit<Estimate, "value">;

function widened({ low, high }: Interval, factor: number): Interval {
  return { low: low * factor ** -Math.sign(low), high: high * factor ** Math.sign(high) };
}

/** The heavy tail that an outcome must withstand: this share of the queries costs this many times what the others do. */
const RARE = { share: 1 / 30, cost: 100 };

/**
 * If a typical seed would meet such a query, but all of ours may have missed it, their spread cannot show it.
 * The chance of that may take half of the risk.
 */
function rareQueryAllowance(rows: Row[], seeds: number, risk: number): number {
  const [first] = commonSeeds(rows);
  const counts = rows.map((row) => commonCount([row], first));
  // A span is moved by such a query at any point of its curve.
  const missChances = [...counts, (counts[0] * rows.length) / 2].map((count) => (1 - RARE.share) ** count);
  return missChances.some((chance) => chance < 0.5 && chance ** seeds > risk / 2)
    ? 1 + RARE.share * (RARE.cost - 1)
    : 1;
}

const MOST_BLOCKS = 20;
/** One block of queries may carry all of a cost. Leaving it out then moves the value by this factor, and not without bound. */
const MOST_SHIFT = 10;
/** Two processes that time one cell are within this factor, 19 times in 20. */
const LEAST_ALLOWANCE = 1.65;

/** A jackknife over the seed's queries, widened for what they cannot show: one more query that is costly, other data and another process. */
function singleSeedInterval(
  seed: number,
  own: Estimate,
  { rows, compute }: Comparison,
  { meansIn }: Method,
  { risk, isLinear }: { risk: number; isLinear: boolean },
): Interval {
  const queries = commonCount(rows, seed);
  const blocks = Math.min(MOST_BLOCKS, Math.max(...rows.map((row) => commonCount([row], seed))));
  const replicates = Array.from({ length: blocks }, (_, block) =>
    compute(meansIn({ seed, without: { block, of: blocks } })),
  );
  const shiftOf = (replicate: number): number =>
    isLinear ? replicate - own.value : Math.log(Math.min(MOST_SHIFT, Math.max(1 / MOST_SHIFT, replicate / own.value)));
  const half = jackknifeHalfWidth(
    replicates.map((replicate) => shiftOf(replicate) || 0),
    risk,
  );
  const allowance = Math.max(LEAST_ALLOWANCE, (queries + RARE.cost) / (queries + 1));
  const moved = (end: number, by: number): number => (isLinear ? end + by : end * Math.exp(by));
  const sampled = { low: moved(own.low, -half), high: moved(own.high, half) };
  return widened(sampled, allowance ** (criticalT(Infinity, risk) / criticalT(Infinity, RISK)));
}
