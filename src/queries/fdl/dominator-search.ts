// The incremental search for a nearest dominator: lines 3 to 14 of Algorithm 1, and Algorithms 2 and 5, of Lu and Yiu.
import FlatQueue from "flatqueue";
import { type Competence, dominates } from "./dominance.js";
import type { Space } from "./space.js";

export const UNDOMINATED = -1;

export class DominatorSearch {
  private readonly heap = new FlatQueue<number>();

  /** An augmented search leaves out each entry whose minima do not dominate (Lemma 1). A naive one tests objects as it meets them. */
  constructor(
    private readonly space: Space,
    private readonly isAugmented: boolean,
  ) {}

  /**
   * The slot of the dominator nearest to what the ruler is aimed at, or UNDOMINATED, with the ruler's bounds set for it.
   * With `stopLevel` 1, an entry that refers to a leaf will do. A tree of one node has none, so an object always does.
   */
  nearest(competence: Competence, stopLevel: 0 | 1 = 0): number {
    const { heap } = this;
    const { objects, ruler } = this.space;
    heap.clear();
    this.open(objects.root, competence);
    for (let slot = heap.pop(); slot !== undefined; slot = heap.pop()) {
      if (objects.level(objects.nodeOf(slot)) > stopLevel) {
        this.open(objects.refs[slot], competence);
      } else if (dominates(objects.summaries, slot, competence)) {
        ruler.measure(slot);
        return slot;
      }
    }
    return UNDOMINATED;
  }

  private open(node: number, competence: Competence): void {
    const { objects, ruler } = this.space;
    for (let slot = objects.read(node), end = objects.end(node); slot < end; slot++) {
      if (this.isAugmented && !dominates(objects.summaries, slot, competence)) continue;
      ruler.measure(slot);
      this.heap.push(slot, ruler.near);
    }
  }
}
