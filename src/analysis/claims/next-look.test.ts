import { expect, test } from "vitest";
import { seedsToSettle } from "./next-look.js";

const around = (value, least = 10) => ({
  value,
  samples: [0.95, 1, 1.05].map((factor) => factor * value),
  claimed: { least, most: Infinity },
  risk: 0.01,
});

test("an estimate on its bound is never settled, but soon too close to call", () => {
  expect([seedsToSettle(around(10)), seedsToSettle(around(10), true)]).toEqual([Infinity, 5]);
});

test("far from its bound, or at a bound of 0, being too close to call is no shorter way", () => {
  for (const comparison of [around(10.7), around(1, 0)])
    expect(seedsToSettle(comparison, true)).toBe(seedsToSettle(comparison));
});
