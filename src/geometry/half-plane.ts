import { incircle } from "robust-predicates";
import { isModerate, signOf, toScaledIntegers } from "./exact.js";
import { compareDistances, dotSign } from "./predicates.js";

/**
 * The closed half-plane { p : (u - v) · (p - (s + t) / 2) ≥ 0 }, for points u, v, s and t with double coordinates.
 * That form holds a bisector, a line through two points and a side of a box, all without rounding.
 */
export class HalfPlane {
  ux = 0;
  uy = 0;
  vx = 0;
  vy = 0;
  sx = 0;
  sy = 0;
  tx = 0;
  ty = 0;
  /** Otherwise s and t lie on the line. */
  isBisector = false;

  /** The rounded form a·x + b·y ≥ c, in coordinates relative to the origin last given to `round`. */
  a = 0;
  b = 0;
  c = 0;
  /** The size of the terms of c, which bounds its error. NaN when floating point is not to be trusted at all. */
  cSize = 0;

  /** The points that are at least as far from v as from u. */
  setNearer(ux: number, uy: number, vx: number, vy: number): this {
    this.isBisector = true;
    return this.setNormal(ux, uy, vx, vy).setAnchors(ux, uy, vx, vy);
  }

  /** The points on or to the left of the line from a to b. */
  setLeftOf(ax: number, ay: number, bx: number, by: number): this {
    this.isBisector = false;
    return this.setNormal(ay, bx, by, ax).setAnchors(ax, ay, bx, by);
  }

  /** The points p with (u - v) · (p - (x, y)) ≥ 0. */
  setAlong(ux: number, uy: number, vx: number, vy: number, x: number, y: number): this {
    this.isBisector = false;
    return this.setNormal(ux, uy, vx, vy).setAnchors(x, y, x, y);
  }

  /** The points on the line through (x, y) with the given normal, and those on the side it points to. */
  setFacing(normalX: number, normalY: number, x: number, y: number): this {
    return this.setAlong(normalX, normalY, 0, 0, x, y);
  }

  /** One side of a box, counted counter-clockwise from the bottom. The point sets where its anchor lies along it. */
  setSideOf(box: Float64Array, side: number, x: number, y: number): this {
    if (side & 1) return this.setFacing(side - 2, 0, box[3 - side], y);
    return this.setFacing(0, 1 - side, x, box[1 + side]);
  }

  copy(other: HalfPlane): this {
    this.isBisector = other.isBisector;
    this.a = other.a;
    this.b = other.b;
    this.c = other.c;
    this.cSize = other.cSize;
    return this.setNormal(other.ux, other.uy, other.vx, other.vy).setAnchors(other.sx, other.sy, other.tx, other.ty);
  }

  /** 1 inside, 0 on the line, and -1 outside. */
  sideOf(x: number, y: number): number {
    if (this.isBisector) return compareDistances(x, y, this.vx, this.vy, this.ux, this.uy);
    return dotSign(this.vx, this.vy, this.ux, this.uy, this.sx, this.sy, x, y);
  }

  contains(x: number, y: number): boolean {
    return this.sideOf(x, y) >= 0;
  }

  /** Tests the corner of a box that lies deepest on the inner side (1) or on the outer side (-1). */
  containsCorner(box: Float64Array, at: number, toward: 1 | -1): boolean {
    const x = box[toward * (this.ux - this.vx) > 0 ? at + 2 : at];
    const y = box[toward * (this.uy - this.vy) > 0 ? at + 3 : at + 1];
    return this.contains(x, y);
  }

  /** True when the line is known, with no arithmetic, to pass through the crossing of two others. */
  sharesPointWith(first: HalfPlane, second: HalfPlane): boolean {
    if (this.equals(first) || this.equals(second)) return true;
    if (this.isBisector) return false;
    const sharesS = first.isAnchoredAt(this.sx, this.sy) && second.isAnchoredAt(this.sx, this.sy);
    return sharesS || (first.isAnchoredAt(this.tx, this.ty) && second.isAnchoredAt(this.tx, this.ty));
  }

  private isAnchoredAt(x: number, y: number): boolean {
    return !this.isBisector && ((this.sx === x && this.sy === y) || (this.tx === x && this.ty === y));
  }

  private equals(other: HalfPlane): boolean {
    const sameNormal = this.ux === other.ux && this.uy === other.uy && this.vx === other.vx && this.vy === other.vy;
    return sameNormal && this.sx === other.sx && this.sy === other.sy && this.tx === other.tx && this.ty === other.ty;
  }

  round(originX: number, originY: number): void {
    const a = this.ux - this.vx;
    const b = this.uy - this.vy;
    const xSize = Math.abs(this.sx - originX) + Math.abs(this.tx - originX);
    const ySize = Math.abs(this.sy - originY) + Math.abs(this.ty - originY);
    const trusted = isModerate(a) && isModerate(b) && isModerate(xSize) && isModerate(ySize);
    this.a = a;
    this.b = b;
    this.c = (a * (this.sx - originX + (this.tx - originX)) + b * (this.sy - originY + (this.ty - originY))) / 2;
    this.cSize = trusted ? (Math.abs(a) * xSize + Math.abs(b) * ySize) / 2 : Number.NaN;
  }

  private setNormal(ux: number, uy: number, vx: number, vy: number): this {
    this.ux = ux;
    this.uy = uy;
    this.vx = vx;
    this.vy = vy;
    return this;
  }

  private setAnchors(sx: number, sy: number, tx: number, ty: number): this {
    this.sx = sx;
    this.sy = sy;
    this.tx = tx;
    this.ty = ty;
    return this;
  }
}

/**
 * Where the lines of `before` and `after` cross: 1 inside `plane`, 0 on its line, and -1 outside.
 * `after` must turn left from `before`, as the sides of a counter-clockwise polygon do.
 */
export function crossingSide(before: HalfPlane, after: HalfPlane, plane: HalfPlane): number {
  if (isModerateBisector(before) && isModerateBisector(after) && isModerateBisector(plane)) {
    // Bisectors that share a site cross at the centre of a circle through it, which is nearer to any site within.
    // Cocircular sites come here for every test, and this is far quicker than integers.
    const { ux, uy, vx, vy } = plane;
    if (before.vx === vx && before.vy === vy && after.vx === vx && after.vy === vy)
      return Math.sign(incircle(vx, vy, before.ux, before.uy, after.ux, after.uy, ux, uy));
    if (before.ux === ux && before.uy === uy && after.ux === ux && after.uy === uy)
      return -Math.sign(incircle(ux, uy, before.vx, before.vy, after.vx, after.vy, vx, vy));
  }
  const integers = toScaledIntegers(
    [before, after, plane].flatMap((h) => [h.ux, h.uy, h.vx, h.vy, h.sx, h.sy, h.tx, h.ty]),
  );
  const [[a0, b0, c0], [a1, b1, c1], [a, b, c]] = [0, 8, 16].map((at) => {
    const [ux, uy, vx, vy, sx, sy, tx, ty] = integers.slice(at, at + 8);
    return [ux - vx, uy - vy, (ux - vx) * (sx + tx) + (uy - vy) * (sy + ty)];
  });
  return signOf(a * (c0 * b1 - c1 * b0) + b * (a0 * c1 - a1 * c0) - c * (a0 * b1 - a1 * b0));
}

function isModerateBisector({ isBisector, ux, uy, vx, vy }: HalfPlane): boolean {
  return isBisector && isModerate(ux) && isModerate(uy) && isModerate(vx) && isModerate(vy);
}
