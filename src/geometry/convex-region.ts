import { boxesMeet, boxHolds, copyBox, extendBox, maxDistanceSquared, setEmpty } from "./box.js";
import { Crossing } from "./crossing.js";
import { crossingSide, HalfPlane } from "./half-plane.js";
import type { Points } from "./points.js";

class Side extends HalfPlane {
  isFrame = false;
  /** The vertex at which the side ends. */
  readonly end = new Crossing();

  endAt(next: HalfPlane): void {
    this.end.set(this, next);
  }
}

/**
 * An exact intersection of closed half-planes within a box. It is kept as its sides, counter-clockwise, and a vertex
 * is only ever "where these two sides cross", so no rounding accumulates. It may shrink to a segment or a point.
 */
export class ConvexRegion {
  /** The number of sides, which is 0 once the region is empty. */
  size = 0;
  protected sides: Side[] = [];
  private spareOrder: Side[] = [];
  private readonly frame = new Float64Array(4);
  private readonly box = new Float64Array(4);
  private vertices = new Float64Array(32);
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
    for (let i = 0; i < 4; i++) {
      sides[i].setSideOf(frame, i, originX, originY).round(originX, originY);
      sides[i].isFrame = true;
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
      const { x, y, w } = this.sides[i].end;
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

  /** At least the squared distance from the origin to any point of the region, up to the rounding of that sum. */
  reachSquared(): number {
    const vertices = this.vertexBoxes();
    let reach = 0;
    for (let i = 0; i < this.size; i++)
      reach = Math.max(reach, maxDistanceSquared(vertices, 4 * i, this.originX, this.originY));
    return reach;
  }

  /** For each vertex, a tiny box that surely holds it. Valid until the region changes. */
  protected vertexBoxes(): Float64Array {
    if (this.boxIsCurrent) return this.vertices;
    if (this.vertices.length < 4 * this.size) this.vertices = new Float64Array(8 * this.size);
    setEmpty(this.box, 0);
    for (let i = 0; i < this.size; i++) {
      this.sides[i].end.enclose(this.vertices, 4 * i, this.originX, this.originY, this.frame);
      extendBox(this.box, 0, this.vertices, 4 * i);
    }
    this.boxIsCurrent = true;
    return this.vertices;
  }

  /** A box that surely covers the region, and is tight up to rounding. */
  private bounds(): Float64Array {
    this.vertexBoxes();
    return this.box;
  }

  private everySideContainsCorner(box: Float64Array, at: number, toward: 1 | -1): boolean {
    for (let i = 0; i < this.size; i++) {
      if (!this.sides[i].isFrame && !this.sides[i].containsCorner(box, at, toward)) return false;
    }
    return this.size > 0;
  }

  private firstVertexOutside(plane: HalfPlane): number {
    plane.round(this.originX, this.originY);
    for (let vertex = 0; vertex < this.size; vertex++) if (this.isOutside(vertex, plane)) return vertex;
    return -1;
  }

  private isOutside(vertex: number, plane: HalfPlane): boolean {
    const side = this.sides[vertex];
    const rounded = side.end.sideIn(plane);
    if (rounded !== 0) return rounded < 0;
    const next = this.sides[(vertex + 1) % this.size];
    return !plane.sharesPointWith(side, next) && crossingSide(side, next, plane) < 0;
  }

  private reserve(sides: number): void {
    while (this.sides.length < sides) this.sides.push(new Side());
  }
}
