// A sum for each query point, to which a user adds its weight for all the points in a disc at once.
import { Relaxation, STRICTLY_NEARER } from "../../geometry/relaxation.js";
import { isPile, KdDistances } from "../../index/kd-distances.js";
import type { KdArrays } from "../../index/kd-parts.js";
import { IntList } from "../../support/arrays.js";

/** The square of a larger factor may overflow. What lies within this one lies within that too. */
const LARGEST_FILTERED_FACTOR = 1e100;

/** The sums that are not 0. A slot is a record of the tree, or after those a node, which stands for all below it. */
export interface Additions {
  slots: Int32Array;
  amounts: Float64Array;
}

type Slots = Pick<KdArrays, "rows" | "after" | "from">;

/** A sum for each slot of a tree of query points. */
export class SlotSums {
  /** What is added next. It is a whole number, so that adding and taking away are exact. */
  weight = 0.5;
  private readonly sums: Float64Array;
  private readonly touched = new IntList();

  constructor({ rows, after }: Slots) {
    this.sums = new Float64Array(rows.length + after.length);
  }

  addAt(slot: number): void {
    if (this.sums[slot] === 0) this.touched.push(slot);
    this.sums[slot] += this.weight;
  }

  addEach(records: Int32Array, amounts: Float64Array, count: number): void {
    const { sums, touched } = this;
    for (let i = 0; i < count; i++) {
      if (sums[records[i]] === 0 && amounts[i] !== 0) touched.push(records[i]);
      sums[records[i]] += amounts[i];
    }
  }

  /** Hands over all that was added, and starts again from 0. */
  take(): Additions {
    const { sums, touched } = this;
    const slots = touched.view().slice();
    const amounts = new Float64Array(slots.length);
    for (let i = 0; i < slots.length; i++) {
      amounts[i] = sums[slots[i]];
      sums[slots[i]] = 0;
    }
    touched.clear();
    return { slots, amounts };
  }
}

export class QuerySums extends SlotSums {
  private readonly distances: KdDistances;
  private readonly filter: Relaxation;

  constructor(
    private readonly tree: KdArrays,
    private readonly relaxation: Relaxation,
  ) {
    super(tree);
    this.distances = new KdDistances(tree);
    this.filter = new Relaxation(Math.min(relaxation.x, LARGEST_FILTERED_FACTOR));
  }

  addToAll(): void {
    this.addAt(this.tree.rows.length);
  }

  /**
   * The disc lies around the point at `users[at]`, and its radius is x times the distance to that at `rims[rimAt]`.
   * One that is open leaves out its rim, and needs x to be 1.
   */
  addToDisc(users: Float64Array, at: number, rims: Float64Array, rimAt: number, isOpen: boolean): void {
    const { distances } = this;
    const { boxes, after, from, points, rows } = this.tree;
    const x = users[at];
    const y = users[at + 1];
    const rimX = rims[rimAt];
    const rimY = rims[rimAt + 1];
    const isPoint = x === rimX && y === rimY;
    const relaxation = isPoint ? STRICTLY_NEARER : this.relaxation;
    const toRim = (rimX - x) * (rimX - x) + (rimY - y) * (rimY - y);
    distances.x = x;
    distances.y = y;
    distances.rim = relaxation.squared * toRim;
    for (let node = 0, next = 0; node < after.length; node = next) {
      next = after[node];
      distances.measure(node);
      if (relaxation.surelyPrunes(toRim, distances.least)) continue;
      if (this.filter.surelySpares(toRim, distances.most)) {
        this.addAt(rows.length + node);
        continue;
      }
      // One test decides for all the points of a pile.
      const isOnePlace = isPile(boxes, node);
      if (!isOnePlace && next > node + 1) {
        next = node + 1;
        continue;
      }
      for (let record = from[node], to = isOnePlace ? record + 1 : from[next]; record < to; record++) {
        const queryX = points[2 * record];
        const queryY = points[2 * record + 1];
        const toQuery = (queryX - x) * (queryX - x) + (queryY - y) * (queryY - y);
        if (relaxation.surelyPrunes(toRim, toQuery)) continue;
        const isInside =
          this.filter.surelySpares(toRim, toQuery) ||
          (isOpen
            ? relaxation.prunes(queryX, queryY, x, y, rimX, rimY)
            : !relaxation.prunes(rimX, rimY, x, y, queryX, queryY));
        if (isInside) this.addAt(isOnePlace ? rows.length + node : record);
      }
    }
  }
}

/** Adds the parts up, and gives each node's sum to the points below it. */
export function totalsByRow({ rows, after, from }: Slots, parts: readonly Additions[]): Float64Array {
  const sums = new Float64Array(rows.length + after.length);
  for (const { slots, amounts } of parts) for (let i = 0; i < slots.length; i++) sums[slots[i]] += amounts[i];
  const ofNodes = sums.subarray(rows.length);
  const totals = new Float64Array(rows.length);
  for (let node = 0; node < after.length; node++) {
    if (after[node] === node + 1) {
      for (let record = from[node]; record < from[node + 1]; record++)
        totals[rows[record]] = sums[record] + ofNodes[node];
    } else {
      ofNodes[node + 1] += ofNodes[node];
      ofNodes[after[node + 1]] += ofNodes[node];
    }
  }
  return totals;
}
