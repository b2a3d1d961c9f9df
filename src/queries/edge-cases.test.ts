// Inputs that the papers rule out or never meet, and that must be answered all the same.
import { expect, test } from "vitest";
import { drawPoints, testRandom } from "../testing/layouts.js";
import { eventsAlong, solverOf } from "../testing/small-cases.js";
import { ranksIn } from "./fdl/dominance.js";
import { ENTER } from "./monitor/memberships.js";

test("a copy of q prunes nothing", () => {
  const inputs = { facilities: [0, 0, 0, 0, 0, 0, 9, 1, 9, -1], users: [10, 0, -1, 0] };
  expect([...solverOf("rkfn", "contour", { k: 2 }, inputs)({ x: 0, y: 0 })]).toEqual([0]);
});

test("a point does not prune itself", () => {
  // The point at (3, 0) lies in its own pruning circle, and on a side of its own box.
  const solve = solverOf("mrann", "standard", { x: 1.5 }, { points: [0, 0, 3, 0, 6, 0] });
  expect([...solve({ x: 0, y: 0 })]).toEqual([1]);
});

test("near x = 1, centre and radius misjudge a user that distances judge rightly", () => {
  const x = 1.000000000001;
  // The circle of the facility at 1 starts at x / (x + 1), which is 2.5e-13 past the bisector.
  const users = [0.5 - 1e-9, 0, 0.5 + 1e-9, 0];
  const isInCircle = (user) => Math.abs((x * x) / (x * x - 1) - user) < x / (x * x - 1);
  expect(isInCircle(users[0])).toBe(isInCircle(users[2]));
  const solve = solverOf("rann", "standard", { x }, { facilities: [0, 0, 1, 0], users });
  expect([...solve({ x: 0, y: 0 })]).toEqual([0]);
});

test("a user far outside the facilities' box is still monitored", () => {
  expect(
    eventsAlong(
      [0, 0, 10, 10],
      [0, 0],
      [
        [9, 9],
        [5000, 5000],
      ],
    ),
  ).toEqual([[], [0, 0, ENTER]]);
});

test("the search for NDL works in an object tree of one node", () => {
  const inputs = {
    objects: [0, 0, 3, 3],
    locations: [...drawPoints("uniform", testRandom(), 100).map((v) => 50 + Math.abs(v)), 3, 4],
  };
  const solve = solverOf("ndl", "bfs", { top: 1, metric: "euclidean" }, inputs, {
    objects: { attributes: Float64Array.of(1, 1, 9, 9) },
  });
  expect(ranksIn(solve({ values: Float64Array.of(5, 5) }))).toEqual([{ location: 100, dominator: 0, distance: 5 }]);
});
