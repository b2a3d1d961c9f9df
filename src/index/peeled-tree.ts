import { extendBox, setEmpty } from "../geometry/box.js";
import type { TreeView } from "./extreme-search.js";
import { HeldNodes, Marks } from "./marks.js";
import type { RTree } from "./rtree.js";

/**
 * A tree from which one query removes points in memory, for peeling hulls. A node is copied when it is first read,
 * and the copies' boxes are kept tight, so that the search for a deep hull is no slower than that for the first.
 */
export class PeeledTree implements TreeView {
  readonly boxes: Float64Array;
  readonly nodes: HeldNodes;
  private readonly copied = new Marks();
  /** The slot that refers to each node. */
  private readonly parentSlot: Int32Array;

  constructor(private readonly tree: RTree) {
    this.boxes = new Float64Array(tree.boxes.length);
    this.nodes = new HeldNodes(tree);
    this.parentSlot = new Int32Array(tree.nodeOf(tree.refs.length));
  }

  /** Puts every point back, and forgets what was read. */
  reset(): void {
    this.copied.clear();
    this.nodes.release();
  }

  read(node: number): number {
    const { boxes, tree } = this;
    const first = this.nodes.read(node);
    if (!this.copied.add(node)) return first;
    for (let at = 4 * first, end = 4 * tree.end(node); at < end; at++) boxes[at] = tree.boxes[at];
    if (tree.level(node) > 0)
      for (let slot = first; slot < tree.end(node); slot++) this.parentSlot[tree.refs[slot]] = slot;
    return first;
  }

  /** Removes a point that has been read. */
  peel(leafSlot: number): void {
    const { boxes, tree } = this;
    setEmpty(boxes, 4 * leafSlot);
    for (let node = tree.nodeOf(leafSlot); node !== tree.root; node = tree.nodeOf(this.parentSlot[node])) {
      const at = 4 * this.parentSlot[node];
      setEmpty(boxes, at);
      for (let slot = tree.first(node), end = tree.end(node); slot < end; slot++) extendBox(boxes, at, boxes, 4 * slot);
    }
  }
}
