import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { findConfigs } from "./experiment/config/find-configs.js";
import { readResults, readRunRecord } from "./experiment/results/read-results.js";
import { readJudgements } from "./report/claims/judgement.js";
import { findingCounts } from "./report/scoreboard.js";
import { groupBy } from "./support/collections.js";
import { PACKAGE_ROOT } from "./support/files.js";

const read = (path) => readFileSync(join(PACKAGE_ROOT, path), "utf8");
const proseOf = (text) => text.replace(/^```.*?^```/gms, "");
const linksIn = (text) =>
  [...proseOf(text).matchAll(/\[([^\]]*)\]\((?!https?:)([^)]+)\)/g)].map(([, words, to]) => [words, to]);
const anchorsIn = (text) =>
  [...text.matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const PAGES = ["README.md", ...readdirSync(join(PACKAGE_ROOT, "docs")).map((name) => `docs/${name}`)];

test.each(PAGES.filter((name) => name.endsWith(".md")))("the links of %s lead somewhere", (page) => {
  const broken = linksIn(read(page)).filter(([, to]) => {
    const [file, anchor] = to.split("#");
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(PACKAGE_ROOT, target)) || (anchor && !anchorsIn(read(target)).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("each mistake in the papers names a test that exists", () => {
  const named = linksIn(read("docs/reproduction.md")).filter(([, to]) => to.endsWith(".test.ts"));
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter(([name, file]) => !read(join("docs", file)).includes(name))).toEqual([]);
});

const EXPERIMENTS = findConfigs(["papers"]).map(({ name }) => {
  const [paper, figure] = name.split("/");
  const folder = join(PACKAGE_ROOT, "results/reference", name);
  const judgements = readJudgements(folder);
  return { paper, figure: figure.replace("fig", ""), folder, judgements, run: readRunRecord(folder) };
});

test("the reference opens, and is a full run in which every cell has a result", () => {
  for (const { folder } of EXPERIMENTS) {
    const { run, rows } = readResults(folder);
    expect([folder, run.quick, rows.filter(({ status }) => !["ok", "partial"].includes(status))]).toEqual([
      folder,
      false,
      [],
    ]);
  }
});

test.each([...groupBy(EXPERIMENTS, ({ paper }) => paper)])("the docs agree with the reference on %s", (paper, own) => {
  const counts = findingCounts(own);
  expect(counts.pop()).toBe(0);
  expect(read("README.md")).toMatch(new RegExp(`\`${paper}\` \\|[^|]*\\| ${counts.join(" \\| ")} \\|$`, "m"));

  const section = read("docs/reproduction.md")
    .split("\n## ")
    .find((text) => text.startsWith(`\`${paper}\`\n`));
  const explained = [...(section ?? "").matchAll(/^\| (\d[\d, ]*|[a-z]+) \|/gm)].flatMap(([, list]) =>
    list.split(", "),
  );
  const failing = own.filter((experiment) => experiment.judgements.some(({ verdict }) => verdict !== "reproduced"));
  expect(new Set(explained)).toEqual(new Set(failing.map(({ figure }) => figure)));
});

test("every claim of a paper names its section", () => {
  expect(EXPERIMENTS.flatMap(({ judgements }) => judgements).filter(({ section }) => !section)).toEqual([]);
});
