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

export function variance(values: Values): number {
  return covariance(values, values);
}

/** Pearson's coefficient, or 0 when either side does not vary. */
export function correlation(xs: Values, ys: Values): number {
  return covariance(xs, ys) / Math.sqrt(variance(xs) * variance(ys)) || 0;
}

/** Interpolates linearly between the two nearest values. */
export function percentile(values: Values, percent: number): number {
  const sorted = Float64Array.from(values).sort();
  const place = (percent / 100) * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (place % 1) * (sorted[Math.ceil(place)] - below);
}
