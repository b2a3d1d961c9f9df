// Finds each user's witness, which is its k-th nearest or furthest site, for a whole tree of users at once.
//
// A ball of users has a list of candidates: the balls of sites that may hold the witness of one of them. It drops those
// that surely come before or after the k-th, opens the large ones, and hands the rest to its children. GeographicLib is
// asked only where the estimates leave more doubt than the sizes of the balls do.
import { BALL_WIDTH, GeodesicBounds, isSameCentre } from "../../../geometry/geodesic-bounds.js";
import {
  type BallTree,
  endRecordOf,
  firstChildOf,
  firstRecordOf,
  NO_BALL,
  radiusOf,
  rootOf,
} from "../../../index/ball-tree.js";
import type { Direction } from "../../../index/kth-search.js";
import { grown } from "../../../support/arrays.js";
import { WeightedSelection } from "../../../support/weighted-selection.js";
import { ChordScan } from "./chord-scan.js";

/** A ball is opened if its bounds are at most this many of its radii apart. Wider ones would not narrow much by that. */
export const DOUBT_IN_RADII = 5;
/** So few users each try all their candidates, which costs less than narrowing those down. */
const FEW_USERS = 128;

/** Distances are negated for the furthest queries, which makes them nearest queries. */
export const boundsFor = (direction: Direction): GeodesicBounds => new GeodesicBounds(direction === "nearest" ? 1 : -1);

/** Users and sites are balls. */
export interface WitnessListener {
  /** These sites, all at one place, are the witness of these users. Where places tie, it is told of each. */
  witness(user: number, site: number): void;
  /** These sites come before the witness of these users. */
  before?(user: number, site: number): void;
  /** The search goes on only if so. It is given bounds on the signed distances from these users to their witnesses. */
  isWanted?(user: number, low: number, high: number): boolean;
  read?(site: number): void;
}

export class WitnessSearch {
  private readonly bounds: GeodesicBounds;
  private readonly scan?: ChordScan;
  private readonly selection = new WeightedSelection();
  /** A stack of lists, one for each level of the users' tree. The top one ends at `end`. */
  private candidates = new Int32Array(1024);
  private lows = new Float64Array(1024);
  private highs = new Float64Array(1024);
  private counts = new Float64Array(1024);
  private end = 0;
  /** Bounds on the k-th distance, from the last `dropDecided`. */
  private low = 0.5;
  private high = 0.5;

  /** `siteCounts` has the number of sites in each ball. A record with 0 is left out. */
  constructor(
    private readonly users: BallTree,
    private readonly sites: BallTree,
    private readonly siteCounts: Float64Array,
    direction: Direction,
    private readonly listener: WitnessListener,
  ) {
    this.bounds = boundsFor(direction);
    if (direction === "nearest") this.scan = new ChordScan(users, sites, siteCounts);
  }

  /** There must be at least k sites. */
  run(k: number): void {
    this.candidates[0] = rootOf(this.sites);
    this.visit(rootOf(this.users), 0, 1, k);
  }

  /** The witnesses have this rank among the sites of the parent's list, from..start (exclusive). */
  private visit(user: number, from: number, start: number, parentRank: number): void {
    const { users, listener } = this;
    this.end = start;
    for (let i = from; i < start; i++) this.add(user, this.candidates[i]);
    let rank = parentRank;
    let isSettled: boolean;
    do {
      rank = this.dropDecided(user, start, rank);
      if (listener.isWanted?.(user, this.low, this.high) === false) return;
      isSettled = this.isOnePlace(start);
    } while (!isSettled && (this.openLarge(user, start) || this.measureDoubtful(user, start)));
    const { end } = this;
    if (isSettled || radiusOf(users, user) === 0) {
      for (let i = start; i < end; i++) listener.witness(user, this.candidates[i]);
    } else if (!this.scanEach(user, start, end, rank)) {
      for (let child = firstChildOf(users, user); child !== NO_BALL; child = users.nextSiblings[child])
        this.visit(child, start, end, rank);
    }
  }

  /** Settles each user of a ball, or returns false if they or their candidates are too many for that. */
  private scanEach(ball: number, start: number, end: number, rank: number): boolean {
    const { users, scan, listener } = this;
    const from = firstRecordOf(users, ball);
    const to = endRecordOf(users, ball);
    if (to - from > FEW_USERS || !scan?.gather(ball, this.candidates, start, end)) return false;
    for (let user = from; user < to; user++) {
      if (scan.rank(user, rank)) {
        for (let i = 0; i < rank - 1; i++) listener.before?.(user, scan.ranked[i]);
        listener.witness(user, scan.ranked[rank - 1]);
      } else {
        this.visit(user, start, end, rank);
      }
    }
    return true;
  }

  private isOnePlace(start: number): boolean {
    const { sites, candidates } = this;
    for (let i = start; i < this.end; i++) {
      const isSame = isSameCentre(sites.balls, BALL_WIDTH * candidates[start], sites.balls, BALL_WIDTH * candidates[i]);
      if (!isSame || radiusOf(sites, candidates[i]) > 0) return false;
    }
    return true;
  }

  private add(user: number, site: number): void {
    const { bounds, end } = this;
    if (this.siteCounts[site] === 0) return;
    if (end === this.candidates.length) this.grow();
    this.listener.read?.(site);
    bounds.estimate(this.users.balls, BALL_WIDTH * user, this.sites.balls, BALL_WIDTH * site);
    this.candidates[end] = site;
    this.lows[end] = bounds.low;
    this.highs[end] = bounds.high;
    this.counts[end] = this.siteCounts[site];
    this.end++;
  }

  private grow(): void {
    this.candidates = grown(this.candidates, 2 * this.end);
    this.lows = grown(this.lows, 2 * this.end);
    this.highs = grown(this.highs, 2 * this.end);
    this.counts = grown(this.counts, 2 * this.end);
  }

  private move(from: number, to: number): void {
    this.candidates[to] = this.candidates[from];
    this.lows[to] = this.lows[from];
    this.highs[to] = this.highs[from];
    this.counts[to] = this.counts[from];
  }

  /** The k-th distance lies between the k-th low and the k-th high. Returns its rank among the candidates that stay. */
  private dropDecided(user: number, start: number, rank: number): number {
    const { lows, highs, counts, end } = this;
    const low = this.selection.keyAt(rank, lows, counts, start, end);
    const high = this.selection.keyAt(rank, highs, counts, start, end);
    let kept = start;
    let before = 0;
    for (let i = start; i < end; i++) {
      if (highs[i] < low) {
        before += counts[i];
        this.listener.before?.(user, this.candidates[i]);
      } else {
        // It always moves, since a branch here would often be mispredicted.
        this.move(i, kept);
        kept += +(lows[i] <= high);
      }
    }
    this.end = kept;
    this.low = low;
    this.high = high;
    return rank - before;
  }

  /** Puts children in the place of each candidate whose own size causes much of its doubt. Says if there was one. */
  private openLarge(user: number, start: number): boolean {
    const { sites } = this;
    let hasOpened = false;
    for (let i = this.end - 1; i >= start; i--) {
      const site = this.candidates[i];
      const radius = radiusOf(sites, site);
      if (radius === 0 || DOUBT_IN_RADII * radius < this.highs[i] - this.lows[i]) continue;
      this.move(--this.end, i);
      for (let child = firstChildOf(sites, site); child !== NO_BALL; child = sites.nextSiblings[child])
        this.add(user, child);
      hasOpened = true;
    }
    return hasOpened;
  }

  /** Asks GeographicLib about each candidate whose doubt is mostly the estimate's. Says if there was one. */
  private measureDoubtful(user: number, start: number): boolean {
    const { users, sites, bounds, lows, highs } = this;
    let hasMeasured = false;
    for (let i = start; i < this.end; i++) {
      const site = this.candidates[i];
      if (highs[i] - lows[i] <= DOUBT_IN_RADII * (radiusOf(users, user) + radiusOf(sites, site))) continue;
      bounds.measure(users.balls, BALL_WIDTH * user, sites.balls, BALL_WIDTH * site);
      lows[i] = bounds.low;
      highs[i] = bounds.high;
      hasMeasured = true;
    }
    return hasMeasured;
  }
}
