import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../data/generators.js";
import { testRandom } from "../testing/layouts.js";
import { PACKAGE_ROOT } from "./files.js";
import { sha256 } from "./hash.js";
import { atan2, directionOf, log } from "./portable-math.js";
import { randomStream } from "./random-streams.js";

const random = testRandom("portable");
const drawn = (count, draw) => Array.from({ length: count }, draw);
const worst = (errors) => errors.reduce((most, error) => Math.max(most, Math.abs(error)), 0);

test.runIf(process.arch === "x64")("log is Math.log to the bit", () => {
  const near = [1, 2, 0.5, Math.SQRT2, Math.SQRT1_2, 1.38, 1.42].flatMap((x) =>
    drawn(5000, () => x * (1 + 1e-5 * (random() - 0.5))),
  );
  const xs = [
    1,
    8,
    Number.MIN_VALUE,
    Number.MAX_VALUE,
    ...near,
    ...drawn(300_000, random),
    ...drawn(20_000, () => 2 ** (2090 * random() - 1070)),
  ];
  expect(xs.filter((x) => log(x) !== Math.log(x))).toEqual([]);
});

test("normal data has one checksum on every processor", () => {
  const points = generate("normal", 250_000, [0, 0, 1, 1], randomStream(1, "data", "points"));
  expect(sha256(points).slice(0, 16)).toBe("95cf4ff4f51effdf");
});

test("angles are right to 1e-15, and exact on the axes and diagonals", () => {
  const pairs = drawn(50_000, () => [0, 1].map(() => (random() - 0.5) * 10 ** (6 * random())));
  expect(worst(pairs.map(([y, x]) => atan2(y, x) - Math.atan2(y, x)))).toBeLessThan(1e-15);
  const special = [0, -0, 3, -3, Infinity, -Infinity, Number.NaN];
  for (const y of special) for (const x of special) expect([y, x, atan2(y, x)]).toEqual([y, x, Math.atan2(y, x)]);
  const angles = drawn(50_000, () => 14 * (random() - 0.5));
  expect(
    worst(angles.flatMap((angle) => directionOf(angle).map((value, i) => value - [Math.cos, Math.sin][i](angle)))),
  ).toBeLessThan(1e-15);
});

test("no data or count depends on Math's own", () => {
  const root = join(PACKAGE_ROOT, "src");
  const users = readdirSync(root, { recursive: true })
    .map((file) => file.split(sep).join("/"))
    .filter((file) => /^(support|geometry|storage|index|data|queries)\/.*(?<!\.test)\.ts$/.test(file))
    .filter((file) => /Math\.(log|exp|a?sin|a?cos|a?tan2?)\(/.test(readFileSync(join(root, file), "utf8")));
  // The first rounds its centre to four decimals. On the globe, GeographicLib uses Math too, as docs/distances.md says.
  // The others give the values of a paper's equations, and intervals.
  expect(users.sort()).toEqual([
    "data/projection.ts",
    "geometry/geodesic-bounds.ts",
    "geometry/geodesic.ts",
    "queries/rkfn/analysis.ts",
    "support/intervals.ts",
  ]);
});
