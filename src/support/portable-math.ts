// Functions in plain arithmetic, which gives the same bits on every processor. Those of Math do not: on arm64 their
// C code is compiled with fused multiply-adds. Use these wherever data or a count depends on the result.

const bits = new DataView(new ArrayBuffer(8));

/** ln 2 in two parts. The first has so few bits that a multiple of it is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** The minimax polynomial of Sun's fdlibm for ln((1 + s) / (1 - s)) / s - 2, in s². */
const LOG_TERMS = [
  0.6666666666666735, 0.3999999999940942, 0.2857142874366239, 0.22222198432149784, 0.1818357216161805,
  0.15313837699209373, 0.14798198605116586,
];

/** For a finite x above 0. It takes fdlibm's steps in fdlibm's order, so that it equals Math.log on x64 to the bit. */
export function log(x: number): number {
  const isSubnormal = x < 2 ** -1022;
  bits.setFloat64(0, isSubnormal ? x * 2 ** 54 : x);
  const fraction = bits.getInt32(0) & 0xfffff;
  // x = 2^k · (1 + f), with 1 + f between √½ and √2.
  const carry = fraction >= 0x6a09c ? 1 : 0;
  const k = (bits.getInt32(0) >> 20) - 1023 + carry - (isSubnormal ? 54 : 0);
  bits.setInt32(0, fraction | ((1023 - carry) << 20));
  const f = bits.getFloat64(0) - 1;
  if (((fraction + 2) & 0xfffff) < 3) return k * LN2_HIGH - (f * f * (0.5 - (1 / 3) * f) - k * LN2_LOW - f);

  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const odd = z * (LOG_TERMS[0] + w * (LOG_TERMS[2] + w * (LOG_TERMS[4] + w * LOG_TERMS[6])));
  const series = odd + w * (LOG_TERMS[1] + w * (LOG_TERMS[3] + w * LOG_TERMS[5]));
  if (fraction < 0x6147a || fraction > 0x6b851) return k * LN2_HIGH - (s * (f - series) - k * LN2_LOW - f);
  const halfSquare = 0.5 * f * f;
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + k * LN2_LOW) - f);
}

/** atan(i / 8). */
const ATAN_OF_EIGHTHS = Float64Array.of(
  0,
  0.12435499454676144,
  0.24497866312686414,
  0.35877067027057225,
  0.4636476090008061,
  0.5585993153435624,
  0.6435011087932844,
  0.7188299996216245,
  Math.PI / 4,
);

/** For t from 0 to 1. What is left beyond the nearest eighth is so small that a few terms of the series do. */
function atanOfShare(t: number): number {
  const eighths = Math.round(8 * t);
  const u = (t - eighths / 8) / (1 + (t * eighths) / 8);
  const z = u * u;
  return (
    ATAN_OF_EIGHTHS[eighths] + u * (1 - z * (1 / 3 - z * (1 / 5 - z * (1 / 7 - z * (1 / 9 - z * (1 / 11 - z / 13))))))
  );
}

/** Within 1e-15 of the true angle. */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  let angle = up < across ? atanOfShare(up / across) : Math.PI / 2 - atanOfShare(across / up);
  if (up === across) angle = up === 0 ? 0 : Math.PI / 4;
  if (x < 0 || 1 / x < 0) angle = Math.PI - angle;
  return y < 0 || 1 / y < 0 ? -angle : angle;
}

/** The cosine and the sine of an angle within a few turns of 0, to within 1e-15. */
export function directionOf(angle: number): [x: number, y: number] {
  const quarters = Math.round(angle / (Math.PI / 2));
  const rest = angle - quarters * (Math.PI / 2);
  let cosine = 1;
  let sine = 1;
  for (let n = 20; n > 0; n -= 2) {
    cosine = 1 - (cosine * rest * rest) / (n * (n - 1));
    sine = 1 - (sine * rest * rest) / (n * (n + 1));
  }
  const [x, y] = quarters & 1 ? [-sine * rest, cosine] : [cosine, sine * rest];
  return quarters & 2 ? [-x, -y] : [x, y];
}
