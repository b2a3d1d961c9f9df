import { FloatList, IntList } from "../support/arrays.js";

const NONE = -1;

/** A node's rank in the heap order that keeps a treap balanced: a hash of its number. */
function rankOf(node: number): number {
  const mixed = Math.imul(node ^ (node >>> 15), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}

export interface IntervalVisitor {
  /** Returns true to end the search. */
  visit(item: number): boolean;
}

/** Several interval trees in one store. Each is a treap by lower end, whose nodes know the highest end below them. */
export class IntervalTrees {
  private readonly roots: Int32Array;
  /** For each node: its lower end, its upper end, and the highest upper end in its subtree. */
  private readonly ends = new FloatList();
  /** For each node: its two children, and its item. */
  private readonly links = new IntList();

  constructor(count: number) {
    this.roots = new Int32Array(count).fill(NONE);
  }

  clear(): void {
    this.roots.fill(NONE);
    this.ends.clear();
    this.links.clear();
  }

  insert(tree: number, low: number, high: number, item: number): void {
    const node = this.links.length / 3;
    this.ends.push(low);
    this.ends.push(high);
    this.ends.push(high);
    this.links.push(NONE);
    this.links.push(NONE);
    this.links.push(item);
    this.roots[tree] = this.insertBelow(this.roots[tree], node);
  }

  /** Visits the items whose intervals meet low..high, latest start first. Returns true if the visitor ended it. */
  search(tree: number, low: number, high: number, visitor: IntervalVisitor): boolean {
    return this.searchBelow(this.roots[tree], low, high, visitor);
  }

  private searchBelow(top: number, low: number, high: number, visitor: IntervalVisitor): boolean {
    const ends = this.ends.items;
    const links = this.links.items;
    for (let node = top; node !== NONE && ends[3 * node + 2] >= low; node = links[3 * node]) {
      if (ends[3 * node] > high) continue;
      if (links[3 * node + 1] !== NONE && this.searchBelow(links[3 * node + 1], low, high, visitor)) return true;
      if (ends[3 * node + 1] >= low && visitor.visit(links[3 * node + 2])) return true;
    }
    return false;
  }

  private insertBelow(top: number, node: number): number {
    if (top === NONE) return node;
    const links = this.links.items;
    const side = this.ends.items[3 * node] < this.ends.items[3 * top] ? 0 : 1;
    const child = this.insertBelow(links[3 * top + side], node);
    const rotates = rankOf(child) > rankOf(top);
    links[3 * top + side] = rotates ? links[3 * child + 1 - side] : child;
    this.refresh(top);
    if (!rotates) return top;
    links[3 * child + 1 - side] = top;
    this.refresh(child);
    return child;
  }

  private refresh(node: number): void {
    const ends = this.ends.items;
    ends[3 * node + 2] = ends[3 * node + 1];
    for (let side = 0; side < 2; side++) {
      const child = this.links.items[3 * node + side];
      if (child !== NONE) ends[3 * node + 2] = Math.max(ends[3 * node + 2], ends[3 * child + 2]);
    }
  }
}
