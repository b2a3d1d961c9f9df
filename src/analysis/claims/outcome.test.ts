import { describe, expect, test } from "vitest";
import { geometricEstimate } from "../../support/intervals.js";
import { experimentOf, judge } from "../../testing/claims.js";
import { rowOf, seededRow } from "../../testing/results.js";
import { talliesOf } from "../scoreboard.js";
import { judgeClaims } from "./judge.js";
import { claimRowsOf } from "./tables.js";

/** Three seeds around a value, whose interval reaches about 5% to each side. */
const around = (centre) => [0.98, 1, 1.02].map((factor) => centre * factor);
/** At each size, a baseline that costs so many times as much as ours, or each seed's factor. */
const sweep = (...ratios) =>
  ratios.flatMap((ratio, i) =>
    ratio === undefined
      ? []
      : [seededRow("base", i, Array.isArray(ratio) ? ratio : around(ratio)), seededRow("ours", i, [1, 1, 1])],
  );
const curve = (...means) =>
  means.map((centre, i) => seededRow("ours", i, i % 2 ? around(centre) : [centre, centre, centre]));
const pair = (base, ours) => [seededRow("base", 1, base), seededRow("ours", 1, ours)];
const onStandIn = (rows) => rows.map((row) => ({ ...row, data: [{ name: "LA", standIn: "cities" }] }));

const ratio = { metric: "io", of: "base", to: "ours" };
const hundredfold = { ratio, atLeast: 100 };
const lowest = { ordering: { metric: "io", lowest: "ours" } };
const rising = { trend: { metric: "io", over: "size", is: "rising" } };
const flat = { trend: { metric: "io", over: "size", is: "flat", tolerance: 0.5 } };

test.each([
  ["well above the bound", hundredfold, sweep(150, 200), "holds", "", "holds"],
  ["just above it", hundredfold, sweep(101, 200), "too close to call", "", "inconclusive"],
  ["just below it", hundredfold, sweep(99, 200), "too close to call", "", "inconclusive"],
  ["seeds that disagree", hundredfold, sweep([50, 100, 300], 101), "undecided", "", "inconclusive"],
  ["a smaller lead", hundredfold, sweep(7, 9), "does not hold", "smaller", "partly holds"],
  ["a lead at one point only", hundredfold, sweep(0.2, 0.2, 200), "does not hold", "mixed", "partly holds"],
  ["the loser winning", hundredfold, sweep(0.5, 0.2), "does not hold", "reversed", "contradicted"],
  ["no lead either way", hundredfold, sweep(1.01, 0.99), "does not hold", "mixed", "inconclusive"],
  ["too large a lead", { ratio, atLeast: 10, atMost: 20 }, sweep(50), "does not hold", "larger", "partly holds"],
  ["too small a saving", { ratio, atMost: 0.1 }, sweep(0.5), "does not hold", "smaller", "partly holds"],
  ["too large a saving", { ratio, atLeast: 0.6, atMost: 0.8 }, sweep(0.1), "does not hold", "larger", "partly holds"],
  ["a loss for a saving", { ratio, atMost: 0.1 }, sweep(2), "does not hold", "reversed", "contradicted"],
  ["up to, reached once", { ...hundredfold, at: "some" }, sweep(3, 150), "holds", "", "holds"],
  ["up to, never reached", { ...hundredfold, at: "some" }, sweep(3, 50), "does not hold", "smaller", "partly holds"],
  ["in general, at two of three", { ...hundredfold, at: "most" }, sweep(3, 150, 150), "holds", "", "holds"],
  [
    "in general, hanging on one",
    { ...hundredfold, at: "most" },
    sweep(3, 101, 150),
    "too close to call",
    "",
    "inconclusive",
  ],
  [
    "a bound nearly met",
    { bound: { metric: "io" }, atLeast: 100 },
    curve(90),
    "does not hold",
    "smaller",
    "partly holds",
  ],
  [
    "a bound far from met",
    { bound: { metric: "io" }, atMost: 100 },
    curve(900),
    "does not hold",
    "larger",
    "contradicted",
  ],
  ["a rise", rising, curve(10, 20, 30), "holds", "", "holds"],
  ["a rise with a dip", rising, curve(10, 5, 30), "does not hold", "mixed", "partly holds"],
  ["a fall", rising, curve(30, 29, 10), "does not hold", "reversed", "contradicted"],
  ["a level curve", flat, curve(10, 12, 11), "holds", "", "holds"],
  ["a steep curve", flat, curve(10, 40, 90), "does not hold", "larger", "contradicted"],
  ["an exact tie", lowest, pair([3, 5, 7], [3, 5, 7]), "does not hold", "smaller", "inconclusive"],
  ["negative values", lowest, pair(around(-3), [-9, -9, -9]), "holds", "", "holds"],
  [
    "a difference near 0",
    { bound: { metric: "io" }, atLeast: 0 },
    [seededRow("ours", 1, [1, 2, 30])],
    "undecided",
    "",
    "inconclusive",
  ],
  [
    "one of two conditions reversed",
    { all: [hundredfold, { ratio, atMost: 1 }] },
    sweep(200),
    "does not hold",
    "reversed",
    "partly holds",
  ],
  ["a miss on a stand-in", hundredfold, onStandIn(sweep(0.2)), "does not hold", "reversed", "inconclusive"],
  [
    "a miss beside a stand-in",
    hundredfold,
    [...sweep(0.2), ...onStandIn(sweep(undefined, 0.2))],
    "does not hold",
    "reversed",
    "contradicted",
  ],
  [
    "a timeout",
    hundredfold,
    [rowOf("base", 1, [], "timeout"), rowOf("ours", 1, 1)],
    "not measured",
    "",
    "not measured",
  ],
  [
    "a miss beside a timeout",
    hundredfold,
    [...sweep(7), rowOf("base", 1, [], "timeout"), rowOf("ours", 1, 1)],
    "does not hold",
    "smaller",
    "partly holds",
  ],
])("%s", (_case, claim, rows, outcome, miss, finding) => {
  expect(judge(claim, rows)).toMatchObject({ outcome, miss, finding, depends_on: "", changes_under: "" });
});

describe("the estimate", () => {
  test("is the geometric mean of each seed's own ratio, which one dear seed does not rule", () => {
    const { evidence, verdict, outcome, seeds, seeds_true } = judge(
      { ratio, atLeast: 10 },
      pair([2, 30, 4e4], [1, 10, 1e3]),
    );
    expect(evidence).toMatchObject([{ ...geometricEstimate([2, 3, 40]), confidence: 95 }]);
    expect([verdict, outcome, seeds, seeds_true]).toEqual(["reproduced", "undecided", 3, 1]);
  });

  test.each([
    ["every", [95, 95, 95, 98.75]],
    ["most", [97.5, 97.5, 97.5, 98.3333]],
    ["some", [98.75, 98.75, 98.75, 95]],
  ])("at %s point has the interval that decided, widened where one of many would", (at, confidences) => {
    const { evidence } = judge({ ...hundredfold, at }, sweep(106, 107, 500, 94));
    expect(evidence.map(({ confidence }) => confidence)).toEqual(confidences);
    const standings = evidence.map(({ low, high }) => (low >= 100 ? "holds" : high < 100 ? "fails" : "open"));
    expect(evidence.map(({ standing }) => standing)).toEqual(standings);
  });

  test.each([
    ["in every seed", [0, 0, 0], hundredfold, "holds"],
    ["in one seed", [0, 1, 3], hundredfold, "holds"],
    ["against a ceiling", [0, 1, 3], { ratio, atMost: 1e9 }, "undecided"],
    ["beside seeds that it loses", [0, 2e4, 2e4], lowest, "undecided"],
    ["in one of many seeds that it loses", [0, ...Array(11).fill(2e4)], lowest, "does not hold"],
  ])("takes a cost of 0 %s", (_case, costs, claim, outcome) => {
    expect(
      judge(
        claim,
        pair(
          costs.map(() => 1e4),
          costs,
        ),
      ).outcome,
    ).toBe(outcome);
  });

  test("of one seed needs a wide margin, the wider with few queries", () => {
    const outcomeOf = (lead, count) => judge(lowest, pair([Array(count).fill(lead)], [Array(count).fill(1)])).outcome;
    expect([
      outcomeOf(3, 20),
      outcomeOf(7, 20),
      outcomeOf(1.5, 1000),
      outcomeOf(2, 1000),
      outcomeOf(0.5, 1000),
    ]).toEqual(["undecided", "holds", "undecided", "holds", "does not hold"]);
  });

  test("of one seed pairs the queries, and sees how much they differ", () => {
    const costs = Array.from({ length: 200 }, (_, i) => 1.3 ** i);
    const outcomeWith = (own) => judge(lowest, pair([own.map((cost) => 2 * cost)], [costs])).outcome;
    expect([outcomeWith(costs), outcomeWith(costs.toReversed())]).toEqual(["holds", "undecided"]);
  });

  test("of a build time is over the seeds, or allows for noise if they share one build", () => {
    const built = (repeats) => [
      seededRow("ours", 1, [1, 1, 1], { repeats, values: { build_ms: 10, cpu_ms: 1, queries: 3 } }),
    ];
    const claim = { bound: { metric: "seconds" }, atMost: 0.012 };
    const [own, shared] = [around(10).map((buildMs) => ({ buildMs })), undefined].map((repeats) =>
      judge(claim, built(repeats), {}, { metrics: { seconds: "build_ms / 1000" } }),
    );
    expect([own.outcome, own.evidence[0].high, shared.outcome]).toEqual([
      "holds",
      expect.closeTo(0.0105, 4),
      "undecided",
    ]);
  });
});

describe("a query that met the time limit", () => {
  /** In each seed, the baseline finished its first query sooner than ours, and was stopped in the second. */
  const stopped = (censoredMs) => [
    seededRow("base", 1, [[1], [1], [1]], {
      status: "partial",
      plannedQueries: 4,
      repeats: Array(3).fill({ censoredMs }),
    }),
    seededRow("ours", 1, Array(3).fill([2, 2, 2, 2])),
  ];
  const faster = (winner) => ({ ordering: { metric: "cpu_ms", lowest: winner } });

  test("counts with the time that it had run", () => {
    const { outcome, verdict, summary, evidence } = judge(faster("ours"), stopped(399));
    expect([outcome, verdict, evidence[0].low, evidence[0].high]).toEqual(["holds", "not reproduced", 100, Infinity]);
    expect(summary).toContain("met the time limit");
  });

  test("never lets its side win, nor lose by what is not known", () => {
    const outcomes = [faster("base"), faster("ours"), { ordering: { metric: "io", lowest: "base" } }].map(
      (claim) => judge(claim, stopped(undefined)).outcome,
    );
    expect(outcomes).toEqual(["undecided", "undecided", "undecided"]);
  });
});

test.each([
  [{ is: "flatter" }, "holds"],
  [{ is: "flatter", relative: true }, "does not hold"],
])("a cheap algorithm that grows by the larger factor, for %j: %s", (form, outcome) => {
  const rows = [...curve(1, 3), seededRow("base", 0, [100, 100, 100]), seededRow("base", 1, around(200))];
  expect(judge({ trend: { metric: "io", of: "ours", to: "base", over: "size", ...form } }, rows).outcome).toBe(outcome);
});

describe("another reading", () => {
  test.each([
    ["agrees", sweep(150), { a: sweep(500) }, "holds", "", "holds", ""],
    ["mends it", sweep(7), { a: sweep(500), b: sweep(9) }, "does not hold", "a", "depends", "a"],
    ["breaks it", sweep(150), { a: sweep(7), b: sweep(0.5), c: sweep(101) }, "holds", "a b", "depends", "a b"],
    ["decides an open one", sweep(101), { a: sweep(7), b: sweep(500) }, "too close to call", "", "depends", "a b"],
    ["is open", sweep(150), { a: sweep(101) }, "holds", "", "inconclusive", ""],
    ["has the direction", sweep(0.5), { a: sweep(7) }, "does not hold", "", "partly holds", ""],
    [
      "has no result",
      sweep(150),
      { a: [rowOf("base", 0, [], "timeout"), rowOf("ours", 0, 1)] },
      "holds",
      "",
      "holds",
      "",
    ],
    ["is narrow, and mends its point", sweep(7, 7), { a: sweep(500) }, "does not hold", "a", "depends", "a"],
    [
      "is narrow, and leaves out the point that fails",
      sweep(150, 7),
      { a: sweep(500) },
      "does not hold",
      "",
      "partly holds",
      "",
    ],
    ["is narrow, and fails at its point", sweep(150, 150), { a: sweep(7) }, "holds", "a", "depends", "a"],
    ["has other points", sweep(7), { a: sweep(undefined, 500) }, "does not hold", "a", "depends", "a"],
  ])("%s", (_case, main, others, outcome, changes_under, finding, depends_on) => {
    expect(judge(hundredfold, main, others)).toMatchObject({ outcome, changes_under, finding, depends_on });
  });

  test.each([
    ["point", hundredfold],
    ["part", { all: [0, 1].map((size) => ({ ...hundredfold, where: { size } })) }],
  ])("does not inherit the failure of a %s that it never measured", (_case, claim) => {
    const [[main, other]] = judgeClaims([experimentOf(claim, sweep(150, 7), { a: sweep(500) })]);
    expect([main.outcome, other.outcome]).toEqual(["does not hold", "not measured"]);
  });

  test('that leaves out the peak does not overturn "up to"', () => {
    expect(judge({ ...hundredfold, at: "some" }, sweep(3, 150), { a: sweep(4) }).changes_under).toBe("");
  });

  test("can be a formula, and one that changes no figure is not drawn", () => {
    const rows = curve(10);
    const config = { metrics: { cost: "io" }, readings: { dear: { metrics: { cost: "10 * io" } } } };
    const { changes_under, evidence } = judge(
      { bound: { metric: "cost" }, atMost: 20 },
      rows,
      { dear: rows, idle: rows },
      config,
    );
    expect([changes_under, ...evidence.map(({ reading, value }) => `${reading} ${value}`)]).toEqual([
      "dear",
      "main 10",
      "dear 100",
    ]);
  });

  test("can be another meaning of the sentence", () => {
    const otherwise = { "any-lead": { text: "It may mean any lead.", ...lowest } };
    const { outcome, changes_under, finding, evidence } = judge({ ...hundredfold, otherwise }, sweep(7));
    expect([outcome, changes_under, finding]).toEqual(["does not hold", "any-lead", "depends"]);
    expect(evidence.map(({ reading, standing }) => `${reading} ${standing}`)).toEqual(["main fails", "any-lead holds"]);
  });
});

test.each([
  [
    { bound: { metric: "io", of: "base" }, atMost: 100 },
    sweep(6250),
    { "cut-at-once": sweep(31) },
    "does not hold: claimed I/O of BFS at most 100 page faults, measured 6,249 page faults (true in 0 of 3 seeds). It holds under the reading cut-at-once.",
  ],
  [
    lowest,
    sweep(3, 7),
    {},
    "holds: claimed I/O of BFS above that of PFC, measured 3 to 7 times as much (true in 3 of 3 seeds).",
  ],
  [
    hundredfold,
    sweep(500, [100.01, 100.02, 99.99]),
    {},
    "too close to call: claimed I/O of BFS at least 100 times that of PFC, measured 100.01 times as much for number of points = 1, but it could be 99.97 to 100.04 times (true in 2 of 3 seeds).",
  ],
  [
    { all: [lowest, hundredfold] },
    sweep(7, 7),
    { narrow: sweep(500) },
    "does not hold: claimed I/O of BFS at least 100 times that of PFC, measured 7 times as much (condition 2 of 2; the whole is true in 0 of 3 seeds). It holds under the reading narrow (run on fewer settings).",
  ],
])("the line for %j has the charts' labels", (claim, rows, others, summary) => {
  expect(judge(claim, rows, others, { labels: { base: "BFS", ours: "PFC" } }).summary).toBe(summary);
});

describe("a sentence in two figures", () => {
  const figureOf = (name, rows, others = {}, run = {}) =>
    experimentOf(
      { ...hundredfold, text: "It leads", section: "5" },
      rows,
      others,
      { source: { paper: "a" } },
      { experiment: name, ...run },
    );
  const judged = (...figures) =>
    figures.map((one) => ({ run: one.results.run, claims: claimRowsOf(one, judgeClaims(figures)) }));

  test("has one outcome, counts once and apart if on a stand-in, and keeps each figure's own verdict", () => {
    const both = judged(figureOf("one", sweep(150)), figureOf("two", onStandIn(sweep(7)), { mend: sweep(500) }));
    const same = {
      outcome: "does not hold",
      stand_in: "cities for LA",
      changes_under: "mend",
      conditions: [
        { experiment: "one", outcome: "holds" },
        { experiment: "two", outcome: "does not hold" },
      ],
    };
    expect(both.map(({ claims }) => claims[0])).toMatchObject([
      { ...same, verdict: "reproduced", finding: "holds" },
      { ...same, verdict: "not reproduced", finding: "depends" },
    ]);
    expect(talliesOf(both)).toEqual([{ isOnStandIn: true, counts: [0, 1, 0, 0, 0] }]);
  });

  test.each([{ quick: true }, { changed: ["size"] }, { experiment: "mine/two" }])(
    "is not judged by a run with %j",
    (run) => {
      const both = judged(figureOf("one", sweep(150)), figureOf("two", sweep(7), {}, run));
      expect(talliesOf(both)).toEqual([{ isOnStandIn: false, counts: [1, 1, 0, 0, 0] }]);
    },
  );
});
