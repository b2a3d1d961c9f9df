import { expect, test } from "vitest";
import { testRandom } from "../testing/layouts.js";
import { GroupSorter } from "./group-sorter.js";

test.each([
  ["even", (share) => share],
  ["equal", () => 7],
  ["few", (share) => Math.floor(3 * share)],
  ["skewed", (share) => share ** -20],
  ["overflowing", (share) => (share - 0.5) * 2 * Number.MAX_VALUE],
  ["subnormal", (share) => Math.floor(100 * share) * Number.MIN_VALUE],
])("each group of %s keys holds what a full sort would put there", (name, keyOf) => {
  const random = testRandom("groups", name);
  const sorter = new GroupSorter(3000);
  const keys = new Float64Array(3000).map(() => keyOf(random()));
  sorter.group(Float64Array.from([...keys].flatMap((key) => [0, key])), 1, 30, (group) => 100 * group);
  const found = Float64Array.from(sorter.grouped, (row) => keys[row]);
  for (let start = 0; start < found.length; start += 100) found.subarray(start, start + 100).sort();
  expect(found).toEqual(keys.sort());
});
