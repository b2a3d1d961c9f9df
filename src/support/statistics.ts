type Values = readonly number[] | Float64Array;

export function mean(values: Values): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}

function covariance(xs: Values, ys: Values): number {
  const meanX = mean(xs);
  const meanY = mean(ys);
  let sum = 0;
  for (let i = 0; i < xs.length; i++) sum += (xs[i] - meanX) * (ys[i] - meanY);
  return sum / (xs.length - 1);
}

/** Pearson's coefficient, or 0 when either side does not vary. */
export function correlation(xs: Values, ys: Values): number {
  return covariance(xs, ys) / Math.sqrt(covariance(xs, xs) * covariance(ys, ys)) || 0;
}

/** The chance that Student's t lies within ± sqrt(degrees) · tan(angle): Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function studentShare(degrees: number, angle: number): number {
  const cosine = Math.cos(angle);
  let sum = 0;
  for (let power = degrees % 2, term = cosine ** power; power < degrees; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return degrees % 2 === 0 ? Math.sin(angle) * sum : (2 / Math.PI) * (angle + Math.sin(angle) * sum);
}

/** Past this, t is the normal distribution to three digits. */
const MOST_DEGREES = 1000;

/** The standard errors that an interval must reach to each side, to miss the truth with the chance `risk`. */
export function studentT(degrees: number, risk = 0.05): number {
  const used = Math.min(degrees, MOST_DEGREES);
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 40; step++) {
    const middle = (low + high) / 2;
    if (studentShare(used, middle) < 1 - risk) low = middle;
    else high = middle;
  }
  return Math.sqrt(used) * Math.tan(high);
}

/** How far the 95% confidence interval of the mean reaches to each side. It takes two values or more. */
export function meanReach(values: Values): number {
  return studentT(values.length - 1) * Math.sqrt(covariance(values, values) / values.length);
}

/** The 95% confidence interval of the mean of values that cannot be negative. One value has none. */
export function meanInterval(values: Values): [number, number] | undefined {
  if (values.length < 2) return undefined;
  const reach = meanReach(values);
  return [Math.max(0, mean(values) - reach), mean(values) + reach];
}

/** Interpolates linearly between the two nearest values. */
export function percentile(values: Values, percent: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = (percent / 100) * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}
