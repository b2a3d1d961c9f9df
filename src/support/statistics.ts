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

/** The 97.5% point of Student's t. Past the table, a series in 1/degrees is right to three digits. */
function studentT(degrees: number): number {
  return (
    [12.706, 4.303, 3.182, 2.776, 2.571][degrees - 1] ??
    1.96 + 2.372 / degrees + 2.822 / degrees ** 2 + 2.556 / degrees ** 3
  );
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
