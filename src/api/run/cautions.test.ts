import { expect, test } from "vitest";
import { doubtfulTimes } from "./cautions.js";

const measured = (algorithm, timing) => ({ cell: { coordinates: { algorithm }, seeds: 1 }, result: { timing } });

test("disturbed and unsteady cells get a warning, unless the run is a quick one", () => {
  const cells = [
    measured("calm", { disturbedPercent: 20, isSteady: true }),
    measured("busy", { disturbedPercent: 21, isSteady: true }),
    measured("restless", { disturbedPercent: 0, isSteady: false }),
  ];
  expect(doubtfulTimes({ name: "own", quick: false }, cells)).toEqual([
    expect.stringMatching(/^own: busy had to share a processor/),
    expect.stringMatching(/^own: restless never reached a steady time/),
  ]);
  expect(doubtfulTimes({ name: "own", quick: true }, cells)).toEqual([]);
});
