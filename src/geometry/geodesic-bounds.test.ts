import { expect, test } from "vitest";
import { randomBelow } from "../support/random.js";
import { testRandom } from "../testing/layouts.js";
import { geodesicDistance, standardLongitude } from "./geodesic.js";
import { BALL_WIDTH, chordAfter, enclose, GeodesicBounds, RADIUS, setCentre, squaredChord } from "./geodesic-bounds.js";

const PAIRS = process.env.TEST_LONG ? 100_000 : 10_000;

/** Of either sign, and between two powers of ten. Now and then it is 0. */
const offset = (random, least, most) =>
  random() < 0.05 ? 0 : Math.sign(random() - 0.5) * 10 ** (least + (most - least) * random());

function placeAt(lon, unclamped) {
  const lat = Math.max(-90, Math.min(90, unclamped));
  return [standardLongitude(lon % 360, lat), lat];
}

/** Often at or near the equator or a pole. */
function anywhere(random) {
  const lats = [180 * random() - 90, 180 * random() - 90, offset(random, -16, 1), 90 + offset(random, -14, 1)];
  return placeAt(360 * random(), Math.sign(random() - 0.5) * lats[randomBelow(random, 4)]);
}

const around = ([lon, lat], random, least, most) =>
  placeAt(lon + offset(random, least, most), lat + offset(random, least, most));

const PARTNERS = {
  anywhere: (_, random) => anywhere(random),
  "within metres": (place, random) => around(place, random, -16, -4),
  "within 1,000 km": (place, random) => around(place, random, -4, 1),
  "near the antipode": ([lon, lat], random) => around([lon + 180, -lat], random, -2, 1.5),
  "where two geodesics compete": ([lon, lat], random) => placeAt(lon + 179 + 2 * random(), offset(random, -5, 0) - lat),
  "at the antipode": ([lon, lat], random) => around([lon + 180, -lat], random, -16, -1),
};

function ballsAt(places) {
  const balls = new Float64Array(BALL_WIDTH * (places.length + 1));
  for (const [i, place] of places.entries()) setCentre(balls, BALL_WIDTH * i, ...place);
  return balls;
}

test.each(Object.keys(PARTNERS))("the bounds hold GeographicLib's distance with room to spare, %s", (region) => {
  const random = testRandom("bounds", region);
  const bounds = new GeodesicBounds(1);
  let [leastRoom, mostShareUsed, widest] = [Infinity, 0, 0];
  for (let i = 0; i < PAIRS; i++) {
    const place = anywhere(random);
    const partner = PARTNERS[region](place, random);
    const balls = ballsAt([place, partner]);
    const distance = geodesicDistance(...place, ...partner);
    bounds.estimate(balls, 0, balls, BALL_WIDTH);
    const chord = Math.sqrt(squaredChord(balls, 0, balls, BALL_WIDTH));
    leastRoom = Math.min(leastRoom, bounds.high - distance, 6378.137 * chordAfter(chord) - distance);
    // The chord is a tight lower bound, and the rest are not.
    if (chord > 0.1) mostShareUsed = Math.max(mostShareUsed, (bounds.high - distance) / (bounds.high - bounds.low));
    else leastRoom = Math.min(leastRoom, distance - bounds.low);
    widest = Math.max(widest, (bounds.high - bounds.low) / (distance + 1e-6));
  }
  expect(leastRoom).toBeGreaterThan(2e-10);
  expect(mostShareUsed).toBeLessThan(0.7);
  expect(widest).toBeLessThan(0.003);
});

test.each(Object.keys(PARTNERS))("a ball holds its places, and has a radius unless they are one, %s", (region) => {
  const random = testRandom("balls", region);
  for (let i = 0; i < PAIRS / 20; i++) {
    const first = anywhere(random);
    const places = [first, ...Array.from({ length: i % 4 }, () => PARTNERS[region](first, random))];
    const balls = ballsAt(places);
    const at = BALL_WIDTH * places.length;
    enclose(balls, at, 0, at);
    const [radius, lon, lat] = balls.subarray(at + RADIUS);
    expect(radius).toBeGreaterThanOrEqual(Math.max(...places.map((place) => geodesicDistance(lon, lat, ...place))));
    expect(radius === 0).toBe(new Set(places.map(String)).size === 1);
  }
});
