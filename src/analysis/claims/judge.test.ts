import { expect, test } from "vitest";
import { judge } from "../../testing/claims.js";
import { rowOf } from "../../testing/results.js";

const seriesOf = (algorithm, ...ios) => ios.map((io, i) => rowOf(algorithm, 10 ** i, io));
const ratio = { metric: "io", of: "brute", to: "pfc" };
const rows = [...seriesOf("brute", 100, 1000), ...seriesOf("pfc", 10, 5), ...seriesOf("chfc", 10, 0)];

test.each([
  [{ ratio, atLeast: 10 }, "reproduced"],
  [{ ratio, atLeast: 100 }, "not reproduced"],
  [{ ratio, atLeast: 100, at: "some" }, "reproduced"],
  [{ ratio, atLeast: 201, at: "some" }, "not reproduced"],
  [{ ratio, atLeast: 100, where: { size: 10 } }, "reproduced"],
  [{ ratio, atLeast: 1, where: { size: 999 } }, "not measured"],
  [{ ratio: { ...ratio, to: "chfc" }, atLeast: 1e9, where: { size: 10 } }, "reproduced"],
  [
    {
      ratio: { metric: "io", of: { size: 10 }, to: { size: 1 } },
      where: { algorithm: "brute" },
      atLeast: 10,
      atMost: 10,
    },
    "reproduced",
  ],
  [{ bound: { metric: "io", of: "pfc" }, atMost: 10 }, "reproduced"],
  [{ bound: { metric: "io" }, atMost: 10 }, "not reproduced"],
  [{ ordering: { metric: "io", ascending: ["pfc", "brute"] } }, "reproduced"],
  [{ ordering: { metric: "io", ascending: ["chfc", "pfc", "brute"] } }, "not reproduced"],
  [{ ordering: { metric: "io", highest: "brute" } }, "reproduced"],
  [{ ordering: { metric: "io", lowest: "pfc" } }, "not reproduced"],
  [{ trend: { metric: "io", of: "brute", over: "size", is: "rising" } }, "reproduced"],
  [{ trend: { metric: "io", of: "brute", over: "size", is: "falling" } }, "not reproduced"],
  [{ trend: { metric: "io", of: "pfc", over: "size", is: "flat" } }, "not reproduced"],
  [{ trend: { metric: "io", of: "pfc", over: "size", is: "flat", tolerance: 1 } }, "reproduced"],
  [{ bound: { metric: "io" }, atMost: 10, at: "most" }, "reproduced"],
  [{ bound: { metric: "io" }, atMost: 5, at: "most" }, "not reproduced"],
  [{ ratio, atLeast: 100, at: "most" }, "not reproduced"],
  [{ trend: { ...ratio, over: "size", is: "rising" } }, "reproduced"],
  [{ trend: { ...ratio, over: "size", is: "falling" } }, "not reproduced"],
  [{ trend: { ...ratio, over: "size", is: "flatter" } }, "not reproduced"],
  [
    { trend: { metric: "io", of: "pfc", to: { algorithm: ["brute", "chfc"] }, over: "size", is: "flatter" } },
    "reproduced",
  ],
  [{ deviation: { metric: "io", of: "chfc", to: "pfc" }, atMost: 50 }, "reproduced"],
  [{ deviation: { metric: "io", of: "chfc", to: "pfc" }, atMost: 49 }, "not reproduced"],
  [
    {
      all: [
        { ratio, atLeast: 10 },
        { ratio, atMost: 200 },
      ],
    },
    "reproduced",
  ],
  [
    {
      all: [
        { ratio, atLeast: 10 },
        { ratio, atMost: 199 },
      ],
    },
    "not reproduced",
  ],
  [
    {
      all: [
        { ratio, atLeast: 10 },
        { ratio, atMost: 199 },
      ],
      where: { size: 1 },
    },
    "reproduced",
  ],
  [
    {
      all: [
        { ratio, atLeast: 10 },
        { ratio, atMost: 199, where: { size: 7 } },
      ],
    },
    "not measured",
  ],
])("%j is %s", (claim, verdict) => {
  expect(judge(claim, rows).verdict).toBe(verdict);
});

test.each([
  [{ cpu_ms: 1, build_ms: 105 }, "after 50 queries.", "reproduced"],
  [{ cpu_ms: 1, build_ms: 106 }, "after 51 queries.", "not reproduced"],
  [{ cpu_ms: 1, build_ms: 0 }, "after 0 queries.", "reproduced"],
  [{ cpu_ms: 3, build_ms: 0 }, "never, as its queries are no faster.", "not reproduced"],
])("precomputing at %j pays %s", (costs, measured, verdict) => {
  const pair = [rowOf("tuned", 1, 0, "ok", costs), rowOf("slice", 1, 0, "ok", { cpu_ms: 3, build_ms: 5 })];
  expect(judge({ payoff: { of: "tuned", to: "slice" }, atMost: 50 }, pair)).toMatchObject({ measured, verdict });
});

test("the measured values stand beside the verdict", () => {
  expect(judge({ ratio, atLeast: 100 }, rows)).toMatchObject({
    expected: "io of brute / io of pfc at least 100",
    measured: "size=1: 10; size=10: 200.",
  });
  const many = judge({ bound: { metric: "io" }, atMost: 6 }, seriesOf("pfc", 1, 2, 3, 4, 5, 6, 7));
  expect(many.measured).toBe("Holds at 6 of 7 points, from 1 to 7. Not at size=1000000: 7.");
});

test("a trend takes sizes as numbers, and allows a dip within its tolerance", () => {
  const trend = { metric: "io", over: "size", is: "rising" };
  const dipping = (dip) => [rowOf("pfc", 100, 30), rowOf("pfc", 9, 10), rowOf("pfc", 20, dip)];
  expect([9.5, 8].map((dip) => judge({ trend }, dipping(dip)).verdict)).toEqual(["reproduced", "not reproduced"]);
});

test("with a partial row, a ratio is over the queries that both sides finished", () => {
  const uneven = [rowOf("brute", 1, [100, 100], "partial"), rowOf("pfc", 1, [50, 50, 0, 0, 0, 0, 0, 0])];
  expect(judge({ ratio, atLeast: 5 }, uneven)).toMatchObject({
    verdict: "not reproduced",
    measured: "2 over the first 2 queries.",
  });
});

test.each([
  ["a wrong answer", [rowOf("brute", 1, 100), rowOf("pfc", 1, 1, "wrong")]],
  ["a missing cell", [...rows, rowOf("brute", 7, [], "missing"), rowOf("pfc", 7, 1)]],
  ["0 against 0", [rowOf("brute", 1, 0), rowOf("pfc", 1, 0)]],
])("%s gives no verdict", (_case, some) => {
  expect(judge({ ratio, atLeast: 2 }, some).verdict).toBe("not measured");
});

test("a number that picks cells is named by its parameter", () => {
  const claim = { ratio: { metric: "io", of: { size: 10 }, to: { size: 1 } }, atLeast: 2 };
  expect(judge(claim, rows).expected).toBe("io of size=10 / io of size=1 at least 2");
});

test("a claim of several conditions says which of them fail", () => {
  const all = [
    { ratio, atLeast: 10 },
    { bound: { metric: "io", of: "pfc" }, atMost: 5 },
  ];
  expect(judge({ all, section: "5.1" }, rows)).toMatchObject({
    expected: "(1) io of brute / io of pfc at least 10; (2) io of pfc at most 5",
    measured: "(1) size=1: 10; size=10: 200. (2) Fails. size=1: 10; size=10: 5.",
    section: "5.1",
  });
});

test("an algorithm with fewer queries shortens only its own comparisons, and none that is not paired", () => {
  const brute = { ...rowOf("brute", 1, [100]), queryLimit: 1 };
  const uneven = [brute, rowOf("pfc", 1, [50, 30]), rowOf("chfc", 1, [60, 0])];
  expect(judge({ ratio, atLeast: 1 }, uneven).measured).toBe("2 over the first 1 query.");
  expect(judge({ ratio, atLeast: 1, paired: false }, uneven).measured).toBe("2.5.");
  expect(judge({ ordering: { metric: "io", ascending: ["chfc", "pfc", "brute"] } }, uneven).verdict).toBe("reproduced");
});

test("a derived metric is computed from the means over the common queries", () => {
  const uneven = [{ ...rowOf("brute", 1, [10, 30]), queryLimit: 2 }, rowOf("pfc", 1, [1, 3, 50])];
  const claim = { ratio: { metric: "inverse", of: "pfc", to: "brute" }, atLeast: 1 };
  expect(judge(claim, uneven, {}, { metrics: { inverse: "1 / io" } }).measured).toBe("10 over the first 2 queries.");
});
