import type { Points } from "../geometry/points.js";
import { compareDistances, isSurelyBelow } from "../geometry/predicates.js";
import { KdTree } from "./kd-tree.js";

/** Nearest points in memory, by the cuts of a k-d tree. A step down reads one number, where two boxes have eight. */
export class KdNearest {
  readonly tree: KdTree;
  /** The record that the last search found, and its squared distance. */
  best = 0;
  squared = 0.5;
  /** For an inner node: where its second child starts along the axis, and twice that child plus the axis. */
  private readonly cuts: Float64Array;
  private readonly seconds: Int32Array;
  private readonly place = new Float64Array(2);

  /** To be searched, it needs a point. */
  constructor(points: Points, leafSize: number) {
    this.tree = new KdTree(points, leafSize);
    const { boxes, after, nodeCount } = this.tree;
    this.cuts = new Float64Array(nodeCount);
    this.seconds = new Int32Array(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      if (this.tree.isLeaf(node)) continue;
      const second = after[node + 1];
      const axis = boxes[4 * (node + 1) + 2] <= boxes[4 * second] ? 0 : 1;
      this.cuts[node] = boxes[4 * second + axis];
      this.seconds[node] = 2 * second + axis;
    }
  }

  /** Finds the nearest in the leaf that the place at `from[at]` falls in. Mostly there is none nearer. */
  findNear(from: Float64Array, at: number): void {
    const { cuts, seconds } = this;
    let node = 0;
    for (let second = seconds[0]; second > 0; second = seconds[node]) {
      const isFirst = +(from[at + (second & 1)] < cuts[node]);
      node = (second >> 1) + (-isFirst & (node + 1 - (second >> 1)));
    }
    const { points } = this.tree;
    let best = this.tree.from[node];
    let least = Infinity;
    for (let record = best, to = this.tree.from[node + 1]; record < to; record++) {
      const dx = points[2 * record] - from[at];
      const dy = points[2 * record + 1] - from[at + 1];
      const squared = dx * dx + dy * dy;
      if (squared >= least) continue;
      least = squared;
      best = record;
    }
    this.best = best;
    this.squared = least;
  }

  /** Finds an exactly nearest. */
  findNearest(from: Float64Array, at: number): void {
    this.place[0] = from[at];
    this.place[1] = from[at + 1];
    this.best = -1;
    this.squared = Infinity;
    this.visit(0);
  }

  private visit(node: number): void {
    const second = this.seconds[node];
    if (second === 0) {
      this.searchLeaf(node);
      return;
    }
    const offset = this.place[second & 1] - this.cuts[node];
    const near = (second >> 1) + (-+(offset < 0) & (node + 1 - (second >> 1)));
    this.visit(near);
    if (!isSurelyBelow(this.squared, offset * offset)) this.visit(node + 1 + (second >> 1) - near);
  }

  private searchLeaf(leaf: number): void {
    const { points, from } = this.tree;
    const x = this.place[0];
    const y = this.place[1];
    let { best, squared: least } = this;
    for (let record = from[leaf], to = from[leaf + 1]; record < to; record++) {
      const px = points[2 * record];
      const py = points[2 * record + 1];
      const squared = (px - x) * (px - x) + (py - y) * (py - y);
      if (isSurelyBelow(least, squared)) continue;
      const isNearer =
        best < 0 ||
        isSurelyBelow(squared, least) ||
        compareDistances(x, y, px, py, points[2 * best], points[2 * best + 1]) < 0;
      if (!isNearer) continue;
      best = record;
      least = squared;
    }
    this.best = best;
    this.squared = least;
  }
}
