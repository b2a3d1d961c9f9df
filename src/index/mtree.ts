// The M-tree of Ciaccia, Patella and Zezula (VLDB 1997), for any metric.
import { setBox } from "../geometry/box.js";
import { countOf, type Points } from "../geometry/points.js";
import { fastStream, randomOrder } from "../support/random.js";
import { sortByKey } from "../support/sorting.js";
import { PagedNodes, type Summary } from "./paged-nodes.js";

/** Between two places, each given as two numbers. */
export type Distance = (ax: number, ay: number, bx: number, by: number) => number;

/** Where an entry's four numbers keep what: its routing place comes first. */
export const RADIUS = 2;
const TO_PARENT = 3;

/** How a split picks the new routing places: the paper's mM_RAD, or its RANDOM. */
export const PROMOTIONS = ["least-radius", "random"] as const;
/** By least radius, a split tries each pair of this many entries. */
const SAMPLED_ENTRIES = 8;
const MIN_FILL = 0.2;

/**
 * An entry has a routing place, a radius that covers all below it, and its distance to its parent's place. That takes
 * as many bytes as a box does, so the pages are those of the R-tree.
 */
export class MTree extends PagedNodes {
  /** Distances from the sampled entries to all the entries of the node being split. */
  private readonly table = new Float64Array(SAMPLED_ENTRIES * (this.capacity + 1));
  private readonly keys = new Float64Array(this.capacity + 1);
  private readonly order = new Int32Array(this.capacity + 1);
  /** Fixed, so that the same places give the same tree. */
  private readonly random = fastStream(() => 0);

  /** `summaries` are the values of each place, of which an inner entry keeps the minima. */
  constructor(
    places: Points,
    private readonly distance: Distance,
    pageSize: number,
    summaries: Float64Array = new Float64Array(0),
    private readonly promotion: (typeof PROMOTIONS)[number] = "least-radius",
  ) {
    super(pageSize, Array<Summary>(summaries.length / countOf(places) || 0).fill("min"));
    const waiting = this.allocateNode(0);
    for (let row = 0; row < countOf(places); row++) {
      this.clearNode(waiting);
      const entry = this.appendRow(waiting, row, summaries, this.summaryKinds.length * row);
      setBox(this.boxes, 4 * entry, places[2 * row], places[2 * row + 1], 0, 0);
      this.insertBelow(this.root, entry);
      if (this.count(this.root) > this.capacity) this.growRoot();
      this.size++;
    }
    this.freeNode(waiting);
  }

  private between(a: number, b: number): number {
    const { boxes } = this;
    return this.distance(boxes[4 * a], boxes[4 * a + 1], boxes[4 * b], boxes[4 * b + 1]);
  }

  /** `above` is the entry that refers to the node, and the new entry's TO_PARENT holds its distance to that. */
  private insertBelow(node: number, entry: number, above = -1): void {
    if (this.level(node) === 0) {
      this.appendCopy(node, entry);
      return;
    }
    const slot = this.chooseSubtree(node, entry);
    this.boxes[4 * slot + RADIUS] = Math.max(this.boxes[4 * slot + RADIUS], this.boxes[4 * entry + TO_PARENT]);
    this.extendSummaries(slot, entry);
    this.insertBelow(this.refs[slot], entry, slot);
    if (this.count(this.refs[slot]) <= this.capacity) return;
    const added = this.split(slot);
    if (above < 0) return;
    this.boxes[4 * slot + TO_PARENT] = this.between(above, slot);
    this.boxes[4 * added + TO_PARENT] = this.between(above, added);
  }

  /** The nearest of the balls that hold the entry, or else the one that grows least. */
  private chooseSubtree(node: number, entry: number): number {
    let best = -1;
    let bestGrowth = Infinity;
    let bestDistance = Infinity;
    for (let slot = this.first(node); slot < this.end(node); slot++) {
      const distance = this.between(entry, slot);
      const growth = Math.max(0, distance - this.boxes[4 * slot + RADIUS]) || 0;
      if (best >= 0 && (growth > bestGrowth || (growth === bestGrowth && distance >= bestDistance))) continue;
      best = slot;
      bestGrowth = growth;
      bestDistance = distance;
    }
    this.boxes[4 * entry + TO_PARENT] = bestDistance;
    return best;
  }

  private growRoot(): void {
    const old = this.root;
    this.root = this.allocateNode(this.level(old) + 1);
    const slot = this.addSlot(this.root);
    this.refs[slot] = old;
    this.split(slot);
  }

  /** Replaces the overfull child of an entry by two nodes, and returns the entry that is added for the second. */
  private split(slot: number): number {
    const child = this.refs[slot];
    const count = this.count(child);
    const drawn = this.promotion === "random" ? randomOrder(this.random, count, 2) : undefined;
    const samples = drawn ? 2 : Math.min(SAMPLED_ENTRIES, count);
    const sampled = (sample: number): number =>
      this.first(child) + (drawn?.[sample] ?? Math.floor((sample * count) / samples));
    for (let sample = 0; sample < samples; sample++) {
      for (let i = 0; i < count; i++)
        this.table[sample * count + i] = this.between(sampled(sample), this.first(child) + i);
    }

    // Promote the pair whose larger radius is least.
    let [first, second, leastRadius] = [0, 1, Infinity];
    for (let a = 0; a < samples; a++) {
      for (let b = a + 1; b < samples; b++) {
        const cut = this.partition(a, b, count);
        const radius = Math.max(this.radiusOf(child, a, 0, cut), this.radiusOf(child, b, cut, count));
        if (radius < leastRadius) [first, second, leastRadius] = [a, b, radius];
      }
    }
    const cut = this.partition(first, second, count);
    const added = this.addSlot(this.nodeOf(slot));
    this.fillEntry(slot, child, first, sampled(first), 0, cut);
    this.fillEntry(added, child, second, sampled(second), cut, count);
    this.freeNode(child);
    return added;
  }

  /** Orders the entries from those nearer to a to those nearer to b, and returns the cut, within the minimum fill. */
  private partition(a: number, b: number, count: number): number {
    let nearerToA = 0;
    for (let i = 0; i < count; i++) {
      this.keys[i] = this.table[a * count + i] - this.table[b * count + i] || 0;
      this.order[i] = i;
      nearerToA += this.keys[i] === 0 ? 0.5 : Number(this.keys[i] < 0);
    }
    sortByKey(this.keys, this.order, 0, count);
    const least = Math.max(2, Math.floor(MIN_FILL * count));
    return Math.min(count - least, Math.max(least, Math.floor(nearerToA)));
  }

  private radiusOf(child: number, sample: number, from: number, to: number): number {
    let radius = 0;
    for (let i = from; i < to; i++) {
      const reach =
        this.table[sample * this.count(child) + this.order[i]] +
        this.boxes[4 * (this.first(child) + this.order[i]) + RADIUS];
      radius = Math.max(radius, reach);
    }
    return radius;
  }

  /** Makes `slot` the entry for a new node that holds the entries order[from..to] of `child`. */
  private fillEntry(slot: number, child: number, sample: number, routing: number, from: number, to: number): void {
    const node = this.allocateNode(this.level(child));
    for (let i = from; i < to; i++) {
      this.appendCopy(node, this.first(child) + this.order[i]);
      this.boxes[4 * (this.end(node) - 1) + TO_PARENT] = this.table[sample * this.count(child) + this.order[i]];
    }
    this.copyEntry(slot, this.first(node));
    for (let source = this.first(node) + 1; source < this.end(node); source++) this.extendSummaries(slot, source);
    this.refs[slot] = node;
    setBox(
      this.boxes,
      4 * slot,
      this.boxes[4 * routing],
      this.boxes[4 * routing + 1],
      this.radiusOf(child, sample, from, to),
      0,
    );
  }
}
