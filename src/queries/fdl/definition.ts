// Lu and Yiu: On Computing Farthest Dominated Locations, TKDE 2011, sections 1.1 and 4.2.

import { attributeCount } from "../../data/dataset.js";
import { RoadNetwork } from "../../data/road-network.js";
import { countOf } from "../../geometry/points.js";
import { InputError } from "../../support/errors.js";
import { randomBelow } from "../../support/random.js";
import { anyNumber } from "../../support/schema.js";
import { GEODESIC, snapperTo } from "../metric.js";
import { datasetIn, defineWorkload, type Problem, type QueryType } from "../query-type.js";
import { SIGNATURES } from "../signatures.js";
import { type Competence, DIRECTION, type DominatedQuery, dominates, RANK_WIDTH, ranksIn } from "./dominance.js";

const MOST_DRAWS = 10_000;
/** The check sums in another order than the algorithms do. */
const TOLERANCE = 1e-9;
const CHECK_BUDGET = 2e7;
/** A distance on the globe costs about as much as so many in the plane. */
const GEODESIC_COST = 500;

function dominatorsOf(competence: Competence, problem: Problem): number[] {
  const { points, attributes } = datasetIn(problem, "objects");
  if (!attributes) throw new InputError('the objects have no attributes. Give data.objects its "attributes".');
  return [...Array(countOf(points)).keys()].filter((row) => dominates(attributes, row, competence));
}

/** Uniform in the space of attributes, and drawn again until some object dominates it. */
const randomCompetences = defineWorkload({
  settings: {},
  create: (_settings, context) => (index) => {
    const random = context.stream(index);
    for (let draw = 0; draw < MOST_DRAWS; draw++) {
      const values = new Float64Array(attributeCount(datasetIn(context, "objects"))).map(() => random());
      if (dominatorsOf({ values }, context).length > 0) return { values };
    }
    throw new InputError("no random competence is dominated by any object.");
  },
});

/** The same value for every attribute. */
const fixedCompetence = defineWorkload({
  settings: { value: anyNumber },
  create:
    ({ value }, context) =>
    () => ({ values: new Float64Array(attributeCount(datasetIn(context, "objects"))).fill(value) }),
});

/** The distance from a location to the nearest of some objects: by a scan, or on a network by Dijkstra's search. */
function nearestDistances(objectRows: number[], problem: Problem): (location: number) => number {
  const { objects, locations, network } = problem.inputs;
  if (problem.parameters.metric === "network") {
    const roads = new RoadNetwork(datasetIn(problem, "network"));
    const [objectNodes, locationNodes] = [objects, locations].map(snapperTo(network));
    const distances = new Float64Array(roads.nodeCount).fill(Infinity);
    roads.search(
      objectRows.map((row) => objectNodes[2 * row]),
      distances,
      new Int32Array(roads.nodeCount),
      () => true,
    );
    return (location) => distances[locationNodes[2 * location]];
  }
  if (problem.parameters.metric === "geodesic") {
    const [to, from] = [objects, locations].map(GEODESIC.placesOf);
    return (location) =>
      objectRows.reduce(
        (least, row) =>
          Math.min(least, GEODESIC.distance(from[2 * location], from[2 * location + 1], to[2 * row], to[2 * row + 1])),
        Infinity,
      );
  }
  const isEuclidean = problem.parameters.metric === "euclidean";
  return (location) =>
    objectRows.reduce((least, row) => {
      const dx = Math.abs(objects[2 * row] - locations[2 * location]);
      const dy = Math.abs(objects[2 * row + 1] - locations[2 * location + 1]);
      return dx > least || dy > least ? least : Math.min(least, isEuclidean ? Math.hypot(dx, dy) : dx + dy);
    }, Infinity);
}

function queryType(name: DominatedQuery, summary: string): QueryType<Competence> {
  return {
    ...SIGNATURES[name],
    summary,
    workloads: { random: randomCompetences, fixed: fixedCompetence },
    // Among equal distances any location is right, so answers are compared by their distances alone.
    digest: (answer) =>
      new Int32Array(answer.length / RANK_WIDTH).map(
        (_, rank) => Math.imul(answer[RANK_WIDTH * rank + 2] + rank, 0x9e3779b1) ^ answer[RANK_WIDTH * rank + 3],
      ),
    check(competence, answer, problem, random) {
      const dominators = dominatorsOf(competence, problem);
      const distanceOf = nearestDistances(dominators, problem);
      const ranks = ranksIn(answer);
      const ranked = new Set(ranks.map(({ location }) => location));
      const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE * a;
      const beats = (a: number, b: number): boolean => DIRECTION[name] * (a - b) < 0 && !isClose(a, b);
      if (ranked.size < ranks.length || ranks.length > problem.parameters.top)
        return "it ranks a location twice, or too many";
      for (const [i, { location, dominator, distance }] of ranks.entries()) {
        const isNearest =
          dominators.includes(dominator) && isClose(distance, nearestDistances([dominator], problem)(location));
        if (!isNearest || !isClose(distance, distanceOf(location)))
          return `object ${dominator} is not the nearest dominator of location ${location}`;
        if (i > 0 && beats(distance, ranks[i - 1].distance)) return `rank ${i + 1} is out of order`;
      }
      const count = countOf(problem.inputs.locations);
      const budget = CHECK_BUDGET / (problem.parameters.metric === "geodesic" ? GEODESIC_COST : 1);
      const size = Math.min(count, Math.ceil(budget / dominators.length));
      const last = ranks.length === problem.parameters.top ? ranks[ranks.length - 1].distance : undefined;
      const better = Array.from({ length: size }, (_, i) => (size === count ? i : randomBelow(random, count))).find(
        (location) => {
          const distance = ranked.has(location) ? Infinity : distanceOf(location);
          return distance < Infinity && (last === undefined || beats(distance, last));
        },
      );
      return better === undefined ? undefined : `it leaves out location ${better}`;
    },
  };
}

export const fdl = queryType("fdl", "the locations that are farthest from their nearest dominator");
export const ndl = queryType("ndl", "the locations that are nearest to their nearest dominator");
