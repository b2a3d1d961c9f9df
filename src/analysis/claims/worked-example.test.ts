import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../support/files.js";
import { mean } from "../../support/statistics.js";
import { projectWith } from "../../testing/cli.js";

test("the worked example of docs/claims.md has the numbers of quickstart", async () => {
  const page = readFileSync(join(PACKAGE_ROOT, "docs/claims.md"), "utf8");
  // One sweep point and a plain chart are enough, and much faster.
  const project = projectWith({ extends: "quickstart", params: { sites: 10 }, charts: [{ x: "sites", y: "cpu_ms" }] });
  expect((await project.run(["--counts-only", "--jobs", "1"])).code).toBe(0);

  const queries = project.table("queries.csv");
  for (const seed of ["1", "2", "3"]) {
    const [brute, brfn] = ["brute", "brfn"].map((algorithm) =>
      mean(queries.filter((row) => row.seed === seed && row.algorithm === algorithm).map(({ io }) => Number(io))),
    );
    const ratio = brute / brfn;
    expect(page).toContain(
      `| ${seed} | ${brute} | ${brfn.toFixed(2)} | ${ratio.toFixed(3)} | ${Math.log(ratio).toFixed(4)} |`,
    );
  }
  const [{ value, low, high, confidence, standing }] = project.table("evidence.csv");
  const results = [...page.matchAll(/= \*\*([\d.]+)\*\*/g)].map(([, number]) => number);
  expect(results).toEqual([value, low, high].map((number) => Number(number).toFixed(2)));
  expect([confidence, standing]).toEqual(["95", "holds"]);
});
