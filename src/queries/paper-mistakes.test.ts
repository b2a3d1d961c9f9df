// Small cases in which a paper, taken at its word, goes wrong. docs/reproduction.md lists them.
import { expect, test } from "vitest";
import { IntList } from "../support/arrays.js";
import { drawPoints, testRandom } from "../testing/layouts.js";
import { prepareUnmetered } from "./algorithm.js";
import { ranksIn } from "./fdl/dominance.js";
import { openSpace } from "./fdl/space.js";
import { ENTER } from "./monitor/memberships.js";
import { Scene } from "./monitor/scene.js";
import { findAlgorithm } from "./registry.js";
import { Store } from "./store.js";

function storeOf(inputs, extras) {
  const arrays = Object.entries(inputs).map(([name, values]) => [name, Float64Array.from(values)]);
  return new Store(Object.fromEntries(arrays), { pageSize: 512, build: "bulk", extras });
}

function solverOf(query, name, parameters, inputs, extras) {
  const solve = prepareUnmetered(findAlgorithm(query, name), storeOf(inputs, extras), parameters);
  return (question) => {
    const answer = new IntList();
    solve.stage?.(question);
    solve(question, answer);
    return answer.view();
  };
}

/** The events of one user, at each of its places in turn. */
function eventsAlong(facilities, queries, path) {
  const solve = solverOf("rann-monitor", "voronoi", { x: 2 }, { facilities });
  const scene = new Scene(Float64Array.from(queries));
  return path.map((place, time) => {
    scene.begin(time);
    scene.place(0, ...place);
    return [...solve(scene)];
  });
}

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

const TWO_OBJECTS = { objects: { attributes: Float64Array.of(1, 1, 9, 9) } };
const COMPETENCE = { values: Float64Array.of(5, 5) };

test.each(["nii", "nii-hil", "eii", "eii-hil"])("%s goes on when the first location stands on a dominator", (name) => {
  const inputs = { objects: [0, 0, 3, 3], locations: [0, 0, 3, 4] };
  const solve = solverOf("fdl", name, { top: 1, metric: "euclidean" }, inputs, TWO_OBJECTS);
  expect(ranksIn(solve(COMPETENCE))).toEqual([{ location: 1, dominator: 0, distance: 5 }]);
});

test("the search for NDL works in an object tree of one node", () => {
  const inputs = {
    objects: [0, 0, 3, 3],
    locations: [...drawPoints("uniform", testRandom(), 100).map((v) => 50 + Math.abs(v)), 3, 4],
  };
  const solve = solverOf("ndl", "bfs", { top: 1, metric: "euclidean" }, inputs, TWO_OBJECTS);
  expect(ranksIn(solve(COMPETENCE))).toEqual([{ location: 100, dominator: 0, distance: 5 }]);
});

test("the lower bound of an M-tree is 0 inside a ball, and not negative", () => {
  const points = drawPoints("uniform", testRandom("ball"), 100);
  const store = storeOf({ objects: points, locations: points }, { objects: { attributes: new Float64Array(200) } });
  const { objects, ruler } = openSpace(store, { metric: "manhattan" }, { distance_computations: 0 });
  const ball = objects.first(objects.root);
  ruler.aimAtPlace(objects.boxes, 2 * ball);
  ruler.measure(ball);
  expect([ruler.near, ruler.far > 0]).toEqual([0, true]);
});
