import { expect, test } from "vitest";
import { drawPoints, LAYOUTS, pairsOf, testRandom } from "../testing/layouts.js";
import { FurthestCell } from "./furthest-cell.js";
import { boundsOf } from "./points.js";
import { compareDistances } from "./predicates.js";

test.each(Object.keys(LAYOUTS))("the cell holds just the points with no further site on %s", (layout) => {
  const random = testRandom(layout);
  const cell = new FurthestCell();
  for (let round = 0; round < 40; round++) {
    const probes = drawPoints(layout, random, 40);
    const [q, ...sites] = pairsOf(drawPoints(layout, random, 2 + (round % 7)));
    cell.reset(Float64Array.from(boundsOf(probes)), ...q);
    for (const site of sites) cell.addSite(...site);
    for (const probe of pairsOf(probes)) {
      const inside = sites.every((site) => compareDistances(...probe, ...site, ...q) <= 0);
      const box = Float64Array.of(...probe, ...probe);
      expect([cell.containsPoint(...probe), cell.meetsBox(box, 0), cell.coversBox(box, 0)]).toEqual([
        inside,
        inside,
        inside,
      ]);
    }
  }
});

test("a cell can shrink to one point, and then to nothing", () => {
  const cell = new FurthestCell();
  cell.reset(Float64Array.of(-9, -9, 9, 9), 5, 0);
  cell.addSite(3, 4);
  cell.addSite(3, -4);
  expect(cell.containsPoint(-1, 0)).toBe(true);
  cell.addSite(-5, 0);
  expect(cell.containsPoint(-1, 0)).toBe(true);

  cell.reset(Float64Array.of(0, -9, 9, 9), 5, 0);
  cell.addSite(3, 4);
  cell.addSite(3, -4);
  expect([cell.isEmpty, cell.containsPoint(0, 0), cell.containsPoint(0, 1e-300)]).toEqual([false, true, false]);
  cell.addSite(5.000000000000001, 0);
  expect(cell.isEmpty).toBe(true);
});

test("a box of sites that cannot cut the cell is recognised", () => {
  const cell = new FurthestCell();
  cell.reset(Float64Array.of(0, 0, 1, 1), 10, 10);
  expect(cell.mayBeCutFrom(Float64Array.of(2, 2, 9, 9), 0)).toBe(false);
  expect(cell.mayBeCutFrom(Float64Array.of(2, 2, 9, 12), 0)).toBe(true);
});
