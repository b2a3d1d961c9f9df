// The size of every query's answer. The users are cut into parts, and each task builds the tree of one part and counts it.
import { standardPlaces } from "../../../geometry/geodesic.js";
import { countOf, type Points } from "../../../geometry/points.js";
import { type BallTree, ballTreeOf, rootOf, sumsByBall } from "../../../index/ball-tree.js";
import { KdTree } from "../../../index/kd-tree.js";
import { exactSums } from "../../../support/exact-sums.js";
import { ALONE, type Job, sharedFloats } from "../../../support/team.js";
import type { CountRequest } from "../../algorithm.js";
import { type Reach, rolesIn } from "../../reach.js";
import { type Additions, SlotSums, totalsByRow } from "../query-sums.js";
import { type Problem, Reaches } from "./reaches.js";
import { WitnessSearch } from "./witness-search.js";

/** A part of this size stays in the processor's cache. */
const PART_SIZE = 1 << 14;
/** With fewer users, a thread takes longer to start than it saves. */
const LEAST_SHARED = 100_000;

interface Counting extends Problem {
  queries: BallTree;
  /** Then a user is in the answers of its witness and the sites before it and of no others, which the search meets anyway. */
  isSearchEnough: boolean;
  users: Points;
  /** Where each part of the users starts, and then where the last one ends. */
  starts: number[];
  /** Whole numbers, in the order of `users`. Without them each user counts 1. */
  weights?: Float64Array;
}

class Counter {
  private readonly sums: SlotSums;
  /** By ball, in the part at hand. */
  private weights: Float64Array = new Float64Array(0);

  constructor(private readonly counting: Counting) {
    this.sums = new SlotSums(counting.queries);
  }

  perform(part: number): Additions {
    const { counting } = this;
    const { sites, siteCounts, queries, starts, weights } = counting;
    const users = ballTreeOf(counting.users.subarray(2 * starts[part], 2 * starts[part + 1]));
    this.weights = sumsByBall(users, (record) => (weights ? weights[starts[part] + users.rows[record]] : 1));
    if (counting.isSearchEnough) new WitnessSearch(users, sites, siteCounts, counting.direction, this).run(counting.k);
    else new Reaches(users, counting).findPairs(rootOf(users), queries, rootOf(queries), this);
    return this.sums.take();
  }

  pair(user: number, query: number): void {
    this.sums.weight = this.weights[user];
    this.sums.addAt(query);
  }

  /** Where the search is enough, all that it reports are pairs. */
  readonly witness = this.pair;
  readonly before = this.pair;
}

export const COUNT_ON_GLOBE: Job<Counting, Additions> = {
  name: "count on the globe",
  start(counting) {
    const counter = new Counter(counting);
    return (part) => counter.perform(part);
  },
};

export function countOnGlobe(request: CountRequest, reach: Reach): Float64Array {
  const { inputs, queries, weights } = request;
  const roles = rolesIn(inputs);
  const { isMonochromatic } = roles;
  const [sites, users] = [inputs[roles.sites], inputs[roles.users]];
  const team = countOf(users) < LEAST_SHARED ? ALONE : request.team;
  const places = sharedFloats(team, users.length);
  places.set(standardPlaces(users));
  const rows = new Int32Array(countOf(users));
  for (let row = 0; row < rows.length; row++) rows[row] = row;
  const parts = new KdTree(places, PART_SIZE, rows);
  const ofSites = ballTreeOf(standardPlaces(sites), team);
  const counting: Counting = {
    ...reach,
    sites: ofSites,
    siteCounts: sumsByBall(ofSites, () => 1, team),
    isMonochromatic,
    queries: queries === sites ? ofSites : ballTreeOf(standardPlaces(queries), team),
    isSearchEnough: queries === sites && !isMonochromatic && reach.x === 1 && reach.k <= countOf(sites),
    users: places,
    starts: [...new Set(parts.from.subarray(0, parts.nodeCount + 1))],
  };
  const sumsOf = (inOrder?: Float64Array): Float64Array =>
    totalsByRow(
      counting.queries,
      team.map(COUNT_ON_GLOBE, { ...counting, weights: inOrder }, counting.starts.length - 1),
    );
  if (!weights) return sumsOf();
  return exactSums(weights, (wholes) => {
    const inOrder = sharedFloats(team, wholes.length);
    for (let i = 0; i < rows.length; i++) inOrder[i] = wholes[rows[i]];
    return sumsOf(inOrder);
  });
}
