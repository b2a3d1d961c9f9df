import { expect, test } from "vitest";
import { LOOKS } from "../../support/intervals.js";
import { randomStream } from "../../support/random-streams.js";
import { experimentOf } from "../../testing/claims.js";
import { FORMS, hardestCase, NOISES } from "../../testing/simulation.js";
import { decide, isDecided } from "./condition.js";
import { judgeClaims } from "./judge.js";
import { comparisonsToRepeat } from "./next-look.js";

const MOST_WRONG = 0.05;
const [MILD, LOGNORMAL, RARE] = Object.keys(NOISES);

/** 30 queries is where a rare one does most harm: about half of the seeds meet it. */
const SHORT = [
  [RARE, 30, 3],
  [LOGNORMAL, 10, 3],
];
const LONG = [
  ...SHORT,
  ...[MILD, RARE].map((noise) => [noise, 10, 3]),
  [LOGNORMAL, 100, 3],
  [RARE, 22, 4],
  [RARE, 45, 3],
  [RARE, 100, 3],
  [RARE, 30, 6],
  [LOGNORMAL, 10, 12],
  [LOGNORMAL, 10, 1],
  [RARE, 30, 1],
];

const LOOKED_FORMS = [
  "a ratio of at least",
  "a range",
  "a bound",
  "a rise",
  "a sentence of four conditions",
  "every one of 10 points",
  "some of 10 points",
];
const LOOKING = "as many as --decide adds";

/** As `run --decide` does it with an endless budget: the rows of open comparisons go on to their next look. */
function outcomeAfterLooks(judge, full) {
  const seeds = new Map(full.map(({ coordinates }) => [coordinates, LOOKS[0]]));
  const rowsOf = new Map();
  const seedsOf = ({ rows }) => Math.min(...rows.map(({ coordinates }) => seeds.get(coordinates)));
  for (;;) {
    for (const row of full) {
      const count = seeds.get(row.coordinates);
      if (rowsOf.get(row)?.seeds !== count)
        rowsOf.set(row, {
          ...row,
          seeds: count,
          queries: row.queries.slice(0, (row.queries.length * count) / row.seeds),
        });
    }
    const { outcome, conditions } = judge([...rowsOf.values()]);
    const open = isDecided(outcome)
      ? []
      : comparisonsToRepeat(conditions, true, (each) => seedsOf(each) < LOOKS.at(-1));
    if (open.length === 0) return outcome;
    const looks = open.map(({ comparison }) => [comparison.rows, LOOKS.find((look) => look > seedsOf(comparison))]);
    for (const [rows, look] of looks)
      for (const { coordinates } of rows) seeds.set(coordinates, Math.max(look, seeds.get(coordinates)));
  }
}

/** A share that is not clearly under the limit gets more trials. */
function wrongShare(settings, seeds) {
  const random = randomStream(1, JSON.stringify(settings), seeds);
  const { claim, drawRows } = hardestCase(settings, random);
  const { presentation, results } = experimentOf(claim, [], {}, {}, { looks: seeds === LOOKING ? LOOKS : undefined });
  const judge = (rows) => judgeClaims([{ presentation, results: { ...results, rows } }])[0][0];
  let [wrong, trials] = [0, 0];
  const margin = () => 1.5 * Math.sqrt((MOST_WRONG * (1 - MOST_WRONG)) / trials);
  while (
    trials < 100 ||
    (trials < 5000 && Math.abs(wrong / trials - MOST_WRONG) < margin() * (wrong / trials > MOST_WRONG ? 3 : 1))
  ) {
    const outcome =
      seeds === LOOKING ? outcomeAfterLooks(judge, drawRows(LOOKS.at(-1))) : judge(drawRows(seeds)).outcome;
    wrong += Number(outcome === settings.wrong);
    trials++;
  }
  return wrong / trials;
}

test.each(Object.keys(FORMS))("%s is seldom decided wrongly, even with heavy tails on one side", (form) => {
  const faults = (process.env.TEST_LONG ? LONG : SHORT).flatMap(([noise, queries, seeds]) =>
    ["holds", "does not hold"].map((wrong) => {
      const settings = { form, noise, queries, wrong };
      return { ...settings, seeds, share: wrongShare(settings, seeds) };
    }),
  );
  expect(faults.filter(({ share }) => share > MOST_WRONG)).toEqual([]);
});

test.each(process.env.TEST_LONG ? LOOKED_FORMS : LOOKED_FORMS.slice(0, 1))(
  "%s is seldom decided wrongly over all the looks of --decide",
  (form) => {
    const faults = [
      [LOGNORMAL, 10],
      [RARE, 30],
    ].flatMap(([noise, queries]) =>
      ["holds", "does not hold"].map((wrong) => ({
        noise,
        wrong,
        share: wrongShare({ form, noise, queries, wrong }, LOOKING),
      })),
    );
    expect(faults.filter(({ share }) => share > MOST_WRONG)).toEqual([]);
  },
);

test.each(Object.keys(FORMS))("the simulation of %s would catch a method that trusts the estimate alone", (form) => {
  const shares = ["holds", "does not hold"].map((wrong) => {
    const { claim, drawRows } = hardestCase({ form, noise: MILD, queries: 10, wrong }, randomStream(1, form, wrong));
    const isTrue = ({ value, claimed }) => value >= claimed.least && value <= claimed.most;
    const trials = Array.from({ length: 40 }, () => {
      const [[{ conditions }]] = judgeClaims([experimentOf(claim, drawRows(3))]);
      return conditions.every((result) => decide(result, isTrue)) === (wrong === "holds");
    });
    return trials.filter(Boolean).length / trials.length;
  });
  expect(Math.max(...shares)).toBeGreaterThan(0.25);
});
