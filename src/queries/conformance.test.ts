// The one property suite that every exact algorithm of a reverse query passes: each layout, size, build method, metric and option against
// the query type's definition, which on data this small checks every row.

import { describe, expect, test } from "vitest";
import { Hull } from "../geometry/hull.js";
import { BUILD_METHODS } from "../index/build-tree.js";
import { IntList } from "../support/arrays.js";
import { randomBelow } from "../support/random.js";
import { ALONE } from "../support/team.js";
import {
  drawEdges,
  drawOnGlobe,
  drawPoints,
  GLOBE_LAYOUTS,
  LAYOUTS,
  pairsOf,
  sizeFor,
  testRandom,
} from "../testing/layouts.js";
import { optionSetsOf } from "../testing/options.js";
import { prepareUnmetered } from "./algorithm.js";
import { fastestFor } from "./fastest.js";
import { ALGORITHMS, algorithmsFor, findQueryType, QUERY_TYPES, REFERENCE_ALGORITHM } from "./registry.js";
import { Store } from "./store.js";

const SIZES = [1, 2, 3, 7, 40, 150, 150];
/** Some k are above the number of facilities, and some leave the contour empty. */
const PARAMETERS = { k: [1, 1, 2, 3, 5, 10, 30, 80], x: [1, 1.000001, 1.2, 1.5, 2, 4] };
const drawFrom = (values, random) => values[randomBelow(random, values.length)];
/** Pages of 4 and of 14 entries. */
const PAGE_SIZES = [176, 512];

/** Sites, hull vertices, fresh points, and points beyond the data. */
function queriesFor(sites, layout, random) {
  const rows = pairsOf(sites);
  const vertices = pairsOf(new Hull().compute(sites).vertices()).slice(0, 5);
  const beyond = vertices.slice(0, 3).map(([x, y]) => [x + (x - rows[0][0]), y + (y - rows[0][1]) / 2]);
  return [...rows.slice(0, 3), ...vertices, ...beyond, ...pairsOf(drawPoints(layout, random, 3))].map(([x, y]) => ({
    x,
    y,
  }));
}

/** For each metric: its layouts, how to draw on one, and the points at which to ask. */
const SPACES = {
  euclidean: {
    layouts: Object.keys(LAYOUTS),
    draw: (layout, random, size) => drawPoints(layout, random, sizeFor(layout, size)),
    queriesFor: (...drawn) => [...queriesFor(...drawn), { x: 1e3, y: -2e3 }],
  },
  geodesic: {
    layouts: Object.keys(GLOBE_LAYOUTS),
    draw: (layout, random, size) => drawOnGlobe(layout, random, Math.min(size, 50)),
    queriesFor(sites, layout, random) {
      const rows = pairsOf(sites).slice(0, 3);
      const antipode = [rows[0][0] - 180 * (Math.sign(rows[0][0]) || 1), -rows[0][1]];
      return [...rows, antipode, [77, -90], ...pairsOf(drawOnGlobe(layout, random, 2))].map(([x, y]) => ({ x, y }));
    },
  },
  network: {
    layouts: ["uniform", "lattice", "four places", "one place", "large offset"],
    draw: drawPoints,
    queriesFor,
    roadsFor(layout, random) {
      const edges = drawEdges(40, drawFrom([15, 45, 120], random), random);
      return { inputs: { network: drawPoints(layout, random, 40) }, extras: { network: { edges } } };
    },
  },
};

// Options are about the plane.
const cases = ALGORITHMS.filter(
  ({ kind, query }) => kind === "exact" && findQueryType(query).family === "reverse",
).flatMap((algorithm) =>
  (algorithm.metrics ?? ["euclidean"]).flatMap((metric) =>
    (metric === "euclidean" ? optionSetsOf(algorithm) : [{}]).map((options) => [
      algorithm.query,
      algorithm.name,
      metric,
      JSON.stringify(options),
      algorithm,
    ]),
  ),
);

describe.each(cases)("%s %s %s %s", (query, _name, metric, options, algorithm) => {
  const type = findQueryType(query);
  const space = SPACES[metric];

  test.each(space.layouts)("gives the defined answer on %s", (layout) => {
    const random = testRandom(query, layout, options);
    const answer = new IntList();
    let reported = 0;
    for (const size of SIZES) {
      const roads = space.roadsFor?.(layout, random);
      const inputs = {
        ...Object.fromEntries(type.inputs.map((input, i) => [input, space.draw(layout, random, i ? 120 : size)])),
        ...roads?.inputs,
      };
      const parameters = Object.fromEntries(
        Object.keys(type.parameters).map((name) => [
          name,
          name === "metric" ? metric : drawFrom(PARAMETERS[name], random),
        ]),
      );
      const problem = { inputs, extras: roads?.extras, parameters };
      const storage = { pageSize: drawFrom(PAGE_SIZES, random), build: drawFrom(BUILD_METHODS, random) };
      const store = new Store(inputs, { ...storage, extras: problem.extras });
      const solve = prepareUnmetered(algorithm, store, parameters, JSON.parse(options));
      const points = space.queriesFor(inputs[type.inputs[0]], layout, random);
      const weights = Float64Array.from(pairsOf(inputs[type.answers]), () => randomBelow(random, 999) / 8);
      const sums = points.map((point) => {
        answer.clear();
        solve(point, answer);
        expect(
          type.check(point, answer.view(), problem, random),
          JSON.stringify({ size, point, ...parameters }),
        ).toBeUndefined();
        reported += answer.length;
        return answer.view().reduce((sum, row) => sum + weights[row], 0);
      });
      const queries = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
      const counted = algorithm.countAll?.({ ...problem, queries, weights, team: ALONE });
      if (counted) expect([...counted]).toEqual(sums);
    }
    // With all points on one node, q is always at their own place.
    if (!(metric === "network" && layout === "one place")) expect(reported).toBeGreaterThan(0);
  });
});

test.each(algorithmsFor("rann").map((algorithm) => [algorithm.name, algorithm]))(
  "rann %s ends when the users are on a line and q all but touches a facility",
  (_name, algorithm) => {
    const inputs = {
      facilities: Float64Array.of(1e-12, 4, 2e-12, 4, -1e-12, 4),
      users: Float64Array.of(-70, 4, 0, 4, 90, 4),
    };
    const solve = prepareUnmetered(algorithm, new Store(inputs, { pageSize: 512, build: "bulk" }), { x: 1 });
    const answer = new IntList();
    solve({ x: 0, y: 4 }, answer);
    expect([...answer.view()]).toEqual([1]);
  },
);

test.each(QUERY_TYPES.map((type) => type.name))("%s has a default and a reference algorithm", (name) => {
  const exact = algorithmsFor(name).filter(({ kind }) => kind === "exact");
  expect(exact.map((algorithm) => algorithm.name)).toEqual(
    expect.arrayContaining([fastestFor(name).name, REFERENCE_ALGORITHM]),
  );
});
