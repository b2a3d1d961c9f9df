import { describe, expect, test } from "vitest";
import { generate } from "../../data/generators.js";
import { Hull } from "../../geometry/hull.js";
import { BufferPool } from "../../storage/buffer-pool.js";
import { visitSortedByX } from "../../storage/external-sort.js";
import { HeapFile } from "../../storage/heap-file.js";
import { WorkSpace } from "../../storage/work-space.js";
import { IntList } from "../../support/arrays.js";
import { drawPoints, LAYOUTS, pairsOf, testRandom } from "../../testing/layouts.js";
import { prepareUnmetered } from "../algorithm.js";
import { findAlgorithm } from "../registry.js";
import { Store } from "../store.js";
import { ApproximateHull } from "./approximate-hull.js";
import { ExternalHull, LEAST_HULL_PAGES } from "./external-hull.js";

/** Pages of 4 records. */
function onDisk(points, pages) {
  const heap = new HeapFile(points, 80, new BufferPool().open("points"));
  return { heap, space: new WorkSpace(pages, heap.recordsPerPage, heap.file) };
}

function externalHullOf(points, pages) {
  const { heap, space } = onDisk(points, pages);
  const found = [];
  new ExternalHull(heap, space).forEach((x, y) => void found.push(x, y));
  expect(space.peakPages).toBeLessThanOrEqual(pages);
  return Float64Array.from(found);
}

const circleOf = (size) => generate("circle", size, [0, 0, 1000, 1000], testRandom("circle"));

describe("the external sort", () => {
  // In memory; runs written and read back; and one more merge, of two runs of 4 pages.
  test.each([
    [5, 5],
    [20, 3 * 20],
    [24, 3 * 24 + 2 * 8],
  ])("of %i pages in 5 takes %i I/Os", (pages, io) => {
    const points = drawPoints("lattice", testRandom(pages), 4 * pages);
    const { heap, space } = onDisk(points, 5);
    const visited = [];
    visitSortedByX(heap, space, (x, y) => visited.push([x, y]));
    expect(visited.map(([x]) => x)).toEqual(
      pairsOf(points)
        .map(([x]) => x)
        .sort((a, b) => a - b),
    );
    expect(visited.map(String).sort()).toEqual(pairsOf(points).map(String).sort());
    expect([heap.file.faults, space.peakPages, space.freePages]).toEqual([io, 5, 5]);
  });

  test("cannot take more pages than it was given", () => {
    expect(() => onDisk(new Float64Array(0), 5).space.take(6)).toThrow("5 are free");
  });
});

describe("the external hull", () => {
  test.each(Object.keys(LAYOUTS))("equals the hull in memory on %s", (layout) => {
    for (const size of [1, 2, 13, 400]) {
      const points = drawPoints(layout, testRandom(layout, size), size);
      const found = externalHullOf(points, LEAST_HULL_PAGES);
      const { size: vertices } = new Hull().compute(points);
      expect(new Hull().compute(found).vertices()).toEqual(new Hull().compute(points).vertices());
      expect(found.length / 2).toBeLessThanOrEqual(vertices + 2);
    }
  });

  test("keeps a group whose points all lie on its hull, and can lose most of a long chain again", () => {
    const circle = circleOf(3000);
    expect(new Set(pairsOf(externalHullOf(circle, LEAST_HULL_PAGES)).map(String)).size).toBe(3000);
    const withFarPoints = Float64Array.of(...circle, 1001, -1e6, 1001, 1e6);
    expect(new Hull().compute(externalHullOf(withFarPoints, 9)).vertices()).toEqual(
      new Hull().compute(withFarPoints).vertices(),
    );
  });
});

test.each([10, 20, 40])("Dudley's hull of a circle with %i vertices has the error of a regular polygon", (vertices) => {
  const { heap } = onDisk(circleOf(5000), 0);
  const { hull, error } = new ApproximateHull(heap, { vertices, memoryPages: 20 }).compute(heap);
  expect(hull.size).toBe(vertices);
  expect(error / (500 * (1 - Math.cos(Math.PI / vertices)))).toBeCloseTo(1, 1);
});

describe("the approximate algorithms", () => {
  const users = drawPoints("uniform", testRandom("users"), 500);
  const answersOf = (query, name, inputs, queries, options) => {
    const solve = prepareUnmetered(
      findAlgorithm(query, name),
      new Store(inputs, { pageSize: 512, build: "bulk" }),
      {},
      options,
    );
    return queries.map(([x, y]) => {
      const answer = new IntList();
      solve({ x, y }, answer);
      return [...answer.view().sort()];
    });
  };

  test("are exact when the hull is small enough", () => {
    const facilities = drawPoints("uniform", testRandom("facilities"), 60);
    const queries = [...pairsOf(facilities), [-50, 20]];
    expect(answersOf("brfn", "a-brfn", { facilities, users }, queries)).toEqual(
      answersOf("brfn", "brute", { facilities, users }, queries),
    );
    expect(answersOf("mrfn", "a-chfc", { points: facilities }, queries)).toEqual(
      answersOf("mrfn", "brute", { points: facilities }, queries),
    );
  });

  test("a-chfc reports more than the exact answer, and never less", () => {
    const queries = pairsOf(new Hull().compute(users).vertices());
    const approximate = answersOf("mrfn", "a-chfc", { points: users }, queries, { vertices: 4 });
    const exact = answersOf("mrfn", "brute", { points: users }, queries);
    for (const [i, rows] of exact.entries()) expect(approximate[i]).toEqual(expect.arrayContaining(rows));
    expect(approximate.flat().length).toBeGreaterThan(exact.flat().length);
  });

  test("a-brfn answers for the nearest kept vertex near the boundary, and nothing deep inside", () => {
    const facilities = circleOf(200);
    const answers = answersOf("brfn", "a-brfn", { facilities, users }, [[500, 500], ...pairsOf(facilities)], {
      vertices: 8,
    });
    const different = [...new Set(answers.slice(1).map(String))];
    expect([answers[0], different.length, different.join().split(",").length]).toEqual([[], 8, 500]);
  });
});
