import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, projectWith, sabotaged } from "../testing/cli.js";

const config = {
  query: "mrfn",
  sweep: { size: [400, 500, 600] },
  data: { points: { generator: "uniform", size: "$size" } },
  workload: { count: 6 },
  storage: { pageSize: 512, buffer: { policy: "random", pages: 5, warm: true } },
  algorithms: ["pfc", "chfc"],
  claims: ["io", "cpu_ms"].map((metric) => ({ text: metric, bound: { metric }, atMost: 1e6 })),
};
const COUNTS = ["--counts-only", "--jobs", "1"];

test("--counts-only has the counts of a full run and no times, and a full run then takes those", async () => {
  const project = projectWith(config);
  const { code, stdout, stderr } = await project.run(COUNTS);
  expect([code, stderr.includes("warning"), stdout.includes("It has no times")]).toEqual([0, false, true]);
  const counted = project.table();
  const times = Object.keys(counted[0]).filter((column) => /_ms|_mb/.test(column));
  expect(counted.flatMap((row) => times.filter((column) => row[column] !== ""))).toEqual([]);
  expect(project.table("claims.csv").map(({ outcome }) => outcome)).toEqual(["holds", "not measured"]);
  expect(readdirSync(join(project.cwd, "results/own")).filter((name) => name.endsWith(".png"))).toEqual([
    "io-by-size.png",
  ]);
  expect(await cli(["plot", "results"], { cwd: project.cwd })).toMatchObject({ code: 0, stderr: "" });

  const timed = await project.run();
  expect(timed.stderr).toContain("6 cells to measure, 0 stored");
  expect(timed.stdout).not.toMatch(/It has no times|fewer queries/);
  expect(project.table()).toMatchObject(
    counted.map(({ io, node_reads, result_size, checksum }) => ({ io, node_reads, result_size, checksum })),
  );
  expect([(await project.run(COUNTS)).stderr, project.table()]).toEqual([
    "0 cells to measure, 6 stored already.\n",
    counted,
  ]);
});

test.each([
  ["dies", "error"],
  ["throws", "error"],
  ["hoards", "out-of-memory"],
  ["hangs", "timeout"],
])("in a shared process, an algorithm that %s in one cell leaves its other cells whole", async (fault, status) => {
  const project = projectWith({
    ...config,
    algorithms: ["pfc"],
    limits: { seconds: fault === "hangs" ? 4 : 60, memoryMb: 300 },
  });
  await project.run(COUNTS, { ...sabotaged({ pfc: fault }), SABOTAGE_SIZE: "500" });
  expect(project.table().map((row) => row.status)).toEqual(["ok", status, "ok"]);
});

test("what an earlier cell left in a process does not fail a later one", async () => {
  const project = projectWith({ ...config, algorithms: ["pfc"] });
  const { code } = await project.run(COUNTS, sabotaged({ pfc: "throwsInSecondCell" }));
  expect([code, readdirSync(project.cwd).includes("second-cell")]).toEqual([0, true]);
});
