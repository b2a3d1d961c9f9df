import { join } from "node:path";
import { expect, test } from "vitest";
import { ReverseAnswers, solverOf } from "../../../api/prepare-query/engines.js";
import { geodesicDistance, standardPlaces } from "../../../geometry/geodesic.js";
import { joinPoints } from "../../../geometry/points.js";
import { IntList } from "../../../support/arrays.js";
import { PACKAGE_ROOT } from "../../../support/files.js";
import { ALONE } from "../../../support/team.js";
import { drawOnGlobe, GLOBE_LAYOUTS, pairsOf, testRandom } from "../../../testing/layouts.js";
import { ranksIn } from "../../fdl/dominance.js";
import { REACHES } from "../../reach.js";
import { findAlgorithm } from "../../registry.js";
import { countOnGlobe } from "./on-globe.js";

// A worker can load only compiled code.
const { WorkerTeam } = await import(join(PACKAGE_ROOT, "dist/api/threads/worker-team.js"));

/** With 270 points, they are too many for one scan of chords. */
const SAMPLES = [...Object.keys(GLOBE_LAYOUTS).map((layout) => [layout, 45]), ["antipodes", 270]];
const casesFor = (size) => [
  ...[1, 3, size - 1, size + 1].flatMap((k) => ["rknn", "rkfn"].map((query) => [query, { k }])),
  ...[1, 1.3, 1e300].flatMap((x) => ["rann", "mrann"].map((query) => [query, { x }])),
  ["mrfn", {}],
];

const placesIn = (points) => pairsOf(standardPlaces(points));
function distancesBetween(from, to) {
  const ends = placesIn(to);
  return placesIn(from).map((start) => ends.map((end) => geodesicDistance(...start, ...end)));
}

/** Places in a layout, opposite it, and anywhere. */
function usersFor(layout, random, count) {
  const opposite = drawOnGlobe(layout, random, count).map((at, i) => (i % 2 ? -at : at - Math.sign(at || 1) * 180));
  return joinPoints([drawOnGlobe(layout, random, count), opposite, drawOnGlobe("the whole globe", random, count)]);
}

/** Gives the rows of each query's answer, by the definition. */
function definitionFor(sites, users, queries) {
  const toSites = distancesBetween(users, sites);
  const toQueries = queries === sites ? toSites : distancesBetween(users, queries);
  const names = placesIn(users).map(String);
  return ({ direction, k, x }) => {
    const sign = direction === "nearest" ? 1 : -1;
    const reaches = toSites.map((row) => x * (Float64Array.from(row, (d) => sign * d).sort()[k - 1] ?? Infinity));
    return placesIn(queries).map((place, query) =>
      [...names.keys()].filter(
        (user) => sign * toQueries[user][query] <= reaches[user] && !(sites === users && names[user] === String(place)),
      ),
    );
  };
}

test.each(SAMPLES)("answers and sums of weights are the definition's, on %s, %i", (layout, size) => {
  const random = testRandom("globe", layout);
  const sites = drawOnGlobe(layout, random, size);
  const users = usersFor(layout, random, size / 3);
  const others = usersFor(layout, random, 8);
  const weights = Float64Array.from({ length: size }, (_, row) => row / 4);
  for (const queries of [sites, others]) {
    const [bichromatic, monochromatic] = [users, sites].map((points) => definitionFor(sites, points, queries));
    for (const [query, own] of casesFor(size)) {
      const parameters = { ...own, metric: "geodesic" };
      const inputs = query[0] === "m" ? { points: sites } : { facilities: sites, users };
      const reach = REACHES[query](parameters);
      const right = (inputs.points ? monochromatic : bichromatic)(reach);
      const answers = new ReverseAnswers(findAlgorithm(query, "tuned"), { inputs, parameters });
      const listed = pairsOf(queries).map(([x, y]) => answers.to({ x, y }).view().toSorted().join());
      expect(listed, `${query} ${JSON.stringify(own)}`).toEqual(right.map(String));
      expect([...countOnGlobe({ inputs, queries, weights, team: ALONE }, reach)]).toEqual(
        right.map((rows) => rows.reduce((sum, row) => sum + weights[row], 0)),
      );
    }
  }
});

test.each(SAMPLES)("locations are ranked by their exact distances, on %s, %i", (layout, size) => {
  const random = testRandom("globe ranks", layout);
  const [objects, locations] = [drawOnGlobe(layout, random, size), usersFor(layout, random, size / 3)];
  const attributes = Float64Array.from({ length: size }, random);
  const distances = distancesBetween(locations, objects);
  for (const [query, top] of [1, 7, 1000].flatMap((top) => ["fdl", "ndl"].map((query) => [query, top]))) {
    const solve = solverOf(findAlgorithm(query, "tuned"), {
      inputs: { objects, locations },
      extras: { objects: { attributes } },
      parameters: { top, metric: "geodesic" },
    });
    for (const value of [0, 0.1, 1]) {
      const answer = new IntList();
      solve({ values: Float64Array.of(value) }, answer);
      const ranks = ranksIn(answer.view());
      const nearest = distances.map((row) => Math.min(...row.filter((_, object) => attributes[object] < value)));
      const right = nearest.filter(Number.isFinite).sort((a, b) => (query === "ndl" ? a - b : b - a));
      expect(ranks.map(({ distance }) => distance)).toEqual(right.slice(0, top));
      const isTrue = ({ location, dominator, distance }) =>
        attributes[dominator] < value && distances[location][dominator] === distance;
      expect(new Set(ranks.filter(isTrue).map(({ location }) => location)).size).toBe(ranks.length);
    }
  }
});

const SIZE = 100_000;
const many = (layout) => drawOnGlobe(layout, testRandom("many", layout), SIZE);

test("users in many parts, on two threads, have the sums that each query alone gives", () => {
  const users = many("the whole globe");
  const facilities = users.slice(0, 60);
  const weights = new Float64Array(SIZE).map((_, row) => row % 7);
  const problem = { inputs: { facilities, users }, parameters: { k: 2, metric: "geodesic" } };
  const oneByOne = new ReverseAnswers({ ...findAlgorithm("rknn", "tuned"), countAll: undefined }, problem);
  const request = { ...problem, queries: facilities, weights, team: new WorkerTeam(2) };
  expect(countOnGlobe(request, REACHES.rknn({ k: 2 }))).toEqual(oneByOne.counts({ points: facilities }, weights));
});

// Each has 5·10^9 pairs in its answers, so listing them would exceed the test's time.
test.each([
  ["a pile", "one place", { direction: "nearest", k: 3, x: 1 }],
  ["a huge x", "one street", { direction: "nearest", k: 1, x: 1e300 }],
  ["as many neighbours as facilities", "one street", { direction: "furthest", k: SIZE, x: 1 }],
])("with %s, every user counts for every facility", (_, layout, reach) => {
  const facilities = many(layout);
  const users = facilities.slice(0, SIZE).map((at) => at + 1e-4);
  const counts = countOnGlobe({ inputs: { facilities, users }, queries: facilities, team: ALONE }, reach);
  expect(new Set(counts)).toEqual(new Set([SIZE / 2]));
});
