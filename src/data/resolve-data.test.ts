import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { boundsOf } from "../geometry/points.js";
import { correlation } from "../support/statistics.js";
import { scratchFolder } from "../testing/folders.js";
import { pairsOf } from "../testing/layouts.js";
import { DataFinder } from "./data-finder.js";
import { DataMaker } from "./data-maker.js";
import { GENERATOR_NAMES } from "./generators.js";
import { recipeKey } from "./recipe.js";
import { describeData, resolveData } from "./resolve-data.js";

function resolve(spec, { role = "points", seed = 1, named = {}, files = {} } = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return resolveData(spec, ["data", role], { finder: new DataFinder(folder), seed, named, folderOf: () => folder });
}

const make = (spec, scope) => new DataMaker({ warn() {}, note() {} }).make(resolve(spec, scope).recipe).points;
const places = (points) => pairsOf(points).map(String);

describe("generators", () => {
  test.each(GENERATOR_NAMES)("%s stays in its bounds and follows seed and role", (generator) => {
    const spec = { generator, size: 500, bounds: [-10, 5, 10, 6] };
    const points = make(spec);
    expect(points).toHaveLength(1000);
    expect(pairsOf(points).every(([x, y]) => Math.abs(x) <= 10 && y >= 5 && y <= 6)).toBe(true);
    expect(make({ ...spec, size: 100 })).toEqual(points.slice(0, 200));
    expect(make(spec, { seed: 2 })).not.toEqual(points);
    expect(make(spec, { role: "users" })).not.toEqual(points);
  });

  test("each has its shape", () => {
    const draw = (generator) => pairsOf(make({ generator, size: 20_000, bounds: [-1, -1, 1, 1] }));
    const correlationOf = (pairs) => correlation(...[0, 1].map((axis) => pairs.map((pair) => pair[axis])));
    const shareWithin = (pairs, radius) => pairs.filter((pair) => Math.hypot(...pair) <= radius).length / pairs.length;
    const occupiedCells = (pairs) => new Set(pairs.map((pair) => String(pair.map((v) => Math.floor(20 * v))))).size;
    expect(shareWithin(draw("UN"), 1)).toBeCloseTo(Math.PI / 4, 1);
    expect([shareWithin(draw("disc"), 1), shareWithin(draw("disc"), 0.5)]).toEqual([1, expect.closeTo(0.25, 1)]);
    expect(shareWithin(draw("normal"), 0.3)).toBeCloseTo(1 - Math.exp(-0.5), 1);
    expect(correlationOf(draw("normal"))).toBeCloseTo(0, 1);
    expect(correlationOf(draw("CB"))).toBeCloseTo(0.8, 1);
    expect(occupiedCells(draw("R-Cluster"))).toBeLessThan(0.8 * occupiedCells(draw("UN")));
  });
});

describe("transforms", () => {
  const files = { "a.csv": "x,y\n3,1\n1,1\n3,1\n1,2\n1,1\n" };

  test("duplicates go, and the first of each stays in its place", () => {
    expect(places(make({ file: "a.csv", distinct: true }, { files }))).toEqual(["3,1", "1,1", "1,2"]);
  });

  test("scaling fills the target, and merging joins", () => {
    const points = make({ merge: [{ file: "a.csv", scale: [0, 0, 10, 20] }, { file: "a.csv" }] }, { files });
    expect([points.length, boundsOf(points)]).toEqual([20, [0, 0, 10, 20]]);
  });

  test("a sample is a subset with no row twice", () => {
    const whole = places(make({ generator: "uniform", size: 100 }));
    const sample = places(make({ generator: "uniform", size: 100, sample: 30 }));
    expect(whole.filter((place) => sample.includes(place))).toEqual(sample);
    expect(sample).toHaveLength(30);
  });

  test.each([{ generator: "disc", size: 100 }, { merge: [{ generator: "disc", size: 100 }] }])(
    "the two sides of a split make up one set",
    (source) => {
      const side = (name, role, share = 0.3) => places(make({ ...source, split: { share, side: name } }, { role }));
      expect(side("first", "facilities")).toHaveLength(30);
      expect([...side("first", "facilities"), ...side("rest", "users")].sort()).toEqual(side("first", "all", 1).sort());
    },
  );

  test("an empty result and too large a sample are refused", () => {
    expect(() => make({ file: "a.csv", split: { share: 0, side: "first" } }, { files })).toThrow("empty");
    expect(() => make({ file: "a.csv", sample: 6 }, { files })).toThrow("more than the 5 points");
  });
});

describe("the catalogue", () => {
  const nodes = "0 1 1\n1 2 3\n";
  const filesOf = (...names) => Object.fromEntries(names.map((name) => [name, nodes]));

  test.each([
    [["cal.cnode", "CA", "SF.cnode", "NA.cnode"], "map"],
    [["cal.cnode", "na-rescaled-1.txt", "na-rescaled-2.txt"], "map (stand-in: cal-roads + na-rescaled)"],
    [["na-rescaled-1.txt"], "map (stand-in: cities)"],
  ])("with %j, map is named %s and fills its space", (names, description) => {
    const scope = { files: filesOf(...names) };
    expect(describeData(resolve("map", scope))).toBe(description);
    expect(boundsOf(make("map", scope))).toEqual([0, 0, 100_000, 100_000]);
  });

  test("a scattered stand-in has its size, and says what it is", () => {
    const spec = { dataset: "map", standIns: ["cities-scattered"], distinct: true };
    expect([resolve(spec).standIn, make(spec).length / 2]).toEqual(["476,587 points scattered around cities", 476_587]);
  });

  test("a named set keeps the label of its stand-in", () => {
    expect(describeData(resolve("na", { named: { na: { dataset: "na", sample: 9 } } }))).toBe("na (stand-in: cities)");
  });

  test("a config can choose its stand-ins or forbid them", () => {
    const scope = { files: filesOf("cal.cnode", "OL.cnode", "OL.cedge") };
    expect(resolve({ dataset: "na", standIns: ["san-joaquin", "oldenburg"] }, scope).standIn).toBe("oldenburg");
    expect(() => resolve({ dataset: "map", standIns: [] }, scope)).toThrow("lacks CA, SF.cnode, NA.cnode");
  });
});

test("a file's key follows its content and not its place", () => {
  const keyOf = (content) => recipeKey(resolve({ file: "a.csv" }, { files: { "a.csv": content } }).recipe);
  expect(keyOf("1,2")).toBe(keyOf("1,2"));
  expect(keyOf("1,2")).not.toBe(keyOf("1,3"));
});
