import { describe, expect, test } from "vitest";
import { boxesMeet, boxHolds } from "../geometry/box.js";
import { boundsOf } from "../geometry/points.js";
import { IntList } from "../support/arrays.js";
import { randomBelow } from "../support/random.js";
import { checkTree } from "../testing/check-tree.js";
import { drawPoints, LAYOUTS, pairsOf, testRandom } from "../testing/layouts.js";
import { BUILD_METHODS, buildTree } from "./build-tree.js";
import { searchRegion } from "./range-search.js";
import { RStarUpdater } from "./rstar-updater.js";
import { RTree } from "./rtree.js";

const kinds = ["min", "max", "sum"];
const TINY_PAGE = 4 * 60;

function rowsInWindow(tree, bounds) {
  const window = Float64Array.from(bounds);
  const rows = new IntList();
  const region = {
    containsPoint: (x, y) => boxHolds(window, 0, x, y),
    meetsBox: (box, at) => boxesMeet(window, 0, box, at),
    coversBox: (box, at) => boxHolds(window, 0, box[at], box[at + 1]) && boxHolds(window, 0, box[at + 2], box[at + 3]),
  };
  searchRegion(tree, region, rows);
  return [...rows.view().sort()];
}

describe.each(BUILD_METHODS)("a tree built by %s", (build) => {
  test.each(Object.keys(LAYOUTS))("is sound and finds what a scan finds on %s", (layout) => {
    const random = testRandom(layout);
    for (const size of [0, 1, 14, 15, 197, 700]) {
      const points = drawPoints(layout, random, size);
      const tree = buildTree(points, { pageSize: 512, build });
      expect(checkTree(tree)).toEqual(new Map(pairsOf(points).entries()));
      for (let round = 0; round < 10; round++) {
        const window = boundsOf(drawPoints(layout, random, 2));
        const scanned = pairsOf(points).flatMap((point, row) => (boxHolds(window, 0, ...point) ? [row] : []));
        expect(rowsInWindow(tree, window)).toEqual(scanned);
      }
    }
  });

  test.each(Object.keys(LAYOUTS))("stays sound, summaries too, while it empties and refills on %s", (layout) => {
    const random = testRandom(layout);
    const drawValues = () => [random(), random(), 1];
    const points = drawPoints(layout, random, 80);
    const live = new Map(pairsOf(points).map((point, row) => [row, [...point, ...drawValues()]]));
    const values = Float64Array.from([...live.values()].flatMap((entry) => entry.slice(2)));
    const tree = RTree.fromImage(
      buildTree(points, { pageSize: TINY_PAGE, build, summaries: { kinds, values } }).toImage(),
    );
    const updater = new RStarUpdater(tree);
    let nextRow = 80;
    const step = (insertShare) => {
      if (live.size === 0 || random() < insertShare) {
        const entry = [...LAYOUTS[layout](random), ...drawValues()];
        updater.insert(entry[0], entry[1], nextRow, entry, 2);
        live.set(nextRow++, entry);
      } else {
        const [row, [x, y]] = [...live][randomBelow(random, live.size)];
        expect([updater.delete(x, y, row), updater.delete(x, y, row)]).toEqual([true, false]);
        live.delete(row);
      }
      const stored = checkTree(tree);
      if (live.size % 10 === 0) expect(stored).toEqual(live);
    };
    while (live.size > 0) step(0.2);
    expect(tree.pageCount).toBe(1);
    while (live.size < 80) step(0.8);
  });

  test("reads few pages for a small window", () => {
    const random = testRandom("windows");
    const tree = buildTree(drawPoints("uniform", random, 30_000), { pageSize: 4096, build });
    tree.file.requests = 0;
    for (const [x, y] of pairsOf(drawPoints("uniform", random, 200))) rowsInWindow(tree, [x, y, x + 1, y + 1]);
    // The height is 3, so a tree without overlap reads a little over 3.
    expect(tree.file.requests / 200).toBeLessThan(3.5);
  });
});

test("forced reinsertion fills nodes better than splits alone, which leave sorted input half empty", () => {
  const points = Float64Array.from({ length: 20_000 }, (_, i) => i >> 1);
  const tree = buildTree(points, { pageSize: 1024, build: "insert" });
  expect(tree.size / tree.capacity / tree.pageCount).toBeGreaterThan(0.6);
});

test("the structural check notices a loose box", () => {
  const tree = buildTree(drawPoints("uniform", testRandom("loose"), 99), { pageSize: 512, build: "bulk" });
  tree.boxes[4 * tree.first(tree.root)] -= 1;
  expect(() => checkTree(tree)).toThrow("not tight");
});

test("a page too small for its summaries is refused", () => {
  expect(() => new RTree(512, Array(12).fill("min"))).toThrow("fewer than 4 entries");
});
