import type { Bounds } from "../geometry/box.js";
import { boundsOf, countOf, type Points } from "../geometry/points.js";
import { type Random, randomNormal, randomOrder } from "../support/random.js";
import { sortByKey } from "../support/sorting.js";

/** Stretches each axis so that the points fill the target. An axis with no extent maps to the middle. */
export function scaleTo(points: Points, target: Bounds): Points {
  const source = boundsOf(points);
  return points.map((value, i) => {
    const axis = i % 2;
    const extent = source[axis + 2] - source[axis];
    const share = extent > 0 ? (value - source[axis]) / extent : 0.5;
    return target[axis] + share * (target[axis + 2] - target[axis]);
  });
}

/** The deviation of a scattered point from its source, as a share of the longer side of the set. */
const SCATTER = 0.001;

/** A larger set of the same shape: each point in turn is the source of a new one. */
export function scatterAround(points: Points, size: number, random: Random): Points {
  const [minX, minY, maxX, maxY] = boundsOf(points);
  const deviation = SCATTER * Math.max(maxX - minX, maxY - minY);
  return new Float64Array(2 * size).map((_, i) => points[i % points.length] + deviation * randomNormal(random));
}

/** The first row at each location, in ascending order. */
export function distinctRows(points: Points): Int32Array {
  const count = countOf(points);
  const rows = new Int32Array(count).map((_, row) => row);
  const keys = new Float64Array(count).map((_, row) => points[2 * row]);
  const forEachRun = (from: number, to: number, visit: (start: number, end: number) => void): void => {
    sortByKey(keys, rows, from, to);
    for (let start = from, end = from; start < to; start = end) {
      while (end < to && keys[end] === keys[start]) end++;
      visit(start, end);
    }
  };
  const kept = new Int32Array(count);
  let size = 0;
  const keepFirst = (start: number, end: number): void => {
    let first = rows[start];
    for (let i = start + 1; i < end; i++) first = Math.min(first, rows[i]);
    kept[size++] = first;
  };
  forEachRun(0, count, (start, end) => {
    for (let i = start; i < end; i++) keys[i] = points[2 * rows[i] + 1];
    forEachRun(start, end, keepFirst);
  });
  return kept.subarray(0, size).sort();
}

/** `size` of the rows below `count`, drawn without replacement, in ascending order. */
export function sampledRows(count: number, size: number, random: Random): Int32Array {
  return randomOrder(random, count, size).subarray(0, size).sort();
}

/** A random share of the rows, or the rest of them. With equal streams, the two sides make up the whole. */
export function splitRows(count: number, share: number, side: "first" | "rest", random: Random): Int32Array {
  const cut = Math.round(share * count);
  const order = randomOrder(random, count, cut);
  return (side === "first" ? order.subarray(0, cut) : order.subarray(cut)).sort();
}
