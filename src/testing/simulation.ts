// Made-up experiments in which the truth lies exactly on a claim's bound, where a wrong outcome is likeliest.
// An outcome is wrong when both the median and the geometric mean of the repeats lie on the other side of the bound, or on it.
import { randomNormal } from "../support/random.js";
import { randomStream } from "../support/random-streams.js";
import { mean, percentile } from "../support/statistics.js";
import { seededRow } from "./results.js";

/** The cost of a query on the side "ours". The side "base" is nearly steady, so that it hides nothing. */
export const NOISES = {
  "lognormal, σ = 0.5": (random) => Math.exp(0.5 * randomNormal(random)),
  "lognormal, σ = 2": (random) => Math.exp(2 * randomNormal(random)),
  "1 in 30 costs 100 times more": (random) => Math.exp(0.5 * randomNormal(random)) * (random() < 1 / 30 ? 100 : 1),
};
const STEADY = (random) => Math.exp(0.02 * randomNormal(random));

const FAR = 1e40;
const ratio = { metric: "io", of: "ours", to: "base" };
const trend = { metric: "io", of: "ours", over: "size" };
const pairs = (...levels) =>
  levels.flatMap((level, size) => [
    ["ours", size, level],
    ["base", size, 1, STEADY],
  ]);
const repeated = (count, level) => Array(count).fill(level);
const curve = (algorithm, levels, noise) => levels.map((level, size) => [algorithm, size, level, noise]);
const quotient = (ours, base) => ours() / base();
const spread = (values) => [Math.max(...values), Math.min(...values)];

/** Half of the points are on the bound. The others give it every chance to go wrong. */
const mostOf = (count) => ({
  figure: quotient,
  build(bound, wrong) {
    const needed = Math.floor(count / 2) + 1;
    const others = wrong === "holds" ? repeated(needed - 1, FAR) : repeated(count - needed, 1 / FAR);
    return [{ ratio, atLeast: bound, at: "most" }, pairs(...others, ...repeated(count - others.length, 1))];
  },
});
const atLeast = (count, at) => ({
  figure: quotient,
  build: (bound) => [{ ratio, atLeast: bound, at }, pairs(...repeated(count, 1))],
});

/**
 * `figure` draws one repeat's value of what the claim bounds, from below unless `isCeiling`. `build` gives the claim and
 * its rows, each as [algorithm, size, level, noise], so that the claim's bound is where that figure has the value `bound`.
 */
export const FORMS = {
  "a ratio of at least": atLeast(1),
  "a ratio of at most": { figure: quotient, isCeiling: true, build: (bound) => [{ ratio, atMost: bound }, pairs(1)] },
  "a range": { figure: quotient, build: (bound) => [{ ratio, atLeast: bound, atMost: 5 * bound }, pairs(1)] },
  "every one of 10 points": atLeast(10, "every"),
  "some of 10 points": atLeast(10, "some"),
  "most of 10 points": mostOf(10),
  "most of 32 points": mostOf(32),
  "a sentence of four conditions": {
    figure: quotient,
    build: (bound) => [
      { all: [0, 1, 2, 3].map((size) => ({ where: { size }, ratio, atLeast: bound })) },
      pairs(1, 1, 1, 1),
    ],
  },
  "a bound": {
    figure: (ours) => ours(),
    isCeiling: true,
    build: (bound) => [{ bound: { metric: "io" }, atMost: bound }, [["ours", 0, 1]]],
  },
  "a deviation": {
    figure: (ours) => 100 * Math.abs(ours() - 1),
    isCeiling: true,
    build: (bound) => [
      { deviation: ratio, atMost: bound },
      [
        ["ours", 0, 1],
        ["base", 0, 1, () => 1],
      ],
    ],
  },
  "a payoff": {
    figure: (ours, base) => Math.ceil(1e9 / Math.max(1, 1e3 * base() - ours())),
    isCeiling: true,
    build: (bound) => [
      { payoff: { of: "ours", to: "base" }, atMost: bound },
      [
        ["ours", 0, 1, undefined, 1e9],
        ["base", 0, 1e3, STEADY, 0],
      ],
    ],
  },
  "an ordering": {
    figure: quotient,
    isCeiling: true,
    build: (bound) => [{ ordering: { metric: "io", lowest: "ours" } }, pairs(1 / bound)],
  },
  "a rise": {
    figure: quotient,
    build: (bound) => [
      { trend: { ...trend, is: "rising" } },
      [...curve("ours", [1, 1], STEADY), ["ours", 2, 1 / bound]],
    ],
  },
  "a rising ratio": {
    figure: (ours, base) => quotient(ours, base) / quotient(ours, base),
    build: (bound) => [{ trend: { ...trend, to: "base", is: "rising" } }, pairs(1, 1 / bound)],
  },
  "a flat curve": {
    figure: quotient,
    isCeiling: true,
    build: (bound) => [
      { trend: { ...trend, is: "flat", tolerance: 3 } },
      [...curve("ours", [1, 1], STEADY), ["ours", 2, 4 / bound]],
    ],
  },
  "a flatter curve": {
    figure: (ours) => spread([ours(), 2 * ours(), 3 * ours()]).reduce((high, low) => high - low),
    isCeiling: true,
    build: (bound) => [
      { trend: { ...trend, to: "base", is: "flatter" } },
      [...curve("ours", [1, 2, 3]), ...curve("base", [1, 1, 1 + bound], () => 1)],
    ],
  },
  "a relatively flatter curve": {
    figure: (ours) => spread([ours(), 2 * ours(), 3 * ours()]).reduce((high, low) => high / low),
    isCeiling: true,
    build: (bound) => [
      { trend: { ...trend, to: "base", is: "flatter", relative: true } },
      [...curve("ours", [1, 2, 3]), ...curve("base", [1, 1, bound], () => 1)],
    ],
  },
};

const REPEATS = 20_000;
const pools = new Map();

/** The means of many repeats. Drawing from these is quicker than drawing each query. */
function poolOf(noise, queries) {
  const key = `${noise} ${queries}`;
  const random = randomStream(1, "pool", key);
  if (!pools.has(key))
    pools.set(
      key,
      Array.from({ length: REPEATS }, () => mean(Array.from({ length: queries }, () => noise(random)))),
    );
  return pools.get(key);
}

/** A claim for which the outcome `wrong` would just be wrong, and a way to draw an experiment for it. */
export function hardestCase({ form, noise, queries, wrong }, random) {
  const { figure, isCeiling, build } = FORMS[form];
  const drawerOf = (own) => {
    const pool = poolOf(own, queries);
    return () => pool[Math.floor(random() * REPEATS)];
  };
  const [ours, base] = [NOISES[noise], STEADY].map(drawerOf);
  const figures = Array.from({ length: REPEATS }, () => figure(ours, base));
  const typical = [percentile(figures, 50), Math.exp(mean(figures.map(Math.log)))];
  const [claim, specs] = build(
    (wrong === "holds") === Boolean(isCeiling) ? Math.min(...typical) : Math.max(...typical),
    wrong,
  );
  const drawers = specs.map(([, , , own = NOISES[noise]]) => drawerOf(own));
  const drawRows = (seeds) =>
    specs.map(([algorithm, size, level, own = NOISES[noise], buildMs], i) => {
      const costs = () =>
        seeds < 3 ? Array.from({ length: queries }, () => level * own(random)) : level * drawers[i]();
      const row = seededRow(algorithm, size, Array.from({ length: seeds }, costs));
      // From three seeds on, only each seed's mean and its number of queries count.
      if (seeds >= 3) row.queries = [].concat(...row.queries.map((query) => repeated(queries, query)));
      return buildMs === undefined
        ? row
        : { ...row, values: { ...row.values, build_ms: buildMs }, repeats: repeated(seeds, { buildMs }) };
    });
  return { claim, drawRows };
}
