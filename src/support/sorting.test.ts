import fc from "fast-check";
import { expect, test } from "vitest";
import { sortByKey, splitByKey } from "./sorting.js";

const keyLists = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer()), { minLength: 2, size: "large" });
const paired = (values) => [Float64Array.from(values), Int32Array.from(values.keys())];

test("sortByKey sorts the keys and carries the items along", () => {
  fc.assert(
    fc.property(keyLists, (values) => {
      const [keys, items] = paired(values);
      sortByKey(keys, items, 0, values.length);
      expect([...keys]).toEqual(values.toSorted((a, b) => a - b));
      expect([...items].map((item) => values[item])).toEqual([...keys]);
      expect(new Set(items).size).toBe(values.length);
    }),
  );
});

test("splitByKey leaves no key before the cut above one after it", () => {
  fc.assert(
    fc.property(keyLists, fc.nat(), (values, draw) => {
      const [keys, items] = paired(values);
      const cut = 1 + (draw % (values.length - 1));
      splitByKey(keys, items, 0, values.length, cut);
      expect(Math.max(...keys.subarray(0, cut))).toBeLessThanOrEqual(Math.min(...keys.subarray(cut)));
      expect([...items].map((item) => values[item])).toEqual([...keys]);
    }),
  );
});

test("sorting ends on keys that are not numbers, as overflowing areas are", () => {
  const [keys, items] = paired(Array.from({ length: 200 }, (_, i) => (i % 3 ? Number.NaN : i)));
  sortByKey(keys, items, 0, 200);
  expect(new Set(items).size).toBe(200);
});
