// Insertion after Beckmann et al. (SIGMOD 1990, section 4.3), and deletion after Guttman (SIGMOD 1984, section 3.3).
import { boxHolds, extendBox } from "../geometry/box.js";
import { IntList } from "../support/arrays.js";
import { SubtreeChooser } from "./rstar-choose.js";
import { NodeSplitter } from "./rstar-split.js";
import type { RTree } from "./rtree.js";

const NO_VALUES = new Float64Array(0);

/** Inserts and deletes points. An entry on its way into the tree waits in a node that nothing refers to. */
export class RStarUpdater {
  private readonly chooser: SubtreeChooser;
  private readonly splitter: NodeSplitter;
  /** The slots that lead from the root to the node being changed. */
  private readonly path = new IntList();
  private readonly orphans = new IntList();
  /** A bit for each level that has had its one forced reinsertion during this update. */
  private reinsertedLevels = 0;

  constructor(private readonly tree: RTree) {
    this.chooser = new SubtreeChooser(tree);
    this.splitter = new NodeSplitter(tree);
  }

  /** Adds a point, with the summary values that start at `values[from]`. */
  insert(x: number, y: number, row: number, values: ArrayLike<number> = NO_VALUES, from = 0): void {
    const { tree } = this;
    const waiting = tree.allocateNode(0);
    tree.appendPoint(waiting, x, y, row, values, from);
    extendBox(tree.bounds, 0, tree.boxes, 4 * tree.first(waiting));
    this.reinsertedLevels = 0;
    this.insertEntriesOf(waiting);
    tree.size++;
  }

  /** Removes a point, and returns whether it was there. */
  delete(x: number, y: number, row: number): boolean {
    const { tree, path, orphans } = this;
    path.clear();
    if (!this.findPoint(tree.root, x, y, row)) return false;
    tree.removeEntry(path.pop());
    tree.size--;

    // Condense: unhook each underfull node on the path, and tighten the entries of the others.
    while (path.length > 0) {
      const slot = path.pop();
      if (tree.count(tree.refs[slot]) >= tree.minEntries) {
        tree.refreshEntry(slot);
      } else {
        orphans.push(tree.refs[slot]);
        tree.removeEntry(slot);
      }
    }
    this.reinsertedLevels = 0;
    while (orphans.length > 0) this.insertEntriesOf(orphans.pop());
    if (tree.level(tree.root) > 0 && tree.count(tree.root) === 1) {
      tree.freeNode(tree.root);
      tree.root = tree.refs[tree.first(tree.root)];
    }
    tree.measureNode(tree.root, tree.bounds);
    return true;
  }

  private findPoint(node: number, x: number, y: number, row: number): boolean {
    const { tree, path } = this;
    for (let slot = tree.read(node), end = tree.end(node); slot < end; slot++) {
      if (!boxHolds(tree.boxes, 4 * slot, x, y)) continue;
      path.push(slot);
      if (tree.level(node) === 0 ? tree.refs[slot] === row : this.findPoint(tree.refs[slot], x, y, row)) return true;
      path.pop();
    }
    return false;
  }

  private insertEntriesOf(waiting: number): void {
    const { tree } = this;
    for (let slot = tree.first(waiting); slot < tree.end(waiting); slot++) this.insertEntry(slot, tree.level(waiting));
    tree.freeNode(waiting);
  }

  private insertEntry(entry: number, level: number): void {
    const { tree, path } = this;
    path.clear();
    let node = tree.root;
    tree.read(node);
    while (tree.level(node) > level) {
      const slot = this.chooser.choose(node, entry);
      tree.extendEntry(slot, entry);
      path.push(slot);
      node = tree.refs[slot];
      tree.read(node);
    }
    tree.appendCopy(node, entry);
    this.treatOverflow(node);
  }

  private treatOverflow(node: number): void {
    const { tree, path } = this;
    if (tree.count(node) <= tree.capacity) return;
    const levelBit = 1 << tree.level(node);
    if (node === tree.root) {
      const sibling = this.splitter.split(node);
      tree.root = tree.allocateNode(tree.level(node) + 1);
      tree.appendChild(tree.root, node);
      tree.appendChild(tree.root, sibling);
    } else if ((this.reinsertedLevels & levelBit) === 0) {
      this.reinsertedLevels |= levelBit;
      const evicted = this.splitter.evictOutermost(node);
      while (path.length > 0) tree.refreshEntry(path.pop());
      this.insertEntriesOf(evicted);
    } else {
      const sibling = this.splitter.split(node);
      const slot = path.pop();
      tree.refreshEntry(slot);
      tree.appendChild(tree.nodeOf(slot), sibling);
      this.treatOverflow(tree.nodeOf(slot));
    }
  }
}
