import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drawPoints, LAYOUTS, testRandom } from "../testing/layouts.js";
import { sign, whole } from "../testing/rationals.js";
import { compareDistances, countFurther, crossSign, orientation } from "./predicates.js";

function expectExactSigns(values) {
  const [ax, ay, bx, by, cx, cy, dx, dy] = values.map(whole);
  const further = sign((bx - ax) ** 2n + (by - ay) ** 2n - (cx - ax) ** 2n - (cy - ay) ** 2n);
  expect(compareDistances(...values.slice(0, 6))).toBe(further);
  const site = Float64Array.from(values.slice(2, 4));
  expect(countFurther(site, 0, 1, values[0], values[1], values[4], values[5], 1)).toBe(Number(further > 0));
  expect(orientation(...values.slice(0, 6))).toBe(sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)));
  expect(crossSign(...values)).toBe(sign((bx - ax) * (dy - cy) - (by - ay) * (dx - cx)));
}

describe("signs equal those of integer arithmetic", () => {
  test.each(Object.keys(LAYOUTS))("on %s", (layout) => {
    const random = testRandom(layout);
    for (let round = 0; round < 400; round++) expectExactSigns([...drawPoints(layout, random, 4)]);
  });

  test("on doubles of any size, subnormal ones too", () => {
    const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(fc.property(fc.array(anyDouble, { minLength: 8, maxLength: 8 }), expectExactSigns), { numRuns: 3000 });
  });
});

test("a difference that rounding hides is seen", () => {
  expect(1e9 ** 2 + 1).toBe(1e9 ** 2);
  expect(compareDistances(0, 0, 1e9, 1, 1e9, 0)).toBe(1);
});

test("countFurther stops at its limit", () => {
  const sites = Float64Array.of(5, 0, 1, 0, 6, 0, 2, 0, 7, 0);
  expect([1, 2, 9].map((limit) => countFurther(sites, 0, 5, 0, 0, 2, 0, limit))).toEqual([1, 2, 3]);
});
