import { expect, test } from "vitest";
import { boundsOf } from "../../geometry/points.js";
import { drawPoints, pairsOf, testRandom } from "../../testing/layouts.js";
import { Arrangement } from "./arrangement.js";

function cornersOf(k, facilities, [x, y], frame = Float64Array.from(boundsOf(facilities))) {
  const arrangement = new Arrangement(k, frame, Float64Array.from(boundsOf(facilities)));
  arrangement.reset({ x, y });
  const distance = ([fx, fy]) => Math.hypot(fx - x, fy - y);
  for (const facility of pairsOf(facilities).sort((a, b) => distance(a) - distance(b))) arrangement.add(...facility);
  const { corners } = arrangement;
  return Array.from({ length: corners.length / 4 }, (_, i) => [...corners.items.subarray(4 * i, 4 * i + 4)]);
}

test("seen from an outlier, the bisectors of a clump do not tie", () => {
  const facilities = drawPoints("far outliers", testRandom("outlier"), 900);
  const outliers = pairsOf(facilities).filter(([x]) => x > 1);
  const corners = cornersOf(
    10,
    facilities,
    outliers.reduce((a, b) => (a[0] + a[1] < b[0] + b[1] ? a : b)),
  );
  expect(corners.length).toBeLessThan(200);
  expect(Math.max(...corners.map((box) => box[2] - box[0]))).toBeLessThan(1);
});

test.each([1, 1e-170, 1e160].map((size) => 2 ** Math.round(Math.log2(size))))(
  "bisectors that meet in one place make one corner, at a scale of %d",
  (scale) => {
    const lattice = Float64Array.from(
      { length: 50 },
      (_, i) => scale * ((i % 2 ? (i >> 1) % 5 : Math.floor(i / 10)) - 2),
    );
    const corners = cornersOf(1, lattice, [0, 0]).map((box) => box.map((value) => (value / scale).toFixed(6)).join());
    const expected = [-0.5, 0.5].flatMap((x) => [-0.5, 0.5].map((y) => [x, y, x, y].map((v) => v.toFixed(6)).join()));
    expect(corners.sort()).toEqual(expected.sort());
  },
);
