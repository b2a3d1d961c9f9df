import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDecimal } from "./numbers.js";

test("a decimal of any length gives the double that Number gives", () => {
  const decimals = fc.stringMatching(/^[-+]?(\d{1,11}\.?\d{0,9}|\.\d{1,17})$/);
  fc.assert(
    fc.property(decimals, (text) => void expect(parseDecimal(text)).toBe(Number(text))),
    { seed: 1, numRuns: 3000 },
  );
});

test.each(["", "-", ".", "-.", "1.2.3", "--1", "1-", "0x1F", " 1", "1e999"])("%j is no number", (text) => {
  expect(parseDecimal(text)).toBeNaN();
});
