import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { DataFinder } from "../../data/data-finder.js";
import { scratchFolder } from "../../testing/folders.js";
import { planExperiments } from "../plan/plan.js";
import { findConfigs } from "./find-configs.js";

/** Plans own.yaml among these files. */
function plan(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return planExperiments(
    findConfigs([join(folder, "own.yaml")]),
    { quick: false, assignments: [] },
    new DataFinder(folder),
  )[0];
}

test("a path starts from the folder of the config that wrote it", () => {
  const { cells } = plan({
    "own.yaml": "extends: common/base.yaml\ndata: { facilities: { distinct: true }, users: { file: homes.csv } }",
    "homes.csv": "x,y\n1,2\n",
    "common/base.yaml": "query: brfn\ndata: { facilities: { file: sites.csv }, users: cities }",
    "common/sites.csv": "x,y\n3,4\n",
  });
  expect(JSON.stringify(cells[0].data.map(({ recipe }) => recipe))).toMatch(/common.+sites\.csv.+homes\.csv/);
});

test("a chain says all that it changed of a paper's setting", () => {
  const { config, cells } = plan({
    "own.yaml": "extends: ./small.yaml\nseed: 2",
    "small.yaml": "extends: rkfn-2016/fig19\nparams: { size: 500 }",
  });
  expect([config.changed, cells[0].job.seed, cells[0].data[0].recipe.size]).toEqual([["params"], 2, 500]);
});

test.each([
  [{ "own.yaml": "extends: own.yaml" }, /own\.yaml:1: extends: goes in a circle: \S+own\.yaml extends \S+own\.yaml\.$/],
  [
    { "own.yaml": "extends: a.yaml", "a.yaml": "extends: in/b.yaml", "in/b.yaml": "seed: 1\nextends: ../a.yaml" },
    /b\.yaml:2: extends: goes in a circle: \S+a\.yaml extends \S+b\.yaml extends \S+a\.yaml\.$/,
  ],
  [{ "own.yaml": "extends: gone.yaml" }, /own\.yaml:1: extends: there is no file \S+gone\.yaml/],
  [{ "own.yaml": "extends: ./base" }, /must name a file with its ending/],
  [{ "own.yaml": "extends: a.yaml", "a.yaml": "query: mrfn\nsed: 1" }, /a\.yaml:2: sed: is not a known key/],
])("bad base %# is refused with its place", (files, message) => {
  expect(() => plan(files)).toThrow(message);
});
