import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../support/files.js";
import { formatNumber } from "../support/numbers.js";
import { cli, projectWith } from "../testing/cli.js";
import { scratchFolder } from "../testing/folders.js";
import { PDFLATEX, PDFTOTEXT } from "../testing/tools.js";

const AWKWARD = "5% & a_b #1 \\input $x$ {~^} [,]";
const config = {
  title: `${AWKWARD} Łódź 東`,
  query: "rknn",
  params: { k: 2 },
  sweep: { size: [200, 400] },
  data: { facilities: { dataset: "cities", sample: "$size" }, users: { dataset: "cities", sample: 300 } },
  workload: { count: 6 },
  storage: { pageSize: 512 },
  algorithms: [{ name: "brute", queries: 3 }, "slice", { name: "tpl", label: "*tpl" }],
  labels: { slice: AWKWARD, size: AWKWARD, slcie: "SLICE" },
  charts: [
    { name: "io", title: AWKWARD, x: "size", y: "io", scale: "log", band: "interval" },
    { name: "errors", x: "size", y: "io", errorBars: true },
    { name: "bars", x: "algorithm", y: "node_reads", where: { size: 200 }, band: [5, 95], yTitle: AWKWARD },
    { name: "stack", type: "stacked", x: "size", y: ["facilities_io", "users_io"], yMax: 20 },
    { name: "dots", type: "scatter", x: "result_size", y: "io", xScale: "log" },
    { name: "points", type: "scatter", data: "users", where: { size: 200 } },
  ],
  claims: [{ name: "few", text: AWKWARD, bound: { metric: "io", of: "slice" }, atMost: 1e6 }],
  quick: {},
};

/** Returns the log of the last pass. */
function compile(cwd, ...steps) {
  for (const step of steps) {
    const args = step === "bibtex" ? ["main"] : ["-interaction=nonstopmode", "-halt-on-error", "main"];
    const { status, stdout } = spawnSync(step, args, { cwd, encoding: "utf8" });
    expect([status, stdout.match(/^(!|Warning--).*(\n.*){0,4}/m)?.[0]]).toEqual([0, undefined]);
  }
  return readFileSync(join(cwd, "main.log"), "latin1");
}

test("an export has the figure, the table and the references of what ran, and replaces no file of the user's", async () => {
  const project = projectWith(config);
  expect((await project.run(["--quick"])).stderr).toMatch(
    /own\.yaml:\d+: labels\.slcie: .*no effect\. Did you mean "slice"\?/,
  );
  const exported = (...flags) => cli(["export", "results", "--out", "paper", ...flags], { cwd: project.cwd });
  const paper = join(project.cwd, "paper");
  const read = (file) => readFileSync(join(paper, file), "utf8");
  expect(await exported()).toMatchObject({ code: 0, stderr: expect.stringContaining("no glyph for 東") });

  expect([...read("references.bib").matchAll(/^@\w+\{(.*),/gm)].map(([, key]) => key)).toEqual([
    "slice-2014",
    "tpl-2004",
    "geonames",
    "rstar-1990",
  ]);
  expect(read("references.bib")).toMatch(/@inproceedings\{tpl-2004,[^@]*booktitle = \{VLDB\}[^@]*744--755/);
  expect(read("set-up.tex")).toMatch(/Pages have 512 bytes.*mean over 3 or 6 queries.*Quick run/s);

  const rows = project.table().filter(({ size }) => size === "200");
  const [header, ...data] = read("own/panel-1.dat")
    .replace(/^#.*\n/gm, "")
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  expect(["y1", "y2", "y3"].map((column) => Number(data[0][header.indexOf(column)]))).toEqual(
    rows.map(({ io }) => expect.closeTo(Number(io), 3)),
  );
  const cells = read("own/table.tex")
    .split("\\cmidrule")[1]
    .split("\n")
    .slice(1, 4)
    .map((line) => line.split(" & ").slice(1, 3));
  // Six queries of one seed decide no lead of this size.
  expect(
    cells.map(([value, interval]) => [
      value.includes("textbf"),
      interval.includes("rfnpm"),
      interval.includes("dagger"),
    ]),
  ).toEqual(rows.map(({ algorithm }) => [false, true, algorithm === "brute"]));
  expect(read("own/pgfplots.tex").match(/rfn error bar/g)).toHaveLength(6);

  if (PDFLATEX && PDFTOTEXT) {
    const pdfText = () =>
      spawnSync(PDFTOTEXT, ["main.pdf", "-"], { cwd: paper, encoding: "utf8" }).stdout.replace(/\s+/g, "");
    expect(compile(paper, "pdflatex", "bibtex", "pdflatex", "pdflatex")).not.toMatch(/undefined|Overfull|Missing char/);
    const text = pdfText();
    // In two captions, the legend and the table at least. The default encoding draws an underscore as a rule.
    expect(text.match(/5%&a_?b#1\\input\$x\$\{/g).length).toBeGreaterThanOrEqual(4);
    expect(text).toContain("Table1:Theclaims");
    writeFileSync(join(paper, "main.tex"), read("main.tex").replace("{rfnbench}", "[pdf]{rfnbench}"));
    expect(compile(paper, "pdflatex")).toContain("own/figure.pdf");

    // A page as wide as that of llncs, on which it is an error to shrink 8-point type below 7.5.
    const own = String.raw`\documentclass{article}\textwidth=347pt\usepackage{rfnbench}
      \renewcommand\resizebox[3]{\sbox0{#3}\ifdim\wd0>370pt\errmessage{shrunk from \the\wd0}\fi}\begin{document}
      \section{It \rfnclaim{own/few}{outcome}} at $\rfnclaim{own/few}{value}$, not \rfnclaim{own/many}{value}.
      \input{own/figure}\input{own/table}\end{document}`;
    writeFileSync(join(paper, "main.tex"), `${read("main.tex").split("\n")[0]}\n${own}`);
    const { stdout } = spawnSync(PDFLATEX, ["-interaction=nonstopmode", "main"], { cwd: paper, encoding: "utf8" });
    expect(stdout.match(/^!.*/gm)).toEqual(['! Package rfnbench Error: There is no "value" of a claim "own/many".']);
    const most = Math.max(...project.table().flatMap(({ algorithm, io }) => (algorithm === "slice" ? Number(io) : [])));
    expect(pdfText()).toContain(`Itholdsat${formatNumber(most)},not??.`);
  }

  expect((await exported()).code).toBe(0);
  writeFileSync(join(paper, "main.tex"), "mine");
  expect([await exported(), read("main.tex")]).toMatchObject([
    { code: 2, stderr: expect.stringContaining("not from an earlier export") },
    "mine",
  ]);
  expect([(await exported("--force")).code, read("main.tex")]).toEqual([
    0,
    expect.stringContaining("\\input{own/figure}"),
  ]);
});

test("a query type that only run.json knows is exported, with the role of each input", async () => {
  const project = projectWith({
    query: "rknn",
    sweep: { k: [1, 2] },
    data: { facilities: { generator: "normal", size: 50 }, users: { generator: "uniform", size: 80 } },
    workload: { count: 3 },
    algorithms: ["tpl"],
    labels: { mine: "Weighted TPL" },
    charts: [{ x: "k", y: "io" }],
    claims: [{ name: "few", text: "It reads little", bound: { metric: "io" }, atMost: 1000 }],
  });
  await project.run(["--counts-only"]);
  const read = (file) => readFileSync(join(project.cwd, file), "utf8");
  const run = JSON.parse(read("results/own/run.json"));
  for (const cell of run.cells) {
    const inputs = { sites: cell.inputs.facilities, homes: cell.inputs.users };
    const parameters = { k: cell.parameters.k, decay: 0.0001, norm: "max" };
    Object.assign(cell, { query: "wrknn", algorithm: "mine", inputs, parameters });
    cell.workload.from = "sites";
  }
  writeFileSync(join(project.cwd, "results/own/run.json"), JSON.stringify(run));
  rmSync(join(project.cwd, "own.yaml"));

  expect((await cli(["export", "results", "--out", "paper"], { cwd: project.cwd })).code).toBe(0);
  expect(read("paper/set-up.tex").split("\n")).toEqual(
    expect.arrayContaining([
      "The algorithms are Weighted TPL.",
      "The wrknn queries, with k = 1 or 2, decay = 0.0001 and norm = max, take the sites from normal (50 points) and the homes from uniform (80 points). A query is a random point of the sites.",
    ]),
  );
  expect(read("paper/own/figure.tex")).toContain("With the sites from normal and the homes from uniform;");
  expect(read("paper/claim-macros.tex")).toContain("{own/few}{outcome}{holds}");
});

test("results of the first release export", async () => {
  const out = scratchFolder();
  expect((await cli(["export", join(PACKAGE_ROOT, "src/testing/stored/format-1/old"), "--out", out])).code).toBe(0);
  expect(["figure.pdf", "pgfplots.tex", "table.tex"].filter((file) => !existsSync(join(out, "small", file)))).toEqual(
    [],
  );
});

// Compiling all the figures takes minutes on an old processor.
test.skipIf(!PDFLATEX)("the reference exports, and compiles", { timeout: 600_000 }, async () => {
  const out = scratchFolder();
  const { code, stderr } = await cli(["export", join(PACKAGE_ROOT, "results/reference"), "--out", out]);
  expect([code, stderr]).toEqual([0, ""]);
  const log = compile(out, "pdflatex", "bibtex");
  expect([log.replaceAll("\n", "").match(/\/pgfplots\.tex/g).length >= 44, log]).toEqual([
    true,
    expect.not.stringMatching(/Overfull|too large|Missing char/),
  ]);
});
