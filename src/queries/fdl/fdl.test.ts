import { describe, expect, test } from "vitest";
import { withGeneratedAttributes } from "../../data/attributes.js";
import { MTree, RADIUS } from "../../index/mtree.js";
import { IntList } from "../../support/arrays.js";
import { randomBelow } from "../../support/random.js";
import { correlation } from "../../support/statistics.js";
import { drawEdges, drawOnGlobe, drawPoints, GLOBE_LAYOUTS, LAYOUTS, testRandom } from "../../testing/layouts.js";
import { optionSetsOf } from "../../testing/options.js";
import { totalsOf } from "../../testing/totals.js";
import { prepareUnmetered } from "../algorithm.js";
import { algorithmsFor, findAlgorithm } from "../registry.js";
import { METRICS } from "../signatures.js";
import { Store } from "../store.js";
import { fdl, ndl } from "./definition.js";
import { addRank, ranksIn } from "./dominance.js";
import { DominanceBitmap } from "./dominance-bitmap.js";
import { chanceOfNoDominator } from "./statistics.js";

/** Four entries to a node of the object tree. */
const PAGE_SIZE = 4 * 52;

function solverOf(algorithm, { inputs, extras, parameters }, options = {}) {
  const store = new Store(inputs, { pageSize: PAGE_SIZE, build: "bulk", extras });
  const solve = prepareUnmetered(algorithm, store, parameters, options);
  return (...values) => {
    const answer = new IntList();
    store.pool.resetCounts();
    solve({ values: Float64Array.from(values) }, answer);
    return {
      answer: answer.view(),
      reads: Object.fromEntries(store.pool.files.map((file) => [file.name, file.requests])),
    };
  };
}

/** The defaults and one other set. Over the cases of a metric, each set is drawn many times. */
function someOptionSets(algorithm, random) {
  const [defaults, ...others] = optionSetsOf(algorithm);
  return others.length > 0 ? [defaults, others[randomBelow(random, others.length)]] : [defaults];
}

describe.each([fdl, ndl].flatMap((type) => METRICS.map((metric) => [type.name, metric, type])))(
  "%s by %s distance",
  (name, metric, type) => {
    const [layouts, draw] = metric === "geodesic" ? [GLOBE_LAYOUTS, drawOnGlobe] : [LAYOUTS, drawPoints];
    test.each(Object.keys(layouts))(
      "every algorithm gives the defined answer, and the same distances, on %s",
      (layout) => {
        const random = testRandom(name, metric, layout);
        let ranked = 0;
        for (const [size, top, edges] of [
          [1, 2, 60],
          [3, 1, 12],
          [90, 1, 70],
          [90, 5, 25],
          [20, 99, 40],
        ]) {
          const inputs = {
            objects: draw(layout, random, size),
            locations: draw(layout, random, 40),
            network: draw(layout, random, 30),
          };
          inputs.locations.set(inputs.objects.subarray(0, 2));
          const attributes = Float64Array.from({ length: 2 * size }, (_, i) => (i < 2 ? 1 : randomBelow(random, 6)));
          const problem = {
            inputs,
            extras: { objects: { attributes }, network: { edges: drawEdges(30, edges, random) } },
            parameters: { top, metric },
          };
          const solvers = algorithmsFor(name)
            .filter(({ kind }) => kind === "exact")
            .flatMap((algorithm) =>
              someOptionSets(algorithm, random).map((options) => solverOf(algorithm, problem, options)),
            );
          for (const competence of [
            [0, 0],
            [1, 1],
            [1, 2],
            [9, 9],
          ]) {
            const answers = solvers.map((solve) => solve(...competence).answer);
            expect(new Set(answers.map((answer) => String(type.digest(answer)))).size).toBe(1);
            for (const answer of new Map(answers.map((each) => [String(each), each])).values()) {
              expect(type.check({ values: Float64Array.from(competence) }, answer, problem, random)).toBeUndefined();
            }
            ranked += answers[0].length;
          }
        }
        expect(ranked).toBeGreaterThan(0);
      },
    );
  },
);

describe("the example of figure 3", () => {
  // The figure's coordinates are lost. These put p1 to p6 in that order of distance from s, in the same two leaves.
  const objects = Float64Array.of(2, 1, 1, 3, 3, 3, 6, 5, 7, 6, 9, 7);
  const attributes = Float64Array.of(4, 9, 6, 7, 8, 5, 4, 1, 2, 3, 3, 5);
  const problem = {
    inputs: { objects, locations: Float64Array.of(3, 0) },
    extras: { objects: { attributes } },
    parameters: { top: 1, metric: "euclidean" },
  };

  test.each([
    ["nii", 3],
    ["eii", 2],
  ])("%s finds p5 for (3, 3), in %i nodes", (name, nodes) => {
    const { answer, reads } = solverOf(findAlgorithm("fdl", name), problem)(3, 3);
    expect([ranksIn(answer), reads.objects]).toEqual([[{ location: 0, dominator: 4, distance: Math.sqrt(52) }], nodes]);
  });

  test("the entries have the minima (4, 5) and (2, 1), and for (7, 6) the bits 0 and 1", () => {
    const tree = new Store(problem.inputs, { pageSize: PAGE_SIZE, build: "bulk", extras: problem.extras }).tree(
      "objects",
    );
    const first = tree.first(tree.root);
    const bitmap = new DominanceBitmap(tree);
    bitmap.compute({ values: Float64Array.of(7, 6) });
    expect([...tree.summaries.subarray(2 * first, 2 * first + 4)]).toEqual([4, 5, 2, 1]);
    expect([bitmap.has(tree.refs[first]), bitmap.has(tree.refs[first + 1])]).toEqual([false, true]);
  });

  test("the check refuses a dominator that is not the nearest, and an empty answer", () => {
    const wrong = new IntList();
    addRank(wrong, 0, 4, Math.sqrt(52));
    const check = (answer) => fdl.check({ values: Float64Array.of(7, 6) }, answer, problem, testRandom());
    expect([check(wrong.view()), check(new Int32Array(0))]).toEqual([
      expect.stringContaining("not the nearest"),
      "it leaves out location 0",
    ]);
  });
});

test.each(["nii", "nii-hil", "eii", "eii-hil", "bfs", "sjb"])(
  "%s reads the objects at most once for an undominated competence",
  (name) => {
    const random = testRandom("undominated");
    const objects = withGeneratedAttributes({ points: drawPoints("uniform", random, 400) }, "AC", 2, random);
    const inputs = { objects: objects.points, locations: drawPoints("uniform", random, 400) };
    const { answer, reads } = solverOf(findAlgorithm("fdl", name), {
      inputs,
      extras: { objects },
      parameters: { top: 1, metric: "euclidean" },
    })(0.2, 0.2);
    expect([answer.length, reads.objects <= 100 + 25 + 7 + 2 + 1]).toEqual([0, true]);
  },
);

test.each(Object.keys(LAYOUTS))(
  "an M-tree is balanced, and its balls and minima cover all below them, on %s",
  (layout) => {
    const random = testRandom(layout);
    const values = Float64Array.from({ length: 600 }, random);
    const distance = (ax, ay, bx, by) => Math.abs(ax - bx) + Math.abs(ay - by);
    const tree = new MTree(drawPoints(layout, random, 300), distance, PAGE_SIZE, values);
    const between = (a, b) => distance(...tree.boxes.slice(4 * a, 4 * a + 2), ...tree.boxes.slice(4 * b, 4 * b + 2));
    const leafSlotsBelow = (node, above) =>
      Array.from({ length: tree.count(node) }, (_, i) => tree.first(node) + i).flatMap((slot) => {
        expect(tree.count(node) >= 2 && tree.count(node) <= tree.capacity).toBe(true);
        if (above !== undefined) expect(tree.boxes[4 * slot + 3]).toBe(between(above, slot));
        if (tree.level(node) === 0) return slot;
        expect(tree.level(tree.refs[slot])).toBe(tree.level(node) - 1);
        const below = leafSlotsBelow(tree.refs[slot], slot);
        expect(Math.max(...below.map((leaf) => between(slot, leaf)))).toBeLessThanOrEqual(
          tree.boxes[4 * slot + RADIUS] * (1 + 1e-12),
        );
        expect(tree.summaries[2 * slot + 1]).toBe(Math.min(...below.map((leaf) => values[2 * tree.refs[leaf] + 1])));
        return below;
      });
    expect(new Set(leafSlotsBelow(tree.root).map((slot) => tree.refs[slot])).size).toBe(300);
  },
);

describe("the options for other readings of the paper", () => {
  const random = testRandom("readings");
  const objects = withGeneratedAttributes({ points: drawPoints("uniform", random, 4000) }, "IN", 2, random);
  const problem = {
    inputs: { objects: objects.points, locations: drawPoints("uniform", random, 800) },
    extras: { objects },
    parameters: { top: 1, metric: "euclidean" },
  };
  const totals = (name, options, value) =>
    totalsOf("fdl", name, options, problem, [{ values: Float64Array.of(value, value) }]);

  test("without alternation, SJB reads fewer pages and computes more distances", () => {
    const [printed, without] = [{}, { alternation: "none" }].map((options) => totals("sjb", options, 0.9));
    expect(without.io).toBeLessThan(printed.io);
    expect(without.distance_computations).toBeGreaterThan(printed.distance_computations);
  });

  test("grouping by attributes too makes a low competence the cheaper one for EII", () => {
    const lowOverHigh = (grouping) => totals("eii", { grouping }, 0.1).io / totals("eii", { grouping }, 0.9).io;
    expect(lowOverHigh("place")).toBeGreaterThan(1);
    expect(lowOverHigh("place-and-attributes")).toBeLessThan(1);
  });

  test("equation 5 predicts the pruned leaves with a relative offset, and gives 0 for an absolute one above λ", () => {
    const pruned = (options) => totals("pruned-nodes", options, 0.3).pruned_leaf_percent;
    expect(Math.abs(pruned({ by: "equation" }) - pruned({ by: "bitmap" }))).toBeLessThan(7);
    expect(pruned({ by: "equation", offset: "absolute" })).toBe(0);
  });
});

test("equation 5 gives the paper's example", () => {
  expect(chanceOfNoDominator(10, 2, 1 / 4)).toBeCloseTo(0.52, 2);
});

test.each([
  ["IN", 0],
  ["AC", -0.94],
])("two %s attributes correlate at about %f", (generator, expected) => {
  const { attributes } = withGeneratedAttributes(
    { points: new Float64Array(40_000) },
    generator,
    2,
    testRandom(generator),
  );
  expect(attributes.every((value) => value >= 0 && value <= 1)).toBe(true);
  expect(
    Math.abs(correlation(...[0, 1].map((column) => attributes.filter((_, i) => i % 2 === column))) - expected),
  ).toBeLessThan(0.025);
});
