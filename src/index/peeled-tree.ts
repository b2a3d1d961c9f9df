import { extendBox, setEmpty } from "../geometry/box.js";
import type { TreeView } from "./extreme-search.js";
import { HeldNodes, Marks } from "./marks.js";
import type { RTree } from "./rtree.js";

/**
 * A tree from which one query removes points in memory, for peeling hulls. A node is copied when it is read, and the
 * copies' boxes are kept tight, so that no search goes again where there is nothing left.
 */
export class PeeledTree implements TreeView {
  readonly boxes: Float64Array;
  readonly nodes: HeldNodes;
  isLoose = false;
  private readonly copied = new Marks();
  private readonly peeledSlots = new Marks();
  /** The slot that refers to each node. */
  private readonly parentSlot: Int32Array;

  constructor(private readonly tree: RTree) {
    this.boxes = new Float64Array(tree.boxes.length);
    this.nodes = new HeldNodes(tree);
    this.parentSlot = new Int32Array(tree.nodeOf(tree.refs.length));
  }

  /** Puts every point back, and forgets what was read. */
  reset(): void {
    this.forgetNodes();
    this.peeledSlots.clear();
    this.isLoose = false;
  }

  /** Goes back to the boxes on the pages, which still cover the points that were removed. */
  forgetNodes(): void {
    this.copied.clear();
    this.nodes.release();
    this.isLoose = true;
  }

  read(node: number): number {
    const { boxes, tree } = this;
    const first = this.nodes.read(node);
    if (!this.copied.add(node)) return first;
    for (let at = 4 * first, end = 4 * tree.end(node); at < end; at++) boxes[at] = tree.boxes[at];
    if (tree.level(node) > 0) {
      for (let slot = first; slot < tree.end(node); slot++) this.parentSlot[tree.refs[slot]] = slot;
    } else if (this.isLoose) {
      for (let slot = first; slot < tree.end(node); slot++) if (this.peeledSlots.has(slot)) setEmpty(boxes, 4 * slot);
      this.tightenAbove(node);
    }
    return first;
  }

  /** Removes a point that has been read. */
  peel(leafSlot: number): void {
    this.peeledSlots.add(leafSlot);
    setEmpty(this.boxes, 4 * leafSlot);
    this.tightenAbove(this.tree.nodeOf(leafSlot));
  }

  private tightenAbove(leaf: number): void {
    const { boxes, tree } = this;
    for (let node = leaf; node !== tree.root; node = tree.nodeOf(this.parentSlot[node])) {
      const at = 4 * this.parentSlot[node];
      setEmpty(boxes, at);
      for (let slot = tree.first(node), end = tree.end(node); slot < end; slot++) extendBox(boxes, at, boxes, 4 * slot);
    }
  }
}
