import type { Bounds } from "./box.js";

/** Points as x0, y0, x1, y1 and so on. A point is known by its place in this order, its row. */
export type Points = Float64Array;

export function countOf(points: Points): number {
  return points.length / 2;
}

export function boundsOf(points: Points): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i += 2) {
    minX = Math.min(minX, points[i]);
    maxX = Math.max(maxX, points[i]);
    minY = Math.min(minY, points[i + 1]);
    maxY = Math.max(maxY, points[i + 1]);
  }
  return [minX, minY, maxX, maxY];
}

export function pickRows(points: Points, rows: Int32Array): Points {
  const picked = new Float64Array(2 * rows.length);
  for (let i = 0; i < rows.length; i++) {
    picked[2 * i] = points[2 * rows[i]];
    picked[2 * i + 1] = points[2 * rows[i] + 1];
  }
  return picked;
}

export function joinPoints(parts: readonly Points[]): Points {
  const joined = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Far above real use. Past it, input is refused. */
export const MAX_COORDINATE = 1e100;

/** Whether a point can be a longitude and a latitude. */
export const fitsDegrees = (x: number, y: number): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 90;
