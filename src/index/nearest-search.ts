import { minDistanceSquared } from "../geometry/box.js";
import { compareDistances, isSurelyBelow } from "../geometry/predicates.js";
import { FloatList, IntList } from "../support/arrays.js";
import type { RTree } from "./rtree.js";

/** Depth-first search for an exactly nearest point. */
export class NearestSearch {
  private x = 0;
  private y = 0;
  private best = -1;
  private bestSquared = Infinity;
  /** A stack of the entries still to open, with their squared distances. */
  private readonly slots = new IntList();
  private readonly gaps = new FloatList();

  constructor(private readonly tree: RTree) {}

  /** The leaf slot of a nearest point. `known` is a slot to beat: entries further than it are never opened. */
  nearest(x: number, y: number, known = -1): number {
    const { slots, gaps, tree } = this;
    this.x = x;
    this.y = y;
    this.best = known;
    this.bestSquared = known < 0 ? Infinity : minDistanceSquared(tree.boxes, 4 * known, x, y);
    this.open(tree.root);
    while (slots.length > 0) {
      const slot = slots.pop();
      if (!isSurelyBelow(this.bestSquared, gaps.items[--gaps.length])) this.open(tree.refs[slot]);
    }
    return this.best;
  }

  private open(node: number): void {
    const { tree, x, y } = this;
    const { boxes } = tree;
    const isLeaf = tree.level(node) === 0;
    const base = this.slots.length;
    let reach = this.reach();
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
      if (!isLeaf) this.stack(slot, base);
      else if (this.improves(slot)) reach = this.reach();
    }
  }

  /** At least the distance to the best point so far. */
  private reach(): number {
    return Math.sqrt(this.bestSquared + 2 ** -1000) * (1 + 2 ** -48);
  }

  private improves(slot: number): boolean {
    const { best, x, y } = this;
    const { boxes } = this.tree;
    if (
      best >= 0 &&
      compareDistances(x, y, boxes[4 * slot], boxes[4 * slot + 1], boxes[4 * best], boxes[4 * best + 1]) >= 0
    )
      return false;
    this.best = slot;
    this.bestSquared = minDistanceSquared(boxes, 4 * slot, x, y);
    return true;
  }

  /** Of the entries stacked from `base` on, the nearest stays on top. */
  private stack(slot: number, base: number): void {
    const { slots, gaps } = this;
    const gap = minDistanceSquared(this.tree.boxes, 4 * slot, this.x, this.y);
    slots.push(slot);
    gaps.push(gap);
    const top = slots.length - 1;
    if (top === base || gap <= gaps.items[top - 1]) return;
    slots.items[top] = slots.items[top - 1];
    gaps.items[top] = gaps.items[top - 1];
    slots.items[top - 1] = slot;
    gaps.items[top - 1] = gap;
  }
}
