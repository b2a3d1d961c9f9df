import { grown, IntList } from "../support/arrays.js";
import type { RTree } from "./rtree.js";

/** A set of small integers that is cleared in time proportional to its size. */
export class Marks {
  private flags: Uint8Array = new Uint8Array(0);
  private readonly members = new IntList();

  has(item: number): boolean {
    return item < this.flags.length && this.flags[item] === 1;
  }

  /** Returns whether the item is new. */
  add(item: number): boolean {
    if (this.has(item)) return false;
    if (item >= this.flags.length) this.flags = grown(this.flags, 2 * item + 1);
    this.flags[item] = 1;
    this.members.push(item);
    return true;
  }

  clear(): void {
    while (this.members.length > 0) this.flags[this.members.pop()] = 0;
  }
}

/** For several searches within one query: a node stays in memory once read, so it is requested only once. */
export class HeldNodes {
  private readonly held = new Marks();

  constructor(private readonly tree: RTree) {}

  holds(node: number): boolean {
    return this.held.has(node);
  }

  /** Like the tree's own `read`. */
  read(node: number): number {
    return this.held.add(node) ? this.tree.read(node) : this.tree.first(node);
  }

  release(): void {
    this.held.clear();
  }
}
