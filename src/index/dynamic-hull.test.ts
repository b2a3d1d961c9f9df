import { expect, test } from "vitest";
import { Hull } from "../geometry/hull.js";
import { chfcSearch } from "../queries/rfn/chfc.js";
import { mrfn } from "../queries/rfn/definition.js";
import { IntList } from "../support/arrays.js";
import { randomBelow } from "../support/random.js";
import { LAYOUTS, testRandom } from "../testing/layouts.js";
import { buildTree } from "./build-tree.js";
import { DynamicHull } from "./dynamic-hull.js";
import { ExtremeSearch } from "./extreme-search.js";
import { RTree } from "./rtree.js";

test.each(Object.keys(LAYOUTS))(
  "the hull and CHFC stay right after every update, to an empty tree and back, on %s",
  (layout) => {
    const random = testRandom(layout);
    const tree = new RTree(160);
    const dynamic = new DynamicHull(tree);
    const search = chfcSearch(tree, () => {});
    const live = [];
    let nextRow = 0;

    const update = (insertShare) => {
      if (live.length === 0 || random() < insertShare) {
        live.push({ point: LAYOUTS[layout](random), row: nextRow++ });
        dynamic.insert(...live.at(-1).point, live.at(-1).row);
      } else {
        // Half of the deletions take a vertex, which is the hard case.
        const vertex = randomBelow(random, dynamic.hull.size);
        const atVertex = live.findIndex(
          ({ point: [x, y] }) => x === dynamic.hull.x(vertex) && y === dynamic.hull.y(vertex),
        );
        const [{ point, row }] = live.splice(random() < 0.5 ? atVertex : randomBelow(random, live.length), 1);
        expect(dynamic.delete(...point, row)).toBe(true);
      }
      const points = Float64Array.from(live.flatMap(({ point }) => point));
      expect(dynamic.hull.vertices()).toEqual(new Hull().compute(points).vertices());

      const [x, y] = random() < 0.5 && live.length > 0 ? dynamic.hull.vertices() : LAYOUTS[layout](random);
      const answer = new IntList();
      search(dynamic.hull, { x, y }, answer);
      const places = answer.view().map((row) => live.findIndex((entry) => entry.row === row));
      expect(mrfn.check({ x, y }, places, { inputs: { points }, parameters: {} }, random)).toBeUndefined();
    };
    while (live.length < 60) update(0.85);
    while (live.length > 0) update(0.15);
    while (live.length < 20) update(0.85);
  },
);

test("MaxVP is not misled by a box that straddles the line with no point beyond it", () => {
  // The first leaf's corner (0, 1) is 0.71 above y = x. The paper's bound would drop the second leaf's points, at 0.35.
  const points = Float64Array.of(0, -10, 10, 1, 5, -5, 20, 20.5, 21, 21.2, 22, 22.1);
  const tree = buildTree(points, { pageSize: 160, build: "bulk" });
  expect(tree.pageCount).toBe(3);
  expect(tree.refs[new ExtremeSearch(tree, "distance-priority").beyond(1, 1, 0, 0)]).toBe(3);
});

test("MaxVP keeps an entry that only equals the bound", () => {
  const tree = buildTree(
    Float64Array.from({ length: 60 }, (_, i) => (i % 2 ? 3 : i)),
    { pageSize: 160, build: "bulk" },
  );
  expect(new ExtremeSearch(tree, "distance-priority").beyond(1, 0, 0, 0)).toBeGreaterThanOrEqual(0);
});
