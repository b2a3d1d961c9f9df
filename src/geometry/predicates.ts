// Exact signs. Each predicate computes in floating point with a bound on its rounding error, and turns to exact
// arithmetic only when the result lies within that bound. An overflow gives NaN or infinity, which does so too.
import { orient2d } from "robust-predicates";
import { isModerate, signOf, toScaledIntegers } from "./exact.js";

/** Twice the relative error of a sum of two products of differences, which is 4 roundings of 2^-53. */
const ROUNDING = 2 ** -50;
/** Covers products that underflow. It is no tolerance: it only sends such cases to exact arithmetic. */
const UNDERFLOW = 2 ** -1000;

/** The sign of dist(p, a) - dist(p, b). This predicate decides who is in an answer. */
export function compareDistances(px: number, py: number, ax: number, ay: number, bx: number, by: number): number {
  const toA = (ax - px) * (ax - px) + (ay - py) * (ay - py);
  const toB = (bx - px) * (bx - px) + (by - py) * (by - py);
  const bound = ROUNDING * (toA + toB) + UNDERFLOW;
  if (toA - toB > bound) return 1;
  if (toB - toA > bound) return -1;
  return ax === bx && ay === by ? 0 : compareDistancesExactly([px, py, ax, ay, bx, by]);
}

function compareDistancesExactly(coordinates: number[]): number {
  const [px, py, ax, ay, bx, by] = toScaledIntegers(coordinates);
  return signOf((ax - bx) * (ax + bx - 2n * px) + (ay - by) * (ay + by - 2n * py));
}

/**
 * Counts the points from..to (exclusive) of `coords` that are strictly further from p than q is, and stops at
 * `limit`. It gives what `compareDistances` gives, with q's share of the work done once.
 */
export function countFurther(
  coords: Float64Array,
  from: number,
  to: number,
  px: number,
  py: number,
  qx: number,
  qy: number,
  limit: number,
): number {
  const toQ = Math.min((qx - px) * (qx - px) + (qy - py) * (qy - py), Number.MAX_VALUE);
  const surelyNearer = toQ * (1 - 2 * ROUNDING) - UNDERFLOW;
  let found = 0;
  for (let i = 2 * from; i < 2 * to; i += 2) {
    const x = coords[i];
    const y = coords[i + 1];
    if ((x - px) * (x - px) + (y - py) * (y - py) < surelyNearer) continue;
    if (compareDistances(px, py, x, y, qx, qy) > 0 && ++found === limit) break;
  }
  return found;
}

/** 1 when c lies left of the line from a to b, -1 when it lies right, and 0 on the line. */
export function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  // The filter is repeated here because only a function this short gets inlined, and a call would box its numbers.
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  if (Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right)) + UNDERFLOW) return left > right ? 1 : -1;
  return crossSign(ax, ay, bx, by, ax, ay, cx, cy);
}

/** The sign of (b - a) × (d - c): 1 when d lies further left of the line from a to b than c does. */
export function crossSign(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
): number {
  const left = (bx - ax) * (dy - cy);
  const right = (by - ay) * (dx - cx);
  const bound = ROUNDING * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
  if (left - right > bound) return 1;
  if (right - left > bound) return -1;
  if ((ax === bx || cy === dy) && (ay === by || cx === dx)) return 0;
  if (ax === cx && ay === cy && bx === dx && by === dy) return 0;
  return crossSignExactly([ax, ay, bx, by, cx, cy, dx, dy]);
}

/** The sign of (b - a) · (d - c), which is the cross product with d - c turned a quarter to the left. */
export function dotSign(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
): number {
  return crossSign(ax, ay, bx, by, dy, cx, cy, dx);
}

/** True only when the first of two rounded squared distances is surely below the second. */
export function isSurelyBelow(squared: number, otherSquared: number): boolean {
  return squared < Math.min(otherSquared, Number.MAX_VALUE) * (1 - 2 * ROUNDING) - UNDERFLOW;
}

function crossSignExactly(values: number[]): number {
  if (values[0] === values[4] && values[1] === values[5] && values.every(isModerate)) {
    // Faster than integers, but exact only without underflow. Its y axis points down.
    return Math.sign(0 - orient2d(values[0], values[1], values[2], values[3], values[6], values[7]));
  }
  const [ax, ay, bx, by, cx, cy, dx, dy] = toScaledIntegers(values);
  return signOf((bx - ax) * (dy - cy) - (by - ay) * (dx - cx));
}
