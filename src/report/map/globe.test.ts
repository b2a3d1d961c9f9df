import { expect, test } from "vitest";
import { drawMap } from "./draw-map.js";
import { globePanels } from "./globe.js";

/** The first place is the query, and is linked to each of `linked`. */
function mapOf(places, linked = []) {
  const [query] = places;
  return {
    title: "rknn",
    caption: "",
    layers: { crowd: { label: "Users", points: Float64Array.from(places.flat()) } },
    links: Float64Array.from(linked.flatMap((place) => [...query, ...place])),
    subject: Float64Array.from([query, ...linked].flat()),
  };
}

const svgOf = (map) => drawMap(map, globePanels(map));
const labelsOf = ({ frame }) => [...frame.matchAll(/>([^<>]*°[NESW]?)</g)].map(([, text]) => text);
const pixelOf = ({ map, view }, row) => view.placeOf(map.layers.crowd.points, row).split(" ").map(Number);

const linesOf = (path) =>
  path
    .split("M")
    .slice(1)
    .map((line) => [...line.matchAll(/(\S+) (\S+)/g)].map(([, x, y]) => [Number(x), Number(y)]));

function isOnLand(panel, row) {
  const [x, y] = pixelOf(panel, row);
  const crossings = linesOf(/class="land" d="([^"]*)"/.exec(panel.backdrop)[1]).flatMap((ring) =>
    ring.slice(1).filter(([x1, y1], i) => {
      const [x0, y0] = ring[i];
      return y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);
    }),
  );
  return crossings.length % 2 === 1;
}

// biome-ignore format: a table
test.each([
  ["the world", "Equal Earth", [[20, 10], [-100, 45], [135, -25]], [[-30, 30], [-150, 0]]],
  ["Antarctica", "azimuthal", [[60, -89], [100, -75]], [[-120, -65], [0, -60]]],
  ["Sicily, with the finest coast", "azimuthal", [[14, 37.5], [16.4, 39.3]], [[14, 39], [16.5, 37]]],
])("a map of %s has its land and sea in their places", (_, projection, land, sea) => {
  const places = [...land, ...sea];
  const [panel] = globePanels(mapOf(places));
  expect(panel.heading).toContain(projection);
  expect(places.map((_, row) => isOnLand(panel, row))).toEqual(places.map((place) => land.includes(place)));
});

// biome-ignore format: places
const [PARIS, FIJI, TOKYO_TO_SEATTLE, WORLD] = [
  [[2.25, 48.85], [2.45, 48.85], [2.35, 48.9]],
  [[178, -18], [-150, -17], [175, -37]],
  [[140, 36], [-122, 48]],
  [[0, 0], [-60, 0], [60, 0]],
];

test("a city has degrees and a size, north up, and says that it has no coast", () => {
  const [panel] = globePanels(mapOf(PARIS));
  const [west, east, north] = PARIS.map((_, row) => pixelOf(panel, row));
  // 14.6 km to the east, and 5.56 km to the north.
  expect((east[0] - west[0]) / (west[1] - north[1])).toBeCloseTo(2.63, 1);
  expect(panel.heading).toContain("16 km across");
  expect(labelsOf(panel)).toEqual(expect.arrayContaining(["2.25°E", "48.85°N"]));
  expect(Number(/translate\(([\d.]+) \d+\)"><path[^>]*><text[^>]*>2.45°E/.exec(panel.frame)[1])).toBeCloseTo(
    east[0],
    -0.5,
  );
  expect(svgOf(mapOf(PARIS))).not.toContain('class="land"');
  expect(panel.note).toContain("no coastline");
});

test("the date line is an ordinary meridian, however its longitudes are written", () => {
  const eastward = FIJI.map(([lon, lat]) => [(lon + 360) % 360, lat]);
  const [panel] = globePanels(mapOf(FIJI, FIJI));
  expect(pixelOf(panel, 0)[0]).toBeLessThan(pixelOf(panel, 1)[0]);
  expect(labelsOf(panel)).toEqual(expect.arrayContaining(["180°", "170°W", "20°S"]));
  expect(svgOf(mapOf(eastward, eastward))).toBe(svgOf(mapOf(FIJI, FIJI)));
});

test("a link bends toward the pole, and is cut at the date line unless it is the map's subject", () => {
  const map = mapOf([...TOKYO_TO_SEATTLE, ...WORLD], [TOKYO_TO_SEATTLE[1]]);
  expect(linesOf(globePanels(map)[0].links)).toHaveLength(1);
  const [panel] = globePanels({ ...map, subject: new Float64Array(0) });
  const [asian, american, ...others] = linesOf(panel.links);
  expect(others).toEqual([]);
  expect([asian[0], american.at(-1)]).toEqual([pixelOf(panel, 0), pixelOf(panel, 1)]);
  expect(asian.at(-1)[0] + american[0][0]).toBeCloseTo(panel.view.width, 0);
  expect(american[0][1]).toBeLessThan(pixelOf(panel, 1)[1] - 5);
});

test("the link between antipodes on the equator passes a pole, as on the ellipsoid", () => {
  const [panel] = globePanels(
    mapOf(
      [
        [-90, 0],
        [90, 0],
      ],
      [[90, 0]],
    ),
  );
  const heights = linesOf(panel.links).flatMap((line) => line.map(([, y]) => Math.abs(y / panel.view.height - 0.5)));
  expect(Math.max(...heights)).toBeGreaterThan(0.45);
});

test("a crowd round the world makes a small file, with a close-up of the pole that has its degrees", () => {
  const crowd = Array.from({ length: 10_000 }, (_, i) => [
    (i * 137.508) % 360,
    (Math.asin(i / 5000 - 1) * 180) / Math.PI,
  ]);
  const map = mapOf([[77, 90], ...crowd]);
  const panels = globePanels(map);
  expect(pixelOf(panels[1], 0)).toEqual([440, panels[1].view.height / 2]);
  expect(labelsOf(panels[1])).toEqual(expect.arrayContaining(["0°", "90°E", "90°W", "85°N"]));
  expect(drawMap(map, panels).length).toBeLessThan(700_000);
});

test("a lone place is shown among its coasts", () => {
  const svg = svgOf(mapOf([[-9.1, 38.7]], [[350.9, 38.7]]));
  expect(svg).toMatch(/Natural Earth.*2,000 km across/s);
  expect(svg).not.toMatch(/NaN|Infinity|undefined|Close-up/);
});
