// The convex hull of the points in an R-tree. Yao, Li and Kumar cite a distance-priority and a depth-first algorithm
// for it without describing them. This reconstruction is their QHullRtree, started from the four extreme points.
import { Hull } from "../geometry/hull.js";
import { FloatList, IntList } from "../support/arrays.js";
import { ExtremeSearch, type SearchOrder, type TreeView } from "./extreme-search.js";
import type { RTree } from "./rtree.js";

const NO_SLOT = -1;

export class TreeHull {
  /** The result of the last call. */
  readonly hull = new Hull();
  private readonly search: ExtremeSearch;
  /** Points on the hull's boundary, and their slots. With ties, some lie within an edge and are no vertices. */
  private readonly boundary = new FloatList();
  private readonly slots = new IntList();

  constructor(
    private readonly tree: RTree,
    order: SearchOrder,
    view?: TreeView,
  ) {
    this.search = new ExtremeSearch(tree, order, view);
  }

  /** The leaf slot of a vertex, after `compute`. */
  slotOf(vertex: number): number {
    return this.slots.items[this.hull.row(vertex)];
  }

  /** The hull of the tree as it now stands. */
  compute(): Hull {
    const { boundary, hull, search } = this;
    boundary.clear();
    this.slots.clear();
    if (this.keepSlot(search.toward(-1, 0))) {
      this.keepSlot(search.toward(0, -1));
      this.keepSlot(search.toward(1, 0));
      this.keepSlot(search.toward(0, 1));
    }
    hull.compute(boundary.view());
    for (let vertex = 0; vertex < hull.size; vertex++) {
      const next = (vertex + 1) % hull.size;
      this.expandEdge(hull.x(vertex), hull.y(vertex), hull.x(next), hull.y(next));
    }
    return hull.compute(boundary.view());
  }

  /** The hull that `before` becomes once the point at one of its vertices has left the tree. */
  computeWithout(before: Hull, vertex: number): Hull {
    // With fewer than three vertices, the neighbours span no line to search beyond.
    if (before.size < 3) return this.compute();
    this.boundary.clear();
    this.slots.clear();
    for (let other = 0; other < before.size; other++) {
      if (other !== vertex) this.keep(before.x(other), before.y(other), NO_SLOT);
    }
    const left = (vertex + before.size - 1) % before.size;
    const right = (vertex + 1) % before.size;
    this.expandEdge(before.x(left), before.y(left), before.x(right), before.y(right));
    return this.hull.compute(this.boundary.view());
  }

  /** QHullRtree, lines 10 to 17 of Algorithm 4. */
  private expandEdge(ax: number, ay: number, bx: number, by: number): void {
    const slot = this.search.beyond(ax, ay, bx, by);
    if (!this.keepSlot(slot)) return;
    const x = this.tree.boxes[4 * slot];
    const y = this.tree.boxes[4 * slot + 1];
    this.expandEdge(ax, ay, x, y);
    this.expandEdge(x, y, bx, by);
  }

  private keepSlot(slot: number): boolean {
    if (slot >= 0) this.keep(this.tree.boxes[4 * slot], this.tree.boxes[4 * slot + 1], slot);
    return slot >= 0;
  }

  private keep(x: number, y: number, slot: number): void {
    this.boundary.push(x);
    this.boundary.push(y);
    this.slots.push(slot);
  }
}
