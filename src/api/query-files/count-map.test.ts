import { expect, test } from "vitest";
import { countMap } from "./count-map.js";

test("a user whom no road joins to a facility is drawn as in no answer", () => {
  const facilities = { points: Float64Array.of(0, 0), idOf: String };
  const users = { points: Float64Array.of(1, 0, 5, 5), idOf: String };
  const { tally } = countMap(
    { name: "rknn", summary: "" },
    {
      queries: facilities,
      facilities,
      users,
      counts: Int32Array.of(1),
      order: Int32Array.of(0),
      answerTo: () => Int32Array.of(0),
      roads: { points: Float64Array.of(0, 0, 1, 0, 5, 5), edges: Float64Array.of(0, 1, 1) },
    },
  );
  expect([...tally.groups]).toEqual([0, 2]);
});
