import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { projectWith, REAL_CLOCK } from "../testing/cli.js";
import { EXAMPLES, isRunning } from "../testing/programs.js";

const config = {
  query: "rann",
  params: { x: 1.5 },
  data: { facilities: { generator: "uniform", size: 50 }, users: { generator: "uniform", size: 300 } },
  workload: { count: 4 },
  storage: { pageSize: 512, buffer: { policy: "lru", pages: 2 } },
  quick: {},
};

/** Each is the source of a `prepare`. */
function projectOf(prepares, settings = {}, head = "") {
  const project = projectWith({ ...config, algorithms: Object.keys(prepares), plugins: ["./own.mjs"], ...settings });
  const algorithms = Object.entries(prepares).map(
    ([name, prepare]) => `{ query: "rann", name: "${name}", exact: false, prepare: ${prepare} }`,
  );
  writeFileSync(join(project.cwd, "own.mjs"), `${head}\nexport default [${algorithms.join(",\n")}];`);
  return { ...project, read: (file) => readFileSync(join(project.cwd, file), "utf8") };
}

test("a plugin's own pages, records and trees go through the buffer", async () => {
  const project = projectOf({
    pages: `({ pages }) => { const file = pages("users", 3); return () => [0, 1, 0, 2, 1].forEach((page) => file.read(page)); }`,
    records: `({ records }) => { const file = records("users", 100, 128); return () => { file.read(0); file.read(2, 9); }; }`,
    summaries: `({ tree }) => {
      const users = tree("users", { kinds: ["sum", "max"], values: Array.from({ length: 600 }, (_, i) => i % 2 ? i >> 1 : 1) });
      return (query, answer) => {
        let [sum, most] = [0, 0];
        for (let slot = users.read(users.root); slot < users.end(users.root); slot++)
          [sum, most] = [sum + users.summaries[2 * slot], Math.max(most, users.summaries[2 * slot + 1])];
        if (sum === 300 && most === 299) answer.push(0);
      };
    }`,
    beyond: `({ pages }) => { const file = pages("users", 3); return () => file.read(3); }`,
    late: `({ pages }) => () => pages("users", 3)`,
    wide: `({ records }) => records("users", 3, 513)`,
    few: `({ tree }) => tree("users", { kinds: ["min"], values: [1] })`,
  });
  await project.run(["--quick", "--jobs", "2"]);
  expect(project.table()).toMatchObject([
    { io: "4", node_reads: "5" },
    { io: "3", node_reads: "3" },
    { io: "1", result_size: "1" },
    ...[/page 3 /, /opened in prepare/, /513 bytes/, /each of the 300 users/].map((note) => ({
      status: "error",
      note: expect.stringMatching(note),
    })),
  ]);
});

test("the example's grid is exact, and counted", async () => {
  const project = projectWith({ ...config, plugins: [join(EXAMPLES, "grid.ts")], algorithms: ["brute", "grid"] });
  const { stderr } = await project.run(["--quick"]);
  const [{ checksum }, grid] = project.table();
  expect([grid, grid.io >= 2, stderr]).toMatchObject([
    { status: "ok", checksum },
    true,
    expect.not.stringMatching("warning"),
  ]);
});

test("a plugin that opens no pages is warned of and wins no claim on I/O, and what it prints is kept", async () => {
  const claims = ["io", "total", "cpu_ms"].map((metric) => ({ text: metric, ordering: { metric, lowest: "free" } }));
  const project = projectOf(
    { free: `() => { console.log("some words"); return () => {}; }` },
    { algorithms: ["rq", "free"], metrics: { total: "cpu_ms + 10 * io" }, claims },
  );
  const { stdout, stderr } = await project.run(["--quick"]);
  expect(stderr).toContain("warning: own: free reads no page");
  expect(project.table("claims.csv").map(({ verdict }) => verdict)).toEqual([
    "not measured",
    "not measured",
    "reproduced",
  ]);
  expect(stdout).toContain(join("results", "own", "output.log"));
  expect(project.read("results/own/output.log")).toBe("== free: ok\nsome words\n");
});

test.skipIf(process.platform !== "linux")(
  "a plugin pays for the processes that it starts, and they end with it",
  async () => {
    const project = projectOf(
      {
        waits: `() => () => execFileSync("sleep", ["0.05"])`,
        hangs: `() => () => { writeFileSync("child.pid", String(spawn("sleep", ["600"], { detached: true }).pid)); for (;;); }`,
      },
      { limits: { seconds: 4 } },
      'import { execFileSync, spawn } from "node:child_process"; import { writeFileSync } from "node:fs";',
    );
    const { stderr } = await project.run(["--quick", "--jobs", "2"], REAL_CLOCK);
    const [waits, hangs] = project.table();
    expect([waits.cpu_ms >= 45, hangs.status, stderr]).toEqual([
      true,
      "timeout",
      expect.stringContaining("waits starts other processes"),
    ]);
    await vi.waitFor(() => expect(isRunning(Number(project.read("child.pid")))).toBe(false));
  },
);
