import { boxGapSquared, maxDistanceSquared, minDistanceSquared } from "../geometry/box.js";
import { ConvexRegion } from "../geometry/convex-region.js";
import { HalfPlane } from "../geometry/half-plane.js";
import type { Hull } from "../geometry/hull.js";
import { isSurelyBelow } from "../geometry/predicates.js";
import type { FloatList } from "../support/arrays.js";
import { NearestFirst, type NearestFirstVisitor } from "./nearest-first.js";
import type { RTree } from "./rtree.js";

/**
 * The exact Voronoi cell of a site within a frame, cut by the points of a tree, nearest first. It needs no
 * triangulation, so collinear, cocircular and nearly equal sites are ordinary input.
 */
export class VoronoiCell extends ConvexRegion implements NearestFirstVisitor {
  /** At least the squared distance from the site to any point of the cell. */
  radiusSquared = 0;
  private readonly bisector = new HalfPlane();
  private readonly nearestFirst: NearestFirst;

  constructor(private readonly sites: RTree) {
    super();
    this.nearestFirst = new NearestFirst(sites);
  }

  compute(x: number, y: number, frame: Float64Array): this {
    this.reset(frame, x, y);
    this.radiusSquared = maxDistanceSquared(frame, 0, x, y);
    this.nearestFirst.walk(x, y, this);
    return this;
  }

  /** Cuts off what lies outside a hull that holds the site. */
  keepWithin(hull: Hull): void {
    for (let vertex = 0; hull.size > 2 && vertex < hull.size; vertex++) {
      const next = (vertex + 1) % hull.size;
      if (this.clip(this.bisector.setLeftOf(hull.x(vertex), hull.y(vertex), hull.x(next), hull.y(next))))
        this.radiusSquared = this.reachSquared();
    }
  }

  /** Adds a tiny box around each vertex. */
  listVertices(boxes: FloatList): void {
    const vertices = this.vertexBoxes();
    for (let at = 0; at < 4 * this.size; at++) boxes.push(vertices[at]);
  }

  /** Adds the sites whose bisectors bound the cell. */
  listNeighbours(points: FloatList): void {
    for (let i = 0; i < this.size; i++) {
      if (this.sides[i].isFrame) continue;
      points.push(this.sides[i].vx);
      points.push(this.sides[i].vy);
    }
  }

  /** A point cuts the cell only if it is nearer than the site to one of the vertices. */
  wants(slot: number, isPoint: boolean): boolean {
    const { boxes } = this.sites;
    const gap = minDistanceSquared(boxes, 4 * slot, this.originX, this.originY);
    if (isSurelyBelow(4 * this.radiusSquared, gap)) return false;
    if (isPoint || gap === 0) return true;
    const vertices = this.vertexBoxes();
    for (let at = 0; at < 4 * this.size; at += 4) {
      const toSite = maxDistanceSquared(vertices, at, this.originX, this.originY);
      if (!isSurelyBelow(toSite, boxGapSquared(vertices, at, boxes, 4 * slot))) return true;
    }
    return false;
  }

  take(slot: number): void {
    const x = this.sites.boxes[4 * slot];
    const y = this.sites.boxes[4 * slot + 1];
    if (x === this.originX && y === this.originY) return;
    if (this.clip(this.bisector.setNearer(this.originX, this.originY, x, y))) this.radiusSquared = this.reachSquared();
  }
}
