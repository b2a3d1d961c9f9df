// Small cases in which a paper, taken at its word, goes wrong. Each paper's page in docs/ lists them.
import { expect, test } from "vitest";
import { eventsAlong, solverOf } from "../testing/small-cases.js";
import { ranksIn } from "./fdl/dominance.js";
import { ENTER } from "./monitor/memberships.js";

test("the critical radius is the least distance to a circle", () => {
  // Around the facility at 0, the user is 0.33 from leaving the first query's circle, and 10 from the second's.
  const events = eventsAlong(
    [0, 0, 1000, 1000, -1000, -1000],
    [4, 0, -11, 0],
    [
      [1, 0],
      [2, 0],
    ],
  );
  expect(events).toEqual([[], [0, 0, ENTER]]);
});

const TWO_OBJECTS = { objects: { attributes: Float64Array.of(1, 1, 9, 9) } };
const COMPETENCE = { values: Float64Array.of(5, 5) };

test.each(["nii", "nii-hil", "eii", "eii-hil"])("%s goes on when the first location stands on a dominator", (name) => {
  const inputs = { objects: [0, 0, 3, 3], locations: [0, 0, 3, 4] };
  const solve = solverOf("fdl", name, { top: 1, metric: "euclidean" }, inputs, TWO_OBJECTS);
  expect(ranksIn(solve(COMPETENCE))).toEqual([{ location: 1, dominator: 0, distance: 5 }]);
});
