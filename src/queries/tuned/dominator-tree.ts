import { KdTree } from "../../index/kd-tree.js";
import type { RecordFile } from "../../storage/record-file.js";
import { type Competence, dominates } from "../fdl/dominance.js";
import { attributesOf } from "../fdl/space.js";
import type { Store } from "../store.js";

const LEAF_SIZE = 32;
export const NONE = -1;
const UNKNOWN = -2;

/** A measure that grows with distance, from the offsets on the two axes. */
export type Norm = (dx: number, dy: number) => number;

/** The objects, with attribute minima in each node. A query learns which nodes hold a dominator as it meets them. */
export class DominatorTree {
  readonly tree: KdTree;
  /** The measure of what `nearest` last found. */
  least = 0;
  private readonly attributes: Float64Array;
  private readonly minima: Float64Array;
  private readonly nodes: RecordFile;
  private readonly records: RecordFile;
  /** Each node's first dominator, NONE or UNKNOWN. */
  private readonly firsts: Int32Array;
  private competence: Competence = { values: new Float64Array(0) };
  private best = NONE;
  private readonly parents: Int32Array;
  /** The leaf of the dominator last found. */
  private finger = 0;

  constructor(
    store: Store,
    private readonly norm: Norm,
  ) {
    const tree = new KdTree(store.inMemory("objects"), LEAF_SIZE);
    const byRow = attributesOf(store);
    const width = byRow.length / tree.rows.length;
    this.tree = tree;
    this.attributes = byRow.map((_, i) => byRow[width * tree.rows[Math.floor(i / width)] + (i % width)]);
    this.minima = new Float64Array(width * tree.nodeCount).fill(Infinity);
    for (let node = tree.nodeCount - 1; node >= 0; node--) {
      const [source, below] = tree.isLeaf(node)
        ? [this.attributes, Array.from({ length: tree.to(node) - tree.from[node] }, (_, i) => tree.from[node] + i)]
        : [this.minima, [node + 1, tree.after[node + 1]]];
      for (let i = 0; i < width; i++)
        this.minima[width * node + i] = Math.min(...below.map((part) => source[width * part + i]));
    }
    this.parents = new Int32Array(tree.nodeCount);
    for (let node = 0; node < tree.nodeCount; node++) {
      if (tree.isLeaf(node)) continue;
      this.parents[node + 1] = node;
      this.parents[tree.after[node + 1]] = node;
    }
    this.nodes = store.records("objects", tree.nodeCount, 44 + 8 * width);
    this.records = store.records("objects", tree.rows.length, 20 + 8 * width);
    this.firsts = new Int32Array(tree.nodeCount);
  }

  /** Starts a query, and returns the record of some dominator, or NONE. */
  reset(competence: Competence): number {
    this.competence = competence;
    this.firsts.fill(UNKNOWN);
    this.finger = 0;
    this.nodes.release();
    this.records.release();
    return this.firstIn(0);
  }

  /** The record of the dominator nearest to the box `aim`, given one to beat. The search ends at one within `enough`. */
  nearest(aim: Float64Array, known: number, enough: number): number {
    this.best = known;
    this.least = this.gapToRecord(aim, known);
    if (this.least <= enough) return known;
    // From the last leaf upwards, since the pages near it are still in the buffer, and the path from the root is not.
    let node = this.finger;
    if (this.gapToNode(aim, node) < this.least) this.visit(node, aim, enough);
    for (; node > 0 && this.least > enough && !this.holdsReach(aim, node); node = this.parents[node]) {
      const parent = this.parents[node];
      const sibling = node === parent + 1 ? this.tree.after[node] : parent + 1;
      if (this.gapToNode(aim, sibling) < this.least) this.visit(sibling, aim, enough);
    }
    return this.best;
  }

  /** Then the objects of other nodes, which lie on or beyond a side of this one's box, are no nearer than the best. */
  private holdsReach(aim: Float64Array, node: number): boolean {
    const { boxes } = this.tree;
    this.nodes.read(node);
    const room = Math.min(
      aim[0] - boxes[4 * node],
      aim[1] - boxes[4 * node + 1],
      boxes[4 * node + 2] - aim[2],
      boxes[4 * node + 3] - aim[3],
    );
    return room > 0 && this.norm(room, 0) >= this.least;
  }

  private gapToRecord(aim: Float64Array, record: number): number {
    const x = this.tree.points[2 * record];
    const y = this.tree.points[2 * record + 1];
    return this.norm(Math.max(aim[0] - x, 0, x - aim[2]), Math.max(aim[1] - y, 0, y - aim[3]));
  }

  private gapToNode(aim: Float64Array, node: number): number {
    const { boxes } = this.tree;
    this.nodes.read(node);
    return this.norm(
      Math.max(aim[0] - boxes[4 * node + 2], 0, boxes[4 * node] - aim[2]),
      Math.max(aim[1] - boxes[4 * node + 3], 0, boxes[4 * node + 1] - aim[3]),
    );
  }

  private visit(node: number, aim: Float64Array, enough: number): void {
    const { tree } = this;
    const first = this.firstIn(node);
    if (first === NONE) return;
    if (tree.isLeaf(node)) {
      this.records.readRun(first, tree.to(node));
      for (let record = first, to = tree.to(node); record < to; record++) {
        const gap = this.gapToRecord(aim, record);
        if (gap >= this.least || !dominates(this.attributes, record, this.competence)) continue;
        this.best = record;
        this.finger = node;
        this.least = gap;
      }
      return;
    }
    const second = tree.after[node + 1];
    const toFirst = this.gapToNode(aim, node + 1);
    const toSecond = this.gapToNode(aim, second);
    if (Math.min(toFirst, toSecond) < this.least) this.visit(toFirst <= toSecond ? node + 1 : second, aim, enough);
    if (Math.max(toFirst, toSecond) < this.least && this.least > enough)
      this.visit(toFirst <= toSecond ? second : node + 1, aim, enough);
  }

  private firstIn(node: number): number {
    if (this.firsts[node] === UNKNOWN) this.firsts[node] = this.findFirstIn(node);
    return this.firsts[node];
  }

  private findFirstIn(node: number): number {
    const { tree, competence } = this;
    this.nodes.read(node);
    if (!dominates(this.minima, node, competence)) return NONE;
    if (!tree.isLeaf(node)) {
      const first = this.firstIn(node + 1);
      return first === NONE ? this.firstIn(tree.after[node + 1]) : first;
    }
    for (let record = tree.from[node], to = tree.to(node); record < to; record++) {
      this.records.read(record);
      if (dominates(this.attributes, record, competence)) return record;
    }
    return NONE;
  }
}
