// Exact arithmetic for tests, reached by another route than the product's: doubling, not reading bits.

/** The double times 2^1074, which is always a whole number. */
export function whole(value) {
  let doublings = 0;
  let scaled = value;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return BigInt(scaled) << BigInt(1074 - doublings);
}

export const sign = (value) => Number(value > 0n) - Number(value < 0n);
