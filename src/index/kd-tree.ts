import { copyBox, extendBox, setBox } from "../geometry/box.js";
import { countOf, type Points } from "../geometry/points.js";
import { grown } from "../support/arrays.js";

const MOST_SAMPLES = 31;

/**
 * A static binary tree of tight boxes. Nodes are in pre-order: a node's first child follows it, and its second follows
 * the first one's subtree. The points are reordered so that those of every subtree are one run of records.
 */
export class KdTree {
  readonly points: Points;
  /** The row that each record came from. */
  readonly rows: Int32Array;
  nodeCount = 0;
  boxes: Float64Array = new Float64Array(0);
  /** The node after each one's subtree. For a leaf that is the next node. */
  after: Int32Array = new Int32Array(0);
  /** A node's records are from[node] up to from[after[node]]. */
  from: Int32Array = new Int32Array(0);
  private readonly samples = new Float64Array(MOST_SAMPLES);

  /** With `rows`, it reorders those and the points themselves, and copies neither. */
  constructor(
    points: Points,
    private readonly leafSize: number,
    rows?: Int32Array,
  ) {
    const count = countOf(points);
    this.points = rows ? points : points.slice();
    this.rows = rows ?? new Int32Array(count);
    for (let row = 0; row < count && !rows; row++) this.rows[row] = row;
    this.reserve(Math.ceil((3.2 * count) / leafSize) + 2);
    if (count > 0) this.build(0, count);
    this.from[this.nodeCount] = count;
  }

  isLeaf(node: number): boolean {
    return this.after[node] === node + 1;
  }

  /** The record after a node's last. */
  to(node: number): number {
    return this.from[this.after[node]];
  }

  /** Combines boxes, one for each record as `write` gives it, into one for each node. */
  boxesAround(write: (record: number, box: Float64Array) => void): Float64Array {
    const boxes = new Float64Array(4 * this.nodeCount);
    const box = new Float64Array(4);
    for (let node = this.nodeCount - 1; node >= 0; node--) {
      if (!this.isLeaf(node)) {
        this.joinChildren(boxes, node);
        continue;
      }
      for (let record = this.from[node], to = this.to(node); record < to; record++) {
        write(record, box);
        if (record === this.from[node]) copyBox(boxes, 4 * node, box, 0);
        else extendBox(boxes, 4 * node, box, 0);
      }
    }
    return boxes;
  }

  private reserve(nodes: number): void {
    this.boxes = grown(this.boxes, 4 * nodes);
    this.after = grown(this.after, nodes);
    this.from = grown(this.from, nodes);
  }

  private build(from: number, to: number): void {
    const node = this.nodeCount++;
    if (this.nodeCount === this.from.length) this.reserve(2 * this.nodeCount);
    this.from[node] = from;
    if (to - from <= this.leafSize) {
      this.measure(node, from, to, 1);
    } else {
      const cut = this.split(node, from, to);
      this.build(from, cut);
      this.build(cut, to);
      this.joinChildren(this.boxes, node);
    }
    this.after[node] = this.nodeCount;
  }

  private joinChildren(boxes: Float64Array, node: number): void {
    copyBox(boxes, 4 * node, boxes, 4 * (node + 1));
    extendBox(boxes, 4 * node, boxes, 4 * this.after[node + 1]);
  }

  /** Gives a node the box of every `step`-th record. */
  private measure(node: number, from: number, to: number, step: number): void {
    const { points } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let i = from; i < to; i += step) {
      minX = Math.min(minX, points[2 * i]);
      minY = Math.min(minY, points[2 * i + 1]);
      maxX = Math.max(maxX, points[2 * i]);
      maxY = Math.max(maxY, points[2 * i + 1]);
    }
    setBox(this.boxes, 4 * node, minX, minY, maxX, maxY);
  }

  /** Cuts a sample's longer side at its median. That takes one pass, where the true median would take three. */
  private split(node: number, from: number, to: number): number {
    const size = Math.min(MOST_SAMPLES, to - from, 5 + 2 * ((to - from) >> 7));
    const step = Math.floor((to - from) / size);
    const { boxes, samples, points } = this;
    this.measure(node, from, to, step);
    const axis = boxes[4 * node + 2] - boxes[4 * node] >= boxes[4 * node + 3] - boxes[4 * node + 1] ? 0 : 1;
    for (let i = 0; i < size; i++) {
      const key = points[2 * (from + i * step) + axis];
      let place = i;
      for (; place > 0 && samples[place - 1] > key; place--) samples[place] = samples[place - 1];
      samples[place] = key;
    }
    const pivot = samples[size >> 1];
    const below = this.moveToFront(from, to, axis, pivot, 0);
    if (4 * (below - from) > to - from) return below;
    // Many keys may equal the pivot, and they can go to either side.
    return Math.min((from + to) >> 1, this.moveToFront(below, to, axis, pivot, 1));
  }

  /** Lomuto's partition. It always swaps, since a branch here would be mispredicted half the time. */
  private moveToFront(from: number, to: number, axis: number, pivot: number, takesEqual: 0 | 1): number {
    const { points, rows } = this;
    let front = from;
    for (let i = from; i < to; i++) {
      const key = points[2 * i + axis];
      const x = points[2 * i];
      const y = points[2 * i + 1];
      const row = rows[i];
      points[2 * i] = points[2 * front];
      points[2 * i + 1] = points[2 * front + 1];
      rows[i] = rows[front];
      points[2 * front] = x;
      points[2 * front + 1] = y;
      rows[front] = row;
      front += +(key < pivot) | (takesEqual & +(key === pivot));
    }
    return front;
  }
}
