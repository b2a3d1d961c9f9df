import { splitByKey } from "./sorting.js";

/** Enough that few keys share a bucket with a cut, and few enough that dealing them stays in the processor's cache. */
const BUCKETS = 1024;

/** Orders items into groups of ascending keys, with no order inside a group. */
export class GroupSorter {
  /** The caller fills these two. */
  readonly keys: Float64Array;
  readonly items: Int32Array;
  /** And finds the result here, at the same places. */
  readonly grouped: Int32Array;
  private readonly groupedKeys: Float64Array;
  private readonly bucketEnds = new Int32Array(BUCKETS + 1);

  constructor(count: number) {
    this.keys = new Float64Array(count);
    this.items = new Int32Array(count);
    this.grouped = new Int32Array(count);
    this.groupedKeys = new Float64Array(count);
  }

  /** Makes the groups first..end (exclusive), each of which starts at the place that `startOf` gives. */
  group(first: number, end: number, startOf: (group: number) => number): void {
    this.deal(startOf(first), startOf(end));
    this.cut(first, end, startOf);
  }

  /** Deals the keys into buckets of equal width. On even data, that leaves only a short run to settle at each cut. */
  private deal(from: number, to: number): void {
    const { keys, items, grouped, groupedKeys, bucketEnds } = this;
    let least = Infinity;
    let most = -Infinity;
    for (let i = from; i < to; i++) {
      if (keys[i] < least) least = keys[i];
      if (keys[i] > most) most = keys[i];
    }
    // A range that is empty or overflows makes every product NaN, 0 or infinite, and all those truncate to 0.
    const scale = (BUCKETS - 1) / (most - least);
    bucketEnds.fill(0)[0] = from;
    for (let i = from; i < to; i++) bucketEnds[(((keys[i] - least) * scale) | 0) + 1]++;
    for (let bucket = 1; bucket <= BUCKETS; bucket++) bucketEnds[bucket] += bucketEnds[bucket - 1];
    for (let i = from; i < to; i++) {
      const place = bucketEnds[((keys[i] - least) * scale) | 0]++;
      groupedKeys[place] = keys[i];
      grouped[place] = items[i];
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
