import FlatQueue from "flatqueue";
import { minDistanceSquared } from "../geometry/box.js";
import type { RTree } from "./rtree.js";

export interface NearestFirstVisitor {
  /** Asked of each entry before it is queued, and again when its turn comes, since it may have been pruned meanwhile. */
  wants(slot: number, isPoint: boolean): boolean;
  /** Takes a point that is still wanted. */
  take(slot: number): void;
}

/** Walks a tree in the order of the entries' least distance to a point. */
export class NearestFirst {
  private readonly queue = new FlatQueue<number>();

  constructor(private readonly tree: RTree) {}

  walk(x: number, y: number, visitor: NearestFirstVisitor): void {
    const { queue, tree } = this;
    this.open(tree.root, x, y, visitor);
    for (let slot = queue.pop(); slot !== undefined; slot = queue.pop()) {
      const isPoint = tree.holdsPoint(slot);
      if (!visitor.wants(slot, isPoint)) continue;
      if (isPoint) visitor.take(slot);
      else this.open(tree.refs[slot], x, y, visitor);
    }
  }

  private open(node: number, x: number, y: number, visitor: NearestFirstVisitor): void {
    const { tree } = this;
    const isLeaf = tree.level(node) === 0;
    for (let slot = tree.read(node), end = tree.end(node); slot < end; slot++) {
      if (visitor.wants(slot, isLeaf)) this.queue.push(slot, minDistanceSquared(tree.boxes, 4 * slot, x, y));
    }
  }
}
