import { copyBox, extendBox, setBox } from "../geometry/box.js";
import type { Points } from "../geometry/points.js";
import { PagedNodes, type TreeImage } from "./paged-nodes.js";

/** The best minimum fill that Beckmann, Kriegel, Schneider and Seeger found for the R*-tree (SIGMOD 1990). */
const MIN_FILL = 0.4;

/** An R-tree over points. An entry's four numbers are its box. */
export class RTree extends PagedNodes {
  readonly minEntries = Math.max(2, Math.floor(MIN_FILL * this.capacity));
  /** The box of all points. It is part of the tree's header and costs no I/O. */
  readonly bounds = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);

  /** Adds a point to a leaf, with the summary values that start at `values[from]`. */
  appendPoint(leaf: number, x: number, y: number, row: number, values: ArrayLike<number>, from: number): void {
    setBox(this.boxes, 4 * this.appendRow(leaf, row, values, from), x, y, x, y);
  }

  /** Adds the points at some `places`, as `appendPoint` would. `values` goes by row. */
  appendPoints(leaf: number, places: Int32Array, points: Points, rows: Int32Array, values: Float64Array): void {
    const { boxes, refs, summaries } = this;
    const width = this.summaryKinds.length;
    for (let i = 0, slot = this.end(leaf); i < places.length; i++, slot++) {
      const x = points[2 * places[i]];
      const y = points[2 * places[i] + 1];
      const row = rows[places[i]];
      setBox(boxes, 4 * slot, x, y, x, y);
      refs[slot] = row;
      for (let column = 0; column < width; column++) summaries[width * slot + column] = values[width * row + column];
    }
    this.counts[leaf] += places.length;
  }

  appendChild(node: number, child: number): void {
    const slot = this.addSlot(node);
    this.refs[slot] = child;
    this.refreshEntry(slot);
  }

  /** The same for a child whose box is known to be at `boxes[at]`, which saves reading the child's boxes again. */
  appendMeasured(node: number, child: number, boxes: Float64Array, at: number): void {
    const slot = this.addSlot(node);
    this.copyEntry(slot, this.first(child));
    this.refs[slot] = child;
    copyBox(this.boxes, 4 * slot, boxes, at);
    if (this.summaryKinds.length === 0) return;
    for (let source = this.first(child) + 1; source < this.end(child); source++) this.extendSummaries(slot, source);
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
    const { boxes } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let at = 4 * this.first(node), end = 4 * this.end(node); at < end; at += 4) {
      if (boxes[at] < minX) minX = boxes[at];
      if (boxes[at + 1] < minY) minY = boxes[at + 1];
      if (boxes[at + 2] > maxX) maxX = boxes[at + 2];
      if (boxes[at + 3] > maxY) maxY = boxes[at + 3];
    }
    setBox(box, 0, minX, minY, maxX, maxY);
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

  static fromImage(image: TreeImage): RTree {
    const tree = new RTree(image.header.pageSize, image.header.summaryKinds).restore(image);
    tree.measureNode(tree.root, tree.bounds);
    return tree;
  }
}
