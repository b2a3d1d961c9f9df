// MRFN on a set that changes: Yao, Li and Kumar, section IV-B.3. Each query comes after some insertions and deletions.
import { boundsSchema } from "../../data/generators.js";
import { Hull } from "../../geometry/hull.js";
import { countOf, type Points } from "../../geometry/points.js";
import type { PointUpdate } from "../../index/dynamic-hull.js";
import { type Random, randomBelow } from "../../support/random.js";
import { wholeNumber } from "../../support/schema.js";
import { type PointQuery, queryAt } from "../point-query.js";
import { defineWorkload } from "../query-type.js";
import { pickSchema, randomPointIn, spaceOf } from "../reverse-query.js";

export interface MrfnQuery extends PointQuery {
  /** What an algorithm must apply to its tree, in this order, before it answers. */
  updates?: readonly PointUpdate[];
  /** The set after those updates, for checking the answer. It is valid until the next query is drawn. */
  current?: { points: Points; deletedRows: Int32Array };
}

/** An input from which rows are deleted, and later inserted again. The rows that are present come first. */
class ChangingSet {
  private readonly points: Points;
  private readonly rows: Int32Array;
  private readonly hull = new Hull();
  private size: number;

  constructor(input: Points) {
    this.points = input.slice();
    this.size = countOf(input);
    this.rows = new Int32Array(this.size).map((_, row) => row);
  }

  get current(): NonNullable<MrfnQuery["current"]> {
    return { points: this.points.subarray(0, 2 * this.size), deletedRows: this.rows.subarray(this.size) };
  }

  /** An insertion or a deletion, with equal odds where both are possible. */
  update(pick: "any" | "hull", random: Random): PointUpdate {
    const deleted = this.rows.length - this.size;
    if (deleted > 0 && (this.size === 0 || random() < 0.5)) {
      const place = this.size + randomBelow(random, deleted);
      return { kind: "insert", ...this.move(place, this.size++) };
    }
    const place = pick === "hull" ? this.randomVertex(random) : randomBelow(random, this.size);
    return { kind: "delete", ...this.move(place, --this.size) };
  }

  /** The hull is computed from the points alone, so it owes nothing to the DynamicCH that is being measured. */
  private randomVertex(random: Random): number {
    const hull = this.hull.compute(this.current.points);
    return hull.row(randomBelow(random, hull.size));
  }

  /** Swaps two places, and returns the point that was at the first. */
  private move(from: number, to: number): Omit<PointUpdate, "kind"> {
    const { points, rows } = this;
    const moved = { ...queryAt(points, from), row: rows[from] };
    points.copyWithin(2 * from, 2 * to, 2 * to + 2);
    points.set([moved.x, moved.y], 2 * to);
    rows[from] = rows[to];
    rows[to] = moved.row;
    return moved;
  }
}

export const fromUpdates = defineWorkload({
  needsPlane: true,
  settings: {
    updatesPerQuery: wholeNumber(1, 1e6).default(1),
    /** Whether any point is deleted, or a vertex of the hull as it then stands, which is the worst case. */
    pick: pickSchema,
    bounds: boundsSchema.optional(),
  },
  hasUpdates: true,
  create({ updatesPerQuery, pick, bounds }, { inputs, stream }) {
    const space = bounds ?? spaceOf(inputs);
    const set = new ChangingSet(inputs.points);
    return (index): MrfnQuery => {
      const random = stream(index);
      const point = randomPointIn(space, random);
      const updates = Array.from({ length: updatesPerQuery }, () => set.update(pick, random));
      return { ...point, updates, current: set.current };
    };
  },
});
