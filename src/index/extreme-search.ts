import FlatQueue from "flatqueue";
import { crossSign } from "../geometry/predicates.js";
import { IntList } from "../support/arrays.js";
import type { RTree } from "./rtree.js";

export const SEARCH_ORDERS = ["distance-priority", "depth-first"] as const;
export type SearchOrder = (typeof SEARCH_ORDERS)[number];

const NONE = -1;

/** What a search reads of a tree. A view may have removed points, and so have entries whose box is empty. */
export interface TreeView extends Pick<RTree, "boxes" | "read"> {
  /** True when a side of a box may have lost its point. */
  readonly isLoose?: boolean;
}

/**
 * Branch and bound for the point that lies furthest to the right of a directed line. In distance-priority order it is
 * MaxVP, Algorithm 3 of Yao, Li and Kumar. Rounded distances only order the visits; all pruning is exact.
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
  /** A place that some point is known to reach: the paper's L.minVdist. NaN until there is one. */
  private floorX = 0;
  private floorY = 0;

  constructor(
    private readonly tree: RTree,
    private readonly order: SearchOrder,
    private readonly view: TreeView = tree,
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
    this.floorX = Number.NaN;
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
    for (let slot = this.view.read(node), end = tree.end(node); slot < end; slot++) {
      if (!this.beatsBest(slot)) continue;
      const x = this.view.boxes[4 * slot + this.cornerX];
      const y = this.view.boxes[4 * slot + this.cornerY];
      if (isLeaf) {
        this.best = slot;
        this.bestX = x;
        this.bestY = y;
      } else if (this.reachesFloor(x, y)) {
        if (!this.view.isLoose) this.raiseFloor(slot, x, y);
        const reach = (this.by - this.ay) * (x - this.ax) - (this.bx - this.ax) * (y - this.ay);
        this.queue.push(slot, this.order === "depth-first" ? reach : -reach);
      }
    }
  }

  /** Line 14. The floor here covers every entry seen, so a tie passes: the entry may hold the promised point. */
  private reachesFloor(x: number, y: number): boolean {
    if (Number.isNaN(this.floorX)) return true;
    return crossSign(this.ax, this.ay, this.bx, this.by, this.floorX, this.floorY, x, y) <= 0;
  }

  /**
   * Lines 16 and 17, corrected. The paper takes the nearest corner beyond the line, which need not have a point. But
   * each side of a tight box has one, so a point reaches each of the two corners next to the outermost, (x, y).
   */
  private raiseFloor(slot: number, x: number, y: number): void {
    const otherX = this.view.boxes[4 * slot + 2 - this.cornerX];
    const otherY = this.view.boxes[4 * slot + 4 - this.cornerY];
    this.raiseFloorTo(otherX, y);
    this.raiseFloorTo(x, otherY);
  }

  private raiseFloorTo(x: number, y: number): void {
    if (!this.reachesFloor(x, y)) return;
    this.floorX = x;
    this.floorY = y;
  }

  private beatsBest(slot: number): boolean {
    const x = this.view.boxes[4 * slot + this.cornerX];
    const y = this.view.boxes[4 * slot + this.cornerY];
    if (!Number.isFinite(x)) return false;
    return Number.isNaN(this.bestX) || crossSign(this.ax, this.ay, this.bx, this.by, this.bestX, this.bestY, x, y) < 0;
  }
}
