import { FloatList, grown, IntList } from "../support/arrays.js";
import { sortByKey } from "../support/sorting.js";
import { countOf, type Points } from "./points.js";
import { compareDistances, orientation } from "./predicates.js";

/**
 * A convex hull: its strict vertices, counter-clockwise from the least in x and then y. Collinear points give two
 * vertices, and coincident points one. The object keeps its storage, so it can be computed anew for each query.
 */
export class Hull {
  private readonly coordinates = new FloatList();
  private readonly pending = new FloatList();
  private readonly chain = new IntList();
  private readonly sorted = new IntList();
  private keys = new Float64Array(64);
  private readonly octagon = new Float64Array(18);
  private readonly reach = new Float64Array(8);

  get size(): number {
    return this.coordinates.length / 2;
  }

  x(vertex: number): number {
    return this.coordinates.items[2 * vertex];
  }

  y(vertex: number): number {
    return this.coordinates.items[2 * vertex + 1];
  }

  /** The row that a vertex has among the points the hull was computed from. */
  row(vertex: number): number {
    return this.chain.items[vertex];
  }

  /** The vertices, without a copy. Valid until the hull changes. */
  vertices(): Points {
    return this.coordinates.view();
  }

  /** Becomes the hull of `points`, by Andrew's monotone chain. */
  compute(points: Points): this {
    this.keepOuterRows(points);
    this.sortDistinct(points);
    const { chain, sorted } = this;
    chain.clear();
    for (let i = 0; i < sorted.length; i++) this.extendChain(points, sorted.items[i], 1);
    const lowerLength = chain.length;
    for (let i = sorted.length - 2; i >= 0; i--) this.extendChain(points, sorted.items[i], lowerLength);
    if (sorted.length > 1) chain.pop();

    this.coordinates.clear();
    for (let i = 0; i < chain.length; i++) {
      this.coordinates.push(points[2 * chain.items[i]]);
      this.coordinates.push(points[2 * chain.items[i] + 1]);
    }
    return this;
  }

  /** Becomes the hull of another hull, or of itself, and one more point. */
  extend(base: Hull, x: number, y: number): this {
    const { pending } = this;
    pending.clear();
    for (let i = 0; i < base.coordinates.length; i++) pending.push(base.coordinates.items[i]);
    pending.push(x);
    pending.push(y);
    return this.compute(pending.view());
  }

  /** True inside the hull, and false on its boundary. Bisects the fan of triangles around vertex 0. */
  strictlyContains(x: number, y: number): boolean {
    let low = 1;
    let high = this.size - 1;
    if (high < 2 || this.sideOf(0, low, x, y) <= 0 || this.sideOf(0, high, x, y) >= 0) return false;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.sideOf(0, middle, x, y) > 0) low = middle;
      else high = middle;
    }
    return this.sideOf(low, high, x, y) > 0;
  }

  /** False only for a box that lies wholly beyond an edge. A point is a box too. */
  mayMeetBox(box: Float64Array, at: number): boolean {
    for (let from = this.size - 1, to = 0; to < this.size; from = to++) {
      const x = box[this.y(to) > this.y(from) ? at : at + 2];
      const y = box[this.x(to) > this.x(from) ? at + 3 : at + 1];
      if (this.sideOf(from, to, x, y) < 0) return false;
    }
    return this.size > 0;
  }

  /** Rounded, so fit for approximations only. */
  distanceToBoundary(x: number, y: number): number {
    let least = Infinity;
    for (let from = this.size - 1, to = 0; to < this.size; from = to++) {
      const edgeX = this.x(to) - this.x(from);
      const edgeY = this.y(to) - this.y(from);
      const dx = x - this.x(from);
      const dy = y - this.y(from);
      const along = Math.min(1, Math.max(0, (dx * edgeX + dy * edgeY) / (edgeX * edgeX + edgeY * edgeY) || 0));
      least = Math.min(least, (dx - along * edgeX) ** 2 + (dy - along * edgeY) ** 2);
    }
    return Math.sqrt(least);
  }

  nearestVertex(x: number, y: number): number {
    let nearest = 0;
    for (let vertex = 1; vertex < this.size; vertex++) {
      if (compareDistances(x, y, this.x(vertex), this.y(vertex), this.x(nearest), this.y(nearest)) < 0)
        nearest = vertex;
    }
    return nearest;
  }

  private sideOf(from: number, to: number, x: number, y: number): number {
    return orientation(this.x(from), this.y(from), this.x(to), this.y(to), x, y);
  }

  /** Akl and Toussaint's filter: a point strictly inside a polygon of extreme points need not be sorted. */
  private keepOuterRows(points: Points): void {
    const { octagon, sorted } = this;
    this.findExtremes(points);
    // Each diagonal extreme lies beyond one corner of this box, which settles most points with no arithmetic.
    const left = Math.max(octagon[6], octagon[10]);
    const right = Math.min(octagon[2], octagon[14]);
    const bottom = Math.max(octagon[11], octagon[15]);
    const top = Math.min(octagon[3], octagon[7]);
    const corners = this.closeOctagon();
    sorted.clear();
    for (let row = 0; row < countOf(points); row++) {
      const x = points[2 * row];
      const y = points[2 * row + 1];
      if (corners > 2 && x > left && x < right && y > bottom && y < top) continue;
      let inside = corners > 2;
      for (let at = 0; inside && at < 2 * corners; at += 2) {
        inside = orientation(octagon[at], octagon[at + 1], octagon[at + 2], octagon[at + 3], x, y) > 0;
      }
      if (!inside) sorted.push(row);
    }
  }

  /** The extreme points in eight directions, counter-clockwise from the east. */
  private findExtremes(points: Points): void {
    const { reach } = this;
    reach.fill(-Infinity);
    for (let i = 0; i < points.length; i += 2) {
      const x = points[i];
      const y = points[i + 1];
      if (x > reach[0]) this.setExtreme(0, x, x, y);
      if (x + y > reach[1]) this.setExtreme(1, x + y, x, y);
      if (y > reach[2]) this.setExtreme(2, y, x, y);
      if (y - x > reach[3]) this.setExtreme(3, y - x, x, y);
      if (-x > reach[4]) this.setExtreme(4, -x, x, y);
      if (-x - y > reach[5]) this.setExtreme(5, -x - y, x, y);
      if (-y > reach[6]) this.setExtreme(6, -y, x, y);
      if (x - y > reach[7]) this.setExtreme(7, x - y, x, y);
    }
  }

  /** Drops repeated corners, repeats the first at the end, and returns their number. */
  private closeOctagon(): number {
    const { octagon } = this;
    if (this.reach.includes(-Infinity)) return 0;
    octagon.copyWithin(16, 0, 2);
    let corners = 0;
    for (let at = 2; at < 18; at += 2) {
      if (octagon[at] === octagon[2 * corners] && octagon[at + 1] === octagon[2 * corners + 1]) continue;
      corners++;
      octagon.copyWithin(2 * corners, at, at + 2);
    }
    return corners;
  }

  private setExtreme(direction: number, reach: number, x: number, y: number): void {
    this.reach[direction] = reach;
    this.octagon[2 * direction] = x;
    this.octagon[2 * direction + 1] = y;
  }

  /** Sorts the kept rows by x. Of the rows that share an x, only the lowest and the highest can be vertices. */
  private sortDistinct(points: Points): void {
    const { items: rows, length } = this.sorted;
    if (this.keys.length < length) this.keys = grown(this.keys, rows.length);
    const { keys } = this;
    for (let i = 0; i < length; i++) keys[i] = points[2 * rows[i]];
    sortByKey(keys, rows, 0, length);
    let kept = 0;
    for (let start = 0, end = 0; start < length; start = end) {
      let lowest = rows[start];
      let highest = lowest;
      for (; end < length && keys[end] === keys[start]; end++) {
        if (points[2 * rows[end] + 1] < points[2 * lowest + 1]) lowest = rows[end];
        if (points[2 * rows[end] + 1] > points[2 * highest + 1]) highest = rows[end];
      }
      rows[kept++] = lowest;
      if (highest !== lowest) rows[kept++] = highest;
    }
    this.sorted.length = kept;
  }

  /** Appends a row, after dropping the vertices that it would leave without a left turn. The first `fixed` stay. */
  private extendChain(points: Points, row: number, fixed: number): void {
    const { chain } = this;
    while (chain.length > fixed) {
      const a = 2 * chain.items[chain.length - 2];
      const b = 2 * chain.items[chain.length - 1];
      if (orientation(points[a], points[a + 1], points[b], points[b + 1], points[2 * row], points[2 * row + 1]) > 0)
        break;
      chain.pop();
    }
    chain.push(row);
  }
}
