// The k-th level of a point set: as a direction (1 - s, s) turns from east to north, which point is k-th furthest
// along it? In the dual, that is the k-th level of the points' lines. It changes where two points tie.
import { grown } from "../support/arrays.js";
import { sortByKey, splitByKey } from "../support/sorting.js";
import { countOf, type Points } from "./points.js";
import { crossSign } from "./predicates.js";

/** Receives a line through two points. The direction in which they tie points to the left of it. */
export type LineVisitor = (ax: number, ay: number, bx: number, by: number) => void;

/** A step of the walk looks at every point, so a range of directions is halved until this few can matter in it. */
const FEW_POINTS = 24;
const MOST_HALVINGS = 40;
/** Well above the rounding of a difference of two projections, relative to the largest coordinate. */
const ROUNDING = 2 ** -46;

export class LevelWalk {
  private points: Points = new Float64Array(0);
  private visit: LineVisitor = () => {};
  private margin = 0;
  /** A stack of lists of rows, one for each range of directions on the way down. */
  private rows: Int32Array = new Int32Array(0);
  private keys: Float64Array = new Float64Array(0);
  private order: Int32Array = new Int32Array(0);
  /** The current direction, as a line from a to b that runs to the right and down. */
  private ax = 0;
  private ay = 0;
  private bx = 0;
  private by = 0;

  /**
   * Visits the lines at which the level bends outward. The half-planes to their right, with those of the east and
   * the north, imply those of all other directions. There must be at least k points.
   */
  walk(points: Points, k: number, visit: LineVisitor): void {
    const count = countOf(points);
    this.points = points;
    this.visit = visit;
    this.margin = ROUNDING * points.reduce((largest, value) => Math.max(largest, Math.abs(value)), 2 ** -1000);
    this.reserve(count);
    for (let row = 0; row < count; row++) this.rows[row] = row;
    this.walkRange(0, count, k, 0, 1, 0);
  }

  /** `stalls` counts the halvings in a row that dropped little, as happens among ties. */
  private walkRange(from: number, to: number, k: number, start: number, end: number, stalls: number): void {
    if (to - from <= FEW_POINTS || stalls > 2 || end - start < 2 ** -MOST_HALVINGS) {
      this.walkSteps(from, to, k, start, end);
      return;
    }
    const middle = (start + end) / 2;
    this.walkHalf(from, to, k, start, middle, stalls);
    this.walkHalf(from, to, k, middle, end, stalls);
  }

  /** Drops the points that stay strictly above or strictly below the level throughout a range, and walks the rest. */
  private walkHalf(from: number, to: number, k: number, start: number, end: number, stalls: number): void {
    const count = to - from;
    this.reserve(to + count);
    const { keys, rows } = this;
    // Relative to a point near the level, each point's height moves between its values at the two ends.
    for (let i = 0; i < count; i++) keys[i] = this.height(rows[from + i], (start + end) / 2);
    const near = rows[from + this.kthLargest(count, k)];
    const atStart = this.height(near, start);
    const atEnd = this.height(near, end);
    for (let i = 0; i < count; i++)
      keys[i] = Math.min(this.height(rows[from + i], start) - atStart, this.height(rows[from + i], end) - atEnd);
    this.kthLargest(count, k);
    const floor = keys[count - k] - this.margin;
    for (let i = 0; i < count; i++)
      keys[i] = Math.max(this.height(rows[from + i], start) - atStart, this.height(rows[from + i], end) - atEnd);
    this.kthLargest(count, k);
    const ceiling = keys[count - k] + this.margin;

    let above = 0;
    let top = to;
    for (let i = from; i < to; i++) {
      const first = this.height(rows[i], start) - atStart;
      const last = this.height(rows[i], end) - atEnd;
      if (first > ceiling && last > ceiling) above++;
      else if (!(first < floor && last < floor)) rows[top++] = rows[i];
    }
    this.walkRange(to, top, k - above, start, end, top - to > 0.9 * count ? stalls + 1 : 0);
  }

  private height(row: number, s: number): number {
    return (1 - s) * this.points[2 * row] + s * this.points[2 * row + 1];
  }

  /** Moves the k-th largest key to `keys[count - k]`, and returns the place it came from. */
  private kthLargest(count: number, k: number): number {
    const { keys, order } = this;
    for (let i = 0; i < count; i++) order[i] = i;
    splitByKey(keys, order, 0, count, count - k);
    splitByKey(keys, order, count - k, count, count - k + 1);
    return order[count - k];
  }

  /** The exact walk over the directions after `start`, up to and including `end`. */
  private walkSteps(from: number, to: number, k: number, start: number, end: number): void {
    const { points } = this;
    this.aim(0, 0, start, start - 1);
    let pivot = this.rows.subarray(from, to).sort(this.byFallingHeight)[k - 1];
    while (
      this.turnToNextTie(from, to, pivot) &&
      crossSign(this.ax, this.ay, this.bx, this.by, 0, 0, end, end - 1) >= 0
    ) {
      const next = this.pivotAfterTie(from, to, k);
      if (points[2 * next + 1] > points[2 * pivot + 1]) this.visit(this.ax, this.ay, this.bx, this.by);
      pivot = next;
    }
  }

  /** The order just after the current direction: of two points that tie, the more northern is about to lead. */
  private readonly byFallingHeight = (first: number, second: number): number => {
    const { points } = this;
    const x = points[2 * first];
    const y = points[2 * first + 1];
    const higher = crossSign(this.ax, this.ay, this.bx, this.by, x, y, points[2 * second], points[2 * second + 1]);
    return higher || points[2 * second + 1] - y || x - points[2 * second];
  };

  /** Turns to the first later direction in which some point ties with the pivot. False if there is none. */
  private turnToNextTie(from: number, to: number, pivot: number): boolean {
    const { points, rows, ax, ay, bx, by } = this;
    const px = points[2 * pivot];
    const py = points[2 * pivot + 1];
    let found = false;
    for (let i = from; i < to; i++) {
      const x = points[2 * rows[i]];
      const y = points[2 * rows[i] + 1];
      if (!((x > px && y < py) || (x < px && y > py))) continue;
      const left = Math.min(x, px);
      const right = Math.max(x, px);
      const high = Math.max(y, py);
      const low = Math.min(y, py);
      if (crossSign(ax, ay, bx, by, left, high, right, low) <= 0) continue;
      if (found && crossSign(this.ax, this.ay, this.bx, this.by, left, high, right, low) >= 0) continue;
      this.aim(left, high, right, low);
      found = true;
    }
    return found;
  }

  /** The current line passes through the old pivot, and the new one is among the points on it. */
  private pivotAfterTie(from: number, to: number, k: number): number {
    const { points, rows, keys, order, ax, ay, bx, by } = this;
    let above = 0;
    let tied = 0;
    for (let i = from; i < to; i++) {
      const side = crossSign(ax, ay, bx, by, ax, ay, points[2 * rows[i]], points[2 * rows[i] + 1]);
      if (side > 0) above++;
      if (side !== 0) continue;
      keys[tied] = -points[2 * rows[i] + 1];
      order[tied++] = rows[i];
    }
    sortByKey(keys, order, 0, tied);
    return order[k - above - 1];
  }

  private aim(ax: number, ay: number, bx: number, by: number): void {
    this.ax = ax;
    this.ay = ay;
    this.bx = bx;
    this.by = by;
  }

  private reserve(length: number): void {
    if (length <= this.rows.length) return;
    this.rows = grown(this.rows, 2 * length);
    this.keys = new Float64Array(2 * length);
    this.order = new Int32Array(2 * length);
  }
}
