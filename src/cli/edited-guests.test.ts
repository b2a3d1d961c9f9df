// Each guest here edits itself in its first cell, as a user might while a run goes on.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../support/files.js";
import { projectWith } from "../testing/cli.js";
import { PYTHON } from "../testing/tools.js";

const config = {
  query: "brfn",
  sweep: { size: [20, 30] },
  data: { facilities: { generator: "uniform", size: 5 }, users: { generator: "uniform", size: "$size" } },
  workload: { count: 2 },
  charts: [{ x: "size", y: "result_size" }],
};
const FLAGS = ["--counts-only", "--jobs", "1"];
const CHANGED = { status: "error", checksum: "", note: expect.stringContaining("has changed since the run began") };

test.skipIf(!PYTHON)("nothing is stored for a program that was edited during the run", async () => {
  const project = projectWith({ ...config, algorithms: [{ name: "mine", command: [PYTHON, "mine.py"] }] });
  const examples = join(PACKAGE_ROOT, "examples/python");
  const edit = `import os, sys\nsys.path.insert(0, ${JSON.stringify(examples)})\nif os.environ.get("EDIT"): open(__file__, "a").write("#")\n`;
  const write = () =>
    writeFileSync(join(project.cwd, "mine.py"), edit + readFileSync(join(examples, "furthest.py"), "utf8"));
  write();
  expect([(await project.run(FLAGS, { EDIT: "1" })).code, project.table()]).toMatchObject([1, [CHANGED, CHANGED]]);
  write();
  expect(await project.run(FLAGS)).toMatchObject({ code: 0, stderr: expect.stringContaining("2 cells to measure") });
});

test("a plugin runs as it was when the run began, and depends on its packages", async () => {
  const project = projectWith({ ...config, plugins: ["./mine.mjs"], algorithms: ["mine"] });
  const write = (file, text) => writeFileSync(join(project.cwd, file), text);
  const helper = (version) =>
    write("node_modules/helper/package.json", JSON.stringify({ version, type: "module", main: "index.js" }));
  mkdirSync(join(project.cwd, "node_modules/helper"), { recursive: true });
  helper("1.0.0");
  write("node_modules/helper/index.js", "export const answer = () => [];");
  const plugin = `import { appendFileSync } from "node:fs";
    import { answer } from "helper";
    export default { query: "brfn", name: "mine", exact: false, prepare() {
      if (process.env.EDIT) appendFileSync(process.env.EDIT, "\\nthrow new Error('edited');");
      return answer;
    } };`;
  write("mine.mjs", plugin);
  expect((await project.run(FLAGS, { EDIT: "mine.mjs" })).code).toBe(0);
  write("mine.mjs", plugin);
  expect((await project.run(FLAGS)).stderr).toContain("0 cells to measure");
  helper("1.0.1");
  await project.run(FLAGS, { EDIT: "node_modules/helper/index.js" });
  expect(project.table()).toMatchObject([CHANGED, CHANGED]);
});
