// Every condition of a claim comes down to comparisons: a ratio or a value, with the range that the claim gives it.
import type { Row } from "../../experiment/results/read-results.js";

export interface Range {
  least: number;
  most: number;
  /** True when the ends themselves lie outside. */
  isStrict?: boolean;
}

export const ABOVE_ONE: Range = { least: 1, most: Infinity, isStrict: true };
export const BELOW_ONE: Range = { least: -Infinity, most: 1, isStrict: true };

/** The means of some rows, taken in a way that lets those be compared. Without a column, they are of the condition's metric. */
export type MeansOf = (rows: Row[], column?: string) => number[];

export interface Comparison {
  /** All the rows that it needs. */
  rows: Row[];
  compute(meansOf: MeansOf): number;
  claimed: Range;
  /** The row that it speaks of. */
  of: Row;
  /** For a ratio, the row below the line. */
  to?: Row;
  /** Where the quantity is itself taken against another row, as a gap between two curves is. */
  base?: Row;
  /** What sets it apart from the other comparisons at its sweep point, in evidence.csv. */
  label?: string;
  /** A step of a trend only guards against a dip, and says nothing for the claim's direction. */
  isStep?: boolean;
}

/** A condition at one sweep point, or along one curve. */
export interface Point<Each = Comparison> {
  rows: Row[];
  /** All of them must hold. There is none when a row has no result. */
  comparisons: Each[];
  /** The means over all the seeds, in words, for the column `measured`. */
  shown: string;
}

export function isWithin(value: number, { least, most, isStrict }: Range): boolean {
  const isOnEnd = Number.isFinite(value) && (value === least || value === most);
  return value >= least && value <= most && !(isStrict && isOnEnd);
}

/** True for an interval that lies within a range, false for one outside it, and undefined for one across its bound. */
export function liesWithin({ low, high }: { low: number; high: number }, range: Range): boolean | undefined {
  const [isLowInside, isHighInside] = [low, high].map((end) => isWithin(end, range));
  if (isLowInside && isHighInside) return true;
  return isLowInside || isHighInside || (low <= range.least && high >= range.most) ? undefined : false;
}

/** For a ratio that names a winner, the side of 1 on which the claim puts it. */
export function directionOf({ to, claimed, isStep }: Comparison): Range | undefined {
  if (to && (isStep || claimed.least >= 1)) return ABOVE_ONE;
  return to && claimed.most <= 1 ? BELOW_ONE : undefined;
}

/** A ratio that is above 1 exactly when `top` is the greater, also for zeros and negative values. */
export function factorOf([top, bottom]: number[]): number {
  if (top === bottom) return 1;
  return bottom < 0 ? 2 - top / bottom : top / bottom;
}
