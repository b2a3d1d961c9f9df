import { describe, expect, test } from "vitest";
import { drawPoints, pairsOf, testRandom } from "../../testing/layouts.js";
import { InputError, prepareQuery } from "../entry.js";
import { prepareQuery as prepareInBrowser } from "../queries-entry.js";

const draw = (name, count) => pairsOf(drawPoints("lattice", testRandom(name), count));
const [facilities, users] = [draw("facilities", 25), draw("users", 80)];
const gap = (a, b) => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
const rowsWhere = (points, holds) => points.flatMap((point, row) => (holds(point, row) ? row : []));
const further = (u, q, sites) => sites.filter((f) => gap(u, f) > gap(u, q)).length;

describe.each([
  ["brfn", { facilities, users }, (u, q) => further(u, q, facilities) === 0],
  ["rkfn", { facilities, users, k: 3 }, (u, q) => further(u, q, facilities) < 3],
  ["rknn", { facilities, users, k: 3 }, (u, q) => facilities.filter((f) => gap(u, f) < gap(u, q)).length < 3],
  ["rann", { facilities, users, x: 2 }, (u, q) => facilities.every((f) => gap(u, q) <= 4 * gap(u, f))],
  ["mrfn", { points: users }, (u, q) => gap(u, q) > 0 && further(u, q, users) === 0],
  [
    "mrann",
    { points: users, x: 2 },
    (u, q) => gap(u, q) > 0 && users.every((f) => f === u || gap(u, q) <= 4 * gap(u, f)),
  ],
])("%s", (name, inputs, belongs) => {
  const sites = inputs.facilities ?? users;
  const expected = sites.map((q) => rowsWhere(users, (u) => belongs(u, q)));

  test.each([undefined, "brute"])("gives the defined rows and counts, with the algorithm %s", (algorithm) => {
    const query = prepareQuery(name, { ...inputs, algorithm });
    expect(sites.map((q) => query.answer(q))).toEqual(expected);
    expect(query.counts()).toEqual(expected.map(({ length }) => length));
    expect([query.counts(sites.slice(3, 5)), query.counts([])]).toEqual([query.counts().slice(3, 5), []]);
    expect(expected.flat().length).toBeGreaterThan(0);
  });

  test("neither changes nor keeps a typed array", () => {
    const typed = Object.entries(inputs).map(([key, value]) => [
      key,
      value.length ? Float64Array.from(value.flat()) : value,
    ]);
    const before = structuredClone(typed);
    const query = prepareQuery(name, Object.fromEntries(typed));
    expect(typed).toEqual(before);
    for (const [, value] of typed) value.fill?.(0);
    expect(sites.map((q) => query.answer(q))).toEqual(expected);
    expect(query.counts()).toEqual(expected.map(({ length }) => length));
  });
});

describe("rann-monitor", () => {
  const inputs = {
    facilities: [
      [0, 0],
      [10, 0],
    ],
    x: 1.5,
  };

  test("gives the net events by id, within each query's period", () => {
    const monitor = prepareQuery("rann-monitor", {
      ...inputs,
      periods: [
        [0, Infinity],
        [1, 3],
      ],
    });
    const at = (time, ...moves) =>
      monitor.advance(time, moves).map(({ query, id, event }) => `${query} ${id} ${event}`);
    expect(at(0, { id: "a", at: [5, 0] }, { id: 7, at: [1, 0] }, { id: 7, at: [9, 0] })).toEqual(["0 a enter"]);
    expect(at(1)).toEqual(["1 a enter", "1 7 enter"]);
    expect(at(2, { id: "a", at: null }, { id: "nobody", at: null })).toEqual(["0 a leave", "1 a leave"]);
    expect(at(3, { id: "b", at: [0, 1] })).toEqual(["0 b enter", "1 7 leave"]);
  });

  test("is left as it was by a call that fails", () => {
    const monitor = prepareQuery("rann-monitor", inputs);
    monitor.advance(5, []);
    expect(() => monitor.advance(4, [])).toThrow("time: must not fall, and 4 is before 5.");
    expect(() => monitor.advance(9, [{ id: 1, at: [1, 0] }, { id: 2 }])).toThrow("moves[1].at: is missing.");
    expect(monitor.advance(6, [])).toEqual([]);
  });
});

const hotels = {
  objects: [
    [0, 0],
    [6, 0],
  ],
  attributes: [
    [120, 5],
    [250, 3],
  ],
  locations: [
    [1, 0],
    [3, 4],
    [6, 1],
  ],
};
const network = {
  nodes: [
    [0, 0],
    [3, 4],
    [6, 0],
  ],
  edges: [[0, 1, 20]],
};

test("fdl and ndl rank by each metric, in the direction of each attribute", () => {
  const ranks = (name, more, competence) =>
    prepareQuery(name, { ...hotels, top: 2, ...more })
      .answer(competence)
      .map((rank) => Object.values(rank).join());
  expect(ranks("ndl", { better: ["min", "max"] }, [200, 4])).toEqual(["0,0,1", "1,0,5"]);
  expect(ranks("ndl", {}, [200, 4])).toEqual([]);
  expect(ranks("fdl", { metric: "manhattan" }, [300, 4])).toEqual(["1,1,7", "0,1,5"]);
  expect(ranks("fdl", { metric: "network", network, top: 3 }, [200, 6])).toEqual(["1,0,20", "0,0,0"]);
});

const sets = { facilities, users, k: 1 };
test.each([
  ["rknn", { ...sets, k: 0 }, "k: must be a whole number of at least 1, not 0."],
  ["rknn", { facilities, users }, "k: is missing. It must be a whole number of at least 1."],
  ["rann", { facilities, users, x: Number.NaN }, "x: must be a number of at least 1, not NaN."],
  [
    "rknn",
    {
      ...sets,
      users: [
        [0, 0],
        [1, Number.NaN],
      ],
    },
    "users[1][1]: must be a number, not NaN.",
  ],
  ["rknn", { ...sets, users: [[0, "1"]] }, 'users[0][1]: must be a number, not "1".'],
  ["rknn", { ...sets, users: [[0, 1, 2]] }, "users[0]: must be two numbers, as in [3.5, 7], not [0,1,2]."],
  ["rknn", { ...sets, users: [0, 1] }, "users[0]: must be two numbers, as in [3.5, 7], not 0."],
  ["rknn", { ...sets, users: Float64Array.of(0, 1, 2) }, "users: has 3 numbers, an odd length."],
  ["rknn", { ...sets, users: Float64Array.of(0, Infinity) }, "users[1]: must be a number, not Infinity."],
  ["rknn", { ...sets, users: Float32Array.of(0, 1) }, "or a Float64Array, not a Float32Array."],
  ["rknn", { ...sets, users: [[0, 1e101]] }, "users[0][1]: 1e+101 is over the limit of 1e+100 for a coordinate."],
  ["rknn", { ...sets, facilities: [] }, "facilities: holds no points."],
  ["rknn", { ...sets, algorithm: "slise" }, 'algorithm: "slise" is not known. Did you mean "slice"?'],
  ["brfn", sets, "k: is not a known key."],
  ["rknm", sets, 'query type: "rknm" is not known. Did you mean "rknn"?'],
  ["rknn", undefined, "inputs: is missing. It must be an object with facilities and users."],
  ["fdl", { ...hotels, attributes: [[1, 2]] }, "attributes: has 1 row, and needs one for each object: 2."],
  ["fdl", { ...hotels, attributes: [[1, 2], [3]] }, "attributes[1]: must be a list of 2 numbers, not [3]."],
  ["fdl", { ...hotels, better: ["min"] }, "better: needs a value for each of the 2 attributes."],
  ["fdl", { ...hotels, network }, 'network: goes with the metric "network".'],
  ["fdl", { ...hotels, metric: "network" }, "network: is missing."],
  [
    "fdl",
    { ...hotels, metric: "network", network: { ...network, edges: [[0, 3, 1]] } },
    "network.edges[0][1]: must be a whole number of at most 2, not 3.",
  ],
  [
    "fdl",
    { ...hotels, metric: "network", network: { ...network, edges: [[0, 1, -1]] } },
    "network.edges[0][2]: the length -1 is negative.",
  ],
])("bad input %# is refused with its place", (name, inputs, message) => {
  expect(() => prepareQuery(name, inputs)).toThrow(message);
  expect(() => prepareQuery(name, inputs)).toThrow(InputError);
});

test("a bad query is refused too", () => {
  expect(() => prepareQuery("rknn", sets).answer([1, Number.NaN])).toThrow("query[1]: must be a number, not NaN.");
  expect(() => prepareQuery("fdl", hotels).answer([1])).toThrow(
    "competence: needs a value for each of the 2 attributes.",
  );
  expect(() => prepareInBrowser("rknn", { ...sets, algorithm: "slice" })).toThrow(
    'The others come with "rfn-bench" itself.',
  );
});
