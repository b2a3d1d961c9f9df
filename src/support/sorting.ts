// Sorting and selection on a pair of typed arrays, keys and the items they belong to, with no allocation.

function swap(keys: Float64Array, items: Int32Array, i: number, j: number): void {
  const key = keys[i];
  keys[i] = keys[j];
  keys[j] = key;
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/** Hoare's partition of from..to. No key before the returned place is above a key at or after it. */
function partition(keys: Float64Array, items: Int32Array, from: number, to: number): number {
  // Quartiles, not ends, keep sorted and organ-pipe input (the points of a convex curve) from going quadratic.
  const quarter = (to - from) >> 2;
  const a = keys[from + quarter];
  const b = keys[(from + to - 1) >> 1];
  const c = keys[to - 1 - quarter];
  const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  let i = from - 1;
  let j = to;
  for (;;) {
    do i++;
    while (keys[i] < pivot);
    do j--;
    while (keys[j] > pivot);
    if (i >= j) return j + 1;
    swap(keys, items, i, j);
  }
}

function insertionSort(keys: Float64Array, items: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    const item = items[i];
    let j = i;
    for (; j > from && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      items[j] = items[j - 1];
    }
    keys[j] = key;
    items[j] = item;
  }
}

const SHORT_RUN = 16;

/** Sorts the places from..to (exclusive) by ascending key. */
export function sortByKey(keys: Float64Array, items: Int32Array, from: number, to: number): void {
  let start = from;
  while (to - start > SHORT_RUN) {
    const cut = partition(keys, items, start, to);
    sortByKey(keys, items, start, cut);
    start = cut;
  }
  insertionSort(keys, items, start, to);
}

/** Reorders from..to so that no key before `cut` is above a key at or after it. */
export function splitByKey(keys: Float64Array, items: Int32Array, from: number, to: number, cut: number): void {
  let start = from;
  let end = to;
  while (end - start > SHORT_RUN) {
    const place = partition(keys, items, start, end);
    if (place === cut) return;
    if (place < cut) start = place;
    else end = place;
  }
  insertionSort(keys, items, start, end);
}

/** The places of some counts, from the largest count down. Equal counts keep their order. */
export function largestFirst(counts: Int32Array | Float64Array): Int32Array {
  if (counts instanceof Float64Array)
    return Int32Array.from(counts.keys()).sort((a, b) => counts[b] - counts[a] || a - b);
  let most = 0;
  for (let i = 0; i < counts.length; i++) most = Math.max(most, counts[i]);
  const next = new Int32Array(most + 2);
  for (let i = 0; i < counts.length; i++) next[most - counts[i] + 1]++;
  for (let rank = 1; rank <= most; rank++) next[rank] += next[rank - 1];
  const order = new Int32Array(counts.length);
  for (let i = 0; i < counts.length; i++) order[next[most - counts[i]]++] = i;
  return order;
}
