import FlatQueue from "flatqueue";
import { crossSign } from "../geometry/predicates.js";
import { IntList } from "../support/arrays.js";
import type { RTree } from "./rtree.js";

export const SEARCH_ORDERS = ["distance-priority", "depth-first"] as const;
export type SearchOrder = (typeof SEARCH_ORDERS)[number];

const NONE = -1;

/**
 * Branch and bound for the point that lies furthest to the right of a directed line. Rounded distances only order
 * the visits; whether an entry can beat the best point so far is decided exactly.
 */
export class ExtremeSearch {
  private readonly queue = new FlatQueue<number>();
  private readonly stack = new IntList();
  private ax = 0;
  private ay = 0;
  private bx = 0;
  private by = 0;
  /** Where in a box its rightmost corner has its x and its y. */
  private cornerX = 0;
  private cornerY = 0;
  private bestX = 0;
  private bestY = 0;
  private best = NONE;

  constructor(
    private readonly tree: RTree,
    private readonly order: SearchOrder,
  ) {}

  /** The leaf slot of a point furthest to the right of the line from a to b, or -1 if none is strictly right of it. */
  beyond(ax: number, ay: number, bx: number, by: number): number {
    this.aim(ax, ay, bx, by);
    this.best = NONE;
    this.bestX = ax;
    this.bestY = ay;
    return this.search();
  }

  /** The leaf slot of a point that is extreme in a direction, or -1 in an empty tree. */
  toward(dx: number, dy: number): number {
    this.aim(0, 0, -dy, dx);
    this.best = NONE;
    this.bestX = Number.NaN;
    return this.search();
  }

  private aim(ax: number, ay: number, bx: number, by: number): void {
    this.ax = ax;
    this.ay = ay;
    this.bx = bx;
    this.by = by;
    this.cornerX = by > ay ? 2 : 0;
    this.cornerY = bx < ax ? 3 : 1;
  }

  private search(): number {
    this.open(this.tree.root);
    for (let slot = this.next(); slot !== NONE; slot = this.next()) {
      if (this.beatsBest(slot)) this.open(this.tree.refs[slot]);
    }
    return this.best;
  }

  private next(): number {
    if (this.order === "distance-priority") return this.queue.pop() ?? NONE;
    // The queue holds one node's children. They go on the stack least promising first, so the best comes off next.
    for (let slot = this.queue.pop(); slot !== undefined; slot = this.queue.pop()) this.stack.push(slot);
    return this.stack.length > 0 ? this.stack.pop() : NONE;
  }

  private open(node: number): void {
    const { tree } = this;
    const isLeaf = tree.level(node) === 0;
    for (let slot = tree.read(node), end = tree.end(node); slot < end; slot++) {
      if (!this.beatsBest(slot)) continue;
      const x = tree.boxes[4 * slot + this.cornerX];
      const y = tree.boxes[4 * slot + this.cornerY];
      if (isLeaf) {
        this.best = slot;
        this.bestX = x;
        this.bestY = y;
      } else {
        const reach = (this.by - this.ay) * (x - this.ax) - (this.bx - this.ax) * (y - this.ay);
        this.queue.push(slot, this.order === "depth-first" ? reach : -reach);
      }
    }
  }

  private beatsBest(slot: number): boolean {
    if (Number.isNaN(this.bestX)) return true;
    const x = this.tree.boxes[4 * slot + this.cornerX];
    const y = this.tree.boxes[4 * slot + this.cornerY];
    return crossSign(this.ax, this.ay, this.bx, this.by, this.bestX, this.bestY, x, y) < 0;
  }
}
