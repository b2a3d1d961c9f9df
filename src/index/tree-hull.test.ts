import { describe, expect, test } from "vitest";
import { Hull } from "../geometry/hull.js";
import { drawPoints, LAYOUTS, testRandom } from "../testing/layouts.js";
import { buildTree } from "./build-tree.js";
import { SEARCH_ORDERS } from "./extreme-search.js";
import { TreeHull } from "./tree-hull.js";

describe.each(SEARCH_ORDERS)("in %s order", (order) => {
  test.each(Object.keys(LAYOUTS))("the hull from a tree equals the hull in memory on %s", (layout) => {
    for (const size of [0, 1, 2, 3, 30, 400]) {
      const points = drawPoints(layout, testRandom(layout, size), size);
      const tree = buildTree(points, { pageSize: 160, build: "insert" });
      expect(new TreeHull(tree, order).compute().vertices()).toEqual(new Hull().compute(points).vertices());
    }
  });

  test("the hull of uniform points takes a small part of the tree", () => {
    const tree = buildTree(drawPoints("uniform", testRandom("hull"), 100_000), { pageSize: 512, build: "bulk" });
    new TreeHull(tree, order).compute();
    expect(tree.file.requests).toBeLessThan(tree.pageCount / 3);
  });
});
