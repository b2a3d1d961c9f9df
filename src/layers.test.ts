import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "./support/files.js";

const LAYERS = [
  "support",
  "geometry",
  "storage",
  "index",
  "data",
  "queries",
  "experiment",
  "analysis",
  "report",
  "api",
  "cli",
];

const root = join(PACKAGE_ROOT, "src");
const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);
const imports = readdirSync(root, { recursive: true })
  .filter((file) => /(?<!\.test)\.ts$/.test(file) && layerOf(file) >= 0)
  .flatMap((file) =>
    [...readFileSync(join(root, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, target]) => [
      file,
      join(dirname(file), target),
    ]),
  );

test("imports point one way", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(([file, target]) => layerOf(target) < 0 || layerOf(target) > layerOf(file))).toEqual([]);
});

test("stored results are read without the planner or the runner", () => {
  const own = imports.filter(([file]) => file.startsWith(join("experiment", "results")));
  expect(own.length).toBeGreaterThan(5);
  expect(own.filter(([, target]) => /^experiment.(plan|run|config.load-config)/.test(target))).toEqual([]);
});
