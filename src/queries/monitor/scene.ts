import { countOf, type Points } from "../../geometry/points.js";
import { Marks } from "../../index/marks.js";
import { grown, IntList } from "../../support/arrays.js";

/**
 * The truth at one timestamp: where each user is, and which queries are active. It is a monitoring algorithm's
 * "query", and one object serves all timestamps. An absent user stands at NaN.
 */
export class Scene {
  positions: Points = new Float64Array(0);
  previousPositions: Points = new Float64Array(0);
  /** The users that came, went or moved since the last timestamp, once each. */
  readonly changedUsers = new IntList();
  readonly isActive: Uint8Array;
  readonly startedQueries = new IntList();
  readonly endedQueries = new IntList();
  private readonly changed = new Marks();

  /** A query is active for from ≤ time < until. `periods` has those two for each, and NaN sets no limit. */
  constructor(
    readonly queries: Points,
    private readonly periods: Float64Array = new Float64Array(0),
  ) {
    this.isActive = new Uint8Array(countOf(queries));
  }

  /** Above the number of every user so far. */
  get userLimit(): number {
    return countOf(this.positions);
  }

  hasUser(user: number): boolean {
    return !Number.isNaN(this.positions[2 * user]);
  }

  begin(time: number): void {
    while (this.changedUsers.length > 0) {
      const at = 2 * this.changedUsers.pop();
      this.previousPositions[at] = this.positions[at];
      this.previousPositions[at + 1] = this.positions[at + 1];
    }
    this.changed.clear();
    this.startedQueries.clear();
    this.endedQueries.clear();
    for (let query = 0; query < this.isActive.length; query++) {
      const isActive = time < this.periods[2 * query] || time >= this.periods[2 * query + 1] ? 0 : 1;
      if (isActive !== this.isActive[query]) (isActive ? this.startedQueries : this.endedQueries).push(query);
      this.isActive[query] = isActive;
    }
  }

  /** NaN removes the user. Within one timestamp, the last word counts. */
  place(user: number, x: number, y: number): void {
    const { length } = this.positions;
    if (2 * user >= length) {
      this.positions = grown(this.positions, 2 * user + length + 2).fill(Number.NaN, length);
      this.previousPositions = grown(this.previousPositions, this.positions.length).fill(Number.NaN, length);
    }
    this.positions[2 * user] = x;
    this.positions[2 * user + 1] = y;
    if (this.changed.add(user)) this.changedUsers.push(user);
  }
}
