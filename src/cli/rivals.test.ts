import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { cli, projectWith } from "../testing/cli.js";

const faster = (...ascending) => [{ text: "It is faster", ordering: { metric: "total", ascending } }];
const config = {
  query: "mrfn",
  seeds: 2,
  data: { points: { generator: "uniform", size: 200 } },
  workload: { count: 3 },
  algorithms: ["brute", "pfc", "chfc"],
  metrics: { total: "cpu_ms + io" },
  charts: [{ x: "algorithm", y: "io" }],
  claims: faster("chfc", "pfc"),
  quick: {},
};
const FLAGS = ["--quick", "--jobs", "1"];
const measuredIn = ({ stderr }) =>
  (stderr.match(/\w+ seed=\d(?=: ok)/g) ?? []).map((cell) => cell.replace(" seed=", "")).join(" ");

test("rivals in a claim about time run back to back, in an order that turns, and are timed again if they did not", async () => {
  const project = projectWith(config);
  expect(measuredIn(await project.run([...FLAGS, "--only", "algorithm=brute,pfc"]))).toBe("brute1 pfc1 brute2 pfc2");
  expect(measuredIn(await project.run(FLAGS))).toBe("pfc1 chfc1 chfc2 pfc2");
  expect(measuredIn(await project.run(FLAGS))).toBe("");
});

test("a cell that two figures share is timed with its rivals in both", async () => {
  const project = projectWith({ ...config, algorithms: ["pfc", "chfc"] });
  writeFileSync(
    join(project.cwd, "other.yaml"),
    stringify({ ...config, algorithms: ["brute", "pfc"], claims: faster("pfc", "brute") }),
  );
  const run = (...configs) => cli(["run", ...configs, ...FLAGS], { cwd: project.cwd });
  expect(measuredIn(await run("own.yaml", "other.yaml"))).toBe("pfc1 chfc1 brute1 chfc2 brute2 pfc2");
  expect(measuredIn(await run("other.yaml"))).toBe("");
});

test("rivals stay in one shard", async () => {
  const project = projectWith({ ...config, algorithms: ["pfc", "chfc"] });
  const shards = [await project.run([...FLAGS, "--shard", "1/2"]), await project.run([...FLAGS, "--shard", "2/2"])];
  expect([shards.map(measuredIn).sort(), measuredIn(await project.run(FLAGS))]).toEqual([
    ["chfc2 pfc2", "pfc1 chfc1"],
    "",
  ]);
});
