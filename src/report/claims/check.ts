// Every form of a claim comes down to checks: figures, each with the range that the claim gives it.
import type { Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";

export interface Range {
  least: number;
  most: number;
  /** True when the ends themselves lie outside. */
  isStrict?: boolean;
}

/** The means of some rows, taken in a way that lets those be compared. Without a column, they are of the test's metric. */
export type ValuesOf = (rows: Row[], column?: string) => number[];

export interface Check {
  /** What sets it apart from the other checks at its sweep point. */
  label?: string;
  rows: Row[];
  figure(valuesOf: ValuesOf): number;
  isRatio: boolean;
  stated: Range;
  /** Where the figure is still on the claim's side. A step of a trend has no say in that. */
  side?: Range;
}

/** A condition in the terms that all forms share. */
export interface Test {
  expected: string;
  metric: string;
  /** The rows that are compared at each sweep point. */
  cases: Row[][];
  judge(rows: Row[], valuesOf: ValuesOf): Outcome;
}

export interface Outcome {
  checks: Check[];
  shown: string;
  /** The ratio or the bounded value. */
  figure?: number;
}

/** Groups the rows that a filter picks, so that each group differs only along some dimensions. */
export type Grouper = (along: string[], filter?: Filter) => Row[][];

export const ABOVE_ONE: Range = { least: 1, most: Infinity, isStrict: true };
export const BELOW_ONE: Range = { least: -Infinity, most: 1, isStrict: true };

export function isWithin(value: number, { least, most, isStrict }: Range): boolean {
  const isOnEnd = Number.isFinite(value) && (value === least || value === most);
  return value >= least && value <= most && !(isStrict && isOnEnd);
}

/** The share of a bound by which a figure may miss it and not be the opposite: what "around" is taken to mean. */
const NEAR_MISS = 0.25;

/** The side of a claim that names no winner. */
export function near({ least, most }: Range): Range {
  return { least: least - NEAR_MISS * Math.abs(least), most: most + NEAR_MISS * Math.abs(most) };
}

/** A ratio that is above 1 exactly when `top` is the greater, also for zeros and negative values. */
function factorOf([top, bottom]: number[]): number {
  if (top === bottom) return 1;
  return bottom < 0 ? 2 - top / bottom : top / bottom;
}

/** That the first of two values is the greater. A tie does not bear it out. */
export function exceeds(label: string, rows: Row[], pairOf: (valuesOf: ValuesOf) => number[]): Check {
  const figure: Check["figure"] = (valuesOf) => factorOf(pairOf(valuesOf));
  return { label, rows, figure, isRatio: true, stated: ABOVE_ONE, side: ABOVE_ONE };
}
