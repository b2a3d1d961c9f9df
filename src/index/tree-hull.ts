// The convex hull of the points in an R-tree. Yao, Li and Kumar cite a distance-priority and a depth-first algorithm
// for it without describing them. This reconstruction is Quickhull, with each extreme point found in that order.
import { Hull } from "../geometry/hull.js";
import { FloatList } from "../support/arrays.js";
import { ExtremeSearch, type SearchOrder } from "./extreme-search.js";
import type { RTree } from "./rtree.js";

export class TreeHull {
  private readonly hull = new Hull();
  private readonly search: ExtremeSearch;
  /** Points on the hull's boundary. With ties, some lie within an edge and are no vertices. */
  private readonly boundary = new FloatList();

  constructor(
    private readonly tree: RTree,
    order: SearchOrder,
  ) {
    this.search = new ExtremeSearch(tree, order);
  }

  /** The hull of the tree as it now stands. Valid until the next call. */
  compute(): Hull {
    const { boundary, hull, search } = this;
    boundary.clear();
    if (this.tree.size > 0) {
      this.keep(search.toward(-1, 0));
      this.keep(search.toward(0, -1));
      this.keep(search.toward(1, 0));
      this.keep(search.toward(0, 1));
    }
    hull.compute(boundary.view());
    for (let vertex = 0; vertex < hull.size; vertex++) {
      const next = (vertex + 1) % hull.size;
      this.expandEdge(hull.x(vertex), hull.y(vertex), hull.x(next), hull.y(next));
    }
    return hull.compute(boundary.view());
  }

  private expandEdge(ax: number, ay: number, bx: number, by: number): void {
    const slot = this.search.beyond(ax, ay, bx, by);
    if (slot < 0) return;
    this.keep(slot);
    const x = this.tree.boxes[4 * slot];
    const y = this.tree.boxes[4 * slot + 1];
    this.expandEdge(ax, ay, x, y);
    this.expandEdge(x, y, bx, by);
  }

  private keep(slot: number): void {
    this.boundary.push(this.tree.boxes[4 * slot]);
    this.boundary.push(this.tree.boxes[4 * slot + 1]);
  }
}
