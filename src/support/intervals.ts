// Confidence intervals. Tables, charts, claims and `compare` all take theirs from here.
import { mean, variance } from "./statistics.js";

export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** The chance that an interval lies wholly above the truth, and likewise below it. This one makes a 95% interval. */
export const RISK = 0.025;

/** Fewer seeds leave too little to estimate their spread from. */
export const LEAST_SEEDS = 3;

/** Looking after every seed would inflate the errors, so `run --decide` judges only at these numbers of seeds. */
export const LOOKS: readonly number[] = [3, 6, 12, 24, 48];

/** What the looks together may risk on each side. Each gets an equal share. */
export const RISK_OF_ALL_LOOKS = 0.05;

/** The chance that Student's t lies within ± sqrt(degrees) · tan(angle): Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function studentShare(degrees: number, angle: number): number {
  const cosine = Math.cos(angle);
  let sum = 0;
  for (let power = degrees % 2, term = cosine ** power; power < degrees; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return degrees % 2 === 0 ? Math.sin(angle) * sum : (2 / Math.PI) * (angle + Math.sin(angle) * sum);
}

/** Past this, t is the normal distribution to three digits. */
const MOST_DEGREES = 1000;
const criticalValues = new Map<string, number>();

/** The value that Student's t exceeds with the chance `risk`. */
export function criticalT(degrees: number, risk: number): number {
  const used = Math.min(degrees, MOST_DEGREES);
  const key = `${used} ${risk}`;
  if (!criticalValues.has(key)) {
    let [low, high] = [0, Math.PI / 2];
    for (let step = 0; step < 40; step++) {
      const middle = (low + high) / 2;
      if (studentShare(used, middle) < 1 - 2 * risk) low = middle;
      else high = middle;
    }
    criticalValues.set(key, Math.sqrt(used) * Math.tan(high));
  }
  return criticalValues.get(key) as number;
}

/** How far the interval of the mean of two or more samples reaches to each side. */
export function halfWidth(samples: readonly number[], risk = RISK): number {
  return criticalT(samples.length - 1, risk) * Math.sqrt(variance(samples) / samples.length);
}

/** The same by the jackknife, for any statistic. Each replicate is that statistic with one block of the data left out. */
export function jackknifeHalfWidth(replicates: readonly number[], risk: number): number {
  return replicates.length > 1 ? (replicates.length - 1) * halfWidth(replicates, risk) : 0;
}

export function meanEstimate(samples: readonly number[], risk = RISK): Estimate {
  const [value, half] = [mean(samples), halfWidth(samples, risk)];
  return { value, low: value - half, high: value + half };
}

/** The interval of a mean, for a log axis. The plain one often reaches 0. This is that of its logarithm, by the delta method. */
export function onLogScale({ value, high }: Estimate): Estimate {
  const factor = Math.exp((high - value) / value);
  return { value, low: value / factor, high: value * factor };
}

/**
 * The geometric mean, with Student's t on the logarithms. A sample of 0 or infinity has no logarithm, so it counts as the
 * nearest other sample, which is winsorizing. That understates how far it lies, so the end of the interval on its side
 * comes from the sign test, which needs only the order of the samples.
 */
export function geometricEstimate(samples: readonly number[], risk = RISK): Estimate {
  const sorted = samples.toSorted((a, b) => a - b);
  const finite = sorted.filter((sample) => sample > 0 && sample < Infinity);
  const [least = sorted[sorted.length >> 1], most = least] = [finite[0], finite.at(-1)];
  const logs = sorted.map((sample) => Math.log(Math.min(most, Math.max(least, sample))));
  // Equal samples stay exact, so that a tie is a tie.
  const [value, factor] = least === most ? [least, 1] : [Math.exp(mean(logs)), Math.exp(halfWidth(logs, risk))];
  const rank = signTestRank(sorted.length, risk);
  return {
    value,
    low: sorted.includes(0) ? Math.min(value, sorted[rank - 1] ?? 0) : value / factor,
    high: sorted.includes(Infinity) ? Math.max(value, sorted[sorted.length - rank] ?? Infinity) : value * factor,
  };
}

/** The largest rank, from 1, at which a sample lies above the median with at most the chance `risk`. With few samples it is 0. */
function signTestRank(count: number, risk: number): number {
  let rank = 0;
  for (let term = 0.5 ** count, tail = term; tail <= risk; tail += term) {
    term *= (count - rank) / (rank + 1);
    rank++;
  }
  return rank;
}
