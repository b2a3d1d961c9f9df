import { expect, test } from "vitest";
import { normalised, parseAttributeList } from "./attributes.js";

const read = { points: Float64Array.of(0, 0, 1, 1, 2, 2), attributes: Float64Array.of(100, 1, Number.NaN, 3, 300, 5) };

test.each([
  ["drop", [0, 0, 2, 2], [0, 1, 1, 0]],
  [500, [0, 0, 1, 1, 2, 2], [0, 1, 1, 0.5, 0.5, 0]],
  ["random", [0, 0, 1, 1, 2, 2], [0, 1, 0.25, 0.5, 1, 0]],
])("with missing: %s, the best value of each column becomes 0 and the worst 1", (missing, points, attributes) => {
  const dataset = normalised(read, parseAttributeList("price:min, stars:max"), missing, () => 0.25);
  expect([[...dataset.points], [...dataset.attributes]]).toEqual([points, attributes]);
});
