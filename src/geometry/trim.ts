// Trimming a box by the area that several sites all prune. With one or two sites it is TrimEntry of Hidayat et al.,
// and with k bisectors the clipping of TPL.
import type { Relaxation } from "./relaxation.js";

/** A cut stops this share short of the computed crossing, so that the exact test can confirm it. */
const SHORTFALL = 2 ** -30;

export class Trimmer {
  private sites: Float64Array = new Float64Array(0);
  private from = 0;
  private to = 0;
  private qx = 0;
  private qy = 0;

  constructor(private readonly relaxation: Relaxation) {}

  aimAt(qx: number, qy: number): void {
    this.qx = qx;
    this.qy = qy;
  }

  /**
   * Shrinks a box to the bounding box of what the sites from..to (exclusive) do not all prune, and returns true when
   * nothing is left. The area is convex, so only a side with both corners in it can move.
   */
  trim(box: Float64Array, sites: Float64Array, from: number, to: number): boolean {
    this.sites = sites;
    this.from = from;
    this.to = to;
    const lowerLeft = this.isPruned(box[0], box[1]);
    const upperRight = this.isPruned(box[2], box[3]);
    if (!lowerLeft && !upperRight) return false;
    const lowerRight = this.isPruned(box[2], box[1]);
    const upperLeft = this.isPruned(box[0], box[3]);
    if (lowerLeft && upperRight && lowerRight && upperLeft) return true;
    if (lowerLeft && upperLeft) this.moveSide(box, 0);
    if (lowerLeft && lowerRight) this.moveSide(box, 1);
    if (upperRight && lowerRight) this.moveSide(box, 2);
    if (upperRight && upperLeft) this.moveSide(box, 3);
    return false;
  }

  private isPruned(x: number, y: number): boolean {
    for (let i = 2 * this.from; i < 2 * this.to; i += 2) {
      if (!this.relaxation.prunes(this.sites[i], this.sites[i + 1], x, y, this.qx, this.qy)) return false;
    }
    return true;
  }

  private moveSide(box: Float64Array, side: number): void {
    const axis = side & 1;
    const sign = side < 2 ? 1 : -1;
    const low = box[1 - axis];
    const high = box[3 - axis];
    let step = box[axis + 2] - box[axis];
    for (let i = 2 * this.from; i < 2 * this.to; i += 2) {
      step = Math.min(step, this.exit(i, axis, sign, box[side], low), this.exit(i, axis, sign, box[side], high));
    }
    const place = box[side] + sign * step * (1 - SHORTFALL);
    if (!(place > box[axis] && place < box[axis + 2])) return;
    const holds =
      axis === 0
        ? this.isPruned(place, low) && this.isPruned(place, high)
        : this.isPruned(low, place) && this.isPruned(high, place);
    if (holds) box[side] = place;
  }

  /**
   * How far a point in a site's circle can go along an axis before it leaves. This is the root of
   * dist(u, q)² - x² dist(u, f)², in the form that keeps its digits as x nears 1; centre and radius would not.
   */
  private exit(site: number, axis: number, sign: number, along: number, across: number): number {
    const { squared } = this.relaxation;
    const qAlong = along - (axis === 0 ? this.qx : this.qy);
    const qAcross = across - (axis === 0 ? this.qy : this.qx);
    const fAlong = along - this.sites[site + axis];
    const fAcross = across - this.sites[site + 1 - axis];
    const depth = qAlong * qAlong + qAcross * qAcross - squared * (fAlong * fAlong + fAcross * fAcross);
    const slope = sign * (qAlong - squared * fAlong);
    const root = Math.sqrt(slope * slope + (squared - 1) * depth);
    if (slope < 0) return depth / (root - slope);
    return squared > 1 ? (slope + root) / (squared - 1) : Infinity;
  }
}
