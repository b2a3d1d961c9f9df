// The published results, and the docs that quote them.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { packedQueries } from "../scripts/reference/packed-queries.mjs";
import { currentPages, publishedFolders, REFERENCE, readFindings } from "../scripts/reference/pages.mjs";
import { paperPage } from "../scripts/reference/paper-page.mjs";
import { quotesIn } from "../scripts/reference/quoted-figures.mjs";
import { judgeClaims } from "./analysis/claims/judge.js";
import { claimRowsOf, readClaims } from "./analysis/claims/tables.js";
import { currentPresentation } from "./api/stored-config.js";
import { readExtendedConfig } from "./experiment/config/extends.js";
import { findConfigs } from "./experiment/config/find-configs.js";
import { readCsv } from "./experiment/results/csv.js";
import { readAllResults, readResults, readRunRecord } from "./experiment/results/read-results.js";
import { readFigure } from "./report/page/figure.js";
import { cli, projectWith } from "./testing/cli.js";
import { scratchFolder } from "./testing/folders.js";

test("the reference is a full run, with a result for every cell and a section for every claim", () => {
  for (const folder of publishedFolders()) {
    const { quick, cells } = readRunRecord(folder);
    const finished = readCsv(join(folder, "results.csv")).filter(({ status }) => ["ok", "partial"].includes(status));
    const unplaced = readClaims(folder).filter(({ section }) => !section);
    expect([folder, quick, finished.length, unplaced]).toEqual([folder, false, cells.length, []]);
  }
});

test("the reference stays under 20 MB", () => {
  const published = readdirSync(REFERENCE, { recursive: true }).filter((file) =>
    /(\.csv|\.gz|run\.json|\.html|(?<!figure)\.svg)$/.test(file),
  );
  expect(published.reduce((sum, file) => sum + statSync(join(REFERENCE, file)).size, 0)).toBeLessThan(20e6);
});

test("the reference's front page is small, and every chart has a vector file and a table", () => {
  expect(statSync(join(REFERENCE, "index.html")).size).toBeLessThan(500e3);
  for (const { charts, tables } of publishedFolders().map((folder) => readFigure(folder, REFERENCE))) {
    expect([charts.length > 0, charts.filter(({ values }) => !values)]).toEqual([true, []]);
    expect(tables.map(({ name }) => name)).toContain("queries.csv.gz");
  }
});

test("the docs quote the reference as it is (update them with: npm run reference)", () => {
  const report = { leftOut: vi.fn(), needsEdit: vi.fn() };
  for (const [path, text] of currentPages(report)) expect(readFileSync(path, "utf8")).toBe(text);
  expect(report.needsEdit.mock.calls).toEqual([]);
});

// So a change to a config shows at once what it outdates, and not only when its next results are published.
test("the hand-written findings name claims and readings that the configs have", () => {
  for (const name of new Set(findConfigs(["papers"]).map((config) => config.name.split("/")[0]))) {
    const { summary, opening, notes } = readFindings(name);
    const configOf = (figure) => readExtendedConfig(findConfigs([`${name}/${figure}`])[0].file).value;
    const lostNotes = notes.filter(
      ({ figure, claim }) => configOf(figure).claims.filter(({ text }) => text.includes(claim)).length !== 1,
    );
    const lostReadings = [summary, opening, ...notes.map(({ text }) => text)]
      .flatMap(quotesIn)
      .filter(({ figure, reading }) => reading !== "main" && !configOf(figure).readings[reading]);
    expect([lostNotes, lostReadings]).toEqual([[], []]);
  }
});

test("the page of a run with --decide says only what that run bears out", async () => {
  const project = projectWith({
    source: { paper: "mine", figure: 1 },
    query: "mrfn",
    sweep: { size: [1000, 2000] },
    data: { points: { generator: "uniform", size: "$size" } },
    workload: { count: 10 },
    storage: { pageSize: 512 },
    algorithms: ["chfc", "brute"],
    claims: [{ text: "CHFC reads more", where: { size: 1000 }, ordering: { metric: "io", highest: "chfc" } }],
    readings: { packed: { text: "Packed.", where: { size: 1000 }, storage: { build: "bulk" } } },
  });
  await project.run(["--set", "seed=101", "--decide", "--readings", "--counts-only"]);
  const folder = join(project.cwd, "results/own");
  const results = { ...readResults(folder), claims: readClaims(folder) };
  results.run.cells.at(-1).seeds = 48;
  const absent = {
    experiment: "other io chfc",
    row: "own io chfc size=3000",
    algorithm: "own io pfc/chfc",
    time: "own cpu_ms chfc",
    reading: "own io chfc reading=untried",
    partOfRange: "own io chfc reading=packed",
  };
  const opening = [
    "Present: {own io brute >1} and {own io chfc size=1000 reading=packed}.",
    "Belied: {own io brute <1}.",
    ...Object.values(absent).map((source) => `Absent: {${source}}.`),
  ].join("\n");
  const notes = ["reads more", "reads less"].map((claim) => ({ figure: "own", claim, text: `Note on ${claim}.` }));
  const resultsOf = (figure) => (figure === "own" ? results : undefined);
  const report = { leftOut: vi.fn(), needsEdit: vi.fn() };

  const paper = { name: "mine", experiments: [results], resultsOf };
  const page = paperPage(paper, { title: "Mine", opening, notes }, report);

  expect(page).toMatch(/Present: [\d,]+ to [\d,]+ and [\d.]+\./);
  expect(page).toContain("3 to 48 seeds, starting from seed 101");
  expect(page).toMatch(/## Does not hold\n\n- \*\*CHFC reads more.*Note on reads more/s);
  expect(page).not.toMatch(/Belied|Absent|reads less/);
  expect(report.leftOut).toHaveBeenCalledTimes(Object.keys(absent).length);
  expect(report.needsEdit.mock.calls.flat()).toEqual([
    expect.stringContaining('0 claims of own have the words "reads less"'),
    expect.stringContaining("{own io brute <1} is now"),
  ]);
});

test("the published outcomes are those that the stored tables give, and are of the present settings", () => {
  const experiments = readAllResults(REFERENCE).map((results) => ({
    results,
    presentation: currentPresentation(results, (warning) => expect.fail(warning)),
  }));
  const sentences = judgeClaims(experiments);
  const summariesOf = (claims) => claims.map(({ summary }) => summary);
  for (const experiment of experiments)
    expect(summariesOf(claimRowsOf(experiment, sentences))).toEqual(summariesOf(readClaims(experiment.results.folder)));
});

test("plot gives the published outcomes again", async () => {
  const [copy, published] = [scratchFolder(), join(REFERENCE, "fdl-2011/fig10")];
  cpSync(published, copy, { recursive: true });
  rmSync(join(copy, "claims.csv"));
  expect(await cli(["plot", copy])).toMatchObject({ code: 0 });
  expect(readClaims(copy)).toEqual(readClaims(published));
});

test("results of a shipped experiment whose settings have changed keep the claims that were stored with them", () => {
  const results = readResults(join(REFERENCE, "fdl-2011/fig9"));
  Object.assign(results.run, { settingsFingerprint: "of an earlier release" }).config.claims[0].text = "As stored";
  const warnings = [];
  const { claims } = currentPresentation(results, (message) => warnings.push(message));
  expect([claims[0].text, warnings]).toEqual(["As stored", [expect.stringContaining("settings have changed")]]);
});

test("a packed table of queries is short, and gives the same evidence", async () => {
  const project = projectWith({
    query: "mrfn",
    seeds: 3,
    data: { points: { generator: "uniform", size: 2000 } },
    workload: { count: 30 },
    storage: { pageSize: 512 },
    algorithms: [{ name: "chfc", queries: 7 }, "pfc"],
    charts: [{ x: "algorithm", y: "io" }],
    claims: [{ text: "CHFC reads less", ordering: { metric: "io", lowest: "chfc" } }],
  });
  await project.run();
  const [folder, evidence] = [join(project.cwd, "results/own"), project.table("evidence.csv")];
  const table = join(folder, "queries.csv");
  writeFileSync(`${table}.gz`, packedQueries(table, readRunRecord(folder)));
  for (const file of [table, join(folder, "evidence.csv")]) rmSync(file);
  await cli(["plot", folder]);
  expect(project.table("queries.csv").map(({ query }) => query)).toEqual([
    "0-6",
    "0-6",
    "7-29",
    "0-6",
    "0-6",
    "7-29",
    "0-6",
    "0-6",
    "7-29",
  ]);
  expect(project.table("evidence.csv")).toEqual(evidence);
});
