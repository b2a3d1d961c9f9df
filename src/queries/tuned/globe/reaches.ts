// Pairs users with the query points in whose answers they are. A user is in an answer just when its signed distance to
// the query point is at most its reach, which is x times its signed distance to its witness.
import { BALL_WIDTH, type GeodesicBounds, isSameCentre } from "../../../geometry/geodesic-bounds.js";
import {
  type BallTree,
  endRecordOf,
  firstChildOf,
  firstRecordOf,
  NO_BALL,
  radiusOf,
  rootOf,
} from "../../../index/ball-tree.js";
import type { Reach } from "../../reach.js";
import { boundsFor, DOUBT_IN_RADII, WitnessSearch } from "./witness-search.js";

export interface Problem extends Reach {
  sites: BallTree;
  /** The number of sites in each ball. */
  siteCounts: Float64Array;
  /** Then no user is in the answer of a query at its own place. */
  isMonochromatic: boolean;
}

/** Users and queries are balls. */
export interface PairListener {
  /** All these users are in the answers of all these queries. */
  pair(user: number, query: number): void;
  read?(user: number): void;
}

export class Reaches {
  private readonly bounds: GeodesicBounds;
  /** For each record, a ball of sites at one place. */
  private readonly witnesses: Int32Array;
  /** For each ball, bounds on the reaches of its users. With fewer than k sites, they are infinite. */
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;

  constructor(
    private readonly users: BallTree,
    private readonly problem: Problem,
  ) {
    const { sites, siteCounts, direction, k } = problem;
    this.bounds = boundsFor(direction);
    this.witnesses = new Int32Array(rootOf(users));
    this.lows = new Float64Array(users.nextSiblings.length).fill(Infinity);
    this.highs = this.lows.slice();
    if (sites.rows.length < k) return;
    new WitnessSearch(users, sites, siteCounts, direction, {
      witness: (user, site) => this.witnesses.fill(site, firstRecordOf(users, user), endRecordOf(users, user)),
    }).run(k);
    this.boundReaches();
  }

  private boundReaches(): void {
    const { users, bounds, lows, highs } = this;
    const { sites, x } = this.problem;
    for (let record = 0; record < rootOf(users); record++) {
      bounds.estimate(users.balls, BALL_WIDTH * record, sites.balls, BALL_WIDTH * this.witnesses[record]);
      lows[record] = x * bounds.low;
      highs[record] = x * bounds.high;
    }
    for (let ball = lows.length - 1; ball >= rootOf(users); ball--) {
      highs[ball] = -Infinity;
      for (let child = firstChildOf(users, ball); child !== NO_BALL; child = users.nextSiblings[child]) {
        lows[ball] = Math.min(lows[ball], lows[child]);
        highs[ball] = Math.max(highs[ball], highs[child]);
      }
    }
  }

  /** Tells the listener of each pair below two balls, once. It opens the larger ball until the bounds decide. */
  findPairs(user: number, queries: BallTree, query: number, listener: PairListener): void {
    const { users, bounds, lows, highs } = this;
    listener.read?.(user);
    bounds.estimate(users.balls, BALL_WIDTH * user, queries.balls, BALL_WIDTH * query);
    if (bounds.low > highs[user]) return;
    const userRadius = radiusOf(users, user);
    const queryRadius = radiusOf(queries, query);
    const mayBeExcluded = this.problem.isMonochromatic && bounds.low <= 0 && bounds.high >= 0;
    const doubt = bounds.high - bounds.low + (highs[user] - lows[user]);
    let isWithin = bounds.high <= lows[user];
    if (userRadius === 0 && queryRadius === 0) {
      if (mayBeExcluded && isSameCentre(users.balls, BALL_WIDTH * user, queries.balls, BALL_WIDTH * query)) return;
      if (isWithin || this.isWitness(user, queries, query) || this.measure(user, queries, query) > 0)
        listener.pair(user, query);
      return;
    }
    if (!isWithin && userRadius === 0 && doubt > DOUBT_IN_RADII * queryRadius) {
      const verdict = this.measure(user, queries, query);
      if (verdict < 0) return;
      isWithin = verdict > 0;
    }
    if (isWithin && !mayBeExcluded) {
      listener.pair(user, query);
    } else if (userRadius === 0 || DOUBT_IN_RADII * queryRadius > doubt) {
      for (let child = firstChildOf(queries, query); child !== NO_BALL; child = queries.nextSiblings[child])
        this.findPairs(user, queries, child, listener);
    } else {
      for (let child = firstChildOf(users, user); child !== NO_BALL; child = users.nextSiblings[child])
        this.findPairs(child, queries, query, listener);
    }
  }

  private witnessAt(user: number): number {
    return BALL_WIDTH * this.witnesses[firstRecordOf(this.users, user)];
  }

  private isWitness(user: number, queries: BallTree, query: number): boolean {
    return isSameCentre(this.problem.sites.balls, this.witnessAt(user), queries.balls, BALL_WIDTH * query);
  }

  /** By GeographicLib, for users at one place: 1 if all the queries are within reach, -1 if none is, and else 0. */
  private measure(user: number, queries: BallTree, query: number): number {
    const { users, bounds, problem } = this;
    bounds.measure(users.balls, BALL_WIDTH * user, problem.sites.balls, this.witnessAt(user));
    const reach = problem.x * bounds.low;
    bounds.measure(users.balls, BALL_WIDTH * user, queries.balls, BALL_WIDTH * query);
    if (bounds.low > reach) return -1;
    return bounds.high <= reach ? 1 : 0;
  }
}
