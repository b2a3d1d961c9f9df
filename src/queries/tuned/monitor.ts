// Monitoring with no cells. A step changes dist(u, q) - x · NNdist(u) by at most 1 + x times its length, so a safe zone
// reaches as far as the query nearest to the rim allows. For most users that is many Voronoi cells.
import { minDistanceSquared } from "../../geometry/box.js";
import { type Points, pickRows } from "../../geometry/points.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { KdNearest } from "../../index/kd-nearest.js";
import { Marks } from "../../index/marks.js";
import { grown, IntList } from "../../support/arrays.js";
import { defineAlgorithm } from "../algorithm.js";
import { clientsOf, isInCircle, MONITOR_COUNTERS, type MonitoringServer } from "../monitor/clients.js";
import { Memberships } from "../monitor/memberships.js";
import { TUNED_SOURCE } from "./witnessed-users.js";

const LEAF_SIZE = 16;
const ROUNDING = 2 ** -46;
/** The root of what underflow can hide in a squared distance. */
const UNDERFLOW = 2 ** -490;
/** A user has its zone's centre and radius, and the record of a near facility plus one, which is 0 while it is absent. */
const [RADIUS, NEAR, WIDTH] = [2, 3, 4];

/** Some queries, and what they mean for one user. */
class Rims {
  /** The queries whose answer holds it. */
  readonly holding = new IntList();
  /** How far it can go with no change to that. */
  radius = 0.5;
  private readonly search: KdNearest;
  private readonly queries: Int32Array;
  /** The user's x and y, a facility's, x times the distance between them, and the least gap to that so far. */
  private readonly state = new Float64Array(6);

  constructor(
    queries: Int32Array,
    places: Points,
    private readonly facilities: KdNearest,
    private readonly relaxation: Relaxation,
  ) {
    this.search = new KdNearest(pickRows(places, queries), LEAF_SIZE);
    this.queries = this.search.tree.rows.map((row) => queries[row]);
  }

  judge(users: Float64Array, at: number): void {
    this.holding.clear();
    this.radius = Infinity;
    if (this.queries.length === 0) return;
    const { state, search, facilities } = this;
    // Any facility that prunes the nearest query prunes them all, so most users never need their nearest.
    this.measure(users, at, users[at + NEAR] - 1);
    search.findNearest(users, at);
    state[5] = Math.sqrt(search.squared) - state[4];
    this.fitZone();
    if (this.radius > 0) return;
    facilities.findNearest(users, at);
    this.measure(users, at, facilities.best);
    state[5] = Infinity;
    this.visit(0);
    this.fitZone();
  }

  private measure(users: Float64Array, at: number, facility: number): void {
    const { state } = this;
    const { points } = this.facilities.tree;
    state[0] = users[at];
    state[1] = users[at + 1];
    state[2] = points[2 * facility];
    state[3] = points[2 * facility + 1];
    const dx = state[2] - state[0];
    const dy = state[3] - state[1];
    state[4] = this.relaxation.x * Math.sqrt(dx * dx + dy * dy);
  }

  private fitZone(): void {
    const { state, relaxation } = this;
    const error = ROUNDING * (2 * state[4] + Math.abs(state[5])) + relaxation.x * UNDERFLOW;
    this.radius = Math.max(0, state[5] - error) / (1 + relaxation.x) || 0;
  }

  private visit(node: number): void {
    const { state, relaxation } = this;
    const { tree } = this.search;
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
  private readonly facilities: KdNearest;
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
    this.facilities = new KdNearest(facilities, LEAF_SIZE);
  }

  isInSafeZone(user: number, x: number, y: number): boolean {
    const { users } = this;
    const at = WIDTH * user;
    return users[at + NEAR] > 0 && isInCircle(x - users[at], y - users[at + 1], users[at + RADIUS]);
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
    const started = new Rims(queries.view(), places, this.facilities, this.relaxation);
    expected.clear();
    for (const user of senders.view()) expected.add(user);
    for (let user = 0; WIDTH * user < users.length; user++) {
      if (users[WIDTH * user + NEAR] === 0 || expected.has(user)) continue;
      started.judge(users, WIDTH * user);
      if (started.radius < users[WIDTH * user + RADIUS]) senders.push(user);
      else
        for (let i = 0; i < started.holding.length; i++) this.memberships.add(user, started.holding.items[i], events);
    }
  }

  updateUser(user: number, x: number, y: number, events: IntList): void {
    const at = WIDTH * user;
    if (at >= this.users.length) this.users = grown(this.users, 2 * at + WIDTH);
    const { users } = this;
    this.rims ??= new Rims(Int32Array.from(this.active), this.places, this.facilities, this.relaxation);
    users[at] = x;
    users[at + 1] = y;
    this.facilities.findNear(users, at);
    users[at + NEAR] = this.facilities.best + 1;
    this.rims.judge(users, at);
    users[at + RADIUS] = this.rims.radius;
    this.memberships.replace(user, this.rims.holding, events);
  }

  removeUser(user: number, events: IntList): void {
    if (WIDTH * user < this.users.length) this.users[WIDTH * user + NEAR] = 0;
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
