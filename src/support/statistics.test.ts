import { expect, test } from "vitest";
import { meanInterval, percentile, studentT } from "./statistics.js";

test.each([
  [2, 12.706],
  [10, 2.262],
  [30, 2.045],
  [1000, 1.962],
])("the interval of %i values uses t = %f", (count, t) => {
  // Values of 100 ± 1 have a standard error of 1 / sqrt(count - 1).
  const [low, high] = meanInterval(Array.from({ length: count }, (_, i) => (i % 2 ? 101 : 99)));
  expect([(100 - low) * Math.sqrt(count - 1), low + high]).toEqual([expect.closeTo(t, 2), expect.closeTo(200)]);
});

test.each([
  [1, 0.01, 63.657],
  [2, 0.002, 22.327],
  [3, 0.1, 2.353],
  [4, 0.001, 8.61],
  [29, 0.01, 2.756],
])("with %i degrees and a risk of %f, t is that of the printed tables", (degrees, risk, t) => {
  expect(studentT(degrees, risk)).toBeCloseTo(t, 2);
});

test("one value has no interval", () => {
  expect(meanInterval([5])).toBeUndefined();
});

test("percentiles interpolate, in numeric order", () => {
  expect([0, 25, 100].map((percent) => percentile([100, 9, 20], percent))).toEqual([9, 14.5, 100]);
});
