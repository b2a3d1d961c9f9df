// The size of every query's answer, from the users' side. A user is in the answers of the query points in a disc around
// it, or for the furthest queries outside one, and adds its weight to all of those at once.
import { countOf } from "../../geometry/points.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { isPile } from "../../index/kd-distances.js";
import { type KdArrays, kdTreesOf } from "../../index/kd-parts.js";
import { KthSearch } from "../../index/kth-search.js";
import { IntList } from "../../support/arrays.js";
import { distinct } from "../../support/collections.js";
import { exactSums } from "../../support/exact-sums.js";
import { ALONE, type Job, sharedFloats } from "../../support/team.js";
import type { CountRequest } from "../algorithm.js";
import type { Reach } from "../reach.js";
import { GroupSites } from "./group-sites.js";
import { type Additions, QuerySums, totalsByRow } from "./query-sums.js";

const LEAF_SIZE = 32;
const GROUPS_PER_TASK = 1 << 10;
/** With fewer points, a thread takes longer to start than it saves. */
const LEAST_SHARED = 200_000;

interface Counting extends Reach {
  sites: KdArrays;
  users: KdArrays;
  queries: KdArrays;
  areSitesQueries: boolean;
  isMonochromatic: boolean;
  /** The nodes of users that are counted together: leaves, and piles of any size at one place. */
  groups: Int32Array;
  /** Whole numbers, by record. Without them each user counts 1. */
  weights?: Float64Array;
}

/** Counts a leaf of users at a time, and searches for a single user only where that fails. */
class Counter {
  private readonly window?: GroupSites;
  private readonly search: KthSearch;
  private readonly sums: QuerySums;
  /** The mean squared reach in the leaf before, and the multiple of it that nearly all users stay within. */
  private usualReach = 0.5;
  private readonly allowance: number;

  constructor(private readonly counting: Counting) {
    const { sites, queries, direction, k, x, weights } = counting;
    const relaxation = new Relaxation(x);
    if (counting.areSitesQueries && direction === "nearest" && 2 * k <= sites.rows.length)
      this.window = new GroupSites(sites, LEAF_SIZE, k, relaxation, weights);
    this.search = new KthSearch(sites, k, direction);
    this.sums = new QuerySums(queries, relaxation);
    this.allowance = 1 + 2 / Math.sqrt(k);
  }

  perform(task: number): Additions {
    const { users, groups } = this.counting;
    for (const node of groups.subarray(task * GROUPS_PER_TASK, (task + 1) * GROUPS_PER_TASK)) {
      if (isPile(users.boxes, node)) this.addPile(users.from[node], users.from[users.after[node]]);
      else this.addLeaf(node);
    }
    return this.sums.take();
  }

  private addLeaf(leaf: number): void {
    const { window } = this;
    const { users, isMonochromatic } = this.counting;
    const from = users.from[leaf];
    const to = users.from[leaf + 1];
    if (!window) {
      for (let user = from; user < to; user++) this.addPile(user, user + 1);
      return;
    }
    window.gather(users.boxes, 4 * leaf, Math.sqrt(this.allowance * this.usualReach));
    let reaches = 0;
    for (let user = from; user < to; user++) {
      if (window.settle(users.points, user, isMonochromatic)) {
        reaches += window.reach;
      } else {
        this.addPile(user, user + 1);
        reaches += this.counting.x ** 2 * this.search.squaredDistance;
      }
    }
    this.usualReach = reaches / (to - from);
    this.sums.addEach(window.records, window.tallies, window.length);
  }

  /** Adds the users from..to (exclusive), who stand at one place. */
  private addPile(from: number, to: number): void {
    const { sums } = this;
    const { sites, users, weights, direction, isMonochromatic } = this.counting;
    let weight = weights ? 0 : to - from;
    for (let user = from; weights && user < to; user++) weight += weights[user];
    const witness = this.search.find(users.points, 2 * from);
    const isFar = direction === "furthest";
    sums.weight = weight;
    if (isFar) {
      sums.addToAll();
      sums.weight = -weight;
    }
    sums.addToDisc(users.points, 2 * from, sites.points, 2 * witness, isFar);
    if (!isMonochromatic) return;
    // A point never counts for a query at its own place, which the disc of a furthest query has mostly taken away.
    const isAtWitness =
      users.points[2 * from] === sites.points[2 * witness] &&
      users.points[2 * from + 1] === sites.points[2 * witness + 1];
    sums.weight = -weight;
    if (!isFar || isAtWitness) sums.addToDisc(users.points, 2 * from, users.points, 2 * from, false);
  }
}

export const COUNT_USERS: Job<Counting, Additions> = {
  name: "count users",
  start(counting) {
    const counter = new Counter(counting);
    return (task) => counter.perform(task);
  },
};

function groupsOf({ boxes, after }: KdArrays): Int32Array {
  const groups = new IntList();
  for (let node = 0; node < after.length; ) {
    const isGroup = after[node] === node + 1 || isPile(boxes, node);
    if (isGroup) groups.push(node);
    node = isGroup ? after[node] : node + 1;
  }
  return groups.view();
}

/** With fewer than k sites, every user is in every answer. Only a lone point is missing from that of its own place. */
function withNoWitness({ inputs: { points, users = points }, queries, weights }: CountRequest): Float64Array {
  const [total] = weights
    ? exactSums(weights, (wholes) => Float64Array.of(wholes.reduce((sum, whole) => sum + whole, 0)))
    : [countOf(users)];
  return new Float64Array(countOf(queries)).map((_, row) =>
    points && points[0] === queries[2 * row] && points[1] === queries[2 * row + 1] ? 0 : total,
  );
}

/** With the input `points`, the sites are their own users, and each is its own nearest. */
export function countUsers(request: CountRequest, reach: Reach): Float64Array {
  const { inputs, queries, weights, team: offered } = request;
  const { points, facilities: sites = points, users = points } = inputs;
  if (countOf(sites) < reach.k) return withNoWitness(request);
  const team = countOf(sites) + countOf(users) < LEAST_SHARED ? ALONE : offered;
  const sets = distinct([sites, users, queries]);
  const trees = kdTreesOf(sets, LEAF_SIZE, team);
  const [ofSites, ofUsers, ofQueries] = [sites, users, queries].map((set) => trees[sets.indexOf(set)]);
  const counting: Counting = {
    ...reach,
    sites: ofSites,
    users: ofUsers,
    queries: ofQueries,
    areSitesQueries: sites === queries,
    isMonochromatic: points !== undefined,
    groups: groupsOf(ofUsers),
  };
  const tasks = Math.ceil(counting.groups.length / GROUPS_PER_TASK);
  const sumsOf = (byRecord?: Float64Array): Float64Array =>
    totalsByRow(ofQueries, team.map(COUNT_USERS, { ...counting, weights: byRecord }, tasks));
  if (!weights) return sumsOf();
  return exactSums(weights, (wholes) => {
    const byRecord = sharedFloats(team, wholes.length);
    for (let record = 0; record < byRecord.length; record++) byRecord[record] = wholes[ofUsers.rows[record]];
    return sumsOf(byRecord);
  });
}
