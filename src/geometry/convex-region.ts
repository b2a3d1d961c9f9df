import { boxesMeet, boxHolds, copyBox, setBox, setEmpty } from "./box.js";
import { exactSideOfCrossing, HalfPlane } from "./half-plane.js";
import type { Points } from "./points.js";

/** Above the relative error of a side test, which is 12 roundings of 2^-53. */
const ROUNDING = 2 ** -48;

/** A side of the region, with the vertex at its end as (x / w, y / w) and the sizes that bound their errors. */
class Side extends HalfPlane {
  isFrame = false;
  x = 0;
  y = 0;
  w = 0;
  xSize = 0;
  ySize = 0;
  wSize = 0;

  endAt(next: HalfPlane): void {
    this.x = this.c * next.b - next.c * this.b;
    this.y = this.a * next.c - next.a * this.c;
    this.w = this.a * next.b - next.a * this.b;
    this.xSize = this.cSize * Math.abs(next.b) + next.cSize * Math.abs(this.b);
    this.ySize = Math.abs(this.a) * next.cSize + Math.abs(next.a) * this.cSize;
    this.wSize = Math.abs(this.a * next.b) + Math.abs(next.a * this.b);
  }
}

/**
 * An exact intersection of closed half-planes within a box. It is kept as its sides, counter-clockwise, and a vertex
 * is only ever "where these two sides cross", so no rounding accumulates. It may shrink to a segment or a point.
 */
export class ConvexRegion {
  /** The number of sides, which is 0 once the region is empty. */
  size = 0;
  private sides: Side[] = [];
  private spareOrder: Side[] = [];
  private readonly frame = new Float64Array(4);
  private readonly box = new Float64Array(4);
  private boxIsCurrent = false;
  protected originX = 0;
  protected originY = 0;

  /** Becomes the given box. Tests need exact arithmetic least often when the origin lies near the half-planes. */
  reset(frame: Float64Array, originX: number, originY: number): void {
    copyBox(this.frame, 0, frame, 0);
    this.originX = originX;
    this.originY = originY;
    this.boxIsCurrent = false;
    this.size = frame[0] <= frame[2] ? 4 : 0;
    if (this.size === 0) return;
    this.reserve(4);
    const { sides } = this;
    sides[0].setFacing(0, 1, originX, frame[1]);
    sides[1].setFacing(-1, 0, frame[2], originY);
    sides[2].setFacing(0, -1, originX, frame[3]);
    sides[3].setFacing(1, 0, frame[0], originY);
    for (let i = 0; i < 4; i++) {
      sides[i].isFrame = true;
      sides[i].round(originX, originY);
    }
    for (let i = 0; i < 4; i++) sides[i].endAt(sides[(i + 1) % 4]);
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Becomes the same as another region. */
  copy(other: ConvexRegion): void {
    this.reset(other.frame, other.originX, other.originY);
    this.size = other.size;
    this.reserve(other.size);
    for (let i = 0; i < other.size; i++) this.sides[i].copy(other.sides[i]).isFrame = other.sides[i].isFrame;
    for (let i = 0; i < other.size; i++) this.sides[i].endAt(this.sides[(i + 1) % other.size]);
  }

  containsPoint(x: number, y: number): boolean {
    for (let i = 0; i < this.size; i++) if (!this.sides[i].isFrame && !this.sides[i].contains(x, y)) return false;
    return this.size > 0 && boxHolds(this.frame, 0, x, y);
  }

  /** May be true for a box that misses the region by no more than rounding. */
  meetsBox(box: Float64Array, at: number): boolean {
    return boxesMeet(this.bounds(), 0, box, at) && this.everySideContainsCorner(box, at, 1);
  }

  coversBox(box: Float64Array, at: number): boolean {
    const isInFrame =
      boxHolds(this.frame, 0, box[at], box[at + 1]) && boxHolds(this.frame, 0, box[at + 2], box[at + 3]);
    return isInFrame && this.everySideContainsCorner(box, at, -1);
  }

  /** The vertices, rounded. Where sides are nearly parallel they can be far off, or not finite. */
  roundedVertices(): Points {
    const vertices = new Float64Array(2 * this.size);
    for (let i = 0; i < this.size; i++) {
      const { x, y, w } = this.sides[i];
      vertices[2 * i] = this.originX + x / w;
      vertices[2 * i + 1] = this.originY + y / w;
    }
    return vertices;
  }

  /** True inside the region, and false on its boundary. */
  strictlyContains(x: number, y: number): boolean {
    for (let i = 0; i < this.size; i++) if (this.sides[i].sideOf(x, y) <= 0) return false;
    return this.size > 0;
  }

  /** True when a part of the region lies outside the half-plane. */
  isCutBy(plane: HalfPlane): boolean {
    return this.firstVertexOutside(plane) >= 0;
  }

  /** Keeps the part inside the half-plane, and returns whether anything was cut off. */
  clip(plane: HalfPlane): boolean {
    const { size } = this;
    let first = this.firstVertexOutside(plane);
    if (first < 0) return false;
    this.boxIsCurrent = false;

    // The vertices outside form one run, which may wrap around the start.
    let lost = 1;
    while (lost < size && this.isOutside((first + lost) % size, plane)) lost++;
    while (lost < size && this.isOutside((first + size - 1) % size, plane)) {
      first = (first + size - 1) % size;
      lost++;
    }
    if (lost === size) {
      this.size = 0;
      return true;
    }

    // Rotate so that the surviving sides come first. The next object is then free to be the new side.
    this.reserve(size + 1);
    const { sides, spareOrder: rotated } = this;
    for (let i = 0; i < sides.length; i++) rotated[i] = i < size ? sides[(first + lost + i) % size] : sides[i];
    this.sides = rotated;
    this.spareOrder = sides;
    const kept = size - lost + 1;
    const added = rotated[kept].copy(plane);
    added.isFrame = false;
    rotated[kept - 1].endAt(added);
    added.endAt(rotated[0]);
    this.size = kept + 1;
    return true;
  }

  /** A box that surely covers the region, and is tight up to rounding. Valid until the region changes. */
  private bounds(): Float64Array {
    if (this.boxIsCurrent) return this.box;
    const { box, frame } = this;
    setEmpty(box, 0);
    for (let i = 0; i < this.size; i++) {
      const side = this.sides[i];
      this.coverCoordinate(0, side.x, side.xSize, side, this.originX);
      this.coverCoordinate(1, side.y, side.ySize, side, this.originY);
    }
    const minX = Math.max(box[0], frame[0]);
    const minY = Math.max(box[1], frame[1]);
    setBox(box, 0, minX, minY, Math.min(box[2], frame[2]), Math.min(box[3], frame[3]));
    this.boxIsCurrent = true;
    return box;
  }

  private everySideContainsCorner(box: Float64Array, at: number, toward: 1 | -1): boolean {
    for (let i = 0; i < this.size; i++) {
      if (!this.sides[i].isFrame && !this.sides[i].containsCorner(box, at, toward)) return false;
    }
    return this.size > 0;
  }

  private coverCoordinate(axis: number, numerator: number, size: number, side: Side, origin: number): void {
    const offset = numerator / side.w;
    const leastW = side.w - ROUNDING * side.wSize;
    const error = ROUNDING * ((size + Math.abs(offset) * side.wSize) / leastW + Math.abs(origin));
    const isKnown = leastW > 0 && error < Infinity;
    this.box[axis] = isKnown ? Math.min(this.box[axis], origin + offset - error) : -Infinity;
    this.box[axis + 2] = isKnown ? Math.max(this.box[axis + 2], origin + offset + error) : Infinity;
  }

  private firstVertexOutside(plane: HalfPlane): number {
    plane.round(this.originX, this.originY);
    for (let vertex = 0; vertex < this.size; vertex++) if (this.isOutside(vertex, plane)) return vertex;
    return -1;
  }

  private isOutside(vertex: number, plane: HalfPlane): boolean {
    const side = this.sides[vertex];
    const value = plane.a * side.x + plane.b * side.y - plane.c * side.w;
    const bound =
      ROUNDING * (Math.abs(plane.a) * side.xSize + Math.abs(plane.b) * side.ySize + plane.cSize * side.wSize);
    if (value >= bound) return false;
    if (value < -bound) return true;
    const next = this.sides[(vertex + 1) % this.size];
    return !plane.sharesPointWith(side, next) && exactSideOfCrossing(side, next, plane) < 0;
  }

  private reserve(sides: number): void {
    while (this.sides.length < sides) this.sides.push(new Side());
  }
}
