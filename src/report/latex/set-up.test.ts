import { join } from "node:path";
import { expect, test } from "vitest";
import { readRunRecord } from "../../experiment/results/read-results.js";
import { PACKAGE_ROOT } from "../../support/files.js";
import { References } from "./references.js";
import { setUpOf } from "./set-up.js";

test("a runtime is named only for the algorithms that ran in it, even if two share a name", () => {
  const run = readRunRecord(join(PACKAGE_ROOT, "results/reference/rkfn-2016/fig19"));
  const own = [{ algorithm: "prune" }, { algorithm: "reach" }, { algorithm: "reach", runtime: "C++" }];
  const cells = own.map((each) => ({ ...run.cells[0], ...each }));
  expect(setUpOf([{ ...run, cells }], new References())).toContain("The algorithms are prune and reach; reach in C++.");
});
