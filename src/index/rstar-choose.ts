// ChooseSubtree of the R*-tree: Beckmann, Kriegel, Schneider and Seeger, SIGMOD 1990, section 4.1.
import { boxArea, boxMargin, copyBox, extendBox, overlapArea } from "../geometry/box.js";
import { sortByKey } from "../support/sorting.js";
import type { RTree } from "./rtree.js";

/** The paper weighs overlap only for this many entries, those that grow least. */
const OVERLAP_CANDIDATES = 32;

export class SubtreeChooser {
  private readonly growth: Float64Array;
  private readonly slots: Int32Array;
  private readonly enlarged = new Float64Array(4);

  constructor(private readonly tree: RTree) {
    this.growth = new Float64Array(tree.capacity);
    this.slots = new Int32Array(tree.capacity);
  }

  /** The slot of `node` whose subtree should take the entry in slot `entry`. */
  choose(node: number, entry: number): number {
    const leastGrowing = this.leastAreaGrowth(node, entry);
    return this.tree.level(node) === 1 ? this.leastOverlapGrowth(node, entry, leastGrowing) : leastGrowing;
  }

  /** Ties go to the smaller area. Boxes of collinear points have no area, so the margin settles what is left. */
  private leastAreaGrowth(node: number, entry: number): number {
    const { boxes } = this.tree;
    const first = this.tree.first(node);
    const end = this.tree.end(node);
    const minX = boxes[4 * entry];
    const minY = boxes[4 * entry + 1];
    const maxX = boxes[4 * entry + 2];
    const maxY = boxes[4 * entry + 3];
    let best = first;
    let bestGrowth = Infinity;
    let bestArea = Infinity;
    let bestMarginGrowth = Infinity;
    for (let slot = first; slot < end; slot++) {
      const at = 4 * slot;
      const width = Math.max(maxX, boxes[at + 2]) - Math.min(minX, boxes[at]);
      const height = Math.max(maxY, boxes[at + 3]) - Math.min(minY, boxes[at + 1]);
      const area = boxArea(boxes, at);
      const growth = width * height - area;
      this.growth[slot - first] = growth;
      if (growth > bestGrowth || (growth === bestGrowth && area > bestArea)) continue;
      const marginGrowth = width + height - boxMargin(boxes, at);
      if (growth === bestGrowth && area === bestArea && marginGrowth >= bestMarginGrowth) continue;
      best = slot;
      bestGrowth = growth;
      bestArea = area;
      bestMarginGrowth = marginGrowth;
    }
    return best;
  }

  /** Tries the entries in order of area growth, so that ties go to the one that grows least. */
  private leastOverlapGrowth(node: number, entry: number, leastGrowing: number): number {
    const first = this.tree.first(node);
    if (this.growth[leastGrowing - first] === 0) return leastGrowing;
    let best = leastGrowing;
    let bestGrowth = this.overlapGrowth(node, best, entry, Infinity);
    if (!(bestGrowth > 0)) return best;

    const count = this.tree.count(node);
    for (let i = 0; i < count; i++) this.slots[i] = first + i;
    sortByKey(this.growth, this.slots, 0, count);
    for (let i = 0; i < Math.min(count, OVERLAP_CANDIDATES) && bestGrowth > 0; i++) {
      const growth = this.overlapGrowth(node, this.slots[i], entry, bestGrowth);
      if (growth < bestGrowth) {
        best = this.slots[i];
        bestGrowth = growth;
      }
    }
    return best;
  }

  /** How much more `slot` would overlap its siblings after taking the entry. Stops adding at `limit`. */
  private overlapGrowth(node: number, slot: number, entry: number, limit: number): number {
    const { enlarged } = this;
    const { boxes } = this.tree;
    copyBox(enlarged, 0, boxes, 4 * slot);
    extendBox(enlarged, 0, boxes, 4 * entry);
    let growth = 0;
    for (let other = this.tree.first(node), end = this.tree.end(node); other < end && growth < limit; other++) {
      const overlap = overlapArea(enlarged, 0, boxes, 4 * other);
      if (overlap > 0 && other !== slot) growth += overlap - overlapArea(boxes, 4 * slot, boxes, 4 * other);
    }
    return growth;
  }
}
