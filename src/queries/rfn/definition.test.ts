import { expect, test } from "vitest";
import { testRandom } from "../../testing/layouts.js";
import { brfn, mrfn } from "./definition.js";

const line = Float64Array.of(0, 0, 5, 0, 10, 0);
const check = (type, x, rows, inputs) =>
  type.check({ x, y: 0 }, Int32Array.from(rows), { inputs, parameters: {} }, testRandom());

test.each([
  [[0, 1], undefined],
  [[1, 0], undefined],
  [[0], "it leaves out row 1, which the definition includes"],
  [[0, 1, 2], "it reports row 2, which the definition excludes"],
  [[0, 1, 1], "it reports row 1 twice"],
  [[0, 1, 3], "it reports row 3, which does not exist"],
])("a tie counts for q: the check of %j says %s", (rows, fault) => {
  expect(check(mrfn, 10, rows, { points: line })).toBe(fault);
  expect(check(brfn, 10, rows, { facilities: line, users: line })).toBe(fault);
});

test("only MRFN leaves out a point at q", () => {
  const point = Float64Array.of(3, 0);
  expect(check(mrfn, 3, [], { points: point })).toBeUndefined();
  expect(check(brfn, 3, [0], { facilities: point, users: point })).toBeUndefined();
});
