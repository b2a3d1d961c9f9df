import { expect, test } from "vitest";
import { testRandom } from "../testing/layouts.js";
import { randomBelow } from "./random.js";
import { WeightedSelection } from "./weighted-selection.js";

test("each rank has the key that sorting the repeated keys gives it", () => {
  const random = testRandom("selection");
  const selection = new WeightedSelection();
  for (let length = 2; length < 40; length++) {
    const keys = Float64Array.from({ length }, () => randomBelow(random, 12) - 6);
    const counts = keys.map(() => 1 + randomBelow(random, 3));
    const sorted = [...keys].flatMap((key, i) => Array(i > 0 ? counts[i] : 0).fill(key)).sort((a, b) => a - b);
    expect(sorted.map((_, i) => selection.keyAt(i + 1, keys, counts, 1, length))).toEqual(sorted);
  }
});
