import type { PagedNodes } from "../../index/paged-nodes.js";
import { type Competence, dominates } from "./dominance.js";

/** Definition 3 of Lu and Yiu: for each node of the object tree, whether a dominator lies below it. */
export class DominanceBitmap {
  private readonly bits: Uint8Array;

  constructor(private readonly objects: PagedNodes) {
    this.bits = new Uint8Array(objects.nodeOf(objects.refs.length));
  }

  has(node: number): boolean {
    return this.bits[node] === 1;
  }

  /** A complete depth-first traversal. Returns the node's own bit. */
  compute(competence: Competence, node = this.objects.root): boolean {
    const { objects } = this;
    const isLeaf = objects.level(node) === 0;
    let bit = false;
    for (let slot = objects.read(node), end = objects.end(node); slot < end && !(bit && isLeaf); slot++) {
      if (isLeaf ? dominates(objects.summaries, slot, competence) : this.compute(competence, objects.refs[slot]))
        bit = true;
    }
    this.bits[node] = Number(bit);
    return bit;
  }
}
