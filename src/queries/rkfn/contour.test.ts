// The answers are covered by the conformance suite. These tests show that each technique does its work.
import { expect, test } from "vitest";
import { generate } from "../../data/generators.js";
import { testRandom } from "../../testing/layouts.js";
import { totalsOf } from "../../testing/totals.js";
import { expectedContourArea, expectedSweepingArea, segmentAngle } from "./analysis.js";
import { rkfn } from "./definition.js";

const [facilities, users] = ["facilities", "users"].map((name) =>
  generate("disc", 4000, [-1, -1, 1, 1], testRandom(name)),
);
const inputs = { facilities, users };

function queriesFrom(from, settings, k) {
  const queryAt = rkfn.workloads[from].create(settings, { inputs, parameters: { k }, count: 150, stream: testRandom });
  return Array.from({ length: 150 }, (_, index) => queryAt(index));
}

const totals = (name, options, queries, k = 3) =>
  totalsOf("rkfn", name, options, { inputs, parameters: { k } }, queries);

const nonFutile = queriesFrom("non-futile", { outside: "contour", within: "box" }, 3).map(({ x, y }, i) => {
  const pull = i % 2 ? 0.998 / Math.hypot(x, y) : 1;
  return { x: x * pull, y: y * pull };
});
const mixed = [...nonFutile, ...queriesFrom("facilities", { pick: "any", repeat: true }, 3)];
const whole = totals("contour", {}, mixed);

test.each([
  ["quadrantTest", "quadrant_exits", "early_exits"],
  ["earlyExit", "early_exits", "contour_sides"],
  ["candidatePolygon", "polygon_cuts", "candidates"],
  ["sweepingRegions", "sweeping_regions", "candidates"],
  ["pruners", "pruner_cuts", "candidates"],
  ["mRegion", "pruners_credited", undefined],
  ["shadows", "shadow_users", "region_queries"],
  ["shallowFacilities", undefined, "kept_facilities"],
])("without %s, %s stays 0 and %s rises", (technique, own, paid) => {
  const without = totals("contour", { [technique]: false }, mixed);
  expect(without.answers).toBe(whole.answers);
  if (own) expect([without[own], whole[own] > 0]).toEqual([0, true]);
  if (paid) expect(without[paid]).toBeGreaterThan(whole[paid]);
});

test("the shallow facilities are those of the hull at k = 1, and fewer than those of k hulls after that", () => {
  const kept = (algorithm, k) => totals(algorithm, {}, [{ x: 2, y: 2 }], k).kept_facilities;
  expect(kept("contour", 1)).toBe(kept("chfc", 1));
  expect(kept("contour", 10)).toBeLessThan(kept("chfc", 10) / 2);
});

test("no query of the non-futile workload is futile", () => {
  const queries = queriesFrom("non-futile", { outside: "contour", within: "disc" }, 3);
  expect(totals("contour", {}, queries)).toMatchObject({ quadrant_exits: 0, early_exits: 0 });
  expect(queries.every(({ x, y }) => Math.hypot(x, y) <= 1)).toBe(true);
});

// The expected values were computed independently of this code.
test.each([
  [1, 0.9987, 0.031],
  [10, 0.99395, 0.066],
  [50, 0.98236, 0.113],
  [10_000, 0.47204, undefined],
])(
  "at k = %i of 100,000, the analysis gives a contour of %f and sweeping regions of %f",
  (k, contourShare, sweepingShare) => {
    const angle = segmentAngle(k, 100_000, "bisection");
    expect(expectedContourArea(angle) / Math.PI).toBeCloseTo(contourShare, 4);
    if (sweepingShare) expect(expectedSweepingArea(angle) / Math.PI).toBeCloseTo(sweepingShare, 3);
  },
);

test("the fitted angle is kept as printed: negative at k = 1, and close for large k", () => {
  expect(segmentAngle(1, 100_000, "fit")).toBeLessThan(0);
  expect(segmentAngle(10_000, 100_000, "fit")).toBeCloseTo(segmentAngle(10_000, 100_000, "bisection"), 1);
});
