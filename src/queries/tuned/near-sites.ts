import { compareDistances } from "../../geometry/predicates.js";
import type { Relaxation } from "../../geometry/relaxation.js";
import type { KdArrays } from "../../index/kd-parts.js";
import { grown, IntList } from "../../support/arrays.js";
import { splitByKey } from "../../support/sorting.js";

/** Far more than the relative error of two squared distances, and than what underflow can hide. */
const ROUNDING = 2 ** -48;
const UNDERFLOW = 2 ** -1000;
/** Up to so many candidates too many, taking the furthest away one by one is the fastest selection. */
const FEW = 12;

/**
 * For one user after another, exactly the sites within x times the distance to its k-th nearest. A search starts from
 * the k nearest of the user before, and from the lowest node that holds the disc around those.
 */
export class NearSites {
  /** After `find`, the first `length` are the sites' records. */
  records: Int32Array;
  length = 0;
  /** The user's squared reach, rounded up. */
  reach = 0.5;
  /** The squared distance of each site. */
  private keys: Float64Array;
  private readonly seeds: Int32Array;
  private readonly path = new IntList();
  private x = 0.5;
  private y = 0.5;
  /** A key above this is surely out of reach. */
  private limit = 0.5;
  /** With more candidates than this, the limit is worth lowering. */
  private crowd = 0;

  /** The tree has k sites or more, and at most `leafSize` in a leaf. */
  constructor(
    private readonly tree: KdArrays,
    private readonly leafSize: number,
    private readonly k: number,
    private readonly relaxation: Relaxation,
  ) {
    this.seeds = new Int32Array(k).map((_, record) => record);
    this.records = new Int32Array(0);
    this.keys = new Float64Array(0);
    this.path.push(0);
  }

  /** Whether the k nearest of the user before all stand at a place. */
  arePiledAt(x: number, y: number): boolean {
    const { seeds, tree } = this;
    for (let i = 0; i < seeds.length; i++)
      if (tree.points[2 * seeds[i]] !== x || tree.points[2 * seeds[i] + 1] !== y) return false;
    return true;
  }

  /** For the user at a place in `users`. */
  find(users: Float64Array, at: number): void {
    const { seeds, k, relaxation } = this;
    const { points } = this.tree;
    const x = users[at];
    const y = users[at + 1];
    this.x = x;
    this.y = y;
    let furthest = 0;
    for (let i = 0; i < k; i++) {
      const dx = points[2 * seeds[i]] - x;
      const dy = points[2 * seeds[i] + 1] - y;
      furthest = Math.max(furthest, dx * dx + dy * dy);
    }
    this.limit = relaxation.reachSquared(furthest);
    this.length = 0;
    this.allow(k + FEW);
    this.visit(this.lowestHolder());
    this.select();
    for (let i = 0; i < k; i++) seeds[i] = this.records[i];
    this.keepAnswered();
  }

  private allow(crowd: number): void {
    this.crowd = crowd;
    if (this.keys.length > crowd + this.leafSize) return;
    this.keys = grown(this.keys, 2 * (crowd + this.leafSize));
    this.records = grown(this.records, this.keys.length);
  }

  /** The sites of other nodes lie on or beyond a side of this one's box. */
  private holdsDisc(node: number): boolean {
    const { boxes } = this.tree;
    const { x, y, limit } = this;
    const left = x - boxes[4 * node];
    const below = y - boxes[4 * node + 1];
    const right = boxes[4 * node + 2] - x;
    const above = boxes[4 * node + 3] - y;
    return (
      (+(left * Math.abs(left) > limit) &
        +(below * Math.abs(below) > limit) &
        +(right * Math.abs(right) > limit) &
        +(above * Math.abs(above) > limit)) ===
      1
    );
  }

  private lowestHolder(): number {
    const { path } = this;
    const { after } = this.tree;
    while (path.length > 1 && !this.holdsDisc(path.items[path.length - 1])) path.length--;
    for (let node = path.items[path.length - 1]; ; path.push(node)) {
      if (after[node] === node + 1) return node;
      if (this.holdsDisc(node + 1)) node++;
      else if (this.holdsDisc(after[node + 1])) node = after[node + 1];
      else return node;
    }
  }

  private gapTo(node: number): number {
    const { boxes } = this.tree;
    const left = boxes[4 * node] - this.x;
    const right = this.x - boxes[4 * node + 2];
    const below = boxes[4 * node + 1] - this.y;
    const above = this.y - boxes[4 * node + 3];
    // Twice the positive parts, with no branch. After an overflow it may be NaN, which is above no limit.
    const dx = left + Math.abs(left) + (right + Math.abs(right));
    const dy = below + Math.abs(below) + (above + Math.abs(above));
    return 0.5 * dx * (0.5 * dx) + 0.5 * dy * (0.5 * dy);
  }

  private visit(start: number): void {
    const { after, from, points } = this.tree;
    let node = start;
    while (after[node] !== node + 1) {
      const second = after[node + 1];
      const toFirst = this.gapTo(node + 1);
      const toSecond = this.gapTo(second);
      if (toFirst > this.limit) {
        if (toSecond > this.limit) return;
        node = second;
      } else if (toSecond > this.limit) {
        node++;
      } else {
        const isFirstNearer = toFirst <= toSecond;
        this.visit(isFirstNearer ? node + 1 : second);
        if ((isFirstNearer ? toSecond : toFirst) > this.limit) return;
        node = isFirstNearer ? second : node + 1;
      }
    }
    const { keys, records, x, y, limit } = this;
    let { length } = this;
    // Every site is written, and kept only if it is in reach. A branch would often be mispredicted.
    for (let record = from[node], to = from[node + 1]; record < to; record++) {
      const dx = points[2 * record] - x;
      const dy = points[2 * record + 1] - y;
      const key = dx * dx + dy * dy;
      keys[length] = key;
      records[length] = record;
      length += +(key <= limit);
    }
    this.length = length;
    if (length > this.crowd || (this.k === 1 && length > 1)) this.tighten();
  }

  private tighten(): void {
    this.select();
    const { keys, records } = this;
    const limit = this.relaxation.reachSquared(keys[this.k - 1]);
    let kept = 0;
    for (let i = 0; i < this.length; i++) {
      const key = keys[i];
      keys[kept] = key;
      records[kept] = records[i];
      kept += +(key <= limit);
    }
    this.limit = limit;
    this.length = kept;
    this.allow(Math.max(this.crowd, kept > this.k + FEW ? 2 * kept : 0));
  }

  /** Puts the k least keys first, with the greatest of them last. */
  private select(): void {
    const { keys, records, k } = this;
    let { length } = this;
    if (k === 1) {
      let least = 0;
      for (let i = 1; i < length; i++) if (keys[i] < keys[least]) least = i;
      this.swap(0, least);
      return;
    }
    if (length > k + 2 * FEW) {
      splitByKey(keys, records, 0, length, k);
      length = k;
    }
    for (; length >= k; length--) {
      let greatest = 0;
      let most = keys[0];
      for (let i = 1; i < length; i++) {
        if (keys[i] <= most) continue;
        most = keys[i];
        greatest = i;
      }
      this.swap(greatest, length - 1);
    }
  }

  private swap(i: number, j: number): void {
    const { keys, records } = this;
    const key = keys[i];
    const record = records[i];
    keys[i] = keys[j];
    records[i] = records[j];
    keys[j] = key;
    records[j] = record;
  }

  /** Rounded keys settle nearly all. For the rest, the exact k-th nearest is found. */
  private keepAnswered(): void {
    const { keys, records, k, relaxation, length } = this;
    const kth = keys[k - 1];
    const reach = relaxation.reachSquared(kth);
    this.reach = reach;
    let doubts = 0;
    for (let i = 0; i < length; i++) doubts += +(keys[i] <= reach) & +!relaxation.surelySpares(kth, keys[i]);
    // Where x is 1, the k-th itself is on the rim.
    if (doubts > +!relaxation.surelySpares(kth, kth)) {
      this.keepExactly();
      return;
    }
    let kept = 0;
    for (let i = 0; i < length; i++) {
      records[kept] = records[i];
      kept += +(keys[i] <= reach);
    }
    this.length = kept;
  }

  private keepExactly(): void {
    const { keys, k, relaxation, x, y } = this;
    const { points } = this.tree;
    const all = [...this.records.subarray(0, this.length)];
    const kth = keys[k - 1];
    const [low, high] = [
      Math.min(kth, Number.MAX_VALUE) * (1 - ROUNDING) - UNDERFLOW,
      kth * (1 + ROUNDING) + UNDERFLOW,
    ];
    const nearer = all.filter((_, i) => keys[i] < low).length;
    const witness = all
      .filter((_, i) => keys[i] >= low && keys[i] <= high)
      .sort((a, b) => compareDistances(x, y, points[2 * a], points[2 * a + 1], points[2 * b], points[2 * b + 1]))[
      k - 1 - nearer
    ];
    const kept = all.filter(
      (record) =>
        !relaxation.prunes(
          points[2 * witness],
          points[2 * witness + 1],
          x,
          y,
          points[2 * record],
          points[2 * record + 1],
        ),
    );
    this.records.set(kept);
    this.length = kept.length;
  }
}
