// The published results, and the docs that quote them.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packedQueries } from "../scripts/reference/packed-queries.mjs";
import { currentPages, publishedFolders, REFERENCE } from "../scripts/reference/pages.mjs";
import { judgeClaims } from "./analysis/claims/judge.js";
import { claimRowsOf, readClaims } from "./analysis/claims/tables.js";
import { currentPresentation } from "./api/stored-config.js";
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
  for (const [path, text] of currentPages()) expect(readFileSync(path, "utf8")).toBe(text);
});

test("the published outcomes are those that the stored tables give", () => {
  const experiments = readAllResults(REFERENCE).map((results) => ({
    results,
    presentation: currentPresentation(results, () => {}),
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
