// The layouts of `check`, for every property test.
import { randomBelow } from "../support/random.js";
import { randomStream } from "../support/random-streams.js";

export { drawPoints, LAYOUTS, sizeFor } from "../data/layouts.js";

export const testRandom = (...names) => randomStream(process.env.TEST_SEED ?? "1", ...names);

export function pairsOf(points) {
  return Array.from({ length: points.length / 2 }, (_, row) => [points[2 * row], points[2 * row + 1]]);
}

const among = (values, random) => values[randomBelow(random, values.length)];
const near = ([lon, lat], degrees, random) => [lon + degrees * (random() - 0.5), lat + degrees * (random() - 0.5)];

/** Each draws a longitude and a latitude. */
export const GLOBE_LAYOUTS = {
  "the whole globe": (random) => [360 * random() - 180, (Math.asin(2 * random() - 1) * 180) / Math.PI],
  "longitudes up to 360": (random) => [randomBelow(random, 3600) / 10, randomBelow(random, 5) * 20.1 - 40.2],
  graticule: (random) => [30 * randomBelow(random, 25) - 360, 30 * randomBelow(random, 7) - 90],
  "the date line": (random) => [
    among([-1, 1], random) * (180 - randomBelow(random, 4) / 10),
    randomBelow(random, 6) / 10,
  ],
  "the poles": (random) => [360 * random() - 180, among([-1, 1], random) * among([90, 89.999, 90 - random()], random)],
  "the equator": (random) => [among([0, 180], random) + randomBelow(random, 20) / 10, 0],
  "one meridian": (random) => [among([-170, 10], random), 5 * randomBelow(random, 37) - 90],
  antipodes: (random) =>
    near(
      among(
        [
          [-3.7, 40.4],
          [176.3, -40.4],
        ],
        random,
      ),
      among([0, 0.01, 2], random),
      random,
    ),
  "one street": (random) => near([4.9, 52.37], 1e-3, random),
  "nanometres apart": (random) => near([4.9, 52.37], 1e-13, random),
  "one place": (random) => [among([-9.9, 350.1], random), 8],
};

export function drawOnGlobe(layout, random, count) {
  return Float64Array.from(Array.from({ length: count }, () => GLOBE_LAYOUTS[layout](random)).flat());
}

/** With repeated edges, self-loops, lengths of 0, decimal ties and, when edges are few, islands. */
export function drawEdges(nodes, count, random) {
  return Float64Array.from({ length: 3 * count }, (_, i) =>
    i % 3 < 2 ? randomBelow(random, nodes) : randomBelow(random, 30) / 10,
  );
}
