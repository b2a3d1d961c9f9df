// Monitoring with no cells. A step changes dist(u, q) - x · NNdist(u) by at most 1 + x times its length, so a safe zone
// reaches as far as the query nearest to the rim allows. For most users that is many Voronoi cells.
import { minDistanceSquared } from "../../geometry/box.js";
import { type Points, pickRows } from "../../geometry/points.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { memoryTreeOf } from "../../index/build-tree.js";
import { KdTree } from "../../index/kd-tree.js";
import { Marks } from "../../index/marks.js";
import { NearestSearch } from "../../index/nearest-search.js";
import type { RTree } from "../../index/rtree.js";
import { grown, IntList } from "../../support/arrays.js";
import { defineAlgorithm } from "../algorithm.js";
import { clientsOf, isInCircle, MONITOR_COUNTERS, type MonitoringServer } from "../monitor/clients.js";
import { Memberships } from "../monitor/memberships.js";
import { TUNED_SOURCE } from "./witnessed-users.js";

const LEAF_SIZE = 8;
const ROUNDING = 2 ** -46;
/** The root of what underflow can hide in a squared distance. */
const UNDERFLOW = 2 ** -490;
/** A user has its zone's centre and radius, and the slot of its nearest facility plus one, which is 0 while it is absent. */
const [RADIUS, NEAREST, WIDTH] = [2, 3, 4];

/** Some queries, and what they mean for one user. */
class Rims {
  /** The queries whose answer holds it. */
  readonly holding = new IntList();
  /** How far it can go with no change to that. */
  radius = 0.5;
  private readonly tree: KdTree;
  private readonly queries: Int32Array;
  /** The user's x and y, its nearest facility's, x times the distance between them, and the least gap to that so far. */
  private readonly state = new Float64Array(6);

  constructor(
    queries: Int32Array,
    places: Points,
    private readonly relaxation: Relaxation,
  ) {
    this.tree = new KdTree(pickRows(places, queries), LEAF_SIZE);
    this.queries = this.tree.rows.map((row) => queries[row]);
  }

  judge(users: Float64Array, at: number, facilities: Float64Array): void {
    const { state, relaxation } = this;
    const slot = 4 * (users[at + NEAREST] - 1);
    state[0] = users[at];
    state[1] = users[at + 1];
    state[2] = facilities[slot];
    state[3] = facilities[slot + 1];
    state[4] = relaxation.x * Math.sqrt(minDistanceSquared(facilities, slot, state[0], state[1]));
    state[5] = Infinity;
    this.holding.clear();
    if (this.queries.length > 0) this.visit(0);
    const error = ROUNDING * (2 * state[4] + state[5]) + relaxation.x * UNDERFLOW;
    this.radius = this.queries.length > 0 ? Math.max(0, state[5] - error) / (1 + relaxation.x) || 0 : Infinity;
  }

  private visit(node: number): void {
    const { tree, state, relaxation } = this;
    const x = state[0];
    const y = state[1];
    if (tree.isLeaf(node)) {
      const { points } = tree;
      for (let record = tree.from[node], to = tree.from[node + 1]; record < to; record++) {
        const qx = points[2 * record];
        const qy = points[2 * record + 1];
        const gap = Math.sqrt((qx - x) * (qx - x) + (qy - y) * (qy - y)) - state[4];
        // After an overflow the gap is NaN, and leaves no zone.
        if (!(Math.abs(gap) >= state[5])) state[5] = Math.abs(gap) || 0;
        const isOut = gap > ROUNDING * state[4] + relaxation.x * UNDERFLOW && gap < Infinity;
        if (!isOut && !relaxation.prunes(state[2], state[3], x, y, qx, qy)) this.holding.push(this.queries[record]);
      }
      return;
    }
    const second = tree.after[node + 1];
    const toFirst = minDistanceSquared(tree.boxes, 4 * (node + 1), x, y);
    const toSecond = minDistanceSquared(tree.boxes, 4 * second, x, y);
    const isFirstNearer = toFirst <= toSecond;
    if (!((isFirstNearer ? toFirst : toSecond) > this.reachSquared())) this.visit(isFirstNearer ? node + 1 : second);
    if (!((isFirstNearer ? toSecond : toFirst) > this.reachSquared())) this.visit(isFirstNearer ? second : node + 1);
  }

  /** A query beyond this neither holds the user nor narrows its zone. */
  private reachSquared(): number {
    const reach = (this.state[4] + this.state[5]) * (1 + ROUNDING) + this.relaxation.x * UNDERFLOW;
    return reach * reach;
  }
}

class RimServer implements MonitoringServer {
  private users: Float64Array = new Float64Array(0);
  private readonly facilities: RTree;
  private readonly search: NearestSearch;
  private readonly active = new Set<number>();
  private places: Points = new Float64Array(0);
  /** Made anew when it is first needed after a change of the queries. */
  private rims: Rims | undefined;
  private readonly memberships = new Memberships();
  private readonly expected = new Marks();
  private readonly none = new IntList();

  constructor(
    facilities: Points,
    private readonly relaxation: Relaxation,
  ) {
    this.facilities = memoryTreeOf(facilities);
    this.search = new NearestSearch(this.facilities);
  }

  isInSafeZone(user: number, x: number, y: number): boolean {
    const { users } = this;
    const at = WIDTH * user;
    return users[at + NEAREST] > 0 && isInCircle(x - users[at], y - users[at + 1], users[at + RADIUS]);
  }

  endQueries(queries: IntList, events: IntList): void {
    for (const query of queries.view()) this.active.delete(query);
    this.rims = undefined;
    this.memberships.keepOnly(this.active, events);
  }

  startQueries(queries: IntList, places: Points, senders: IntList, events: IntList): void {
    const { users, expected } = this;
    for (const query of queries.view()) this.active.add(query);
    this.places = places;
    this.rims = undefined;
    const started = new Rims(queries.view(), places, this.relaxation);
    expected.clear();
    for (const user of senders.view()) expected.add(user);
    for (let user = 0; WIDTH * user < users.length; user++) {
      if (users[WIDTH * user + NEAREST] === 0 || expected.has(user)) continue;
      started.judge(users, WIDTH * user, this.facilities.boxes);
      if (started.radius < users[WIDTH * user + RADIUS]) senders.push(user);
      else
        for (let i = 0; i < started.holding.length; i++) this.memberships.add(user, started.holding.items[i], events);
    }
  }

  updateUser(user: number, x: number, y: number, events: IntList): void {
    const at = WIDTH * user;
    if (at >= this.users.length) this.users = grown(this.users, 2 * at + WIDTH);
    const { users } = this;
    this.rims ??= new Rims(Int32Array.from(this.active), this.places, this.relaxation);
    users[at] = x;
    users[at + 1] = y;
    users[at + NEAREST] = this.search.nearest(x, y, (users[at + NEAREST] | 0) - 1) + 1;
    this.rims.judge(users, at, this.facilities.boxes);
    users[at + RADIUS] = this.rims.radius;
    this.memberships.replace(user, this.rims.holding, events);
  }

  removeUser(user: number, events: IntList): void {
    if (WIDTH * user < this.users.length) this.users[WIDTH * user + NEAREST] = 0;
    this.memberships.replace(user, this.none, events);
  }
}

export const tunedMonitor = defineAlgorithm({
  query: "rann-monitor",
  name: "tuned",
  kind: "exact",
  source: TUNED_SOURCE,
  counters: MONITOR_COUNTERS,
  prepare: ({ store, parameters, counters }) =>
    clientsOf(new RimServer(store.inMemory("facilities"), new Relaxation(parameters.x)), counters),
});
