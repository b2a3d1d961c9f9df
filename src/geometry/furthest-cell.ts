import { boxesMeet } from "./box.js";
import { ConvexRegion, FRAME } from "./convex-region.js";
import { HalfPlane } from "./half-plane.js";
import type { Hull } from "./hull.js";
import { compareDistances } from "./predicates.js";

const BISECTOR = 0;

/**
 * The furthest Voronoi cell of q within a box: the points for which no site given so far is strictly further than q.
 * The point and box tests take it that their argument lies within that box.
 */
export class FurthestCell {
  private readonly region = new ConvexRegion();
  private readonly bisector = new HalfPlane();
  private qx = 0;
  private qy = 0;

  get isEmpty(): boolean {
    return this.region.size === 0;
  }

  reset(space: Float64Array, qx: number, qy: number): void {
    this.qx = qx;
    this.qy = qy;
    this.region.reset(space, qx, qy);
  }

  /** Cuts off the points from which the site is strictly further than q. */
  addSite(x: number, y: number): void {
    this.region.clip(this.bisector.setNearer(x, y, this.qx, this.qy), BISECTOR);
  }

  addVertices(hull: Hull): void {
    for (let vertex = 0; vertex < hull.size && !this.isEmpty; vertex++) this.addSite(hull.x(vertex), hull.y(vertex));
  }

  /** False when no site in the box can cut the cell. From anywhere, the furthest point of a box is a corner. */
  mayBeCutFrom(box: Float64Array, at: number): boolean {
    for (let corner = 0; corner < 4; corner++) {
      this.bisector.setNearer(box[at + (corner & 2)], box[at + 1 + 2 * (corner & 1)], this.qx, this.qy);
      if (this.region.isCutBy(this.bisector)) return true;
    }
    return false;
  }

  containsPoint(x: number, y: number): boolean {
    for (let i = 0; i < this.region.size; i++) {
      const { label, ux, uy } = this.region.side(i);
      if (label !== FRAME && compareDistances(x, y, ux, uy, this.qx, this.qy) > 0) return false;
    }
    return !this.isEmpty;
  }

  meetsBox(box: Float64Array, at: number): boolean {
    return boxesMeet(this.region.bounds(), 0, box, at) && this.everySideKeepsCorner(box, at, 1);
  }

  coversBox(box: Float64Array, at: number): boolean {
    return this.everySideKeepsCorner(box, at, -1);
  }

  /** Tests each bisector with the corner that lies deepest on its inner side (1) or on its outer side (-1). */
  private everySideKeepsCorner(box: Float64Array, at: number, toward: number): boolean {
    for (let i = 0; i < this.region.size; i++) {
      const { label, a, b, ux, uy } = this.region.side(i);
      if (label === FRAME) continue;
      const x = box[toward * a > 0 ? at + 2 : at];
      const y = box[toward * b > 0 ? at + 3 : at + 1];
      if (compareDistances(x, y, ux, uy, this.qx, this.qy) > 0) return false;
    }
    return !this.isEmpty;
  }
}
