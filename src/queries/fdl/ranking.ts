import FlatQueue from "flatqueue";
import { countOf, type Points } from "../../geometry/points.js";
import { IntList } from "../../support/arrays.js";
import { addRank } from "./dominance.js";

/** The best locations so far, for the algorithms that go through them all. One that reaches no dominator has no rank. */
export class Ranking {
  /** The worst of the best is on top. */
  private readonly best = new FlatQueue<number>();
  private readonly dominators: Int32Array;
  private readonly distances: Float64Array;
  private readonly worstFirst = new IntList();

  constructor(
    locations: Points,
    private readonly top: number,
    private readonly direction: number,
  ) {
    this.dominators = new Int32Array(countOf(locations));
    this.distances = new Float64Array(countOf(locations));
  }

  /** The distance that a location must beat. */
  get bar(): number {
    return this.best.length === this.top ? -this.direction * this.best.values[0] : this.direction * Infinity;
  }

  clear(): void {
    this.best.clear();
  }

  offer(location: number, dominator: number, distance: number): void {
    const { best } = this;
    const key = -this.direction * distance;
    if (distance === Infinity || (best.length === this.top && key <= best.values[0])) return;
    if (best.length === this.top) best.pop();
    best.push(location, key);
    this.dominators[location] = dominator;
    this.distances[location] = distance;
  }

  /** Empties itself into the answer. `lengthOf` is for a caller that offered some growing measure of the distances. */
  report(answer: IntList, lengthOf: (measure: number) => number = Number): void {
    const { best, worstFirst } = this;
    while (best.length > 0) worstFirst.push(best.pop() as number);
    while (worstFirst.length > 0) {
      const location = worstFirst.pop();
      addRank(answer, location, this.dominators[location], lengthOf(this.distances[location]));
    }
  }
}
