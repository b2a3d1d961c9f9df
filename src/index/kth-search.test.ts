import { describe, expect, test } from "vitest";
import { compareDistances } from "../geometry/predicates.js";
import { drawPoints, LAYOUTS, pairsOf, testRandom } from "../testing/layouts.js";
import { KdTree } from "./kd-tree.js";
import { kthSites } from "./kth-search.js";

describe.each(Object.keys(LAYOUTS))("on %s", (layout) => {
  test("the tree keeps every row once, in small leaves, and stays shallow", () => {
    const points = drawPoints(layout, testRandom("kd", layout), 3000);
    const tree = new KdTree(points, 8);
    const pairs = pairsOf(points);
    expect(pairsOf(tree.points)).toEqual([...tree.rows].map((row) => pairs[row]));
    expect(new Set(tree.rows).size).toBe(3000);
    const depthOf = (node) => {
      if (!tree.isLeaf(node)) return 1 + Math.max(depthOf(node + 1), depthOf(tree.after[node + 1]));
      expect(tree.to(node) - tree.from[node]).toBeOneOf([1, 2, 3, 4, 5, 6, 7, 8]);
      return 0;
    };
    expect(depthOf(0)).toBeLessThan(20);
  });

  test.each([
    ["nearest", -1],
    ["furthest", 1],
  ])("the k-th %s site has fewer than k before it, and at least k with its ties", (direction, before) => {
    const random = testRandom("kth", layout, direction);
    const sites = drawPoints(layout, random, 200);
    const places = drawPoints(layout, random, 15);
    for (const k of [1, 7, 200]) {
      const found = pairsOf(kthSites(sites, places, k, direction));
      for (const [i, place] of pairsOf(places).entries()) {
        const signs = pairsOf(sites).map((site) => compareDistances(...place, ...site, ...found[i]));
        expect(signs.filter((sign) => sign === before).length).toBeLessThan(k);
        expect(signs.filter((sign) => sign !== -before).length).toBeGreaterThanOrEqual(k);
      }
    }
  });
});
