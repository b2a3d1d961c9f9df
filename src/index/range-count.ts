import { boxHolds, maxDistanceSquared, minDistanceSquared, minMaxDistanceSquared } from "../geometry/box.js";
import type { Relaxation } from "../geometry/relaxation.js";
import type { RTree } from "./rtree.js";

/** The boolean range query that verifies a user: do k facilities lie within dist(u, q) / x of it? */
export class RangeCount {
  private ux = 0;
  private uy = 0;
  private qx = 0;
  private qy = 0;
  private toQuery = 0;
  private ownRow = -1;

  /** With `boxShortcut`, a box that surely has enough facilities in range is not opened. */
  constructor(
    private readonly tree: RTree,
    private readonly relaxation: Relaxation,
    private readonly boxShortcut: boolean,
  ) {}

  /** `ownRow` is the user's own row when it is among the facilities, and does not count. */
  reaches(k: number, ux: number, uy: number, query: { x: number; y: number }, ownRow = -1): boolean {
    this.ux = ux;
    this.uy = uy;
    this.qx = query.x;
    this.qy = query.y;
    this.toQuery = (query.x - ux) * (query.x - ux) + (query.y - uy) * (query.y - uy);
    this.ownRow = ownRow;
    return this.stillNeeded(this.tree.root, k) <= 0;
  }

  private stillNeeded(node: number, k: number): number {
    const { tree, relaxation, ux, uy, toQuery } = this;
    const { boxes, refs } = tree;
    const first = tree.read(node);
    const end = tree.end(node);
    let needed = k;
    if (tree.level(node) === 0) {
      for (let slot = first; slot < end && needed > 0; slot++) {
        if (
          relaxation.prunes(boxes[4 * slot], boxes[4 * slot + 1], ux, uy, this.qx, this.qy) &&
          refs[slot] !== this.ownRow
        )
          needed--;
      }
      return needed;
    }
    // The nearest child is the likeliest to settle it, unless a box alone does.
    let nearest = -1;
    let nearestGap = Infinity;
    let inRange = 0;
    for (let slot = first; slot < end; slot++) {
      const gap = minDistanceSquared(boxes, 4 * slot, ux, uy);
      if (relaxation.surelySpares(gap, toQuery)) continue;
      if (this.boxShortcut && this.surelyHolds(slot, tree.level(node), needed)) return 0;
      inRange++;
      if (nearest >= 0 && gap >= nearestGap) continue;
      nearest = slot;
      nearestGap = gap;
    }
    if (nearest >= 0) needed = this.stillNeeded(refs[nearest], needed);
    for (let slot = first; inRange > 1 && slot < end && needed > 0; slot++) {
      if (slot === nearest || relaxation.surelySpares(minDistanceSquared(boxes, 4 * slot, ux, uy), toQuery)) continue;
      needed = this.stillNeeded(refs[slot], needed);
    }
    return needed;
  }

  /** A side of a box in range has a facility, and a whole box in range has at least its minimum fill. */
  private surelyHolds(slot: number, level: number, needed: number): boolean {
    const { tree, ux, uy } = this;
    if (this.ownRow >= 0 && boxHolds(tree.boxes, 4 * slot, ux, uy)) return false;
    if (needed === 1)
      return this.relaxation.surelyPrunes(minMaxDistanceSquared(tree.boxes, 4 * slot, ux, uy), this.toQuery);
    return (
      this.relaxation.surelyPrunes(maxDistanceSquared(tree.boxes, 4 * slot, ux, uy), this.toQuery) &&
      needed <= tree.minEntries ** level
    );
  }
}
