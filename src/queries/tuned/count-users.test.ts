import { expect, test } from "vitest";
import { ReverseAnswers, solverOf } from "../../api/prepare-query/engines.js";
import { ALONE } from "../../support/team.js";
import { drawPoints, LAYOUTS, sizeFor, testRandom } from "../../testing/layouts.js";
import { findAlgorithm } from "../registry.js";

function countsBy(query, name, inputs, parameters) {
  const answers = new ReverseAnswers(solverOf(findAlgorithm(query, name), { inputs, parameters }));
  return answers.counts(inputs.points ?? inputs.facilities);
}

const CASES = [
  ...[1, 2, 10, 45].map((k) => ["rknn", { k }]),
  ...[1, 1.2, 4].flatMap((x) => ["rann", "mrann"].map((query) => [query, { x }])),
];

test.each(Object.keys(LAYOUTS))("counting from the users' side gives the counts of brute force, on %s", (layout) => {
  const random = testRandom("counts", layout);
  for (const size of layout.startsWith("squares") ? [1, 20] : [1, 2, 9, 130]) {
    const [facilities, users] = [size, sizeFor(layout, 40)].map((count) => drawPoints(layout, random, count));
    for (const [query, parameters] of CASES) {
      const inputs = query === "mrann" ? { points: facilities } : { facilities, users };
      const counts = findAlgorithm(query, "tuned").countAll(inputs, parameters, ALONE);
      expect([query, parameters, counts]).toEqual([query, parameters, countsBy(query, "brute", inputs, parameters)]);
    }
  }
});

test("a pile of a hundred thousand points is counted without comparing them all", () => {
  const points = new Float64Array(200_002).fill(3, 2);
  const counts = findAlgorithm("mrann", "tuned").countAll({ points }, { x: 2 }, ALONE);
  expect([counts[0], new Set(counts.subarray(1))]).toEqual([0, new Set([1])]);
});

test.each(Object.keys(LAYOUTS).filter((layout) => !/^squares|place/.test(layout)))(
  "leaves of users that share their sites get each query's own count, on %s",
  (layout) => {
    const random = testRandom("many counts", layout);
    const [facilities, users] = [350, 300].map((count) => drawPoints(layout, random, count));
    for (const [query, parameters] of CASES) {
      const inputs = query === "mrann" ? { points: facilities } : { facilities, users };
      const counts = findAlgorithm(query, "tuned").countAll(inputs, parameters, ALONE);
      expect([query, parameters, counts]).toEqual([query, parameters, countsBy(query, "tuned", inputs, parameters)]);
    }
  },
);
