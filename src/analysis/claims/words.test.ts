import { expect, test } from "vitest";
import { judge } from "../../testing/claims.js";
import { seededRow } from "../../testing/results.js";
import { describeRange, formatBeside } from "./words.js";

test.each([
  [1.0000004, { least: 1, most: Infinity }, "1.0000004"],
  [0.99996, { least: 1, most: Infinity }, "0.99996"],
  [1, { least: 1, most: Infinity }, "1"],
  [1.00248, { least: 0.998, most: 1.002 }, "1.0025"],
  [10_004, { least: 10_000, most: Infinity }, "10,004"],
  [168_652, { least: 1, most: Infinity }, "169,000"],
])("%d beside %j has the digits that tell it from the bounds", (value, range, text) => {
  expect(formatBeside(value, range)).toBe(text);
});

test("a bound keeps the digits that it was given", () => {
  expect(describeRange({ least: 0.998, most: 1.002 })).toBe("from 0.998 to 1.002");
  expect(describeRange({ least: 1 / 1.5, most: 1.5 })).toBe("from 0.6667 to 1.5");
});

/** Each algorithm's I/O at 1,000 points, 2,000 and so on, the same in three seeds. */
const rowsOf = (costs) =>
  Object.entries(costs).flatMap(([algorithm, own]) =>
    own.map((cost, i) => seededRow(algorithm, 1000 * (i + 1), [cost, cost, cost])),
  );
const ratio = { metric: "io", of: "brute", to: "pfc" };
const trend = { metric: "io", over: "size", of: "pfc" };

test.each([
  [
    { ordering: { metric: "io", highest: "brute" } },
    { brute: [10, 10], pfc: [5, 20], chfc: [1, 1] },
    "I/O of BFS above that of PFC and CHFC",
    "0.5 times as much against PFC at 2,000 points, in the only one of 4 comparisons that clearly fails",
  ],
  [
    { ordering: { metric: "io", ascending: ["chfc", "pfc", "brute"] } },
    { brute: [12], pfc: [4], chfc: [2] },
    "I/O in the order CHFC < PFC < BFS",
    "2 to 3 times as much",
  ],
  [
    { ratio, atLeast: 100, at: "some" },
    { brute: [10, 30], pfc: [1, 1] },
    "I/O of BFS at least 100 times that of PFC in some setting",
    "only up to 30 times as much for 2,000 points",
  ],
  [
    { ratio, atLeast: 2, where: { size: 2000 } },
    { brute: [10, 30], pfc: [1, 0] },
    "I/O of BFS at least 2 times that of PFC, for 2,000 points",
    "infinitely more (the divisor is 0)",
  ],
  [
    { ratio, atLeast: 2 },
    { brute: [10, 30], pfc: [1, 0] },
    "I/O of BFS at least 2 times that of PFC",
    "at least 10 times as much",
  ],
  [
    { trend: { ...trend, is: "falling" } },
    { brute: [1, 1], pfc: [8, 2] },
    "I/O of PFC falling with the number of points",
    "4 times as much at 1,000 points as at 2,000 points",
  ],
  [
    { trend: { ...trend, to: "brute", is: "flatter", relative: true } },
    { brute: [1, 6], pfc: [1, 2] },
    "I/O of PFC varying by a smaller factor with the number of points than that of BFS",
    "3 times as much variation for BFS",
  ],
])("%j is put in the charts' words", (claim, costs, claimed, measured) => {
  const labels = { brute: "BFS", pfc: "PFC", chfc: "CHFC" };
  expect(judge(claim, rowsOf(costs), {}, { labels }).conditions).toMatchObject([{ claimed, measured }]);
});
