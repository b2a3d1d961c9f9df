import { extendBox, setBox, setEmpty } from "../geometry/box.js";
import { PagedNodes, type Summary } from "./paged-nodes.js";

/** The best minimum fill that Beckmann, Kriegel, Schneider and Seeger found for the R*-tree (SIGMOD 1990). */
const MIN_FILL = 0.4;

/** All that a tree consists of, for storing it. */
export interface TreeImage {
  header: { pageSize: number; summaryKinds: readonly Summary[]; root: number; size: number; freeNodes: number[] };
  arrays: { boxes: Float64Array; summaries: Float64Array; refs: Int32Array; counts: Int32Array; levels: Int32Array };
}

/** An R-tree over points. An entry's four numbers are its box. */
export class RTree extends PagedNodes {
  readonly minEntries = Math.max(2, Math.floor(MIN_FILL * this.capacity));
  /** The box of all points. It is part of the tree's header and costs no I/O. */
  readonly bounds = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);

  /** Adds a point to a leaf, with the summary values that start at `values[from]`. */
  appendPoint(leaf: number, x: number, y: number, row: number, values: ArrayLike<number>, from: number): void {
    setBox(this.boxes, 4 * this.appendRow(leaf, row, values, from), x, y, x, y);
  }

  appendChild(node: number, child: number): void {
    const slot = this.addSlot(node);
    this.refs[slot] = child;
    this.refreshEntry(slot);
  }

  /** Makes an inner entry also cover the entry in `source`. */
  extendEntry(slot: number, source: number): void {
    extendBox(this.boxes, 4 * slot, this.boxes, 4 * source);
    this.extendSummaries(slot, source);
  }

  /** Recomputes an inner entry's box and summaries from its child. */
  refreshEntry(slot: number): void {
    const child = this.refs[slot];
    this.copyEntry(slot, this.first(child));
    this.refs[slot] = child;
    for (let source = this.first(child) + 1; source < this.end(child); source++) this.extendEntry(slot, source);
  }

  /** Writes the box of a node's entries to the start of `box`. */
  measureNode(node: number, box: Float64Array): void {
    setEmpty(box, 0);
    for (let slot = this.first(node); slot < this.end(node); slot++) extendBox(box, 0, this.boxes, 4 * slot);
  }

  toImage(): TreeImage {
    const { pageSize, summaryKinds, root, size, allocated } = this;
    const slots = allocated * this.stride;
    return {
      header: { pageSize, summaryKinds, root, size, freeNodes: [...this.freeNodes.view()] },
      arrays: {
        boxes: this.boxes.subarray(0, 4 * slots),
        summaries: this.summaries.subarray(0, summaryKinds.length * slots),
        refs: this.refs.subarray(0, slots),
        counts: this.counts.subarray(0, allocated),
        levels: this.levels.subarray(0, allocated),
      },
    };
  }

  /** Becomes the same as another tree with the same pages, in the storage that it has. */
  copy(other: RTree): this {
    const { header, arrays } = other.toImage();
    this.reserve(other.allocated);
    for (const name of ["boxes", "summaries", "refs", "counts", "levels"] as const) this[name].set(arrays[name]);
    this.root = header.root;
    this.size = header.size;
    this.allocated = other.allocated;
    this.freeNodes.clear();
    for (const node of header.freeNodes) this.freeNode(node);
    this.bounds.set(other.bounds);
    return this;
  }

  /** The tree that an image describes. It takes over the image's arrays. */
  static fromImage({ header, arrays }: TreeImage): RTree {
    const tree = new RTree(header.pageSize, header.summaryKinds);
    Object.assign(tree, arrays);
    tree.root = header.root;
    tree.size = header.size;
    tree.allocated = arrays.counts.length;
    for (const node of header.freeNodes) tree.freeNode(node);
    tree.measureNode(tree.root, tree.bounds);
    return tree;
  }
}
