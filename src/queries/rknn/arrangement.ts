// The crossings of q's bisectors that fewer than k facilities prune. FINCH and InfZone are both built on them.
import { boxesMeet, extendBox, setEmpty } from "../../geometry/box.js";
import { Crossing } from "../../geometry/crossing.js";
import { HalfPlane } from "../../geometry/half-plane.js";
import { crossSign } from "../../geometry/predicates.js";
import { FloatList } from "../../support/arrays.js";
import type { PointQuery } from "../reverse-query.js";

const FRAME_SIDES = 4;

/** A side of the frame, or the bisector of all the facilities at one place. It faces q. */
class Line extends HalfPlane {
  weight = 0;
}

class Vertex extends Crossing {
  first = 0;
  second = 0;
  /** The facilities that surely prune it, and those whose bisector may pass through it besides its own two. */
  pruners = 0;
  ties = 0;
}

/** A vertex that rounding cannot settle is kept, so the vertices here take in all those of the true zone. */
export class Arrangement {
  /** A tiny box around each vertex that may be a convex corner of the zone. */
  readonly corners = new FloatList();
  private readonly box = new Float64Array(4);
  private readonly lines: Line[] = [];
  private readonly vertices: Vertex[] = [];
  private lineCount = 0;
  private vertexCount = 0;
  private query: PointQuery = { x: 0, y: 0 };

  constructor(
    private readonly k: number,
    private readonly frame: Float64Array,
  ) {}

  reset(query: PointQuery): void {
    this.query = query;
    this.lineCount = 0;
    this.vertexCount = 0;
    for (let side = 0; side < FRAME_SIDES; side++) {
      const line = this.newLine(this.k);
      line.setSideOf(this.frame, side, query.x, query.y).round(query.x, query.y);
    }
    for (let side = 0; side < FRAME_SIDES; side++) this.addVertex(side, (side + 1) % FRAME_SIDES);
    this.listCorners();
  }

  /** False for a box that misses the zone's bounding box. */
  mayMeetBox(boxes: Float64Array, at: number): boolean {
    return boxesMeet(this.box, 0, boxes, at);
  }

  add(x: number, y: number): void {
    const { lines, query } = this;
    if (x === query.x && y === query.y) return;
    let index = FRAME_SIDES;
    while (index < this.lineCount && (lines[index].vx !== x || lines[index].vy !== y)) index++;
    const isNew = index === this.lineCount;
    if (isNew) this.newLine(0).setNearer(query.x, query.y, x, y).round(query.x, query.y);
    lines[index].weight++;

    const touchesZone = this.countAgainstVertices(index);
    if (isNew && touchesZone) for (let other = 0; other < index; other++) this.addVertex(other, index);
    this.listCorners();
  }

  /** Drops the vertices that reach k pruners, and returns whether the line may touch the zone. */
  private countAgainstVertices(index: number): boolean {
    const { vertices } = this;
    let touches = false;
    for (let i = this.vertexCount - 1; i >= 0; i--) {
      const vertex = vertices[i];
      const side = vertex.first === index || vertex.second === index ? 1 : vertex.sideIn(this.lines[index]);
      if (side > 0) continue;
      touches = true;
      if (side === 0) vertex.ties++;
      if (side === 0 || ++vertex.pruners < this.k) continue;
      vertices[i] = vertices[--this.vertexCount];
      vertices[this.vertexCount] = vertex;
    }
    return touches;
  }

  private addVertex(first: number, second: number): void {
    const { lines, k } = this;
    const a = lines[first];
    const b = lines[second];
    const turn = crossSign(a.vx, a.vy, a.ux, a.uy, b.vx, b.vy, b.ux, b.uy);
    if (turn === 0) return;
    this.vertices[this.vertexCount] ??= new Vertex();
    const vertex = this.vertices[this.vertexCount];
    vertex.set(turn > 0 ? a : b, turn > 0 ? b : a);
    vertex.first = first;
    vertex.second = second;
    vertex.pruners = 0;
    vertex.ties = 0;
    // A side of the frame weighs k, so a crossing outside it is dropped like any other.
    for (let index = 0; index < this.lineCount && vertex.pruners < k; index++) {
      const side = index === first || index === second ? 1 : vertex.sideIn(lines[index]);
      if (side < 0) vertex.pruners += lines[index].weight;
      if (side === 0) vertex.ties += lines[index].weight;
    }
    if (vertex.pruners < k) this.vertexCount++;
  }

  /** Where the zone goes on beyond each bisector of a vertex, that vertex is no convex corner. */
  private listCorners(): void {
    const { corners, lines } = this;
    corners.clear();
    setEmpty(this.box, 0);
    for (let i = 0; i < this.vertexCount; i++) {
      const vertex = this.vertices[i];
      const { first, second } = vertex;
      const heaviest = first < FRAME_SIDES ? lines[second].weight : Math.max(lines[first].weight, lines[second].weight);
      if (vertex.pruners + vertex.ties + heaviest < this.k) continue;
      for (let n = 0; n < 4; n++) corners.push(0);
      vertex.enclose(corners.items, corners.length - 4, this.query.x, this.query.y, this.frame);
      extendBox(this.box, 0, corners.items, corners.length - 4);
      // At scales where floating point tells nothing, one such box says as much as all of them.
      if (this.coversFrame(corners.length - 4)) return;
    }
  }

  private coversFrame(at: number): boolean {
    for (let i = 0; i < 4; i++) if (this.corners.items[at + i] !== this.frame[i]) return false;
    return true;
  }

  private newLine(weight: number): Line {
    this.lines[this.lineCount] ??= new Line();
    const line = this.lines[this.lineCount++];
    line.weight = weight;
    return line;
  }
}
