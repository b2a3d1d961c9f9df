import { expect, test } from "vitest";
import { measurementsOf } from "../../analysis/means.js";
import { halfWidth } from "../../support/intervals.js";
import { seededRow } from "../../testing/results.js";
import { intervalOf } from "./bands.js";

test("a metric's interval is over the seeds, with each seed's own build time if it has one", () => {
  const metrics = { total_ms: "cpu_ms + build_ms", inverse: "1 / io", twice_ms: "2 * build_ms" };
  const halfOf = (metric, repeats) => {
    const row = seededRow(
      "a",
      1,
      [
        [1, 3],
        [3, 5],
        [5, 11],
      ],
      { repeats },
    );
    const { rows, derive } = measurementsOf([{ ...row, values: { ...row.values, build_ms: 20 } }], { metrics });
    const interval = intervalOf(rows[0], [metric], derive);
    return interval && interval.high - interval.value;
  };
  const builds = [10, 20, 30].map((buildMs) => ({ buildMs }));
  expect([halfOf("total_ms", builds), halfOf("inverse"), halfOf("twice_ms")]).toEqual([
    expect.closeTo(halfWidth([12, 24, 38])),
    expect.closeTo(halfWidth([1 / 2, 1 / 4, 1 / 8])),
    undefined,
  ]);
});
