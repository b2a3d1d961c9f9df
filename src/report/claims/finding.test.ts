import { describe, expect, test } from "vitest";
import { randomNormal } from "../../support/random.js";
import { randomStream } from "../../support/random-streams.js";
import { mean, meanInterval } from "../../support/statistics.js";
import { judge } from "../../testing/claims.js";
import { rowOf } from "../../testing/results.js";
import { findingCounts } from "../scoreboard.js";

/** Forty queries around a mean, each up to 10% off. `phase` sets which ones are dear. */
const around = (centre, phase = 0) =>
  Array.from({ length: 40 }, (_, i) => centre * (1 + 0.1 * Math.sin(phase + (i * Math.PI) / 4)));
/** At each size, a baseline that costs `ratio` times as much as ours. */
const sweep = (...ratios) =>
  ratios.flatMap((ratio, i) =>
    ratio === undefined ? [] : [rowOf("base", i, around(10 * ratio, 2)), rowOf("ours", i, around(10))],
  );
const curve = (...means) => means.map((centre, i) => rowOf("ours", i, around(centre, i)));
const onStandIn = (rows) => rows.map((row) => ({ ...row, data: [{ name: "LA", standIn: "cities" }] }));

/** A row with the same values for `io` and `cpu_ms`, from a list of queries for each seed. */
function seeded(algorithm, size, bySeed) {
  const queries = bySeed.flatMap((costs, seed) =>
    costs.map((cost, query) => ({ seed, query, io: cost, cpu_ms: cost })),
  );
  const cost = mean(bySeed.map(mean));
  const row = rowOf(algorithm, size, cost, "ok", { cpu_ms: cost, queries: queries.length });
  return { ...row, queries, seeds: bySeed.length > 1 ? bySeed.length : undefined };
}

const ratio = { metric: "io", of: "base", to: "ours" };
const hundredfold = { ratio, atLeast: 100 };
const faster = { ordering: { metric: "cpu_ms", ascending: ["ours", "base"] } };
const rising = { trend: { metric: "io", over: "size", is: "rising" } };
const flat = { trend: { metric: "io", over: "size", is: "flat", tolerance: 0.5 } };

test.each([
  ["well above the bound", hundredfold, sweep(150, 200), "holds"],
  ["just above it", hundredfold, sweep(101, 200), "inconclusive"],
  ["just below it", hundredfold, sweep(99, 200), "inconclusive"],
  ["a smaller lead", hundredfold, sweep(7, 9), "partly holds"],
  ["a lead at one point only", hundredfold, sweep(0.2, 0.2, 200), "partly holds"],
  ["the loser winning", hundredfold, sweep(0.5, 0.2), "contradicted"],
  ["no lead either way", hundredfold, sweep(1.01, 0.99), "inconclusive"],
  ["too large a lead", { ratio, atLeast: 10, atMost: 20 }, sweep(50), "partly holds"],
  ["a saving where more is claimed", { ratio, atMost: 0.1 }, sweep(0.5), "partly holds"],
  ["a loss where a saving is claimed", { ratio, atMost: 0.1 }, sweep(2), "contradicted"],
  ["up to, reached once", { ...hundredfold, at: "some" }, sweep(3, 150), "holds"],
  ["up to, never reached", { ...hundredfold, at: "some" }, sweep(3, 50), "partly holds"],
  ["in general, at two of three", { ...hundredfold, at: "most" }, sweep(3, 150, 150), "holds"],
  ["in general, hanging on one", { ...hundredfold, at: "most" }, sweep(3, 101, 150), "inconclusive"],
  ["a bound nearly met", { bound: { metric: "io" }, atLeast: 100 }, curve(90), "partly holds"],
  ["a bound far from met", { bound: { metric: "io" }, atLeast: 100 }, curve(20), "contradicted"],
  ["a rise", rising, curve(10, 20, 30), "holds"],
  ["a rise with a dip", rising, curve(10, 5, 30), "partly holds"],
  ["a fall", rising, curve(30, 29, 10), "contradicted"],
  ["a level curve", flat, curve(10, 12, 11), "holds"],
  ["a curve that is level in part", flat, curve(10, 12, 90), "partly holds"],
  ["a steep curve", flat, curve(10, 40, 90), "contradicted"],
  [
    "an exact tie",
    { ordering: { metric: "io", lowest: "ours" } },
    [rowOf("base", 1, [3, 5]), rowOf("ours", 1, [3, 5])],
    "inconclusive",
  ],
  [
    "a cost of 0",
    { ordering: { metric: "io", lowest: "ours" } },
    [rowOf("base", 1, [3, 5]), rowOf("ours", 1, [0, 0])],
    "holds",
  ],
  [
    "negative values",
    { ordering: { metric: "io", lowest: "ours" } },
    [rowOf("base", 1, around(-3)), rowOf("ours", 1, around(-9, 2))],
    "holds",
  ],
  ["one of two conditions reversed", { all: [hundredfold, { ratio, atMost: 1 }] }, sweep(200), "partly holds"],
  ["a miss on a stand-in", hundredfold, onStandIn(sweep(0.2)), "inconclusive"],
  ["a success on a stand-in", hundredfold, onStandIn(sweep(200)), "holds"],
  ["a miss beside a stand-in", hundredfold, [...sweep(0.2), ...onStandIn(sweep(undefined, 0.2))], "contradicted"],
  ["a single query", hundredfold, [rowOf("base", 1, 900), rowOf("ours", 1, 1)], "inconclusive"],
  ["a timeout", hundredfold, [rowOf("base", 1, [], "timeout"), rowOf("ours", 1, around(1))], "not measured"],
])("%s", (_case, claim, rows, finding) => {
  expect(judge(claim, rows)).toMatchObject({ finding, depends_on: "" });
});

test("the verdict stays the strict test of the main reading", () => {
  const verdicts = [101, 99].map((main) => judge(hundredfold, sweep(main), { other: sweep(500) }).verdict);
  expect(verdicts).toEqual(["reproduced", "not reproduced"]);
});

test.each([
  ["all hold", sweep(150), { a: sweep(500) }, "holds", ""],
  ["one mends it", sweep(7), { a: sweep(500), b: sweep(9) }, "depends", "a"],
  ["two break it", sweep(150), { a: sweep(7), b: sweep(0.5), c: sweep(101) }, "depends", "a b"],
  ["the main one is open between two", sweep(101), { a: sweep(7), b: sweep(500) }, "depends", "a b"],
  ["one is open", sweep(150), { a: sweep(101) }, "inconclusive", ""],
  ["all show the opposite", sweep(0.5), { a: sweep(0.1) }, "contradicted", ""],
  ["one has the direction", sweep(0.5), { a: sweep(7) }, "partly holds", ""],
  ["one mends it on a stand-in", onStandIn(sweep(7)), { a: onStandIn(sweep(500)) }, "depends", "a"],
  ["one has no result", sweep(150), { a: [rowOf("base", 0, [], "timeout"), rowOf("ours", 0, around(1))] }, "holds", ""],
  ["a narrow one mends its point", sweep(7, 7), { a: sweep(500) }, "depends", "a"],
  ["a narrow one leaves out the point that fails", sweep(150, 7), { a: sweep(500) }, "partly holds", ""],
  ["a narrow one fails at its point", sweep(150, 150), { a: sweep(7) }, "depends", "a"],
  ["one has other points", sweep(7), { a: sweep(undefined, 500) }, "depends", "a"],
])("of the readings, %s", (_case, main, others, finding, depends_on) => {
  expect(judge(hundredfold, main, others)).toMatchObject({ finding, depends_on });
});

test('a narrow reading that leaves out the peak does not overturn "up to"', () => {
  expect(judge({ ...hundredfold, at: "some" }, sweep(3, 150), { a: sweep(4) }).finding).toBe("holds");
});

test("a reading can be a formula, and one that changes no figure is not drawn", () => {
  const rows = curve(10);
  const config = { metrics: { cost: "io" }, readings: { dear: { metrics: { cost: "10 * io" } } } };
  const { finding, depends_on, evidence } = judge(
    { bound: { metric: "cost" }, atMost: 20 },
    rows,
    { dear: rows, idle: rows },
    config,
  );
  expect([finding, depends_on]).toEqual(["depends", "dear"]);
  expect(evidence).toMatchObject([
    { reading: "main", value: expect.closeTo(10), at_most: 20, standing: "holds" },
    { reading: "dear", value: expect.closeTo(100), standing: "fails" },
  ]);
});

test("a sentence depends on its wording if another meaning of it holds", () => {
  const otherwise = { "any-lead": { text: "It may mean any lead.", ordering: { metric: "io", lowest: "ours" } } };
  const found = judge({ ...hundredfold, otherwise }, sweep(7, 9));
  expect(found).toMatchObject({ verdict: "not reproduced", finding: "depends", depends_on: "any-lead" });
  expect(found.reason).toContain("any-lead: It may mean any lead.");
  expect(found.evidence.map(({ reading, standing }) => `${reading} ${standing}`)).toEqual([
    "main fails",
    "main fails",
    "any-lead holds",
    "any-lead holds",
  ]);
  expect(judge({ ...hundredfold, otherwise }, sweep(0.5, 0.2)).finding).toBe("contradicted");
});

test("queries are paired, so a small steady lead shows among very unequal queries", () => {
  const costs = Array.from({ length: 30 }, (_, i) => 1.3 ** i);
  const findingWith = (own) =>
    judge({ ratio, atLeast: 1 }, [
      rowOf(
        "base",
        1,
        own.map((cost) => 1.05 * cost),
      ),
      rowOf("ours", 1, costs),
    ]).finding;
  expect([findingWith(costs), findingWith(costs.toReversed())]).toEqual(["holds", "inconclusive"]);
});

test("with one seed, times need a lead beyond the timing noise, and counts do not", () => {
  const pair = (lead) => [seeded("base", 1, [around(lead)]), seeded("ours", 1, [around(1)])];
  expect([1.5, 1.8, 0.7, 0.5].map((lead) => judge(faster, pair(lead)).finding)).toEqual([
    "inconclusive",
    "holds",
    "inconclusive",
    "contradicted",
  ]);
  expect(judge({ ratio, atLeast: 1 }, pair(1.01))).toMatchObject({
    finding: "holds",
    spread: "Intervals over the queries of one seed",
  });
  const derived = { ordering: { ...faster.ordering, metric: "total" } };
  expect(judge(derived, pair(1.5), {}, { metrics: { total: "cpu_ms + io / 1000" } }).finding).toBe("inconclusive");
});

test("with several seeds, the interval is Student's over their means, however steady the queries are", () => {
  const means = [10, 14, 11];
  const { evidence, spread } = judge({ bound: { metric: "cpu_ms" }, atLeast: 1 }, [
    seeded(
      "ours",
      1,
      means.map((each) => around(each)),
    ),
  ]);
  expect([evidence[0].low, evidence[0].high, spread]).toEqual([
    ...meanInterval(means).map((end) => expect.closeTo(end)),
    "Intervals over 3 seeds",
  ]);
  const pair = (...leads) => [
    seeded(
      "base",
      1,
      leads.map((lead, seed) => around(lead * 3 ** seed)),
    ),
    seeded(
      "ours",
      1,
      leads.map((_, seed) => around(3 ** seed)),
    ),
  ];
  expect([pair(1.2, 1.21, 1.19), pair(3, 0.8, 2)].map((rows) => judge(faster, rows).finding)).toEqual([
    "holds",
    "inconclusive",
  ]);
});

describe("on pure noise", () => {
  const TRIALS = 400;
  const CLAIMS = {
    "an order of counts": [{ ordering: { metric: "io", lowest: "ours" } }, 1],
    "an order of times": [faster, 1],
    "an order of times at five points": [faster, 5],
    "a lead at one of five points": [{ ratio, atLeast: 1, at: "some" }, 5],
    "a rise over five points": [{ trend: { ...rising.trend, of: "ours", metric: "cpu_ms" } }, 5],
    "a flatter curve": [{ trend: { ...ratio, over: "size", is: "flatter" } }, 5],
  };

  /** Both sides have one distribution: skewed queries, and times that differ from process to process as measured. */
  function noisyRow(algorithm, size, seeds, random) {
    const bySeed = Array.from({ length: seeds }, () =>
      Array.from({ length: 20 }, () => Math.exp(randomNormal(random))),
    );
    const row = seeded(algorithm, size, bySeed);
    const speeds = bySeed.map(() => Math.exp(0.18 * randomNormal(random)));
    for (const query of row.queries) query.cpu_ms *= speeds[query.seed];
    return { ...row, values: { ...row.values, cpu_ms: mean(row.queries.map(({ cpu_ms }) => cpu_ms)) } };
  }

  test.each(Object.keys(CLAIMS).flatMap((name) => [1, 3].map((seeds) => [name, seeds])))(
    "%s with %i seeds is seldom decided",
    (name, seeds) => {
      const [claim, points] = CLAIMS[name];
      const random = randomStream(1, name, seeds);
      const findings = Array.from({ length: TRIALS }, () => {
        const rows = Array.from({ length: points }, (_, size) =>
          ["base", "ours"].map((algorithm) => noisyRow(algorithm, size, seeds, random)),
        );
        return judge(claim, rows.flat()).finding;
      });
      const shares = ["holds", "contradicted", "partly holds"].map(
        (kind) => findings.filter((finding) => finding === kind).length / TRIALS,
      );
      // The aim is 2.5% for each. This leaves room for the chance in so few trials.
      expect(Math.max(...shares)).toBeLessThanOrEqual(0.05);
    },
  );
});

test("a sentence of a paper counts once, with what all its figures say", () => {
  const figure = (paper, section, finding) => ({
    run: { config: { source: { paper } } },
    judgements: [{ claim: "It is faster", section, finding }],
  });
  const twice = (...findings) => findings.map((finding) => figure("a", "5", finding));
  expect(findingCounts(twice("holds", "contradicted"))).toEqual([0, 0, 1, 0, 0, 0]);
  expect(findingCounts(twice("holds", "depends"))).toEqual([0, 1, 0, 0, 0, 0]);
  expect(findingCounts(twice("inconclusive", "contradicted"))).toEqual([0, 0, 0, 1, 0, 0]);
  expect(findingCounts([...twice("holds", "holds"), figure("b", "5", "holds"), figure("a", "6", "holds")])[0]).toBe(3);
  expect(findingCounts([figure("a", "", "holds"), figure("a", "", "holds")])[0]).toBe(2);
});
