import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { cli, projectWith, sabotaged } from "../testing/cli.js";
import { isRunning } from "../testing/programs.js";

/** The queries lie outside the data, so every answer has rows. */
const config = {
  query: "mrfn",
  data: { points: { generator: "uniform", size: 600, bounds: [0, 0, 10, 10] } },
  workload: { from: "space", bounds: [11, 11, 12, 12], count: 24 },
  storage: { pageSize: 512 },
  algorithms: ["brute", "pfc", "chfc"],
  charts: [{ name: "io", x: "algorithm", y: "io" }],
  claims: [{ text: "CHFC reads least", ordering: { metric: "io", lowest: "chfc" } }],
};

const statuses = (project) => project.table().map((row) => row.status);
const repeatable = (rows) => rows.map((row) => [row.algorithm, row.io, row.node_reads, row.result_size, row.checksum]);

test("a run writes its tables, charts and report, and a second run measures nothing", async () => {
  const project = projectWith(config);
  const first = await project.start().ended;
  expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining(join("results", "own", "io.png")) });
  expect(first.stderr).toMatch(/^3 cells to measure.*\n(\[\d\/3\] own \w+: ok\n){3}$/);

  const folder = join(project.cwd, "results/own");
  expect(readdirSync(folder).sort().join(" ")).toBe(
    "claims.csv conditions.csv evidence.csv io.pdf io.png io.svg io.vl.json queries.csv results.csv run.json",
  );
  expect(readFileSync(join(project.cwd, "results/index.html"), "utf8")).toContain(
    readFileSync(join(folder, "io.svg"), "utf8").split("<metadata>")[0],
  );
  const rows = project.table();
  expect(rows[0]).toMatchObject({ algorithm: "brute", dataset: "uniform", status: "ok", queries: "24" });
  expect(new Set(rows.map((row) => row.checksum)).size).toBe(1);
  for (const row of rows) {
    expect(Number(row.cpu_ms_low)).toBeLessThan(Number(row.cpu_ms));
    expect(Number(row.cpu_ms)).toBeLessThan(Number(row.cpu_ms_high));
    expect(Math.min(row.result_size, row.build_ms, row.peak_mb)).toBeGreaterThan(0);
  }
  expect(Number(rows[1].search_io) + Number(rows[1].refinement_io)).toBeCloseTo(Number(rows[1].io));
  expect(project.table("queries.csv")).toHaveLength(72);
  expect(project.table("claims.csv")).toMatchObject([{ claim: "CHFC reads least", verdict: "reproduced" }]);
  expect(JSON.parse(readFileSync(join(folder, "run.json"), "utf8"))).toMatchObject({
    formatVersion: 1,
    seed: 1,
    nodeVersion: process.version,
    data: [{ name: "uniform", points: 600, sha256: expect.stringMatching(/^[0-9a-f]{64}$/) }],
  });
  const [cache] = readdirSync(join(project.cwd, "results/_cache"));
  expect(
    readdirSync(join(project.cwd, "results/_cache", cache))
      .map((file) => file.split(".")[1])
      .sort(),
  ).toEqual(["points", "tree"]);

  expect((await project.run()).stderr).toBe("0 cells to measure, 3 stored already.\n");
  expect(project.table()).toEqual(rows);
  expect((await project.run(["--force", "--only", "algorithm=chfc"])).stderr).toContain("1 cell to measure");
  expect(repeatable(project.table())).toEqual(repeatable(rows));
});

test("counts do not depend on --jobs, --only or the cache, even with a warm random buffer", async () => {
  const project = projectWith({
    ...config,
    storage: { pageSize: 512, buffer: { policy: "random", pages: 9, warm: true } },
  });
  await project.run(["--jobs", "3"]);
  await project.run(["--out", "other", "--only", "algorithm=chfc"]);
  expect(project.table("results.csv", "other")).toHaveLength(1);
  rmSync(join(project.cwd, "other/_cache"), { recursive: true });
  await project.run(["--out", "other"]);
  expect(repeatable(project.table("results.csv", "other"))).toEqual(repeatable(project.table()));
  expect(project.table().every((row) => Number(row.io) < Number(row.node_reads))).toBe(true);
});

test("editing a data file measures its cells again, and editing a chart does not", async () => {
  const own = { ...config, data: { points: { file: "points.csv" } }, algorithms: ["chfc"], claims: [] };
  const project = projectWith(own);
  writeFileSync(join(project.cwd, "points.csv"), "x,y\n0,0\n1,1\n");
  await project.run();
  project.write({ ...own, charts: [{ name: "cpu", x: "algorithm", y: "cpu_ms" }] });
  expect((await project.run(["--dry-run"])).stdout).toContain("0 cells to measure");
  expect(await cli(["plot", "results"], { cwd: project.cwd })).toMatchObject({ code: 0, stderr: "" });
  expect(readdirSync(join(project.cwd, "results/own")).filter((file) => file.endsWith(".png"))).toEqual(["cpu.png"]);

  writeFileSync(join(project.cwd, "points.csv"), "x,y\n0,0\n1,1\n2,0\n");
  await project.run();
  expect(project.table()[0].result_size).toBe("3");
});

describe("a faulty algorithm", () => {
  test.each([
    ["dropsRow", "wrong", 1, /leaves out row/],
    ["dropsRowOfLast", "wrong", 1, /query 23: its answer differs from that of brute and chfc/],
    ["throws", "error", 1, /sabotaged/],
    ["dies", "error", 1, /SIGKILL/],
    ["hoards", "out-of-memory", 0, /300 MB/],
    ["hangs", "timeout", 0, /no query finished/],
    ["hangsAtFourth", "partial", 0, /3 of 24 queries/],
  ])("that %s gets status %s and leaves the others whole", async (fault, status, code, note) => {
    // Only a hang needs a short limit, and a busy machine must not turn another fault into one.
    const seconds = fault.startsWith("hangs") ? 4 : 60;
    const project = projectWith({ ...config, limits: { seconds, memoryMb: 300 } });
    expect((await project.run(["--jobs", "2"], sabotaged({ pfc: fault }))).code).toBe(code);
    expect(statuses(project)).toEqual(["ok", status, "ok"]);
    expect(project.table()[1].note).toMatch(note);
    expect(project.table("claims.csv")[0].verdict).toBe(status === "partial" ? "reproduced" : "not measured");
    const { repeats } = JSON.parse(readFileSync(join(project.cwd, "results/own/run.json"), "utf8")).cells[1];
    expect(repeats?.[0].censoredMs > 0 && repeats[0].censoredMs < 4000).toBe(fault.startsWith("hangs"));

    const plan = async (...flags) =>
      /(\d) cells? to measure/.exec((await project.run(["--dry-run", ...flags])).stdout)[1];
    expect(await plan()).toBe(status === "error" ? "1" : "0");
    if (code !== 0) return;
    const [moreTime, moreMemory] = ["limits.seconds=90", "limits.memoryMb=400"];
    const [met, other] = status === "out-of-memory" ? [moreMemory, moreTime] : [moreTime, moreMemory];
    expect(await plan("--set", met)).toBe("1");
    expect(await plan("--set", "limits.seconds=2", "--set", "limits.memoryMb=200", "--set", other)).toBe("0");
  });
});

test.each(["SIGINT", "SIGKILL"])("after %s no process is left, and the same command goes on", async (signal) => {
  const project = projectWith(config);
  const { child, ended } = project.start([], sabotaged({ pfc: "hangs" }));
  const pid = await vi.waitFor(
    () => Number(/\d+/.exec(readFileSync(join(project.cwd, "hanging.pid"), "utf8"))[0]),
    60_000,
  );
  expect(isRunning(pid)).toBe(true);
  child.kill(signal);
  expect((await ended).code).toBe(signal === "SIGINT" ? 130 : null);
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 10_000);

  expect((await project.run()).stderr).toContain("2 cells to measure, 1 stored already.");
  expect(statuses(project)).toEqual(["ok", "ok", "ok"]);
});

test.each([[[]], [["--dry-run"]]])("an empty data set is refused before any work, with flags %j", async (flags) => {
  const project = projectWith({ ...config, data: { points: { file: "none.csv" } } });
  writeFileSync(join(project.cwd, "none.csv"), "x,y\n");
  const { code, stderr } = await project.run(flags);
  expect([code, stderr]).toEqual([2, "error: own.yaml:3: data.points: none.csv: the file holds no points.\n"]);
  expect(existsSync(join(project.cwd, "results"))).toBe(false);
});

test("a stand-in is named in the warning, the table, the chart and the claim", async () => {
  const claims = [{ text: "Few reads", bound: { metric: "io" }, atMost: 1000 }];
  const project = projectWith({
    ...config,
    data: { points: { dataset: "na", sample: 300 } },
    algorithms: ["chfc"],
    claims,
  });
  expect((await project.run()).stderr).toMatch(/warning: .*stand-in.*cities/);
  expect(project.table()[0].dataset).toBe("na (stand-in: cities)");
  expect(project.table("claims.csv")[0].measured).toContain("Stand-in for na: cities");
  expect(readFileSync(join(project.cwd, "results/own/io.svg"), "utf8")).toContain("Stand-in for na: cities");
});

test("a user's text stays text in the tables and the report, and survives plot", async () => {
  const label = "=SUM(A1)<u>";
  const claims = [{ text: "@claim", bound: { metric: "io" }, atMost: 1000 }];
  const project = projectWith({ ...config, title: "<script>", algorithms: [{ name: "chfc", label }], claims });
  await project.run();
  const read = (file) => readFileSync(join(project.cwd, "results", file), "utf8");
  expect([read("own/results.csv"), read("own/claims.csv")]).toEqual([
    expect.stringContaining(`\n'${label},`),
    expect.stringContaining("\n'@claim,"),
  ]);
  expect(read("index.html") + read("own/io.svg")).not.toMatch(/<script>|<u>/);
  expect((await cli(["plot", "results"], { cwd: project.cwd })).stdout).toMatch(/^@claim\n {2}holds: /m);
});

test("plot leaves a chart alone when the table that it was drawn from is gone", async () => {
  const project = projectWith({
    ...config,
    algorithms: ["pfc"],
    claims: [],
    charts: [{ name: "io", x: "algorithm", y: "io", band: [5, 95] }],
  });
  await project.run();
  const chart = () => readFileSync(join(project.cwd, "results/own/io.svg"), "utf8");
  const before = chart();
  rmSync(join(project.cwd, "results/own/queries.csv"));
  expect(await cli(["plot", "results"], { cwd: project.cwd })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("need queries.csv"),
  });
  expect(chart()).toBe(before);
});

test("plot says when the settings have changed, --set is named in a paper's verdicts, and --only keeps rows", async () => {
  const own = { ...config, source: { paper: "rfn-2009" }, algorithms: ["pfc", "chfc"], charts: [] };
  const project = projectWith(own);
  const flags = ["--set", "workload.count=3", "--set", "limits.seconds=99"];
  await project.run(flags);
  expect(project.table("claims.csv")[0].measured).toContain("Not the paper's setting. Changed: workload.count.");

  rmSync(join(project.cwd, "results/_cells"), { recursive: true });
  const refusal = { code: 2, stderr: expect.stringContaining("has 1 row that --only leaves out") };
  expect(await project.run([...flags, "--only", "algorithm=pfc"])).toMatchObject(refusal);
  expect(statuses(project)).toEqual(["ok", "ok"]);

  project.write({ ...own, seed: 2 });
  expect((await cli(["plot", "results"], { cwd: project.cwd })).stderr).toContain("settings in own.yaml have changed");
});

test("a folder that cannot be written to gives a clear error, and leaves earlier results whole", async () => {
  const project = projectWith({ ...config, algorithms: ["chfc"], claims: [] });
  await project.run();
  const before = project.table();
  // Permissions do not stop root, but a file in a folder's place stops anyone.
  rmSync(join(project.cwd, "results/_cells"), { recursive: true });
  writeFileSync(join(project.cwd, "results/_cells"), "");
  expect(await project.run()).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/error: Cannot write results._cells/),
  });
  expect(project.table()).toEqual(before);
});

test("an approximate algorithm reports its accuracy, and a recorded trace is monitored", async () => {
  const project = projectWith({
    parts: {
      approximate: {
        query: "mrfn",
        data: { points: { generator: "circle", size: 300 } },
        workload: { count: 9 },
        algorithms: ["a-chfc"],
      },
      monitor: {
        query: "rann-monitor",
        params: { x: 2 },
        data: { facilities: { generator: "uniform", size: 20, bounds: [0, 0, 9, 9] }, trace: { trace: "trace.csv" } },
        workload: { from: "trace" },
      },
    },
  });
  writeFileSync(join(project.cwd, "trace.csv"), "time,id,x,y\n0,a,1,1\n0,b,5,5\n3,a,8,8\n4,b,,\n");
  expect((await project.run(["--jobs", "2"])).code).toBe(0);
  const [approximate, ...monitors] = project.table();
  expect([approximate.recall, Number(approximate.precision) < 1, Number(approximate.hausdorff_error) > 0]).toEqual([
    "1",
    true,
    true,
  ]);
  expect(monitors.map((row) => [row.status, row.queries, row.checksum, Number(row.result_size) > 0])).toEqual(
    Array(4).fill(["ok", "3", monitors[0].checksum, true]),
  );
});

test("a tree that cannot be stored stops the run, and leaves the tables as they were", async () => {
  const project = projectWith({ ...config, algorithms: ["chfc"], claims: [] });
  await project.run();
  const before = project.table();
  const cache = join(project.cwd, "results/_cache");
  const tree = join(
    cache,
    readdirSync(cache, { recursive: true }).find((file) => file.endsWith(".tree")),
  );
  rmSync(tree);
  mkdirSync(tree);
  expect(await project.run(["--force"])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/error: Cannot write .*\.tree/),
  });
  expect(project.table()).toEqual(before);
});
