// The property suite holds the algorithms against the definition. This holds the definition against sums done by hand.
import { describe, expect, test } from "vitest";
import { prepareQuery } from "../api/entry.js";
import { GEODESIC_ERROR, geodesicDistance, sphericalDistance } from "../geometry/geodesic.js";
import { randomBelow } from "../support/random.js";
import { drawEdges, drawOnGlobe, GLOBE_LAYOUTS, pairsOf, testRandom } from "../testing/layouts.js";
import { ESTIMATE_ERROR } from "./metric.js";

const on = (...nodes) => nodes.map((node) => [node, 0]);
const networkOf = (count, edges) => ({ metric: "network", network: { nodes: on(...Array(count).keys()), edges } });

/** Floyd and Warshall's method, in whole tenths. */
function allDistances(count, edges) {
  const table = Array.from({ length: count }, (_, a) =>
    Array.from({ length: count }, (_, b) => (a === b ? 0 : Infinity)),
  );
  for (const [a, b, length] of edges) table[a][b] = table[b][a] = Math.min(table[a][b], Math.round(10 * length));
  for (const via of table.keys())
    for (const row of table) for (const b of row.keys()) row[b] = Math.min(row[b], row[via] + table[via][b]);
  return table;
}

describe.each(["brute", "tuned"])("%s", (algorithm) => {
  test("ties roads whose decimal lengths add up to the same, in any order", () => {
    // From node 0: 0.1 + 0.2 + 0.3 to node 3, 0.3 + 0.2 + 0.1 to node 6, and 0.6 to node 7.
    const edges = [
      [0, 1, 0.1],
      [1, 2, 0.2],
      [2, 3, 0.3],
      [0, 4, 0.3],
      [4, 5, 0.2],
      [5, 6, 0.1],
      [0, 7, 0.6],
      [3, 6, 1e30],
    ];
    const inputs = { facilities: on(3, 6, 7), users: on(0), algorithm, ...networkOf(8, edges) };
    expect(prepareQuery("rknn", { ...inputs, k: 1 }).counts()).toEqual([1, 1, 1]);
    expect(prepareQuery("brfn", inputs).counts()).toEqual([1, 1, 1]);
  });

  test("takes x on roads as the decimal that it is", () => {
    // 1.15 times 100 is 114.99999999999999 in doubles.
    const edges = [
      [0, 1, 100],
      [0, 2, 115],
      [0, 3, 115.000000001],
    ];
    const rann = prepareQuery("rann", {
      facilities: on(1, 2, 3),
      users: on(0),
      x: 1.15,
      algorithm,
      ...networkOf(4, edges),
    });
    expect(rann.counts()).toEqual([1, 1, 0]);
  });

  test("reports a user only for a query that it can reach, and holds no facility against it that it cannot", () => {
    const inputs = {
      facilities: on(0, 4),
      users: on(1, 2),
      algorithm,
      ...networkOf(5, [
        [0, 1, 5],
        [2, 3, 9],
      ]),
    };
    for (const query of [prepareQuery("rknn", { ...inputs, k: 1 }), prepareQuery("brfn", inputs)]) {
      expect(query.counts()).toEqual([1, 0]);
      expect(query.answer([3, 0])).toEqual([1]);
    }
  });

  test("agrees with a table of all distances on random roads", () => {
    const random = testRandom("all distances");
    for (const edgeCount of [15, 30, 40, 80]) {
      const flat = drawEdges(30, edgeCount, random);
      const edges = Array.from({ length: edgeCount }, (_, i) => [...flat.subarray(3 * i, 3 * i + 3)]);
      const table = allDistances(30, edges);
      const [sites, users] = [8, 25].map((length) => Array.from({ length }, () => randomBelow(random, 30)));
      const others = (row) => users.filter((_, other) => other !== row);
      const fewer = (k, rivals, beats) => rivals.filter((site) => beats(site)).length < k;
      const rules = [
        ["rknn", { k: 2 }, (to, q) => fewer(2, sites, (f) => to[f] < to[q])],
        ["rkfn", { k: 3 }, (to, q) => fewer(3, sites, (f) => to[f] > to[q] && to[f] < Infinity)],
        ["brfn", {}, (to, q) => fewer(1, sites, (f) => to[f] > to[q] && to[f] < Infinity)],
        ["rann", { x: 1.2 }, (to, q) => fewer(1, sites, (f) => 10 * to[q] > 12 * to[f])],
        ["mrann", { x: 1.5 }, (to, q, row) => users[row] !== q && fewer(1, others(row), (f) => 2 * to[q] > 3 * to[f])],
        ["mrfn", {}, (to, q, row) => users[row] !== q && fewer(1, users, (f) => to[f] > to[q] && to[f] < Infinity)],
      ];
      for (const [type, parameters, holds] of rules) {
        const sets = type[0] === "m" ? { points: on(...users) } : { facilities: on(...sites), users: on(...users) };
        const query = prepareQuery(type, { ...sets, ...parameters, algorithm, ...networkOf(30, edges) });
        for (const q of table.keys()) {
          const right = [...users.keys()].filter(
            (row) => table[users[row]][q] < Infinity && holds(table[users[row]], q, row),
          );
          expect(query.answer([q, 0]), `${type} at ${q}`).toEqual(right);
        }
      }
    }
  });

  test("measures on the ellipsoid, where a degree north of the equator is shorter than a degree along it", () => {
    // 110.57 km against 111.32 km. On a sphere the second site would be the nearer.
    const inputs = {
      facilities: [
        [0, 1],
        [0.995, 0],
      ],
      users: [[0, 0]],
      metric: "geodesic",
      algorithm,
    };
    expect(prepareQuery("rknn", { ...inputs, k: 1 }).counts()).toEqual([1, 0]);
    expect(prepareQuery("brfn", inputs).counts()).toEqual([0, 1]);
  });

  test("takes every way to write a place as that place", () => {
    const facilities = [
      [-9.9, 8],
      [350.1, 8],
      [180, 0],
      [-180, 0],
      [10, 90],
      [-70, 90],
    ];
    const users = [
      [-9, 8],
      [-179, 1],
      [33, 89],
    ];
    const rknn = prepareQuery("rknn", { facilities, users, k: 1, metric: "geodesic", algorithm });
    expect(rknn.counts()).toEqual([1, 1, 1, 1, 1, 1]);
    const mrann = prepareQuery("mrann", { points: facilities, x: 2, metric: "geodesic", algorithm });
    expect(mrann.counts()).toEqual([0, 0, 0, 0, 0, 0]);
  });
});

test.each(Object.keys(GLOBE_LAYOUTS))("the estimate on the sphere keeps its bound on %s", (layout) => {
  const random = testRandom("estimate", layout);
  for (let i = 0; i < 1000; i++) {
    const ends = pairsOf(drawOnGlobe(layout, random, 2)).flat();
    const rough = sphericalDistance(...ends);
    expect(Math.abs(rough - geodesicDistance(...ends))).toBeLessThan(
      0.7 * ESTIMATE_ERROR * rough + GEODESIC_ERROR / 10,
    );
  }
});

test("the library names what a metric cannot take", () => {
  const inputs = {
    facilities: [
      [0, 0],
      [5, 95],
    ],
    users: [[1, 1]],
    k: 1,
    metric: "geodesic",
  };
  expect(() => prepareQuery("rknn", inputs)).toThrow(/facilities\[1\].*\[5, 95\]/);
  inputs.facilities.pop();
  expect(() => prepareQuery("rknn", inputs).answer([400, 0])).toThrow(/query.*longitude/);
  expect(() => prepareQuery("rknn", { ...inputs, algorithm: "slice" })).toThrow(
    /"slice" needs the plane.*brute, tuned/,
  );
  expect(() => prepareQuery("rknn", { ...inputs, metric: "network" })).toThrow(/network/);
  expect(() => prepareQuery("rknn", { ...inputs, metric: "manhattan" })).toThrow(/metric/);
});
