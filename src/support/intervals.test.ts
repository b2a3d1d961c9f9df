import { expect, test } from "vitest";
import { criticalT, geometricEstimate, halfWidth, jackknifeHalfWidth, meanEstimate, onLogScale } from "./intervals.js";

test.each([
  [2, 12.706],
  [10, 2.262],
  [30, 2.045],
  [1000, 1.962],
])("the interval of %i values uses t = %f", (count, t) => {
  // Values of 100 ± 1 have a standard error of 1 / sqrt(count - 1).
  const { low, high } = meanEstimate(Array.from({ length: count }, (_, i) => (i % 2 ? 101 : 99)));
  expect([(100 - low) * Math.sqrt(count - 1), low + high]).toEqual([expect.closeTo(t, 2), expect.closeTo(200)]);
});

test.each([
  [1, 0.005, 63.657],
  [2, 0.001, 22.327],
  [3, 0.05, 2.353],
  [4, 0.0005, 8.61],
  [29, 0.005, 2.756],
])("with %i degrees and a risk of %f, t is that of the printed tables", (degrees, risk, t) => {
  expect(criticalT(degrees, risk)).toBeCloseTo(t, 2);
});

test("the jackknife of a mean is its plain interval", () => {
  expect(jackknifeHalfWidth([(4 + 10) / 2, (1 + 10) / 2, (1 + 4) / 2], 0.025)).toBeCloseTo(halfWidth([1, 4, 10]));
});

test("a geometric mean has Student's interval on the logarithms", () => {
  const factor = 2 ** (4.3027 / Math.sqrt(3));
  const { value, low, high } = geometricEstimate([2, 4, 8]);
  expect([value, low * factor, high / factor]).toEqual(Array(3).fill(expect.closeTo(4, 3)));
});

test.each([
  [[3, 3, 3], 3, 3, 3],
  [[0, 0, 0], 0, 0, 0],
  [[Infinity, Infinity, Infinity], Infinity, Infinity, Infinity],
  [[0, 3, 3], 3, 0, 3],
  [[0, 3, Infinity], 3, 0, Infinity],
  // Of 9 samples, the second largest lies below the median with the chance 10 / 512.
  [[...Array(8).fill(3), Infinity], 3, 3, 3],
  [[...Array(7).fill(3), Infinity, Infinity], 3, 3, Infinity],
])("the samples %j give %f, from %f to %f", (samples, value, low, high) => {
  expect(geometricEstimate(samples)).toEqual({ value, low, high });
});

test("on a log axis, an interval stays above 0, and is the plain one where that is narrow", () => {
  expect(onLogScale({ value: 10, low: 0, high: 30 })).toMatchObject({
    low: expect.closeTo(1.35),
    high: expect.closeTo(73.89),
  });
  expect(onLogScale({ value: 10, low: 9.9, high: 10.1 })).toMatchObject({
    low: expect.closeTo(9.9),
    high: expect.closeTo(10.1),
  });
});
