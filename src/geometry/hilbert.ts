const SIDE = 1 << 15;

/** A point's place along a Hilbert curve that fills a box. Points outside count as on its edge. */
export function hilbertValue(box: Float64Array, pointX: number, pointY: number): number {
  let x = Math.min(SIDE - 1, Math.max(0, (SIDE * (pointX - box[0])) / (box[2] - box[0]))) | 0;
  let y = Math.min(SIDE - 1, Math.max(0, (SIDE * (pointY - box[1])) / (box[3] - box[1]))) | 0;
  let value = 0;
  for (let half = SIDE >> 1; half > 0; half >>= 1) {
    const isRight = x & half ? 1 : 0;
    const isUpper = y & half ? 1 : 0;
    value = 4 * value + ((3 * isRight) ^ isUpper);
    if (isUpper) continue;
    // The two lower quarters hold mirror images of the curve.
    const mirroredX = isRight ? ~y : y;
    y = isRight ? ~x : x;
    x = mirroredX;
  }
  return value;
}
