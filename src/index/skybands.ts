import FlatQueue from "flatqueue";
import { quarterTurnedX, quarterTurnedY } from "../geometry/quarter-turns.js";
import { FloatList } from "../support/arrays.js";
import { RankCounter } from "../support/rank-counter.js";
import { HeldNodes, Marks } from "./marks.js";
import type { RTree } from "./rtree.js";

/** Told of progress, and able to end the search. */
export interface SkybandWatcher {
  /** Called once for each leaf read, with its slots. Returns true to stop. */
  stopsAtLeaf(first: number, end: number): boolean;
  /** Called as the union of the skybands grows. Returns true to stop. */
  stopsAtMembers(members: FloatList): boolean;
}

/** Entries are taken by falling x + y, which starts at the corners of the data, or by falling x, which starts along its edges. */
export const SKYBAND_ORDERS = ["corners-first", "by-x"] as const;
type SkybandOrder = (typeof SKYBAND_ORDERS)[number];

/** One k-skyband, in coordinates turned so that larger is better on both axes. */
class Sweep {
  /** The band, in turned coordinates. */
  readonly band = new FloatList();
  private readonly entries = new FlatQueue<number>();
  private readonly xs = new RankCounter();
  private readonly ys = new RankCounter();
  private k = 0;
  /** Where in a box its best corner has its x and its y. */
  private readonly cornerX: number;
  private readonly cornerY: number;

  constructor(
    private readonly tree: RTree,
    private readonly turns: number,
    private readonly order: SkybandOrder,
  ) {
    this.cornerX = turns === 0 || turns === 3 ? 2 : 0;
    this.cornerY = turns < 2 ? 3 : 1;
  }

  reset(k: number): void {
    this.k = k;
    this.band.clear();
    this.entries.clear();
    this.xs.clear();
    this.ys.clear();
  }

  offer(first: number, end: number): void {
    for (let slot = first; slot < end; slot++) {
      if (this.isDominated(slot)) continue;
      this.entries.push(slot, this.order === "by-x" ? -this.xOf(slot) : -this.xOf(slot) / 2 - this.yOf(slot) / 2);
    }
  }

  /** The next entry that is not dominated k times, or -1 when there is none. */
  next(): number {
    for (let slot = this.entries.pop(); slot !== undefined; slot = this.entries.pop()) {
      if (!this.isDominated(slot)) return slot;
    }
    return -1;
  }

  keep(slot: number): void {
    this.band.push(this.xOf(slot));
    this.band.push(this.yOf(slot));
    this.xs.add(this.xOf(slot));
    this.ys.add(this.yOf(slot));
  }

  /** A point that came earlier falls short on one axis at most, so those that fall short on neither can be counted. */
  private isDominated(slot: number): boolean {
    let spare = this.band.length / 2 - this.k;
    if (spare >= 0) spare -= this.ys.countBelow(this.yOf(slot));
    return spare >= 0 && this.xs.countBelow(this.xOf(slot)) <= spare;
  }

  private xOf(slot: number): number {
    return quarterTurnedX(
      this.tree.boxes[4 * slot + this.cornerX],
      this.tree.boxes[4 * slot + this.cornerY],
      this.turns,
    );
  }

  private yOf(slot: number): number {
    return quarterTurnedY(
      this.tree.boxes[4 * slot + this.cornerX],
      this.tree.boxes[4 * slot + this.cornerY],
      this.turns,
    );
  }
}

/**
 * The four k-skybands of a tree, by branch and bound. They hold the top k points in every direction, and the k
 * furthest from every place. Of equal points, only as many as that takes are kept.
 */
export class Skybands {
  /** Their union. */
  readonly members = new FloatList();
  private readonly memberSlots = new Marks();
  private readonly nodes: HeldNodes;
  private readonly sweeps: Sweep[];

  constructor(
    private readonly tree: RTree,
    order: SkybandOrder = "corners-first",
  ) {
    this.nodes = new HeldNodes(tree);
    this.sweeps = [0, 1, 2, 3].map((turns) => new Sweep(tree, turns, order));
  }

  /** The band toward the north-east after `turns` clockwise quarter turns, in those coordinates. */
  band(turns: number): Float64Array {
    return this.sweeps[turns].band.view();
  }

  /** Returns false if the watcher stopped it. The sweeps take turns, so that the watcher soon sees all sides. */
  compute(k: number, watcher?: SkybandWatcher): boolean {
    this.members.clear();
    this.memberSlots.clear();
    this.nodes.release();
    for (const sweep of this.sweeps) {
      sweep.reset(k);
      if (this.open(sweep, this.tree.root, watcher)) return false;
    }
    for (let turn = 0, idle = 0; idle < 4; turn = (turn + 1) % 4) {
      const sweep = this.sweeps[turn];
      const slot = sweep.next();
      idle = slot < 0 ? idle + 1 : 0;
      if (slot < 0) continue;
      const stops = this.tree.holdsPoint(slot)
        ? this.keep(sweep, slot, watcher)
        : this.open(sweep, this.tree.refs[slot], watcher);
      if (stops) return false;
    }
    return true;
  }

  private open(sweep: Sweep, node: number, watcher: SkybandWatcher | undefined): boolean {
    const isNewLeaf = this.tree.level(node) === 0 && !this.nodes.holds(node);
    const first = this.nodes.read(node);
    if (isNewLeaf && watcher?.stopsAtLeaf(first, this.tree.end(node))) return true;
    sweep.offer(first, this.tree.end(node));
    return false;
  }

  private keep(sweep: Sweep, slot: number, watcher: SkybandWatcher | undefined): boolean {
    sweep.keep(slot);
    if (!this.memberSlots.add(slot)) return false;
    this.members.push(this.tree.boxes[4 * slot]);
    this.members.push(this.tree.boxes[4 * slot + 1]);
    return watcher?.stopsAtMembers(this.members) ?? false;
  }
}
