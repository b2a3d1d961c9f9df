import { describe, expect, test } from "vitest";
import { buildTree } from "../index/build-tree.js";
import { contourOf } from "../index/tree-contour.js";
import { Rotation } from "../queries/rkfn/rotation.js";
import { drawPoints, LAYOUTS, pairsOf, testRandom } from "../testing/layouts.js";
import { dotSign, orientation } from "./predicates.js";

/** The fewest points in a closed half-plane through p. That is reached just beside a line from p to some point. */
function tukeyDepth(pairs, p) {
  const others = pairs.filter(([x, y]) => x !== p[0] || y !== p[1]);
  let least = others.length;
  for (const through of others) {
    const counts = { left: 0, right: 0, ahead: 0, behind: 0 };
    for (const point of others) {
      const side = orientation(...p, ...through, ...point);
      if (side !== 0) counts[side > 0 ? "left" : "right"]++;
      else counts[dotSign(...p, ...through, ...p, ...point) > 0 ? "ahead" : "behind"]++;
    }
    least = Math.min(least, Math.min(counts.left, counts.right) + Math.min(counts.ahead, counts.behind));
  }
  return { depth: least + pairs.length - others.length, withoutCopies: least };
}

const contourFor = (points, k) =>
  contourOf(buildTree(Float64Array.from(points), { pageSize: 160, build: "insert" }), k).contour;

test.each(Object.keys(LAYOUTS))(
  "the contour and the sweeping regions agree with brute-force Tukey depth on %s",
  (layout) => {
    const random = testRandom(layout);
    for (const size of [1, 2, 5, 14, 70]) {
      const points = drawPoints(layout, random, size);
      const pairs = pairsOf(points);
      const probes = [...pairs.slice(0, 25), ...pairsOf(drawPoints(layout, random, 15))].map((probe) => ({
        probe,
        ...tukeyDepth(pairs, probe),
      }));
      for (const k of [1, 2, 3, 7, 20, 33, 71]) {
        const contour = contourFor(points, k);
        expect(probes.map(({ probe }) => contour.containsPoint(...probe))).toEqual(
          probes.map(({ depth }) => depth >= k),
        );
        const isFutile = ([x, y]) => new Rotation().sweep(points, { x, y }, k).regionCount === 0;
        expect(probes.map(({ probe }) => isFutile(probe))).toEqual(
          probes.map(({ withoutCopies }) => withoutCopies >= k),
        );
        for (const vertex of pairsOf(contour.innerVertices()).slice(0, 2))
          expect(tukeyDepth(pairs, vertex).depth).toBeGreaterThanOrEqual(k);
      }
    }
  },
);

test.each([5, 60, 130])(
  "on many points, the %i-depth contour is right just inside and just outside each vertex",
  (k) => {
    const points = drawPoints("uniform", testRandom("many"), 400);
    const vertices = pairsOf(contourFor(points, k).roundedVertices());
    const depthAt = (vertex, stretch) =>
      tukeyDepth(
        pairsOf(points),
        vertex.map((value) => 500 + (value - 500) * stretch),
      ).depth;
    expect(vertices.length).toBeGreaterThan(5);
    for (const vertex of vertices)
      expect([depthAt(vertex, 1 - 1e-7) >= k, depthAt(vertex, 1 + 1e-7) >= k]).toEqual([true, false]);
  },
);

describe("a contour can be", () => {
  const square = [0, 0, 2, 0, 2, 2, 0, 2];

  test("a point", () => {
    const contour = contourFor(square, 2);
    expect([contour.containsPoint(1, 1), contour.containsPoint(1, 1 + 1e-15), contour.area()]).toEqual([
      true,
      false,
      0,
    ]);
  });

  test("a segment", () => {
    const contour = contourFor([0, 0, 1, 1, 2, 2, 3, 3], 2);
    expect([0.5, 1, 1.5, 2.5].map((t) => contour.containsPoint(t, t))).toEqual([false, true, true, false]);
    expect(contour.strictlyContains(1.5, 1.5)).toBe(false);
  });

  test("empty", () => {
    expect(
      [contourFor(square, 3), contourFor(square, 5), contourFor([0, 0, 4, 1, 1, 4], 2)].map(({ isEmpty }) => isEmpty),
    ).toEqual([true, true, true]);
  });
});
