import { expect, test } from "vitest";
import { rowOf } from "../../testing/results.js";
import { bandOf } from "./bands.js";

test("on a log axis, the interval over seeds stays above 0, and is the plain one where that is narrow", () => {
  const rowWith = (io_low, io_high) => ({ ...rowOf("a", 1, 10, "ok", { io_low, io_high }), seeds: 3 });
  expect(bandOf(rowWith(0, 30), "io", "interval", "linear")).toEqual([0, 30]);
  expect(bandOf(rowWith(0, 30), "io", "interval", "log")).toEqual([expect.closeTo(1.35), expect.closeTo(73.89)]);
  expect(bandOf(rowWith(9.9, 10.1), "io", "interval", "log")).toEqual([expect.closeTo(9.9), expect.closeTo(10.1)]);
});
