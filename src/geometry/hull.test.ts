import { expect, test } from "vitest";
import { drawPoints, LAYOUTS, pairsOf, testRandom } from "../testing/layouts.js";
import { Hull } from "./hull.js";
import { orientation } from "./predicates.js";

test.each(Object.keys(LAYOUTS))("the hull is strictly convex and covers every point on %s", (layout) => {
  const random = testRandom(layout);
  const hull = new Hull();
  for (const size of [200, 1, 2, 3, 9, 60]) {
    const points = drawPoints(layout, random, size);
    const vertices = pairsOf(hull.compute(points).vertices());
    const pairs = pairsOf(points);
    const edges = vertices.map((vertex, i) => [...vertex, ...vertices[(i + 1) % vertices.length]]);
    const sorted = pairs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);

    expect(vertices).toEqual(vertices.map((_, i) => pairs[hull.row(i)]));
    expect(new Set(vertices.map(String)).size).toBe(vertices.length);
    expect(vertices[0]).toEqual(sorted[0]);
    expect(vertices).toContainEqual(sorted.at(-1));
    for (const [i, edge] of edges.entries()) {
      expect(pairs.every((point) => orientation(...edge, ...point) >= 0)).toBe(true);
      if (edges.length > 2) expect(orientation(...edge, ...vertices[(i + 2) % edges.length])).toBe(1);
    }
    for (const probe of [...pairs, ...pairsOf(drawPoints(layout, random, 30))]) {
      expect(hull.strictlyContains(...probe)).toBe(edges.every((edge) => orientation(...edge, ...probe) > 0));
    }
  }
});

test("no points give an empty hull", () => {
  const hull = new Hull().compute(new Float64Array(0));
  expect([hull.size, hull.strictlyContains(0, 0)]).toEqual([0, false]);
});
