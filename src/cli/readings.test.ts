import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { readResults } from "../api/results.js";
import { cli, projectWith, sabotaged } from "../testing/cli.js";

const config = {
  query: "mrfn",
  seeds: 3,
  sweep: { size: [300, 600] },
  data: { points: { generator: "uniform", size: "$size" } },
  workload: { count: 12 },
  storage: { pageSize: 512, buffer: { policy: "lru", pages: 100 } },
  algorithms: ["brute", "chfc"],
  metrics: { cost: "io" },
  charts: [{ x: "size", y: "io" }],
  claims: [
    { text: "Brute force scans once", bound: { metric: "cost", of: "brute" }, atMost: 30 },
    { text: "CHFC reads less", ordering: { metric: "io", lowest: "chfc" } },
  ],
  readings: {
    "no-buffer": {
      text: "None is named.",
      params: { size: 300 },
      affects: { algorithm: "brute" },
      storage: { buffer: { policy: "none" } },
    },
    "free-scan": { text: "It may be free.", where: { size: 600 }, options: { brute: { innerScan: "free" } } },
    dear: { text: "A page may cost more.", exploratory: true, metrics: { cost: "100 * io" } },
  },
  quick: {},
};

test("readings share the main cells, are shown beside the outcome, and stay once they are stored", async () => {
  const project = projectWith(config);
  const folder = join(project.cwd, "results/own");
  const findings = () =>
    project.table("claims.csv").map(({ verdict, finding, depends_on }) => [verdict, finding, depends_on].join());
  const first = await project.run(["--quick"]);
  expect([
    first.stdout.includes("Not tried: no-buffer, free-scan, dear (exploratory)"),
    existsSync(join(folder, "readings.csv")),
  ]).toEqual([true, false]);
  expect(findings()).toEqual(["reproduced,holds,", "reproduced,holds,"]);
  const main = project.table();

  const { stdout, stderr } = await project.run(["--quick", "--readings"]);
  const expected = ["reproduced,depends,no-buffer dear", "reproduced,holds,"];
  expect([stderr.split("\n")[0], project.table(), findings()]).toEqual([
    "6 cells to measure, 12 stored already.",
    main,
    expected,
  ]);
  expect(stdout).toMatch(
    /^Brute force scans once\n {2}holds: .* It does not hold under the readings no-buffer \(run on fewer settings\) and dear \(exploratory\)\.$/m,
  );
  expect(project.table("claims.csv")[0].exploratory).toBe("dear");
  const page = readFileSync(join(project.cwd, "results/index.html"), "utf8");
  expect([page.includes("dear (exploratory"), page.match(/\bdear\b(?! \(exploratory)/g)]).toEqual([true, null]);

  const rows = project.table("readings.csv");
  expect(Object.keys(rows[0])).toEqual(["reading", ...Object.keys(main[0])]);
  expect(rows.map(({ reading }) => reading)).toEqual([
    "no-buffer",
    "no-buffer",
    "free-scan",
    "free-scan",
    ...Array(4).fill("dear"),
  ]);
  expect(rows).toContainEqual({ ...main[1], reading: "no-buffer" });
  expect(rows[4]).toEqual({ ...main[0], reading: "dear", cost: String(100 * main[0].io) });
  expect(readResults(folder)[0].readings[4]).toMatchObject({ reading: "dear", size: 300 });

  await project.run(["--quick"]);
  expect([project.table("readings.csv"), findings()]).toEqual([rows, expected]);

  // From the tables alone, and with the formulas as they now stand.
  rmSync(join(project.cwd, "results/_cells"), { recursive: true });
  project.write({ ...config, readings: { ...config.readings, dear: { text: "", metrics: { cost: "io / 2" } } } });
  expect(await cli(["plot", "results"], { cwd: project.cwd })).toMatchObject({ code: 0, stderr: "" });
  expect(findings()[0]).toBe("reproduced,depends,no-buffer");

  project.write({ ...config, readings: { ...config.readings, "free-scan": { text: "", seed: 2 } } });
  rmSync(join(folder, "reading-queries.csv"));
  const claims = readFileSync(join(folder, "claims.csv"), "utf8");
  expect((await cli(["plot", "results"], { cwd: project.cwd })).stderr).toMatch(
    /have changed.*need reading-queries.csv/s,
  );
  expect(readFileSync(join(folder, "claims.csv"), "utf8")).toBe(claims);
});

test("a sentence in two figures has one outcome, whichever is run or drawn last", async () => {
  const project = projectWith({});
  const write = (name, atMost) => {
    const claims = [{ ...config.claims[0], section: "5", atMost, cause: "It scans often." }];
    const own = {
      ...config,
      source: { paper: "a" },
      sweep: { size: [300] },
      algorithms: ["brute"],
      readings: {},
      claims,
    };
    writeFileSync(join(project.cwd, `${name}.yaml`), stringify(own));
  };
  const outcomes = () => readResults(join(project.cwd, "results")).map(({ claims }) => claims[0].outcome);
  write("one", 30);
  write("two", 1);
  const { stdout } = await cli(["run", "one.yaml", "two.yaml", "--quick"], { cwd: project.cwd });
  expect(outcomes()).toEqual(["does not hold", "does not hold"]);
  expect(stdout).toMatch(/\(1\) holds: .*\n +\(2\) does not hold in two: .*\n {2}Cause: It scans often/);
  expect(stdout).toMatch(/^a +0 +1 +0 +0 +0$/m);
  write("two", 30);
  await cli(["plot", "results/two"], { cwd: project.cwd });
  expect(outcomes()).toEqual(["holds", "holds"]);
});

test("--only picks a reading, seeds reach it, and its wrong answer fails the run", async () => {
  const project = projectWith({
    ...config,
    sweep: { size: [600] },
    workload: { from: "points", pick: "hull", count: 4 },
  });
  const flags = ["--quick", "--readings", "--seeds", "2", "--only", "reading=free-scan"];
  const { code, stderr } = await project.run(flags, sabotaged({ chfc: "dropsRow" }));
  expect(code).toBe(1);
  expect(stderr).toMatch(/^4 cells to measure.*wrong: own chfc size=600 seed=1 reading=free-scan/s);
  expect(project.table("readings.csv").filter(({ reading }) => reading === "free-scan")).toMatchObject([
    { algorithm: "brute", status: "ok", seeds: "2" },
    { algorithm: "chfc", status: "wrong" },
  ]);
});

test.each([
  [{ storage: {} }, "readings.odd.text: "],
  [{ text: "", storage: { buffer: { policy: "lur" } } }, 'readings.odd.storage.buffer.policy: "lur" is not known'],
  [{ text: "", options: { brute: { innerScan: "no" } } }, "readings.odd.options.brute.innerScan: "],
  [{ text: "", options: { pfc: {} } }, 'readings.odd.options.pfc: "pfc" is not known'],
  [{ text: "", where: { size: 7 } }, 'readings.odd.where.size: "7" is not known'],
  [{ text: "", sweep: { seed: [1, 2] } }, "readings.odd.sweep.seed: is not swept by the config"],
  [{ text: "", params: { sise: 5 } }, "readings.odd.params.sise: has no effect"],
  [{ text: "", metrics: { other: "io" } }, "readings.odd.metrics.other: must replace"],
  [{ text: "", metrics: { cost: "oi" } }, 'readings.odd.metrics.cost: "oi" is not known'],
])("the reading %j is refused, also without --readings", async (odd, message) => {
  const { code, stderr } = await projectWith({ ...config, readings: { odd } }).run(["--dry-run"]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: own.yaml:\d+: /)]);
  expect(stderr).toContain(message);
});

test("a reading that changes nothing is warned of, and one of a base need fit only when it is run", async () => {
  const project = projectWith({
    extends: "base.yaml",
    data: { points: { generator: "disc" } },
    readings: { dear: null },
  });
  const wide = { text: "", data: { points: { generator: "normal", size: -1 } } };
  const writeBase = (readings) => writeFileSync(join(project.cwd, "base.yaml"), stringify({ ...config, readings }));
  writeBase({ wide });
  expect((await project.run(["--dry-run"])).code).toBe(0);
  expect((await project.run(["--dry-run", "--readings"])).stderr).toMatch(
    /base.yaml:\d+: readings.wide.data.points.size/,
  );

  writeBase({ ...config.readings, same: { text: "", seed: 1 } });
  const { stdout, stderr } = await project.run(["--dry-run", "--readings"]);
  expect([stderr, stdout.includes("dear"), stdout.includes("free-scan")]).toEqual([
    "warning: own: the reading same changes no cell of this run.\n",
    false,
    true,
  ]);
});
