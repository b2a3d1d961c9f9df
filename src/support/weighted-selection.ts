/** Quickselect among keys that each stand for several equal ones. It keeps its storage, and leaves the keys in their order. */
export class WeightedSelection {
  private places = new Int32Array(0);

  /** The key with this rank, from 1, among from..to (exclusive). Each count is at least 1, and their sum at least the rank. */
  keyAt(rank: number, keys: Float64Array, counts: Float64Array, from: number, to: number): number {
    if (rank > 1) return keys[this.placeAt(rank, keys, counts, from, to)];
    let least = keys[from];
    for (let i = from + 1; i < to; i++) if (keys[i] < least) least = keys[i];
    return least;
  }

  private placeAt(rank: number, keys: Float64Array, counts: Float64Array, from: number, to: number): number {
    if (this.places.length < to - from) this.places = new Int32Array(2 * (to - from));
    const { places } = this;
    for (let i = from; i < to; i++) places[i - from] = i;
    for (let size = to - from, wanted = rank; ; ) {
      const pivot = keys[places[size >> 1]];
      let below = 0;
      let equal = 0;
      // Comparisons are used as numbers, since branches on them would be mispredicted half the time.
      for (let i = 0; i < size; i++) {
        below += +(keys[places[i]] < pivot) * counts[places[i]];
        equal += +(keys[places[i]] === pivot) * counts[places[i]];
      }
      if (wanted > below && wanted <= below + equal) return places[size >> 1];
      const side = wanted <= below ? 1 : -1;
      if (side < 0) wanted -= below + equal;
      let kept = 0;
      for (let i = 0; i < size; i++) {
        places[kept] = places[i];
        kept += +(side * keys[places[i]] < side * pivot);
      }
      size = kept;
    }
  }
}
