import { BALL_WIDTH, chordAfter, squaredChord } from "../../../geometry/geodesic-bounds.js";
import { type BallTree, endRecordOf, firstRecordOf } from "../../../index/ball-tree.js";
import { sortByKey } from "../../../support/sorting.js";

/** With more sites than this, it pays to narrow them down first. */
const MOST_SITES = 256;

/** Ranks a few sites by their chords from each user of a ball. For the nearest queries, that nearly always decides. */
export class ChordScan {
  /** After `rank`: the records of the nearest sites, in order. */
  readonly ranked = new Int32Array(MOST_SITES + 1);
  private readonly chords = new Float64Array(MOST_SITES + 1);
  /** The sites, sorted by their chords from the centre of the ball. */
  private readonly records = new Int32Array(MOST_SITES);
  private readonly fromCentre = new Float64Array(MOST_SITES);
  private length = 0;
  private centre = 0;

  constructor(
    private readonly users: BallTree,
    private readonly sites: BallTree,
    private readonly siteCounts: Float64Array,
  ) {}

  /** Takes the sites in the candidates from..to (exclusive) of a ball of users, or returns false if they are too many. */
  gather(ball: number, candidates: Int32Array, from: number, to: number): boolean {
    const { users, sites, records, fromCentre } = this;
    const centre = BALL_WIDTH * ball;
    let length = 0;
    for (let i = from; i < to; i++) {
      const first = firstRecordOf(sites, candidates[i]);
      const end = endRecordOf(sites, candidates[i]);
      if (length + end - first > MOST_SITES) return false;
      for (let record = first; record < end; record++) if (this.siteCounts[record] > 0) records[length++] = record;
    }
    for (let i = 0; i < length; i++)
      fromCentre[i] = Math.sqrt(squaredChord(users.balls, centre, sites.balls, BALL_WIDTH * records[i]));
    sortByKey(fromCentre, records, 0, length);
    this.length = length;
    this.centre = centre;
    return true;
  }

  /** Finds the k nearest sites to a record of users. Returns false if the chords leave in doubt which is the k-th. */
  rank(user: number, k: number): boolean {
    const { records, fromCentre, chords, ranked, length } = this;
    const users = this.users.balls;
    const sites = this.sites.balls;
    const toCentre = Math.sqrt(squaredChord(users, BALL_WIDTH * user, users, this.centre));
    for (let i = 0; i <= k; i++) chords[i] = Infinity;
    // A site with a longer chord than this surely comes after the k-th.
    let limit = Infinity;
    for (let i = 0; i < length && fromCentre[i] - toCentre <= limit; i++) {
      const chord = Math.sqrt(squaredChord(users, BALL_WIDTH * user, sites, BALL_WIDTH * records[i]));
      if (chord > limit || chord >= chords[k]) continue;
      let place = k;
      for (; place > 0 && chords[place - 1] > chord; place--) {
        chords[place] = chords[place - 1];
        ranked[place] = ranked[place - 1];
      }
      chords[place] = chord;
      ranked[place] = records[i];
      limit = chordAfter(chords[k - 1]);
    }
    return chords[k] > limit && (k === 1 || chords[k - 1] > chordAfter(chords[k - 2]));
  }
}
