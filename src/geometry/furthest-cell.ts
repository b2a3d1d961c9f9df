import { ConvexRegion } from "./convex-region.js";
import { HalfPlane } from "./half-plane.js";
import type { Hull } from "./hull.js";

/**
 * The furthest Voronoi cell of q within a box: the points for which no site given so far is strictly further than q.
 * `reset` takes q as the origin.
 */
export class FurthestCell extends ConvexRegion {
  private readonly bisector = new HalfPlane();

  /** Cuts off the points from which the site is strictly further than q, and returns whether there were any. */
  addSite(x: number, y: number): boolean {
    return this.clip(this.bisector.setNearer(x, y, this.originX, this.originY));
  }

  addVertices(hull: Hull): void {
    for (let vertex = 0; vertex < hull.size && !this.isEmpty; vertex++) this.addSite(hull.x(vertex), hull.y(vertex));
  }

  /** False when no site in the box can cut the cell. From anywhere, the furthest point of a box is a corner. */
  mayBeCutFrom(box: Float64Array, at: number): boolean {
    for (let corner = 0; corner < 4; corner++) {
      this.bisector.setNearer(box[at + (corner & 2)], box[at + 1 + 2 * (corner & 1)], this.originX, this.originY);
      if (this.isCutBy(this.bisector)) return true;
    }
    return false;
  }
}
