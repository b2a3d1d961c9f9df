import { expect, test } from "vitest";
import { drawPoints, LAYOUTS, testRandom } from "../../testing/layouts.js";
import { renderPng } from "../charts/render.js";
import { drawMap } from "./draw-map.js";
import { View } from "./view.js";

function mapOf(points, subject = points.subarray(0, 2)) {
  return drawMap({
    title: "<title>",
    caption: "A & B",
    layers: {
      crowd: { label: "Users", points, nameOf: (row) => `<user ${row}\u0001>` },
      chosen: { label: "In the answer", points: new Float64Array(0) },
      focus: { label: "Query", points: subject },
    },
    links: new Float64Array(0),
    subject,
  });
}

const symbolsOf = (svg, role) =>
  [...svg.matchAll(new RegExp(`<g class="${role}".*?</g>`, "g"))].map(([group]) =>
    [...group.matchAll(/M([\d.]+) ([\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]),
  );

test.each(Object.keys(LAYOUTS))("a small map is well-formed and shows every point on %s", (layout) => {
  for (const size of [1, 2, 200]) {
    const svg = mapOf(drawPoints(layout, testRandom(layout), size));
    expect(svg).not.toMatch(/NaN|Infinity|undefined|<user|sample/);
    expect(symbolsOf(svg, "crowd")[0]).toHaveLength(size);
    expect(renderPng(svg, 1).length).toBeGreaterThan(0);
  }
});

test("both axes have one scale, and north is up", () => {
  const [[origin, east, north]] = symbolsOf(mapOf(Float64Array.of(0, 0, 4, 0, 0, 1)), "crowd");
  expect((east[0] - origin[0]) / (origin[1] - north[1])).toBeCloseTo(4, 1);
});

test("a million points make a small file, with a close-up of the query's neighbours", () => {
  const svg = mapOf(Float64Array.from({ length: 2_000_000 }, testRandom("million")), Float64Array.of(0.5, 0.5));
  expect(svg.length).toBeLessThan(500_000);
  expect(svg).toMatch(/sample.*Users \(1,000,000\)/s);
  expect(Math.abs(symbolsOf(svg, "crowd")[1].length - 60)).toBeLessThan(3);
  expect(symbolsOf(svg, "focus")[1]).toEqual([[240, 240]]);
});

test("thinning keeps the density of a sorted crowd, and a lone point", () => {
  const random = testRandom("crowd");
  const points = Float64Array.from({ length: 200_000 }, (_, i) => 0.1 * random() + (i < 150_000 ? 0 : 0.2));
  points.set([1, 1], 2 * 777);
  const rows = [...new View([0, 0, 1, 1], 0.1).thinned(points).rows];
  expect(rows).toContain(777);
  expect(rows.filter((row) => row < 75_000).length / rows.length).toBeCloseTo(0.75, 1);
});
