import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readResults } from "../api/results.js";
import { runExperiments } from "../api/run/run-experiments.js";
import { cli, projectWith, sabotaged } from "../testing/cli.js";

const ioOf = (of, atMost) => ({
  text: `${of} reads at most ${atMost}`,
  where: { size: 2000 },
  bound: { metric: "io", of },
  atMost,
});
/** PFC's I/O varies from seed to seed around 80 pages, and that of one scan does not. */
const config = {
  query: "mrfn",
  sweep: { size: [1000, 2000] },
  data: { points: { generator: "uniform", size: "$size" } },
  workload: { count: 4 },
  storage: { pageSize: 512 },
  algorithms: [{ name: "brute", options: { innerScan: "free" } }, "pfc"],
  charts: [{ name: "cpu", x: "size", y: "cpu_ms" }],
  claims: [ioOf("brute", 1000), ioOf("pfc", 95)],
  quick: {},
};
const DECIDE = ["--decide", "--quick"];
const outcomes = (project) => project.table("claims.csv").map(({ outcome }) => outcome);
const seeds = (project) => project.table().map((row) => Number(row.seeds));

test("seeds go only to the cells of open comparisons, by counts alone, and the stored files give the same outcomes", async () => {
  const project = projectWith(config);
  const { code, stderr } = await project.run(DECIDE);
  const [, , , most] = seeds(project);
  expect([code, outcomes(project), seeds(project), [6, 12, 24, 48].includes(most)]).toEqual([
    0,
    ["holds", "holds"],
    [3, 3, 3, most],
    true,
  ]);
  expect(stderr).toMatch(/^1 of 2 claims decided, about \d+ s left\. 3 more cells for: pfc reads/m);
  expect(project.table().map(({ status }) => status)).toEqual(Array(4).fill("ok"));
  expect(new Set(project.table("queries.csv").flatMap(({ cpu_ms, seed }) => (cpu_ms ? seed : [])))).toEqual(
    new Set(["1", "2", "3"]),
  );
  expect(project.table()[3].note).toBe("its times are of the first 3 seeds");
  expect(project.table("evidence.csv").map(({ confidence }) => confidence)).toEqual(["98", "98"]);

  const claims = project.table("claims.csv");
  const again = await project.run(DECIDE);
  expect([again.stderr, project.table("claims.csv")]).toEqual(["0 cells to measure, 12 stored already.\n", claims]);

  // As after a kill in the middle of the last look.
  const cells = join(project.cwd, "results/_cells");
  rmSync(
    join(
      cells,
      readdirSync(cells).find((name) => readFileSync(join(cells, name), "utf8").includes(`"seed":${most},`)),
    ),
  );
  const resumed = await project.run(DECIDE);
  expect([resumed.stderr.match(/: ok$/gm).length, project.table("claims.csv")]).toEqual([1, claims]);

  for (const gone of ["_cells", "own/claims.csv"]) rmSync(join(project.cwd, "results", gone), { recursive: true });
  await cli(["plot", "results"], { cwd: project.cwd });
  expect(project.table("claims.csv")).toEqual(claims);
});

test("a spent budget leaves the first look, and says what would settle the rest", async () => {
  const project = projectWith(config);
  const { stdout, stderr } = await project.run([...DECIDE, "--budget", "0.01s", "--only", "size=2000"]);
  expect(stderr).toContain("used up the budget");
  expect([outcomes(project), seeds(project)]).toEqual([
    ["holds", "undecided"],
    [3, 3],
  ]);
  expect(stdout).toMatch(/^undecided: own: pfc reads .*\. About \d+ seeds would settle it, in about \d+ s\.$/m);
});

test("an experiment that shows only counts takes no times, but keeps those that are stored", async () => {
  const project = projectWith({ ...config, charts: [{ x: "size", y: "io" }], claims: [ioOf("brute", 1000)] });
  await project.run(DECIDE);
  expect([outcomes(project), project.table().map(({ cpu_ms }) => cpu_ms)]).toEqual([["holds"], ["", "", "", ""]]);
  await project.run(["--quick", "--seeds", "3"]);
  const timed = project.table();
  await project.run(DECIDE);
  expect([timed[0].cpu_ms > 0, project.table()]).toEqual([true, timed]);
});

test("maxSeeds and the last look end it, also from the library", async () => {
  const project = projectWith({
    ...config,
    sweep: { size: [2000] },
    algorithms: ["pfc"],
    maxSeeds: 7,
    claims: [ioOf("pfc", 78)],
  });
  const events = [];
  const options = { out: join(project.cwd, "results"), decide: true, budget: "5m", countsOnly: true };
  const [{ rows, claims }] = await runExperiments([join(project.cwd, "own.yaml")], {
    ...options,
    onProgress: (event) => events.push(event),
  });
  expect([rows[0].seeds, rows[0].cpu_ms, claims[0].seeds]).toEqual([6, undefined, 6]);
  expect(events.filter(({ type }) => type === "deciding")).toMatchObject([{ decided: 0, claims: 1 }]);
  expect(events.at(-1)).toMatchObject({
    type: "note",
    message: expect.stringMatching(/maxSeeds allows fewer|over 1,000 seeds/),
  });
});

test("a further seed is held against the definition too", async () => {
  const project = projectWith({
    ...config,
    workload: { from: "points", pick: "hull", count: 4 },
    claims: [ioOf("pfc", 107)],
  });
  await project.run(["--seeds", "3", "--quick", "--only", "size=2000"]);
  const { code, stderr } = await project.run([...DECIDE, "--only", "size=2000"], sabotaged({ pfc: "dropsRow" }));
  expect([code, outcomes(project)]).toEqual([1, ["not measured"]]);
  expect(stderr).toMatch(/^wrong: own pfc size=2000 seed=4: .*leaves out row/m);
});

test("--readings goes on to the readings of claims that do not hold, and takes only their counts", async () => {
  const readings = {
    large: { text: "Pages may be large.", storage: { pageSize: 8192 } },
    elsewhere: { text: "It has no bearing.", where: { size: 1000 }, storage: { pageSize: 1024 } },
  };
  const project = projectWith({ ...config, readings, claims: [ioOf("brute", 20), ioOf("pfc", 1000)] });
  const { stdout } = await project.run([...DECIDE, "--readings"]);
  const [{ claims, readings: rows }] = readResults(join(project.cwd, "results"));
  expect(claims).toMatchObject([{ outcome: "does not hold", changes_under: "large" }, { outcome: "holds" }]);
  expect(rows.map(({ reading, algorithm, size, cpu_ms }) => [reading, algorithm, size, cpu_ms])).toEqual([
    ["large", "brute", 2000, undefined],
  ]);
  expect(stdout).toContain("Not tried: elsewhere");
});

test("with a budget, the readings of a claim that holds are tried too", async () => {
  const readings = { large: { text: "Pages may be large.", storage: { pageSize: 8192 } } };
  const claims = [{ ...ioOf("brute", 1000), atLeast: 20 }];
  const project = projectWith({ ...config, algorithms: config.algorithms.slice(0, 1), readings, claims });
  await project.run([...DECIDE, "--readings", "--budget", "5m", "--counts-only"]);
  expect(project.table("claims.csv")).toMatchObject([{ outcome: "holds", changes_under: "large" }]);
});

test("a headline claim gets its seeds first, and --only picks the cells behind it", async () => {
  const headline = { ...ioOf("pfc", 95), text: "The headline", headline: true };
  const claims = [{ ...ioOf("pfc", 48), where: { size: 1000 } }, headline];
  const project = projectWith({ ...config, algorithms: ["pfc"], maxSeeds: 6, claims });
  const { stderr } = await project.run([...DECIDE, "--counts-only"]);
  expect([stderr.match(/more cells for: (.*)/)[1], seeds(project)]).toEqual(["The headline", [6, 6]]);

  const { stdout } = await projectWith({ ...config, claims }).run(["--only", "claim=headline", "--dry-run"]);
  expect(stdout).toMatch(/2000 +pfc .*to measure\s+1 cell to measure/);
});

test.each([
  [["--only", "claim=headline"], /no key "claim"/],
  [["--budget", "1m"], /goes with --decide/],
  [["--decide", "--budget", "10"], /as in 90s, 10m or 4h/],
  [["--decide", "--shard", "1/2"], /Measure a look with --shard and --seeds/],
  [["--decide", "--slurm"], /Measure a look with --slurm and --seeds/],
  [["--decide"], /no claim to decide/],
])("run %j is refused", async (flags, message) => {
  expect(await projectWith({ ...config, claims: [] }).run(flags)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});
