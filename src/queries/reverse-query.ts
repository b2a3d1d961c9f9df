// What the reverse queries share: a query is a point, and an answer is a set of rows.
import { dimensionsOf } from "../data/dataset.js";
import { boundsSchema } from "../data/generators.js";
import type { Bounds } from "../geometry/box.js";
import { Hull } from "../geometry/hull.js";
import { boundsOf, countOf, type Points } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import { type Random, randomBelow, randomOrder } from "../support/random.js";
import { flag, oneOf } from "../support/schema.js";
import type { Algorithm } from "./algorithm.js";
import { definitionBeyondPlane } from "./beyond-plane.js";
import type { QueryData } from "./plugin/api.js";
import { type PointQuery, queryAt } from "./point-query.js";
import { dataOf } from "./query-data.js";
import { datasetIn, defineWorkload, type Problem, type QueryType, type Workload } from "./query-type.js";
import { metricIn, type QueryParameters, type Signature } from "./signatures.js";
import type { Inputs } from "./store.js";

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

/** The range of all the inputs on each axis after the second. */
function furtherRangesOf(problem: Problem): [least: number, most: number][] {
  const ranges: [number, number][] = [];
  for (const dataset of Object.keys(problem.inputs).map((input) => datasetIn(problem, input))) {
    const width = dimensionsOf(dataset) - 2;
    dataset.further?.forEach((value, i) => {
      const [least, most] = ranges[i % width] ?? [value, value];
      ranges[i % width] = [Math.min(least, value), Math.max(most, value)];
    });
  }
  return ranges;
}

/** Points drawn uniformly from the space, which is the box of the data unless `bounds` is given. */
export const fromSpace = defineWorkload({
  settings: { bounds: boundsSchema.optional() },
  create({ bounds }, problem) {
    const space = bounds ?? spaceOf(problem.inputs);
    const ranges = furtherRangesOf(problem);
    return (index) => {
      const random = problem.stream(index);
      const { x, y } = randomPointIn(space, random);
      if (ranges.length === 0) return { x, y };
      return { x, y, at: Float64Array.of(x, y, ...ranges.map(([least, most]) => least + random() * (most - least))) };
    };
  },
});

/** Rows of a data set in random order. When all have come once, they come again or, without `repeat`, run out. */
export function fromRowsOf(input: string): Workload<PointQuery> {
  return defineWorkload({
    settings: { pick: pickSchema, repeat: flag.default(true) },
    needs: input,
    create({ pick, repeat }, { inputs, extras, count, stream }) {
      const further = extras?.[input]?.further;
      if (further && pick === "hull") throw new InputError('"pick: hull" is for planar points');
      const points = pickable(inputs[input], pick);
      const order = randomOrder(stream(), countOf(points), Math.min(count, countOf(points)));
      return (index) =>
        repeat || index < order.length ? queryAt(points, order[index % order.length], further) : undefined;
    },
  });
}

/** The rows of the data set `queries`, in their order. */
export const fromQueries = defineWorkload({
  settings: {},
  needs: "queries",
  create(_settings, { inputs, extras }) {
    return (index) => queryAt(inputs.queries, index % countOf(inputs.queries), extras?.queries?.further);
  },
});

/** The distance comparisons that checking may spend on the reported rows of one answer, and again on the others. */
const CHECK_BUDGET = 5e6;
/** A distance on the globe or on roads costs about as much as so many comparisons in the plane. */
const COST_BEYOND_PLANE = 20;
const LEAST_SAMPLE = 10;

interface Membership {
  /** How many rows could be in an answer. */
  rows: number;
  /** The most distance comparisons that one row takes. */
  cost: number;
  belongs(row: number): boolean;
}

/** Checks every row where the budget allows, and otherwise a sample of the reported rows and one of all rows. */
function checkMembers(answer: Int32Array, { rows, cost, belongs }: Membership, random: Random): string | undefined {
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

/** Whether a row is in the answer to a query. */
type RowTest<Query> = (query: Query, row: number) => boolean;

/** All that it takes to add a reverse query type, be it built in or a plugin's. */
interface Definition<Query> extends Signature {
  summary: string;
  /** The input whose rows an answer holds. */
  answers: string;
  /** By default: the rows of the first input, the space, and the data set `queries`. */
  workloads?: QueryType<Query>["workloads"];
  define(data: QueryData<QueryParameters>): RowTest<Query>;
}

export interface ReverseType<Query = PointQuery> extends QueryType<Query> {
  answers: string;
  define(problem: Problem): RowTest<Query>;
}

export function isReverse(type: QueryType): type is ReverseType {
  return type.family === "reverse";
}

export function reverseType<Query extends PointQuery & { group?: Points }>(
  definition: Definition<Query>,
): ReverseType<Query> {
  const { inputs, answers } = definition;
  const isEuclidean = ({ parameters }: Problem): boolean => metricIn(definition, parameters) === "euclidean";
  const testOf = (problem: Problem): RowTest<Query> =>
    isEuclidean(problem) ? definition.define(dataOf(problem, inputs)) : definitionBeyondPlane(definition.name, problem);
  // A definition may precompute.
  const tests = new WeakMap<Problem, RowTest<Query>>();
  const define = (problem: Problem): RowTest<Query> => {
    if (!tests.has(problem)) tests.set(problem, testOf(problem));
    return tests.get(problem) as RowTest<Query>;
  };
  const workloads = { [inputs[0]]: fromRowsOf(inputs[0]), space: fromSpace, queries: fromQueries };
  return {
    workloads: workloads as ReverseType<Query>["workloads"],
    ...definition,
    define,
    placeOf: ({ x, y }) => [x, y],
    check(query, answer, problem, random) {
      const [rows, sites] = [problem.inputs[answers], query.group ?? problem.inputs[inputs[0]]].map(countOf);
      const test = define(problem);
      const cost = isEuclidean(problem) ? sites : COST_BEYOND_PLANE * sites;
      return checkMembers(answer, { rows, cost, belongs: (row) => test(query, row) }, random);
    },
  };
}

/** The definition as an algorithm, for a type that has no other. It pays for one scan of the rows that it tests. What the definition reads to test them is free. */
export function bruteOf(type: ReverseType): Algorithm {
  return {
    query: type.name,
    name: "brute",
    kind: "exact",
    source: { text: "The definition", papers: [] },
    prepare({ store, parameters }) {
      const rows = store.heap(type.answers);
      const isInAnswer = type.define({ ...store.contents, parameters });
      return (query, answer) => {
        for (let page = 0; page < rows.pageCount; page++) {
          for (let row = rows.read(page), end = rows.end(page); row < end; row++)
            if (isInAnswer(query as PointQuery, row)) answer.push(row);
        }
      };
    },
  };
}
