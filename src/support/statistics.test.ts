import { expect, test } from "vitest";
import { percentile } from "./statistics.js";

test("percentiles interpolate, in numeric order", () => {
  expect([0, 25, 100].map((percent) => percentile([100, 9, 20], percent))).toEqual([9, 14.5, 100]);
});
