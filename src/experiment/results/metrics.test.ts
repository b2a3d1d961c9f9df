import { expect, test } from "vitest";
import { deriverOf, parseFormula } from "./metrics.js";

test.each([
  ["cpu_ms + 10 * io", 32],
  ["(cpu_ms + 10) * io", 36],
  ["12 / cpu_ms / io - -1.5e1", 17],
  ["constructor", Number.NaN],
])("%s is %d", (text, value) => {
  expect(parseFormula(text, []).valueAt({ cpu_ms: 2, io: 3 })).toBe(value);
});

test.each(["", "io +", "(io", "io ** 2", "io > 1", "max(io)", "io.length", "'io'", "io io", "true", "(".repeat(9999)])(
  "formula %# is refused",
  (text) => expect(() => parseFormula(text, [])).toThrow("must be columns and numbers"),
);

test("a metric can use an earlier one, and has no value where it is not finite", () => {
  const derive = deriverOf({
    metrics: { disk_ms: "10 * io", total_ms: "cpu_ms + disk_ms", per_row: "io / result_size" },
    percentages: { share: { of: "disk_ms", in: "total_ms" } },
  });
  const measured = { cpu_ms: 10, io: 3, result_size: 0 };
  expect(derive({ ...measured, per_row: 5 })).toEqual({ ...measured, disk_ms: 30, total_ms: 40, share: 75 });
});
