const bits = new DataView(new ArrayBuffer(8));

/**
 * The given doubles as integers, all multiplied by one power of two. A polynomial whose terms share one degree
 * keeps its sign under that scaling, and integers neither round, overflow nor underflow.
 */
export function toScaledIntegers(values: readonly number[]): bigint[] {
  let lowest = Infinity;
  const parts = values.map((value) => {
    bits.setFloat64(0, value);
    const word = bits.getBigUint64(0);
    const biased = Number((word >> 52n) & 0x7ffn);
    const magnitude = (word & 0xfffffffffffffn) | (biased > 0 ? 1n << 52n : 0n);
    const exponent = Math.max(biased, 1);
    if (value !== 0) lowest = Math.min(lowest, exponent);
    return { mantissa: value < 0 ? -magnitude : magnitude, exponent };
  });
  return parts.map(({ mantissa, exponent }) => (mantissa === 0n ? 0n : mantissa << BigInt(exponent - lowest)));
}

export function signOf(value: bigint): number {
  if (value === 0n) return 0;
  return value > 0n ? 1 : -1;
}

/** True when a product of up to four such values can neither overflow nor underflow. */
export function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size === 0 || (size > 1e-60 && size < 1e60);
}
