// What the reverse queries share: a query is a point, and an answer is a set of rows.
import { boundsSchema } from "../data/generators.js";
import type { Bounds } from "../geometry/box.js";
import { Hull } from "../geometry/hull.js";
import { boundsOf, countOf, type Points } from "../geometry/points.js";
import { type Random, randomBelow, randomOrder } from "../support/random.js";
import { flag, oneOf } from "../support/schema.js";
import { defineWorkload, type Workload } from "./query-type.js";
import type { Inputs } from "./store.js";

export interface PointQuery {
  x: number;
  y: number;
}

export function queryAt(points: Points, row: number): PointQuery {
  return { x: points[2 * row], y: points[2 * row + 1] };
}

/** The box of all the inputs. */
export function spaceOf(inputs: Inputs): Bounds {
  return boundsOf(Float64Array.from(Object.values(inputs).flatMap(boundsOf)));
}

export function randomPointIn([minX, minY, maxX, maxY]: Bounds, random: Random): PointQuery {
  return { x: minX + random() * (maxX - minX), y: minY + random() * (maxY - minY) };
}

/** Whether q is any point of a set, or a vertex of its hull. */
export const pickSchema = oneOf(["any", "hull"]).default("any");

export function pickable(points: Points, pick: "any" | "hull"): Points {
  return pick === "hull" ? new Hull().compute(points).vertices() : points;
}

/** Points drawn uniformly from the space, which is the box of the data unless `bounds` is given. */
export const fromSpace = defineWorkload({
  settings: { bounds: boundsSchema.optional() },
  create({ bounds }, { inputs, stream }) {
    const space = bounds ?? spaceOf(inputs);
    return (index) => randomPointIn(space, stream(index));
  },
});

/** Rows of a data set in random order. When all have come once, they come again or, without `repeat`, run out. */
export function fromRowsOf(input: string): Workload<PointQuery> {
  return defineWorkload({
    settings: { pick: pickSchema, repeat: flag.default(true) },
    needs: input,
    create({ pick, repeat }, { inputs, count, stream }) {
      const points = pickable(inputs[input], pick);
      const order = randomOrder(stream(), countOf(points), Math.min(count, countOf(points)));
      return (index) => (repeat || index < order.length ? queryAt(points, order[index % order.length]) : undefined);
    },
  });
}

/** The rows of the data set `queries`, in their order. */
export const fromQueries = defineWorkload({
  settings: {},
  needs: "queries",
  create(_settings, { inputs }) {
    return (index) => queryAt(inputs.queries, index % countOf(inputs.queries));
  },
});

/** The distance comparisons that checking may spend on the reported rows of one answer, and again on the others. */
const CHECK_BUDGET = 5e6;
const LEAST_SAMPLE = 10;

export interface Membership {
  /** How many rows could be in an answer. */
  rows: number;
  /** The most distance comparisons that one row takes. */
  cost: number;
  belongs(row: number): boolean;
}

/** Checks every row where the budget allows, and otherwise a sample of the reported rows and one of all rows. */
export function checkMembers(
  answer: Int32Array,
  { rows, cost, belongs }: Membership,
  random: Random,
): string | undefined {
  const reported = new Uint8Array(rows);
  for (const row of answer) {
    if (row < 0 || row >= rows) return `it reports row ${row}, which does not exist`;
    if (reported[row]) return `it reports row ${row} twice`;
    reported[row] = 1;
  }
  const sampleSize = Math.max(LEAST_SAMPLE, Math.floor(CHECK_BUDGET / cost));
  const sampleBelow = (limit: number): number[] =>
    Array.from({ length: Math.min(limit, sampleSize) }, (_, i) =>
      limit <= sampleSize ? i : randomBelow(random, limit),
    );
  const extra = sampleBelow(answer.length).find((i) => !belongs(answer[i]));
  if (extra !== undefined) return `it reports row ${answer[extra]}, which the definition excludes`;
  const missing = sampleBelow(rows).find((row) => !reported[row] && belongs(row));
  return missing === undefined ? undefined : `it leaves out row ${missing}, which the definition includes`;
}
