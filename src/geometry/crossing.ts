import { setBox } from "./box.js";
import type { HalfPlane } from "./half-plane.js";

/** Above the relative error of a side test, which is 12 roundings of 2^-53. */
const ROUNDING = 2 ** -48;

/**
 * Where the lines of two rounded half-planes cross: (x / w, y / w) from their origin, with the sizes that bound the
 * errors of x, y and w.
 */
export class Crossing {
  x = 0;
  y = 0;
  w = 0;
  private xSize = 0;
  private ySize = 0;
  private wSize = 0;

  /** The second line must turn left from the first, so that w is positive. */
  set(first: HalfPlane, second: HalfPlane): void {
    this.x = first.c * second.b - second.c * first.b;
    this.y = first.a * second.c - second.a * first.c;
    this.w = first.a * second.b - second.a * first.b;
    this.xSize = first.cSize * Math.abs(second.b) + second.cSize * Math.abs(first.b);
    this.ySize = Math.abs(first.a) * second.cSize + Math.abs(second.a) * first.cSize;
    this.wSize = Math.abs(first.a * second.b) + Math.abs(second.a * first.b);
  }

  /** 1 when surely inside a rounded half-plane, -1 when surely outside, and 0 when on its line or too near to tell. */
  sideIn(plane: HalfPlane): number {
    const value = plane.a * this.x + plane.b * this.y - plane.c * this.w;
    const bound =
      ROUNDING * (Math.abs(plane.a) * this.xSize + Math.abs(plane.b) * this.ySize + plane.cSize * this.wSize);
    if (value > bound) return 1;
    return value < -bound ? -1 : 0;
  }

  /** Writes a box that surely holds the crossing, if that lies in the frame. */
  enclose(box: Float64Array, at: number, originX: number, originY: number, frame: Float64Array): void {
    const x = this.x / this.w;
    const y = this.y / this.w;
    const leastW = this.w - ROUNDING * this.wSize;
    const xError = ROUNDING * ((this.xSize + Math.abs(x) * this.wSize) / leastW + Math.abs(originX));
    const yError = ROUNDING * ((this.ySize + Math.abs(y) * this.wSize) / leastW + Math.abs(originY));
    setBox(box, at, frame[0], frame[1], frame[2], frame[3]);
    if (!(leastW > 0 && xError + yError < Infinity)) return;
    box[at] = Math.min(frame[2], Math.max(frame[0], originX + x - xError));
    box[at + 1] = Math.min(frame[3], Math.max(frame[1], originY + y - yError));
    box[at + 2] = Math.max(frame[0], Math.min(frame[2], originX + x + xError));
    box[at + 3] = Math.max(frame[1], Math.min(frame[3], originY + y + yError));
  }
}
