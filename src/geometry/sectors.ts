import { atan2 } from "../support/portable-math.js";
import { boxHolds } from "./box.js";

/** Far above the error of an angle, in radians or as a share. A test that must be safe is widened by this. */
export const ANGLE_SLACK = 1e-9;

/** Equal angular partitions around q, counted counter-clockwise from the west. */
export class Sectors {
  /** The result of the last `span...` call: `spanned` sectors from `first` on, to be taken modulo the count. */
  first = 0;
  spanned = 0;
  private qx = 0;
  private qy = 0;
  private readonly perRadian: number;

  constructor(readonly count: number) {
    this.perRadian = count / (2 * Math.PI);
  }

  aimAt(qx: number, qy: number): void {
    this.qx = qx;
    this.qy = qy;
  }

  /** The angle at which a sector starts. */
  startOf(sector: number): number {
    return sector / this.perRadian - Math.PI;
  }

  angleOf(x: number, y: number): number {
    return atan2(y - this.qy, x - this.qx);
  }

  sectorOf(x: number, y: number): number {
    return Math.floor((this.angleOf(x, y) + Math.PI) * this.perRadian) % this.count;
  }

  /** Finds the sectors that a counter-clockwise range of angles may touch. */
  spanAngles(from: number, width: number): void {
    const first = Math.floor((from - ANGLE_SLACK + 3 * Math.PI) * this.perRadian);
    const last = Math.floor((from + width + ANGLE_SLACK + 3 * Math.PI) * this.perRadian);
    this.first = first % this.count;
    this.spanned = Math.min(this.count, last - first + 1);
  }

  spanBox(box: Float64Array, at: number): void {
    const { qx, qy } = this;
    if (boxHolds(box, at, qx, qy)) {
      this.first = 0;
      this.spanned = this.count;
      return;
    }
    // The corners that stand furthest clockwise and counter-clockwise, as seen from q.
    const isEast = box[at] > qx;
    const isWest = box[at + 2] < qx;
    const isNorth = box[at + 1] > qy;
    const isSouth = box[at + 3] < qy;
    const from = this.angleOf(
      box[isNorth || (isWest && !isSouth) ? at + 2 : at],
      box[isWest || (isSouth && !isEast) ? at + 3 : at + 1],
    );
    const to = this.angleOf(
      box[isSouth || (isWest && !isNorth) ? at + 2 : at],
      box[isEast || (isSouth && !isWest) ? at + 3 : at + 1],
    );
    this.spanAngles(from, to >= from - ANGLE_SLACK ? Math.max(0, to - from) : to - from + 2 * Math.PI);
  }

  /** Whether the last span takes in a sector. */
  spans(sector: number): boolean {
    return (sector - this.first + this.count) % this.count < this.spanned;
  }
}
