import { splitByKey } from "./sorting.js";

/** Enough that few keys share a bucket with a cut, and few enough that dealing them stays in the processor's cache. */
const BUCKETS = 1024;

/** Orders points into groups of ascending keys, with no order inside a group. */
export class GroupSorter {
  /** The rows of the points, group after group. */
  readonly grouped: Int32Array;
  private readonly groupedKeys: Float64Array;
  private readonly bucketEnds = new Int32Array(BUCKETS + 1);

  constructor(capacity: number) {
    this.grouped = new Int32Array(capacity);
    this.groupedKeys = new Float64Array(capacity);
  }

  /** Groups points by one coordinate. `startOf` gives the place where each group starts, and for `groups` the end. */
  group(points: Float64Array, axis: 0 | 1, groups: number, startOf: (group: number) => number): void {
    this.deal(points, axis, startOf(groups));
    this.cut(0, groups, startOf);
  }

  /** Deals the keys into buckets of equal width. On even data, that leaves only a short run to settle at each cut. */
  private deal(points: Float64Array, axis: number, count: number): void {
    const { grouped, groupedKeys, bucketEnds } = this;
    let least = Infinity;
    let most = -Infinity;
    for (let at = axis; at < 2 * count; at += 2) {
      if (points[at] < least) least = points[at];
      if (points[at] > most) most = points[at];
    }
    // A range that is empty or overflows makes every product NaN, 0 or infinite, and all those truncate to 0.
    const scale = (BUCKETS - 1) / (most - least);
    bucketEnds.fill(0);
    for (let at = axis; at < 2 * count; at += 2) bucketEnds[(((points[at] - least) * scale) | 0) + 1]++;
    for (let bucket = 1; bucket <= BUCKETS; bucket++) bucketEnds[bucket] += bucketEnds[bucket - 1];
    for (let i = 0; i < count; i++) {
      const key = points[2 * i + axis];
      const place = bucketEnds[((key - least) * scale) | 0]++;
      groupedKeys[place] = key;
      grouped[place] = i;
    }
  }

  private cut(first: number, end: number, startOf: (group: number) => number): void {
    if (end - first < 2) return;
    const { bucketEnds } = this;
    const middle = (first + end) >> 1;
    const place = startOf(middle);
    let bucket = 0;
    for (let step = BUCKETS >> 1; step > 0; step >>= 1) if (bucketEnds[bucket + step - 1] <= place) bucket += step;
    const from = Math.max(startOf(first), bucket > 0 ? bucketEnds[bucket - 1] : 0);
    splitByKey(this.groupedKeys, this.grouped, from, Math.min(startOf(end), bucketEnds[bucket]), place);
    this.cut(first, middle, startOf);
    this.cut(middle, end, startOf);
  }
}
