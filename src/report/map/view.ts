// The part of the plane that a panel shows, and the points that are drawn in it.
import type { Bounds } from "../../geometry/box.js";
import { countOf, type Points } from "../../geometry/points.js";
import { IntList } from "../../support/arrays.js";
import { tenths } from "./symbols.js";

export const PANEL_WIDTH = 480;
const [LEAST_HEIGHT, MOST_HEIGHT] = [240, 480];
/** A crowded layer keeps about this many points, and one in each square of `GAP` pixels that would be left empty. */
const SAMPLE = 4000;
const GAP = 10;
/** Its multiples spread evenly over 0..1, so a sorted file is sampled as fairly as a shuffled one. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Both axes have one scale, so that distances look as they are. */
export class View {
  readonly height: number;
  readonly bounds: Bounds;
  /** The width in the data's units. */
  readonly span: number;

  /** Shows the box with a margin, as a share of its size. */
  constructor(
    [minX, minY, maxX, maxY]: Bounds,
    margin: number,
    leastSpan = 0,
    readonly width = PANEL_WIDTH,
  ) {
    const tall = Math.max((1 + margin) * (maxY - minY), leastSpan);
    const size = Math.max((1 + margin) * (maxX - minX), tall * (width / MOST_HEIGHT));
    const offset = Math.max(Math.abs(minX), Math.abs(minY));
    // One place alone has no size, and too small a span would be lost in rounding.
    this.span = (size > 0 ? Math.max(size, 1e-9 * offset) : offset) || 1;
    this.height = Math.max(LEAST_HEIGHT, Math.ceil((tall / this.span) * width));
    const [x, y] = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
    const up = (this.span * this.height) / width / 2;
    this.bounds = [x - this.span / 2, y - up, x + this.span / 2, y + up];
  }

  /** As a map of the world and its close-up are. */
  get isWide(): boolean {
    return this.width > PANEL_WIDTH;
  }

  across(x: number): number {
    return ((x - this.bounds[0]) / this.span) * this.width;
  }

  down(y: number): number {
    return ((this.bounds[3] - y) / this.span) * this.width;
  }

  /** As a path has it. */
  placeOf(points: Points, row: number): string {
    return `${tenths(this.across(points[2 * row]))} ${tenths(this.down(points[2 * row + 1]))}`;
  }

  holds(points: Points, row: number): boolean {
    return this.squareOf(points, row) >= 0;
  }

  /** The rows in view. A sample keeps the density, and the points added to it keep the outline and the outliers. */
  thinned(points: Points): { rows: Int32Array; inView: number } {
    const visible = new IntList();
    for (let row = 0; row < countOf(points); row++) if (this.holds(points, row)) visible.push(row);
    const isTaken = new Uint8Array(this.squares);
    const rows = new IntList();
    const keep = (row: number): void => {
      isTaken[this.squareOf(points, row)] = 1;
      rows.push(row);
    };
    for (let i = 0; i < visible.length; i++) if ((i * GOLDEN) % 1 < SAMPLE / visible.length) keep(visible.items[i]);
    for (const row of visible.view()) if (!isTaken[this.squareOf(points, row)]) keep(row);
    return { rows: rows.view(), inView: visible.length };
  }

  private get squares(): number {
    return (this.width / GAP) * Math.ceil(this.height / GAP);
  }

  /** -1 outside the panel. */
  private squareOf(points: Points, row: number): number {
    const x = this.across(points[2 * row]);
    const y = this.down(points[2 * row + 1]);
    if (!(x >= 0 && x < this.width && y >= 0 && y < this.height)) return -1;
    return Math.floor(y / GAP) * (this.width / GAP) + Math.floor(x / GAP);
  }
}

/** Round values between two ends, about `span / 5` apart. */
export function ticksBetween(low: number, high: number, span: number): number[] {
  const power = 10 ** Math.floor(Math.log10(span / 5));
  const step = ([1, 2, 5].find((factor) => factor * power >= span / 6) ?? 10) * power;
  const first = Math.ceil(low / step);
  const count = step > 0 ? Math.floor(high / step) - first + 1 : 0;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(14)));
}
