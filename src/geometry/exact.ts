const bits = new DataView(new ArrayBuffer(8));

/** The biased exponent. A subnormal has the same scale as the smallest normal number. */
function exponentOf(value: number): number {
  bits.setFloat64(0, value);
  return Math.max((bits.getUint32(0) >>> 20) & 0x7ff, 1);
}

/** The signed whole number of up to 53 bits that the exponent scales. */
function mantissaOf(value: number): number {
  bits.setFloat64(0, value);
  const high = bits.getUint32(0);
  const hiddenBit = high & 0x7ff00000 ? 0x100000 : 0;
  return (value < 0 ? -1 : 1) * (((high & 0xfffff) + hiddenBit) * 0x100000000 + bits.getUint32(4));
}

/**
 * The given doubles as integers, all multiplied by one power of two. A polynomial whose terms share one degree
 * keeps its sign under that scaling, and integers neither round, overflow nor underflow.
 */
export function toScaledIntegers(values: readonly number[]): bigint[] {
  let lowest = Infinity;
  for (const value of values) if (value !== 0) lowest = Math.min(lowest, exponentOf(value));
  return values.map((value) => {
    if (value === 0) return 0n;
    const shift = exponentOf(value) - lowest;
    // Each BigInt operation allocates, so a short shift is made on the double, where it is exact too.
    return shift < 31 ? BigInt(mantissaOf(value) * (1 << shift)) : BigInt(mantissaOf(value)) << BigInt(shift);
  });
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
