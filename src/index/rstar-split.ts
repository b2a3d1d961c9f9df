// The R*-tree's two answers to an overfull node: Beckmann et al., sections 4.2 (split) and 4.3 (forced reinsertion).
import { boxArea, boxMargin, copyBox, extendBox, overlapArea } from "../geometry/box.js";
import { sortByKey } from "../support/sorting.js";
import type { RTree } from "./rtree.js";

/** The share of a node that the paper found best to reinsert. */
const REINSERTED_SHARE = 0.3;

export class NodeSplitter {
  private readonly keys: Float64Array;
  /** The node's slots in the order last sorted. */
  private readonly order: Int32Array;
  /** Box i of `heads` covers order[0..i], and box i of `tails` covers order[i..]. */
  private readonly heads: Float64Array;
  private readonly tails: Float64Array;
  private readonly count: number;

  constructor(private readonly tree: RTree) {
    this.count = tree.capacity + 1;
    this.keys = new Float64Array(this.count);
    this.order = new Int32Array(this.count);
    this.heads = new Float64Array(4 * this.count);
    this.tails = new Float64Array(4 * this.count);
  }

  /** Moves a part of an overfull node's entries to a new sibling, and returns it. */
  split(node: number): number {
    const { heads, tails } = this;
    const { minEntries } = this.tree;
    // A point's lower and upper edges coincide, so a leaf needs only one of the two sorts per axis.
    const edges = this.tree.level(node) === 0 ? 2 : 4;
    const axis = this.marginSum(node, 0, edges) <= this.marginSum(node, 1, edges) ? 0 : 1;

    // Along that axis, take the distribution with the least overlap, and then the least area.
    let bestEdge = axis;
    let bestCut = this.count >> 1;
    let bestOverlap = Infinity;
    let bestArea = Infinity;
    for (let edge = axis; edge < edges; edge += 2) {
      this.sortByEdge(node, edge);
      for (let cut = minEntries; cut <= this.count - minEntries; cut++) {
        const overlap = overlapArea(heads, 4 * (cut - 1), tails, 4 * cut);
        const area = boxArea(heads, 4 * (cut - 1)) + boxArea(tails, 4 * cut);
        if (overlap < bestOverlap || (overlap === bestOverlap && area < bestArea)) {
          bestEdge = edge;
          bestCut = cut;
          bestOverlap = overlap;
          bestArea = area;
        }
      }
    }
    if (bestEdge + 2 < edges) this.sortByEdge(node, bestEdge);
    return this.moveTail(node, bestCut);
  }

  /** Moves the entries furthest from an overfull node's centre to a new node, nearest first, and returns it. */
  evictOutermost(node: number): number {
    const { boxes } = this.tree;
    const box = this.heads;
    this.tree.measureNode(node, box);
    for (let i = 0; i < this.count; i++) {
      const slot = this.tree.first(node) + i;
      const dx = boxes[4 * slot] - box[0] + (boxes[4 * slot + 2] - box[2]);
      const dy = boxes[4 * slot + 1] - box[1] + (boxes[4 * slot + 3] - box[3]);
      this.keys[i] = dx * dx + dy * dy;
      this.order[i] = slot;
    }
    sortByKey(this.keys, this.order, 0, this.count);
    return this.moveTail(node, this.count - Math.round(REINSERTED_SHARE * this.tree.capacity));
  }

  private marginSum(node: number, axis: number, edges: number): number {
    const { minEntries } = this.tree;
    let sum = 0;
    for (let edge = axis; edge < edges; edge += 2) {
      this.sortByEdge(node, edge);
      for (let cut = minEntries; cut <= this.count - minEntries; cut++) {
        sum += boxMargin(this.heads, 4 * (cut - 1)) + boxMargin(this.tails, 4 * cut);
      }
    }
    return sum;
  }

  /** Sorts by one of a box's four numbers, and fills `heads` and `tails` for that order. */
  private sortByEdge(node: number, edge: number): void {
    const { count, heads, keys, order, tails } = this;
    const { boxes } = this.tree;
    for (let i = 0; i < count; i++) {
      order[i] = this.tree.first(node) + i;
      keys[i] = boxes[4 * order[i] + edge];
    }
    sortByKey(keys, order, 0, count);
    for (let i = 0, j = count - 1; i < count; i++, j--) {
      copyBox(heads, 4 * i, boxes, 4 * order[i]);
      copyBox(tails, 4 * j, boxes, 4 * order[j]);
      if (i === 0) continue;
      extendBox(heads, 4 * i, heads, 4 * (i - 1));
      extendBox(tails, 4 * j, tails, 4 * (j + 1));
    }
  }

  /** Moves the entries order[cut..] to a new node on the same level, and returns it. */
  private moveTail(node: number, cut: number): number {
    const { tree, order } = this;
    const tail = tree.allocateNode(tree.level(node));
    const head = tree.allocateNode(tree.level(node));
    for (let i = 0; i < this.count; i++) tree.appendCopy(i < cut ? head : tail, order[i]);
    tree.clearNode(node);
    for (let slot = tree.first(head); slot < tree.end(head); slot++) tree.appendCopy(node, slot);
    tree.freeNode(head);
    return tail;
  }
}
