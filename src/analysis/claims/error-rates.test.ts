import { expect, test } from "vitest";
import { randomStream } from "../../support/random-streams.js";
import { experimentOf } from "../../testing/claims.js";
import { FORMS, hardestCase, NOISES } from "../../testing/simulation.js";
import { decide } from "./condition.js";
import { judgeClaims } from "./judge.js";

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

/** A share that is not clearly under the limit gets more trials. */
function wrongShare(settings, seeds) {
  const random = randomStream(1, JSON.stringify(settings), seeds);
  const { claim, drawRows } = hardestCase(settings, random);
  const { presentation, results } = experimentOf(claim, []);
  let [wrong, trials] = [0, 0];
  const margin = () => 1.5 * Math.sqrt((MOST_WRONG * (1 - MOST_WRONG)) / trials);
  while (
    trials < 100 ||
    (trials < 5000 && Math.abs(wrong / trials - MOST_WRONG) < margin() * (wrong / trials > MOST_WRONG ? 3 : 1))
  ) {
    const [[{ outcome }]] = judgeClaims([{ presentation, results: { ...results, rows: drawRows(seeds) } }]);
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
