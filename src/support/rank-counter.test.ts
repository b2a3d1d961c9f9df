import { expect, test } from "vitest";
import { testRandom } from "../testing/layouts.js";
import { randomBelow } from "./random.js";
import { RankCounter } from "./rank-counter.js";

test("counts the values strictly below a bound, across its merges", () => {
  const random = testRandom("ranks");
  const counter = new RankCounter();
  const values = [];
  for (let i = 0; i < 2500; i++) {
    values.push(randomBelow(random, 300));
    counter.add(values[i]);
    const bound = randomBelow(random, 302);
    expect(counter.countBelow(bound)).toBe(values.filter((value) => value < bound).length);
  }
});
