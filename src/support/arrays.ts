/** A copy of `array` that is padded with zeros to `length`. */
export function grown<T extends Int32Array | Float64Array | Uint8Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/** A list of 32-bit integers that keeps its storage when cleared, so a warm query allocates nothing. */
export class IntList {
  items: Int32Array = new Int32Array(64);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, 2 * this.length);
    this.items[this.length++] = item;
  }

  /** The storage, with room for this many more items. */
  reserve(room: number): Int32Array {
    if (this.length + room > this.items.length) this.items = grown(this.items, 2 * (this.length + room));
    return this.items;
  }

  pushRun(source: Int32Array, from: number, to: number): void {
    const items = this.reserve(to - from);
    const shift = this.length - from;
    for (let i = from; i < to; i++) items[shift + i] = source[i];
    this.length += to - from;
  }

  pop(): number {
    return this.items[--this.length];
  }

  clear(): void {
    this.length = 0;
  }

  /** The items, without a copy. Valid until the list changes. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** The same for doubles. It is a class of its own so that the compiler sees one array type in each. */
export class FloatList {
  items: Float64Array = new Float64Array(64);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, 2 * this.length);
    this.items[this.length++] = item;
  }

  clear(): void {
    this.length = 0;
  }

  view(): Float64Array {
    return this.items.subarray(0, this.length);
  }
}
