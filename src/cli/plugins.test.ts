import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, projectWith, REAL_CLOCK, startCli } from "../testing/cli.js";

const config = {
  query: "brfn",
  data: { facilities: { generator: "uniform", size: 9 }, users: { generator: "uniform", size: 300 } },
  workload: { count: 9 },
  algorithms: ["brfn"],
  charts: [{ x: "algorithm", y: "io" }],
};

function projectOf(files, settings = {}) {
  const project = projectWith({ ...config, plugins: [`./${Object.keys(files)[0]}`], ...settings });
  const save = (name, text) => writeFileSync(join(project.cwd, name), text);
  for (const [name, text] of Object.entries(files)) save(name, text);
  return { ...project, save };
}

const scan = `
import { defineAlgorithm } from "rfn-bench";
import { PASSES } from "./helper.mjs";
export default defineAlgorithm({
  query: "brfn", name: "scan", options: { step: 1 }, counters: { passes: "Passes" },
  prepare({ heap, points, counters, options, compareDistances }) {
    const users = heap("users");
    const sites: Float64Array = points("facilities");
    return ({ x, y }, answer) => {
      counters.passes = PASSES * options.step;
      for (let page = 0; page < users.pageCount; page++) {
        for (let row = users.read(page); row < users.end(page); row++) {
          const [ux, uy] = users.points.subarray(2 * row);
          if (sites.every((sx, i) => i % 2 || compareDistances(ux, uy, sx, sites[i + 1], x, y) <= 0)) answer.push(row);
        }
      }
    };
  },
});`;

test("a TypeScript plugin is counted and checked, and an edit to a file of it reruns only its cell", async () => {
  const project = projectOf(
    { "scan.ts": scan, "helper.mjs": "export const PASSES = 1;" },
    { algorithms: ["brfn", { name: "scan", options: { step: 3 } }], charts: [{ x: "algorithm", y: "passes" }] },
  );
  expect((await project.run()).code).toBe(0);
  const [builtIn, own] = project.table();
  expect(own).toMatchObject({ algorithm: "scan", status: "ok", io: "2", passes: "3", checksum: builtIn.checksum });
  project.save("helper.mjs", "export const PASSES = 2;");
  expect((await project.run()).stderr).toContain("1 cell to measure, 1 stored");
  expect(project.table()[1].passes).toBe("6");
});

test("a plugin that fails gets its status, and leaves the other cells whole", async () => {
  const faulty = `
    const hoard = [];
    export default Object.entries({
      throws() { throw new Error("no luck"); },
      hangs() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0); },
      hoards() { for (;;) hoard.push(new Uint8Array(2 ** 24).fill(1)); },
      errs(query, answer) { answer.push(0); },
    }).map(([name, solve]) => ({ query: "brfn", name, prepare: () => solve }));`;
  const project = projectOf({ "faulty.mjs": faulty }, { limits: { seconds: 4, memoryMb: 300 } });
  const { code, stderr } = await project.run(["--jobs", "2"]);
  expect(project.table().map((row) => row.status)).toEqual(["ok", "error", "timeout", "out-of-memory", "wrong"]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/no luck\n.*faulty\.mjs:4:/)]);
});

test("a repeated row earns no recall, and a plugin that only empty answers have tested is warned of", async () => {
  const lazy = `export default [
    { query: "brfn", name: "twice", exact: false, prepare: () => (query, answer) => { answer.push(0); answer.push(0); } },
    { query: "brfn", name: "idle", prepare: () => () => {} },
  ];`;
  const data = { facilities: { generator: "uniform", size: 1 }, users: { generator: "uniform", size: 4 } };
  const repeating = projectOf({ "lazy.mjs": lazy }, { data, algorithms: ["twice"] });
  await repeating.run();
  expect(repeating.table()).toMatchObject([{ precision: "0.5", recall: "0.25" }]);

  // Of many facilities, hardly any is on the hull.
  data.facilities.size = 5000;
  const { code, stderr } = await projectOf({ "lazy.mjs": lazy }, { data, algorithms: ["idle"] }).run();
  expect([code, stderr]).toEqual([0, expect.stringContaining("every right answer is empty, so idle")]);
});

test("plugins answer dominated locations and monitoring too", async () => {
  const both = `export default [
    { query: "ndl", name: "pairs", prepare: ({ points, attributes, distance }) => ({ values }, answer) => {
      let best = [Infinity];
      for (let object = 0; object < attributes.length / 2; object++) {
        if (attributes[2 * object] > values[0] || attributes[2 * object + 1] > values[1]) continue;
        for (let location = 0; location < points("locations").length / 2; location++)
          if (distance(location, object) < best[0]) best = [distance(location, object), location, object];
      }
      answer.rank(best[1], best[2]);
    } },
    { query: "rann-monitor", name: "anew", prepare({ points, prunes }) {
      const sites = points("facilities");
      const held = new Set();
      return ({ positions: at, queries }, events) => {
        for (let q = 0; q < queries.length / 2; q++) for (let u = 0; u < at.length / 2; u++) {
          const isIn = !Number.isNaN(at[2 * u]) && sites.every((x, i) =>
            i % 2 || !prunes(x, sites[i + 1], at[2 * u], at[2 * u + 1], queries[2 * q], queries[2 * q + 1]));
          if (isIn && !held.has(q + " " + u)) { held.add(q + " " + u); events.enter(q, u); }
          if (!isIn && held.delete(q + " " + u)) events.leave(q, u);
        }
      };
    } },
  ];`;
  const sites = { generator: "uniform", size: 20, bounds: [0, 0, 1e4, 1e4] };
  const parts = {
    dominated: { query: "ndl", data: { objects: { ...sites, attributes: "IN" }, locations: sites } },
    monitoring: {
      query: "rann-monitor",
      params: { x: 1.5 },
      data: { network: { roads: 30 }, facilities: sites },
      workload: { from: "traffic", monitored: 4, users: 40, seconds: 100 },
    },
  };
  const project = projectOf({ "both.mjs": both }, { query: undefined, data: undefined, algorithms: ["brute"], parts });
  expect((await project.run(["--jobs", "2"])).code).toBe(0);
  expect(project.table().map((row) => `${row.algorithm} ${row.status}`)).toEqual([
    "brute ok",
    "pairs ok",
    "brute ok",
    "anew ok",
  ]);
});

test.each([
  ["export default {\n  oops oops };", /bad\.mjs:2: Expected/],
  ['throw new Error("early");', /threw while it was loaded: Error: early/],
  ["process.exit(0);", /ended its process/],
  ["export const nothing = 1;", /default export must be an algorithm/],
  ['export default { query: "brfm", name: "a", prepare() {} };', /query: .*"brfn"/],
  ['export default { query: "brfn", name: "brute", prepare() {} };', /already has an algorithm/],
  ['export default { query: "brfn", name: "a", trees: ["user"], prepare() {} };', /trees: .*"users"/],
  ['export default { query: "mrfn", name: "a", prepare() {} };', /only for mrfn/],
])("the plugin %j is refused before any work", async (text, message) => {
  const { code, stderr } = await projectOf({ "bad.mjs": text }).run();
  expect(stderr).toMatch(/^error: own\.yaml:\d+: plugins/);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("a config extends a shipped one, and a parameter that it fixes narrows the sweep", async () => {
  const { stdout } = await projectWith({ extends: "rkfn-2016/fig19", params: { k: 20 } }).run(["--dry-run"]);
  expect(stdout.match(/^.*\b(chfc|contour)\b.*$/gm)).toEqual(Array(3).fill(expect.stringContaining("20")));
  const { stderr } = await projectWith({ extends: "rkfn-2016/fg19" }).run();
  expect(stderr).toMatch(/own\.yaml:1: extends: .*rkfn-2016\/fig19/);
});

test("query takes a plugin by its path or by its name, and says what is wrong with one", async () => {
  const { cwd } = projectOf({
    "scan.ts": scan,
    "helper.mjs": "export const PASSES = 1;",
    "two.mjs": `const named = (name, prepare) => ({ query: "brfn", name, prepare });
export default [named("last", () => (_, answer) => answer.push(2)),
  named("broken", () => () => { throw new Error("no luck"); })];`,
    "sites.csv": "x,y\n0,0\n10,0\n",
    "homes.csv": "x,y\n1,0\n9,0\n2,2\n",
  });
  const query = (type, ...more) =>
    startCli(["query", type, "--facilities", "sites.csv", "--users", "homes.csv", ...more], { cwd }).ended;
  const [builtIn, byPath, byName, several, broken, otherType] = await Promise.all([
    query("brfn"),
    query("brfn", "--algorithm", "./scan.ts"),
    query("brfn", "--plugin", "two.mjs", "--algorithm", "last"),
    query("brfn", "--plugin", "two.mjs"),
    query("brfn", "--plugin", "two.mjs", "--algorithm", "broken"),
    query("rknn", "--k", "1", "--algorithm", "scan.ts"),
  ]);
  expect([byPath, builtIn.stdout]).toEqual([builtIn, "query,id\n0,1\n1,0\n1,2\n"]);
  expect(byName.stdout).toBe("query,id\n0,2\n1,2\n");
  expect(several).toMatchObject({ code: 2, stderr: expect.stringContaining("one of: last, broken") });
  expect(broken).toMatchObject({ code: 1, stderr: expect.stringMatching(/no luck\n.*two\.mjs:3:/) });
  expect(otherType).toMatchObject({ code: 2, stderr: "error: scan.ts has no algorithm for rknn, only for brfn.\n" });
});

test("a config in another folder inherits the plugins of its base", async () => {
  const { cwd, save } = projectOf({ "scan.ts": scan, "helper.mjs": "export const PASSES = 1;" });
  mkdirSync(join(cwd, "more"));
  save("more/heir.yaml", "extends: ../own.yaml\nseed: 2");
  expect((await cli(["run", "more/heir.yaml", "--dry-run"], { cwd })).stdout).toMatch(/^scan .* to measure$/m);
});

test.each([
  ["fast", 20_000],
  ["slow", 2_000_000],
])("four times the work of a %s query costs about four times the CPU time", async (_kind, steps) => {
  const spin = `export default { query: "brfn", name: "spin", exact: false, options: { steps: 1 },
    prepare: ({ options: { steps } }) => ({ x }, answer) => {
      let sum = x;
      for (let i = 0; i < steps; i++) sum = Math.sqrt(sum + i);
      if (sum < 0) answer.push(0);
    } };`;
  const algorithms = [1, 4].map((times) => ({ name: "spin", label: `x${times}`, options: { steps: times * steps } }));
  const project = projectOf({ "spin.mjs": spin }, { algorithms });
  await project.run([], REAL_CLOCK);
  const [light, heavy] = project.table();
  expect(Math.abs(Math.log(heavy.cpu_ms / light.cpu_ms / 4))).toBeLessThan(Math.log(1.5));
  expect(light.disturbed_percent).toMatch(/^\d+$/);
});
