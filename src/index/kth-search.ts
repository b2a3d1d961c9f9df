import { maxDistanceSquared, minDistanceSquared } from "../geometry/box.js";
import { countOf, type Points } from "../geometry/points.js";
import { compareDistances } from "../geometry/predicates.js";
import { KdTree } from "./kd-tree.js";

const LEAF_SIZE = 12;
/** Far more than the relative error of two squared distances, and than what underflow can hide. */
const ROUNDING = 2 ** -48;
const UNDERFLOW = 2 ** -1000;

export type Direction = "nearest" | "furthest";

/** For each of some places, exactly its k-th nearest or furthest site. It is fastest when neighbours follow each other. */
export function kthSites(sites: Points, places: Points, k: number, direction: Direction): Points {
  const search = new KthSearch(new KdTree(sites, LEAF_SIZE), k, direction === "nearest" ? 1 : -1);
  const found = new Float64Array(places.length);
  for (let place = 0; place < places.length; place += 2) search.find(places, place, found);
  return found;
}

/** Branch and bound that starts from the k sites of the place before, so that it has little left to improve. */
class KthSearch {
  /** The k best records so far, the worst on top, and their keys: squared distances times the sign. */
  private readonly heap: Int32Array;
  private readonly keys: Float64Array;
  private readonly isHeld: Uint8Array;
  private x = 0;
  private y = 0;
  /** A key above this is surely worse than the top of the heap. */
  private limit = 0;

  constructor(
    private readonly tree: KdTree,
    private readonly k: number,
    private readonly sign: 1 | -1,
  ) {
    this.heap = new Int32Array(k).map((_, record) => record);
    this.keys = new Float64Array(k);
    this.isHeld = new Uint8Array(countOf(tree.points)).fill(1, 0, k);
  }

  find(places: Points, at: number, found: Points): void {
    const { heap, k } = this;
    this.x = places[at];
    this.y = places[at + 1];
    for (let i = 0; i < k; i++) this.keys[i] = this.keyOf(heap[i]);
    for (let i = (k >> 1) - 1; i >= 0; i--) this.sink(i);
    this.updateLimit();
    this.visit(0);
    found[at] = this.tree.points[2 * heap[0]];
    found[at + 1] = this.tree.points[2 * heap[0] + 1];
  }

  private keyOf(record: number): number {
    const dx = this.tree.points[2 * record] - this.x;
    const dy = this.tree.points[2 * record + 1] - this.y;
    return this.sign * (dx * dx + dy * dy);
  }

  /** After an overflow it is infinite or NaN, and no key is above it. */
  private updateLimit(): void {
    this.limit = this.keys[0] + ROUNDING * Math.abs(this.keys[0]) + UNDERFLOW;
  }

  private visit(start: number): void {
    const { boxes, after } = this.tree;
    const { x, y, sign } = this;
    let node = start;
    while (after[node] !== node + 1) {
      const first = node + 1;
      const second = after[first];
      const toFirst =
        sign > 0 ? minDistanceSquared(boxes, 4 * first, x, y) : -maxDistanceSquared(boxes, 4 * first, x, y);
      const toSecond =
        sign > 0 ? minDistanceSquared(boxes, 4 * second, x, y) : -maxDistanceSquared(boxes, 4 * second, x, y);
      if (toFirst > this.limit && toSecond > this.limit) return;
      if (toFirst > this.limit || toSecond > this.limit) {
        node = toFirst > this.limit ? second : first;
        continue;
      }
      if (this.isUselessPile(node)) return;
      this.visit(toFirst <= toSecond ? first : second);
      if (Math.max(toFirst, toSecond) > this.limit) return;
      node = toFirst <= toSecond ? second : first;
    }
    for (let record = this.tree.from[node], to = this.tree.from[node + 1]; record < to; record++) {
      if (!(this.keyOf(record) > this.limit) && !this.isHeld[record]) this.offer(record);
    }
  }

  /** Copies of one site tie with each other, so no bound would ever drop them. */
  private isUselessPile(node: number): boolean {
    const { boxes, from } = this.tree;
    const isPile = boxes[4 * node] === boxes[4 * node + 2] && boxes[4 * node + 1] === boxes[4 * node + 3];
    return isPile && !this.isBetter(from[node], this.heap[0]);
  }

  private isBetter(a: number, b: number): boolean {
    const { points } = this.tree;
    const order = compareDistances(this.x, this.y, points[2 * a], points[2 * a + 1], points[2 * b], points[2 * b + 1]);
    return this.sign > 0 ? order < 0 : order > 0;
  }

  private offer(record: number): void {
    if (!this.isBetter(record, this.heap[0])) return;
    this.isHeld[this.heap[0]] = 0;
    this.isHeld[record] = 1;
    this.heap[0] = record;
    this.keys[0] = this.keyOf(record);
    this.sink(0);
    this.updateLimit();
  }

  /** Compares two places of the heap, by their keys where those are far enough apart. */
  private isWorse(i: number, j: number): boolean {
    const gap = this.keys[i] - this.keys[j];
    if (Math.abs(gap) > ROUNDING * Math.abs(this.keys[i] + this.keys[j]) + UNDERFLOW) return gap > 0;
    return this.isBetter(this.heap[j], this.heap[i]);
  }

  private sink(start: number): void {
    const { heap, keys, k } = this;
    for (let parent = start, child = 2 * start + 1; child < k; parent = child, child = 2 * child + 1) {
      if (child + 1 < k && this.isWorse(child + 1, child)) child++;
      if (!this.isWorse(child, parent)) return;
      const record = heap[parent];
      const key = keys[parent];
      heap[parent] = heap[child];
      keys[parent] = keys[child];
      heap[child] = record;
      keys[child] = key;
    }
  }
}
