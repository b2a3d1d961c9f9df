// isPruned of IRQ: Hidayat, Cheema and Taniar, section 5.1.
import FlatQueue from "flatqueue";
import { boxGapSquared, boxSpanSquared, minDistanceSquared } from "../../geometry/box.js";
import type { Relaxation } from "../../geometry/relaxation.js";
import type { RTree } from "../../index/rtree.js";
import type { PointQuery } from "../reverse-query.js";

/** Searches the facility tree, by ascending maxdist, for an entry that prunes a whole box of users. */
export class EntryTest {
  private readonly queue = new FlatQueue<number>();

  constructor(
    private readonly facilities: RTree,
    private readonly relaxation: Relaxation,
  ) {}

  isPruned(box: Float64Array, at: number, query: PointQuery): boolean {
    const { facilities, queue, relaxation } = this;
    const { boxes, refs } = facilities;
    const toQuery = minDistanceSquared(box, at, query.x, query.y);
    queue.clear();
    // No facility is nearer than 0.
    for (let node = toQuery > 0 ? facilities.root : undefined; node !== undefined; node = queue.pop()) {
      const isLeaf = facilities.level(node) === 0;
      for (let slot = facilities.read(node), end = facilities.end(node); slot < end; slot++) {
        const span = boxSpanSquared(box, at, boxes, 4 * slot);
        if (relaxation.surelyPrunes(span, toQuery)) return true;
        if (!isLeaf && !relaxation.surelySpares(boxGapSquared(box, at, boxes, 4 * slot), toQuery))
          queue.push(refs[slot], span);
      }
    }
    return false;
  }
}
