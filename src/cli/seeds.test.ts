import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { meanEstimate } from "../support/intervals.js";
import { mean } from "../support/statistics.js";
import { cli, projectWith } from "../testing/cli.js";

const config = {
  query: "mrfn",
  seed: 7,
  sweep: { size: [2000] },
  data: { points: { generator: "uniform", size: "$size" } },
  workload: { count: 6 },
  storage: { pageSize: 512 },
  algorithms: [{ name: "brute", queries: 2 }, "pfc"],
  charts: [{ name: "io", type: "bar", x: "size", y: "io" }],
  claims: [{ text: "PFC reads less", ratio: { metric: "io", of: "brute", to: "pfc" }, atLeast: 1 }],
};

test("more seeds keep the first, and give one row with the mean and its interval over them", async () => {
  const project = projectWith(config);
  await project.run();
  const [, single] = project.table();
  expect(single).not.toHaveProperty("seeds");

  const { stderr, stdout } = await project.run(["--seeds", "3"]);
  expect(stderr).toContain("4 cells to measure, 2 stored");
  expect(stdout).toContain("Some algorithms answered fewer queries than others");
  expect(stderr.match(/\w+ size=2000 seed=\d/g).join()).toBe(
    "brute size=2000 seed=8,pfc size=2000 seed=8,brute size=2000 seed=9,pfc size=2000 seed=9",
  );
  const queries = project.table("queries.csv");
  const iosOf = (algorithm, seed, count = 6) =>
    queries
      .filter((row) => row.algorithm === algorithm && +row.seed === seed && row.query < count)
      .map(({ io }) => +io);
  const means = [7, 8, 9].map((seed) => mean(iosOf("pfc", seed)));
  expect([means[0], new Set(means).size, new Set(queries.map((row) => row.query_x)).size]).toEqual([+single.io, 3, 18]);
  const [, row] = project.table();
  expect([+row.seeds, +row.queries, +row.io, +row.io_low, +row.io_high]).toEqual([
    3,
    18,
    mean(means),
    meanEstimate(means).low,
    meanEstimate(means).high,
  ]);
  const { repeats } = JSON.parse(readFileSync(join(project.cwd, "results/own/run.json"), "utf8")).cells[1];
  expect(+row.build_ms_high / meanEstimate(repeats.map(({ buildMs }) => buildMs)).high).toBeCloseTo(1);
  expect(stdout).toMatch(/pfc +ok +3 +18 .* ± .* ± /);

  const [brute, pfc] = ["brute", "pfc"].map((name) => mean([7, 8, 9].flatMap((seed) => iosOf(name, seed, 2))));
  const { measured } = project.table("claims.csv")[0];
  expect(measured).toMatch(/^[\d.]+ over the 6 queries that both finished\.$/);
  expect(Number.parseFloat(measured) / (brute / pfc)).toBeCloseTo(1, 2);
  expect(readFileSync(join(project.cwd, "results/own/io.svg"), "utf8")).toContain("over the seeds");

  await project.run(["--out", "one"]);
  await project.run(["--out", "two", "--seeds", "2", "--counts-only"]);
  const compare = (...sides) => cli(["compare", ...sides], { cwd: project.cwd });
  for (const sides of [
    ["one", "results"],
    ["results", "two"],
  ])
    expect((await compare(...sides)).stdout).toContain("Of 2 cells: 2 same");

  // A count that rose in a seed that both have fails, and a run that lacks each seed's counts is refused.
  const record = join(project.cwd, "results/own/run.json");
  const run = JSON.parse(readFileSync(record, "utf8"));
  run.cells[1].repeats[1].io += 1;
  writeFileSync(record, JSON.stringify(run));
  expect([(await compare("one", "results")).code, (await compare("two", "results")).code]).toEqual([0, 1]);
  writeFileSync(record, JSON.stringify({ ...run, cells: run.cells.map(({ repeats: _, ...cell }) => cell) }));
  expect(await compare("one", "results")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Run the other with --seeds 3"),
  });
});

test("a part with maxSeeds has no more, and a claim pairs its seed with the first of the others", async () => {
  const project = projectWith({
    ...config,
    parts: { small: {}, large: { sweep: { size: [8000] }, maxSeeds: 1 } },
    charts: [],
    claims: [
      { text: "The gap grows", trend: { metric: "io", of: "brute", to: "pfc", over: ["size", "part"], is: "rising" } },
    ],
  });
  expect((await project.run(["--seeds", "2"])).stderr).toContain("6 cells to measure");
  expect(project.table().map(({ status, queries }) => `${status} ${queries}`)).toEqual([
    "ok 4",
    "ok 12",
    "ok 2",
    "ok 6",
  ]);
  expect(project.table("evidence.csv").every(({ value, low, high }) => +low < +value && +value < +high)).toBe(true);
});

test("a row that lacks a seed is partial", async () => {
  const project = projectWith({ ...config, seeds: 2 });
  await project.run();
  const cells = join(project.cwd, "results/_cells");
  const isLast = (name) => /"algorithm":"pfc".*"seed":8/.test(readFileSync(join(cells, name), "utf8"));
  rmSync(join(cells, readdirSync(cells).find(isLast)));
  await project.run(["--only", "algorithm=brute"]);
  expect(project.table()[1]).toMatchObject({
    status: "partial",
    seeds: "1",
    note: "1 of 2 seeds are measured",
    io_low: "",
  });
});

test("seeds do not go with a sweep over the seed", async () => {
  const project = projectWith({ ...config, sweep: { size: [9], seed: [1, 2] } });
  expect((await project.run(["--dry-run"])).code).toBe(0);
  expect(await project.run(["--seeds", "2"])).toMatchObject({ code: 2, stderr: expect.stringContaining("sweep.seed") });
});
