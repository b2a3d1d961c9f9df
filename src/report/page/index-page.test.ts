// Which pages a folder gets. pages.test.ts opens them in browsers.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readCsv } from "../../experiment/results/csv.js";
import { PACKAGE_ROOT } from "../../support/files.js";
import { scratchFolder } from "../../testing/folders.js";
import { writeIndexPage } from "./index-page.js";

const OLD = join(PACKAGE_ROOT, "src/testing/stored/format-1/old");

/** A folder with a stored experiment for each paper, named a, b and so on. */
function resultsCiting(...papers) {
  const root = scratchFolder();
  const run = JSON.parse(readFileSync(join(OLD, "small/run.json"), "utf8"));
  for (const [i, paper] of papers.entries()) {
    const experiment = "abcdef"[i];
    cpSync(join(OLD, "small"), join(root, experiment), { recursive: true });
    const config = { ...run.config, source: paper && { paper } };
    writeFileSync(join(root, experiment, "run.json"), JSON.stringify({ ...run, experiment, config }));
  }
  return root;
}

const pagesIn = (root) => readdirSync(root).filter((name) => name.endsWith(".html"));
const figuresOn = (page) => readFileSync(page, "utf8").match(/(?<=<section class="figure" id=")[^"]+/g);

test("the report leaves out other runs that lie within its folder, unless there is nothing else", () => {
  const root = scratchFolder();
  cpSync(join(PACKAGE_ROOT, "results/baseline"), join(root, "baseline"), { recursive: true });
  expect(figuresOn(writeIndexPage(root, expect.unreachable))).toEqual(["baseline/regression"]);
  cpSync(OLD, root, { recursive: true });
  expect(figuresOn(writeIndexPage(root, expect.unreachable))).toEqual(["small"]);
});

test("claims that were stored with a verdict alone still stand on the page", () => {
  const root = resultsCiting(undefined);
  const page = readFileSync(writeIndexPage(root, expect.unreachable), "utf8");
  expect(page.match(/<details class="claim"/g)).toHaveLength(readCsv(join(root, "a/claims.csv")).length);
  expect(page).toContain("stored without an outcome");
});

test("each of several papers has a page, which goes when its experiments do", () => {
  const root = resultsCiting("rfn-2009", "fdl-2011", undefined, "rfn-2009");
  writeIndexPage(root, expect.unreachable);
  expect(pagesIn(root)).toEqual(["fdl-2011.html", "index.html", "other-experiments.html", "rfn-2009.html"]);
  expect(figuresOn(join(root, "rfn-2009.html"))).toEqual(["a", "d"]);

  for (const name of ["b", "c"]) rmSync(join(root, name), { recursive: true });
  expect(figuresOn(writeIndexPage(root, expect.unreachable))).toEqual(["a", "d"]);
  expect(pagesIn(root)).toEqual(["index.html"]);
});

test("a paper's name cannot take its page elsewhere, or onto another", () => {
  const root = resultsCiting("../Index", "My paper", "my/paper", "論文");
  writeIndexPage(root, expect.unreachable);
  expect(pagesIn(root)).toEqual(["index-2.html", "index.html", "my-paper-2.html", "my-paper.html", "paper.html"]);
});

test("the user's files and folders are kept, a copy of a page among them", () => {
  const root = resultsCiting("rfn-2009", "fdl-2011");
  writeFileSync(join(root, "index.html"), "mine");
  mkdirSync(join(root, "rfn-2009.html"));
  const warnings = [];
  const write = () => writeIndexPage(root, (message) => warnings.push(message));
  cpSync(write(), join(root, "kept.html"));
  expect(write()).toBe(join(root, "index-2.html"));
  expect(pagesIn(root).join(" ")).toBe("fdl-2011.html index-2.html index.html kept.html rfn-2009-2.html rfn-2009.html");
  expect(readFileSync(join(root, "index.html"), "utf8")).toBe("mine");
  expect(readFileSync(join(root, "fdl-2011.html"), "utf8")).toContain('href="index-2.html"');
  expect(warnings[0]).toContain("so the report starts at index-2.html");
});

test("the page of an earlier release is replaced", () => {
  const root = resultsCiting(undefined);
  writeFileSync(join(root, "index.html"), "<!doctype html>\n<title>rfn-bench results</title>");
  expect([figuresOn(writeIndexPage(root, expect.unreachable)), pagesIn(root)]).toEqual([["a"], ["index.html"]]);
});
