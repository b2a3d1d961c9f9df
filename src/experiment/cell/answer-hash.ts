function scramble(value: number, multiplier: number): number {
  const once = Math.imul(value ^ (value >>> 16), multiplier);
  const twice = Math.imul(once ^ (once >>> 13), multiplier);
  return twice ^ (twice >>> 16);
}

/** 64 bits that depend on the rows and not on their order: two sums of scrambled rows. */
export function hashAnswer(rows: Int32Array): string {
  let low = 0;
  let high = 0;
  for (let i = 0; i < rows.length; i++) {
    low = (low + scramble(rows[i] + 1, 0x85ebca6b)) >>> 0;
    high = (high + scramble(~rows[i], 0xc2b2ae35)) >>> 0;
  }
  return high.toString(16).padStart(8, "0") + low.toString(16).padStart(8, "0");
}
