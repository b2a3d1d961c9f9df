// The exact test behind reverse approximate nearest neighbours. With x = 1 it is the test for plain ones.
import { toScaledIntegers } from "./exact.js";

/** Twice the relative error of a squared distance times x², which is 8 roundings of 2^-53. */
const ROUNDING = 2 ** -49;
const UNDERFLOW = 2 ** -1000;

/** The factor x, taken as the decimal that it prints as: 1.2 is six fifths, and not the double nearest to that. */
export class Relaxation {
  readonly squared: number;
  private readonly numerator: bigint;
  private readonly denominator: bigint;
  private readonly underflow: number;

  constructor(readonly x: number) {
    const [mantissa, exponent] = x.toExponential().split("e");
    const digits = mantissa.replace(".", "");
    const shift = Number(exponent) - (digits.length - 1);
    this.numerator = BigInt(digits) * 10n ** BigInt(Math.max(0, shift));
    this.denominator = 10n ** BigInt(Math.max(0, -shift));
    this.squared = x * x;
    this.underflow = UNDERFLOW * this.squared;
  }

  /** x times a whole number, rounded down. Another whole number is above this just when it is above the true product. */
  wholeTimes(whole: number): number {
    return this.x === 1 || whole === Infinity ? whole : Number((BigInt(whole) * this.numerator) / this.denominator);
  }

  /** True when dist(u, q) > x · dist(u, f). The points u for which it is make up f's pruning circle, which is convex. */
  prunes(fx: number, fy: number, ux: number, uy: number, qx: number, qy: number): boolean {
    const toQ = (qx - ux) * (qx - ux) + (qy - uy) * (qy - uy);
    const toF = this.squared * ((fx - ux) * (fx - ux) + (fy - uy) * (fy - uy));
    if (Math.abs(toQ - toF) > ROUNDING * (toQ + toF) + this.underflow) return toQ > toF;
    return (fx !== qx || fy !== qy) && this.prunesExactly([fx, fy, ux, uy, qx, qy]);
  }

  prunesBox(fx: number, fy: number, box: Float64Array, at: number, qx: number, qy: number): boolean {
    const corners = box[at] === box[at + 2] && box[at + 1] === box[at + 3] ? 1 : 4;
    for (let corner = 0; corner < corners; corner++) {
      if (!this.prunes(fx, fy, box[at + (corner & 2)], box[at + 1 + 2 * (corner & 1)], qx, qy)) return false;
    }
    return true;
  }

  /**
   * At most the distance from u to the rim of f's pruning circle, and short of it only by rounding. This is
   * |radius - dist(u, centre)| multiplied out, since centre and radius lose their digits as x nears 1.
   */
  distanceToRim(fx: number, fy: number, ux: number, uy: number, qx: number, qy: number): number {
    if (fx === qx && fy === qy) return Infinity;
    const { squared } = this;
    const toQ = (qx - ux) * (qx - ux) + (qy - uy) * (qy - uy);
    const toF = squared * ((fx - ux) * (fx - ux) + (fy - uy) * (fy - uy));
    const surplus = Math.abs(toQ - toF) - ROUNDING * (toQ + toF) - this.underflow;
    const dx = squared * (ux - fx) - (ux - qx);
    const dy = squared * (uy - fy) - (uy - qy);
    const error =
      ROUNDING * (squared * (Math.abs(ux - fx) + Math.abs(uy - fy)) + Math.abs(ux - qx) + Math.abs(uy - qy));
    const span =
      this.x * Math.sqrt((fx - qx) * (fx - qx) + (fy - qy) * (fy - qy) + UNDERFLOW) +
      Math.sqrt(dx * dx + dy * dy + UNDERFLOW) +
      error;
    return Math.max(0, (surplus / span) * (1 - 4 * ROUNDING)) || 0;
  }

  /** False only when f prunes no point of a box. It tries the point nearest to the centre of the circle. */
  mayPruneIn(fx: number, fy: number, box: Float64Array, qx: number, qy: number): boolean {
    const stretch = 1 / (this.squared - 1);
    const x = Math.min(box[2], Math.max(box[0], fx === qx ? fx : fx + (fx - qx) * stretch));
    const y = Math.min(box[3], Math.max(box[1], fy === qy ? fy : fy + (fy - qy) * stretch));
    if (this.prunes(fx, fy, x, y, qx, qy)) return true;
    // That point is rounded, so it must miss the circle by a margin.
    return !(
      this.distanceToRim(fx, fy, x, y, qx, qy) >
      2 ** -20 * (box[2] - box[0] + box[3] - box[1]) + ROUNDING * (Math.abs(x) + Math.abs(y))
    );
  }

  /** A rounded squared distance to q above this is surely pruned by a facility at the given one. */
  reachSquared(toFacility: number): number {
    return this.squared * toFacility * (1 + 2 * ROUNDING) + this.underflow;
  }

  /** From rounded squared distances: true only when the one to q is surely above x times the other. */
  surelyPrunes(toFacility: number, toQuery: number): boolean {
    return this.reachSquared(toFacility) < Math.min(toQuery, Number.MAX_VALUE);
  }

  /** The same for surely below. */
  surelySpares(toFacility: number, toQuery: number): boolean {
    return toQuery * (1 + 2 * ROUNDING) + this.underflow < Math.min(this.squared * toFacility, Number.MAX_VALUE);
  }

  /** Counts the points from..to (exclusive) that prune u, and stops at `limit`. */
  countPruners(
    points: Float64Array,
    from: number,
    to: number,
    ux: number,
    uy: number,
    qx: number,
    qy: number,
    limit: number,
  ): number {
    const surelySpared =
      (((qx - ux) * (qx - ux) + (qy - uy) * (qy - uy)) / this.squared) * (1 + 2 * ROUNDING) + UNDERFLOW;
    let found = 0;
    for (let i = 2 * from; i < 2 * to && found < limit; i += 2) {
      const x = points[i];
      const y = points[i + 1];
      if (!((x - ux) * (x - ux) + (y - uy) * (y - uy) > surelySpared) && this.prunes(x, y, ux, uy, qx, qy)) found++;
    }
    return found;
  }

  private prunesExactly(coordinates: number[]): boolean {
    const [fx, fy, ux, uy, qx, qy] = toScaledIntegers(coordinates);
    const toQ = (qx - ux) ** 2n + (qy - uy) ** 2n;
    return toQ * this.denominator ** 2n > ((fx - ux) ** 2n + (fy - uy) ** 2n) * this.numerator ** 2n;
  }
}

/** No relaxation: f prunes u when it is strictly nearer than q. */
export const STRICTLY_NEARER = new Relaxation(1);
