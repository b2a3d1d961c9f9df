import { expect, test } from "vitest";
import { testRandom } from "../../testing/layouts.js";
import { drawMap } from "./draw-map.js";
import { drawRoads } from "./roads.js";
import { View } from "./view.js";

/** A unit is a pixel. */
const view = new View([0, 0, 480, 480], 0);
const roadsOf = (nodes, pairs) => ({
  points: Float64Array.from(nodes),
  edges: Float64Array.from(pairs.flatMap((pair) => [...pair, 1])),
});
const pathOf = (roads) => / d="([^"]*)"/.exec(drawRoads(view, roads).markup)[1];

test("each road is drawn once, and as far as it is in view", () => {
  // biome-ignore format: pairs
  const chain = roadsOf([10, 470, 20, 470, 20, 440], [[0, 1], [1, 0], [2, 1], [2, 2]]);
  expect(pathOf(chain)).toBe("M100 100l100 0l0 300");
  expect(pathOf(roadsOf([-1e6, 400, 1e6, 400], [[0, 1]]))).toBe("M0 800l4800 0");
  expect(pathOf(roadsOf([-50, 10, 10, -50], [[0, 1]]))).toBe("");
  expect(pathOf(roadsOf([-5, 10, -5, 50], [[0, 1]]))).toBe("");
});

test("a dense network is simplified to a bounded size, and says so", () => {
  const nodes = Float64Array.from({ length: 2 * 160_000 }, testRandom("roads")).map(
    (jitter, i) => 1.2 * (jitter + (i % 2 ? Math.floor(i / 800) : (i / 2) % 400)),
  );
  const edges = new Float64Array(3 * 159_600).map((_, i) => Math.floor(i / 3) + (i % 3 === 1 ? 400 : 0));
  const { markup, note } = drawRoads(view, { points: nodes, edges });
  expect(markup.length).toBeGreaterThan(100_000);
  expect(markup.length).toBeLessThan(600_000);
  expect(note).toContain("simplified");
});

test("roads lie beneath the points, and are in the legend", () => {
  const roads = roadsOf([0, 0, 1, 1], [[0, 1]]);
  const none = new Float64Array(0);
  const layers = { crowd: { label: "Users", points: roads.points } };
  const svg = drawMap({ title: "", caption: "", layers, links: none, subject: none, roads });
  expect(svg).toMatch(/>Roads<.*class="roads"[^>]* d="M.*class="crowd"/s);
});
