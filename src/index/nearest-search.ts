import { maxDistanceSquared, minDistanceSquared } from "../geometry/box.js";
import { compareDistances, isSurelyBelow } from "../geometry/predicates.js";
import { grown } from "../support/arrays.js";
import type { RTree } from "./rtree.js";

/** More than the distance whose rounded square is given. */
const reachOf = (squared: number): number => Math.sqrt(squared + 2 ** -990) * (1 + 2 ** -40);

/** Depth-first search for an exactly nearest point. */
export class NearestSearch {
  private x = 0;
  private y = 0;
  private best = -1;
  private bestSquared = Infinity;
  /** A stack of the entries still to open, with their squared distances. */
  private slots: Int32Array = new Int32Array(0);
  private gaps: Float64Array = new Float64Array(0);
  private height = 0;

  constructor(private readonly tree: RTree) {}

  /** The leaf slot of a nearest point. `known` is a slot to beat: entries further than it are never opened. */
  nearest(x: number, y: number, known = -1): number {
    const { tree } = this;
    this.x = x;
    this.y = y;
    this.best = known;
    this.bestSquared = known < 0 ? Infinity : minDistanceSquared(tree.boxes, 4 * known, x, y);
    for (let node = tree.root; ; node = tree.refs[this.slots[--this.height]]) {
      if (tree.level(node) === 0) this.searchLeaf(node);
      else this.stackChildren(node);
      const { gaps, bestSquared } = this;
      let { height } = this;
      while (height > 0 && isSurelyBelow(bestSquared, gaps[height - 1])) height--;
      this.height = height;
      if (height === 0) return this.best;
    }
  }

  private searchLeaf(leaf: number): void {
    const { tree, x, y } = this;
    const { boxes } = tree;
    let { best, bestSquared } = this;
    for (let slot = tree.read(leaf), end = tree.end(leaf); slot < end; slot++) {
      const dx = boxes[4 * slot] - x;
      const dy = boxes[4 * slot + 1] - y;
      const squared = dx * dx + dy * dy;
      if (isSurelyBelow(bestSquared, squared)) continue;
      const isNearer =
        best < 0 ||
        isSurelyBelow(squared, bestSquared) ||
        compareDistances(x, y, boxes[4 * slot], boxes[4 * slot + 1], boxes[4 * best], boxes[4 * best + 1]) < 0;
      if (!isNearer) continue;
      best = slot;
      bestSquared = squared;
    }
    this.best = best;
    this.bestSquared = bestSquared;
  }

  /** The nearest goes on top. It has a point within its furthest corner, so no child beyond that is stacked. */
  private stackChildren(node: number): void {
    const { tree, x, y } = this;
    const { boxes } = tree;
    if (this.height + tree.capacity >= this.slots.length) {
      this.slots = grown(this.slots, 2 * (this.height + tree.capacity));
      this.gaps = grown(this.gaps, this.slots.length);
    }
    const { slots, gaps } = this;
    let { height } = this;
    let reach = reachOf(this.bestSquared);
    let nearest = -1;
    let least = Infinity;
    for (let slot = tree.read(node), end = tree.end(node); slot < end; slot++) {
      const at = 4 * slot;
      // Nearly every entry misses the square around the best circle, and one branch for all four sides predicts that.
      if (
        +(boxes[at] > x + reach) |
        +(boxes[at + 1] > y + reach) |
        +(boxes[at + 2] < x - reach) |
        +(boxes[at + 3] < y - reach)
      )
        continue;
      const gap = minDistanceSquared(boxes, at, x, y);
      if (gap > least) {
        slots[height] = slot;
        gaps[height++] = gap;
        continue;
      }
      slots[height] = nearest;
      gaps[height] = least;
      height += +(nearest >= 0);
      nearest = slot;
      least = gap;
      reach = Math.min(reach, reachOf(maxDistanceSquared(boxes, at, x, y)));
    }
    slots[height] = nearest;
    gaps[height] = least;
    this.height = height + +(nearest >= 0);
  }
}
