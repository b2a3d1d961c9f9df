// The built package, as a program that has installed it meets it.
import { execFile } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build, transformSync } from "esbuild";
import { chromium } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { PACKAGE_ROOT } from "../support/files.js";
import { cli, projectWith, sabotaged } from "../testing/cli.js";
import { CHROMIUM } from "../testing/tools.js";

const CONFIG = {
  query: "mrfn",
  sweep: { size: [200, 400] },
  data: { points: { generator: "uniform", size: "$size" } },
  workload: { count: 5 },
  algorithms: ["brute", "chfc"],
  charts: [{ name: "io", x: "size", y: "io" }],
  claims: [{ text: "CHFC reads less", section: "5.1", ordering: { metric: "io", ascending: ["chfc", "brute"] } }],
};

/** A project with the package installed. A program must end by itself, and hands back a value through a file. */
function installed(config = CONFIG) {
  const { cwd, table } = projectWith(config);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(PACKAGE_ROOT, join(cwd, "node_modules/rfn-bench"), "junction");
  const node = (file, env) =>
    promisify(execFile)(process.execPath, [file], { cwd, env: { ...process.env, RFN_BENCH_DATA: "", ...env } });
  async function resultOf(body, env) {
    const program = `import * as library from "rfn-bench"; import * as fs from "node:fs";
      const value = await (async () => { ${body} })();
      fs.writeFileSync("value.json", JSON.stringify(value));`;
    writeFileSync(join(cwd, "program.mjs"), program);
    expect(await node("program.mjs", env)).toEqual({ stdout: "", stderr: "" });
    return JSON.parse(readFileSync(join(cwd, "value.json"), "utf8"));
  }
  return { cwd, table, node, resultOf };
}

test("the exports are these and no others", async () => {
  const names = await installed().resultOf(`return [library, await import("rfn-bench/queries")].map(Object.keys);`);
  expect(names).toEqual([
    ["InputError", "compareResults", "defineAlgorithm", "defineQuery", "prepareQuery", "readResults", "runExperiments"],
    ["prepareQuery"],
  ]);
});

test("the examples of docs/library.md give what they say", async () => {
  const { cwd, node } = installed();
  await node(join(PACKAGE_ROOT, "scripts/library-examples.mjs"));
  const examples = readdirSync(cwd).filter((name) => name.startsWith("example-"));
  expect(examples).toHaveLength(2);
  for (const name of examples) {
    const { code } = transformSync(readFileSync(join(cwd, name), "utf8"), { loader: "ts" });
    expect(code).toContain("assert.deepEqual");
    writeFileSync(join(cwd, `${name}.mjs`), code);
    await node(`${name}.mjs`);
  }
});

describe("runExperiments", () => {
  test("writes what the command line writes, reports its progress, and resumes", async () => {
    const { cwd, table, resultOf } = installed();
    const { first, events, again, read, passed } = await resultOf(`
      const events = [];
      const options = { set: { size: [200, 300], "workload.count": 4 }, jobs: 2, onProgress: (event) => events.push(event) };
      const [first] = await library.runExperiments(["own.yaml"], options);
      const [again] = await library.runExperiments(["own.yaml"], options);
      const { passed } = library.compareResults("results", "results");
      return { first, events, again, read: library.readResults("results")[0], passed };`);
    expect(first.rows[3]).toMatchObject({ algorithm: "chfc", size: 300, status: "ok", queries: 4, io: +table()[3].io });
    expect(first.rows.map(({ checksum }) => checksum)).toEqual(table().map(({ checksum }) => checksum));
    expect(first.claims).toMatchObject([{ claim: "CHFC reads less", verdict: "reproduced", section: "5.1" }]);
    expect([again, read, passed]).toEqual([first, first, true]);
    const told = (type) => events.filter((event) => event.type === type);
    expect(told("measured").map(({ done, total }) => `${done}/${total}`)).toEqual(["1/4", "2/4", "3/4", "4/4"]);
    expect(told("planned").map(({ cells }) => cells[1])).toEqual(
      [false, true].map((stored) => ({ experiment: "own", cell: "chfc size=200", stored })),
    );
    const { stderr } = await cli(["run", "own.yaml", "--set", "size=[200,300]", "--set", "workload.count=4"], { cwd });
    expect(stderr).toContain("0 cells to measure, 4 stored already.");
  });

  test("makes a wrong answer a status, and a stand-in an event", async () => {
    const { resultOf } = installed({ ...CONFIG, data: { points: { dataset: "map", sample: "$size" } } });
    const { statuses, warnings } = await resultOf(
      `const warnings = [];
      const onProgress = (event) => event.type === "warning" && warnings.push(event.message);
      const [{ rows }] = await library.runExperiments(["own.yaml"], { only: { size: 200 }, onProgress });
      return { statuses: rows.map(({ status }) => status), warnings, code: process.exitCode };`,
      sabotaged({ chfc: "throws" }),
    );
    expect(statuses).toEqual(["ok", "error"]);
    expect(warnings.join()).toContain("a stand-in is used");
  });

  test.each([
    ["an abort", "controller.abort(new Error('enough'))"],
    ["a callback that throws", "throw new Error('enough')"],
  ])("ends a hanging cell after %s, and keeps the finished ones", async (_name, ending) => {
    const { cwd, resultOf } = installed();
    const message = await resultOf(
      `const controller = new AbortController();
      const onProgress = ({ type, cell }) => { if (type === "measuring" && cell.startsWith("chfc") && fs.readdirSync("results").includes("_cells")) { ${ending}; } };
      return library.runExperiments(["own.yaml"], { signal: controller.signal, onProgress }).catch((cause) => cause.message);`,
      sabotaged({ chfc: "hangsAtFourth" }),
    );
    expect(message).toBe("enough");
    expect(readdirSync(join(cwd, "results/_cells"))).toHaveLength(1);
  });

  test("writes nothing in a dry run or after an early abort", async () => {
    const { cwd, resultOf } = installed();
    const outcomes = await resultOf(`return [
      await library.runExperiments(["own.yaml"], { dryRun: true }),
      await library.runExperiments(["own.yaml"], { signal: AbortSignal.abort() }).catch((cause) => cause.name),
    ];`);
    expect(outcomes).toEqual([[], "AbortError"]);
    expect(readdirSync(cwd)).not.toContain("results");
  });

  test("refuses bad input with the command line's message", async () => {
    const { cwd, resultOf } = installed();
    const messages = await resultOf(`
      const calls = [
        () => library.runExperiments(["own.yaml"], { set: { "workload.count": 0 } }),
        () => library.runExperiments(["quickstat"]),
        () => library.compareResults("old", "new"),
        () => library.runExperiments(["own.yaml"], { job: 2 }),
        () => library.runExperiments("own.yaml"),
        () => library.runExperiments(["own.yaml"], { signal: true }),
        () => library.readResults(),
      ];
      const messages = [];
      for (const call of calls) try { await call(); } catch (cause) { messages.push(cause instanceof library.InputError && cause.message); }
      return messages;`);
    const commands = [
      ["run", "own.yaml", "--set", "workload.count=0"],
      ["run", "quickstat"],
      ["compare", "old", "new"],
    ];
    for (const [i, args] of commands.entries())
      expect((await cli(args, { cwd })).stderr).toBe(`error: ${messages[i]}\n`);
    expect(messages.slice(3)).toEqual([
      'job: is not a known key. Did you mean "jobs"?',
      'configs: must be a list of at least 1, not "own.yaml".',
      "signal: must be an AbortSignal, not true.",
      "folder: is missing. It must be text.",
    ]);
  });
});

describe("rfn-bench/queries", () => {
  const bundle = () =>
    build({
      stdin: { contents: 'export * from "rfn-bench/queries";', resolveDir: PACKAGE_ROOT },
      bundle: true,
      minify: true,
      write: false,
      metafile: true,
      platform: "browser",
      globalName: "library",
    });

  test("bundles for a browser, in under 160 kB and with no chart code", async () => {
    const { outputFiles, metafile } = await bundle();
    expect(outputFiles[0].contents.length).toBeLessThan(160_000);
    expect(Object.keys(metafile.inputs).filter((file) => /\/(report|experiment|vega|zod)/.test(file))).toEqual([]);
  });

  test.skipIf(!CHROMIUM)("answers all nine query types in Chromium as it does in Node", async () => {
    const askAll = ({ prepareQuery }) => {
      const draw = (count, step) => Array.from({ length: count }, (_, i) => [(i * step) % 101, (i * i * step) % 103]);
      const [facilities, users] = [draw(60, 7), draw(300, 11)];
      const sets = { facilities, users };
      const edges = facilities.map((_, i) => [i, (7 * i + 1) % 60, 1 + (i % 5)]);
      const objects = { objects: users, attributes: draw(300, 13), locations: facilities, top: 3 };
      return [
        prepareQuery("mrfn", { points: users }).counts(),
        prepareQuery("mrann", { points: users, x: 1.5 }).counts(),
        prepareQuery("brfn", sets).counts(),
        prepareQuery("rkfn", { ...sets, k: 3 }).counts(),
        prepareQuery("rknn", { ...sets, k: 3 }).answer([50, 50]),
        prepareQuery("rann", { ...sets, x: 2 }).answer([50, 50]),
        prepareQuery("rann-monitor", { facilities, x: 2 }).advance(0, [{ id: 1, at: [50, 50] }]),
        prepareQuery("fdl", objects).answer([50, 50]),
        prepareQuery("ndl", { ...objects, metric: "network", network: { nodes: facilities, edges } }).answer([50, 50]),
      ];
    };
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: (await bundle()).outputFiles[0].text });
    const answers = await page.evaluate(`(${askAll})(library)`);
    expect(answers.map((answer) => answer.some(Boolean))).toEqual(Array(9).fill(true));
    expect(answers).toEqual(askAll(await import("./entry.js")));
  });
});
