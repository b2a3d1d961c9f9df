// The report in browsers, from file://.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import axe from "axe-core";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { readCsv } from "../../experiment/results/csv.js";
import { PACKAGE_ROOT } from "../../support/files.js";
import { formatNumber } from "../../support/numbers.js";
import { cli } from "../../testing/cli.js";
import { scratchFolder } from "../../testing/folders.js";
import { CHROMIUM, FIREFOX, PDFTOTEXT } from "../../testing/tools.js";
import { writeIndexPage } from "./index-page.js";

const SCREENS = {
  desktop: { viewport: { width: 1366, height: 768 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true },
};

const pagesRead = { bound: { metric: "io", of: "brute" }, section: "VI" };
const config = {
  title: '<img src=x onerror="document.title=1">',
  source: { paper: "rfn-2009", figure: 99 },
  assumed: ["The buffer is empty."],
  query: "mrfn",
  seeds: 3,
  sweep: { size: [300, 900] },
  data: { points: { generator: "uniform", size: "$size" } },
  workload: { count: 5 },
  algorithms: [{ name: "brute", options: { innerScan: "free" } }, "pfc"],
  charts: [
    { name: "lines", x: "size", y: "io" },
    { name: "bars", type: "bar", x: "size", y: "io" },
  ],
  claims: [
    { text: "Some pages are read", ...pagesRead, atLeast: 1, headline: true },
    { text: "No page is read", ...pagesRead, atMost: 0, headline: true, cause: "A scan reads them all." },
    { text: "Few are", ...pagesRead, atMost: 8 },
  ],
  readings: { small: { text: "Pages may be small.", storage: { pageSize: 512 } } },
  quick: {},
};
const [NAME, ANCHOR] = ["a b#1", "a%20b%231"];

const cwd = mkdtempSync(join(tmpdir(), "rfn-bench-"));
/** The report on one experiment, and one on that, a second figure with the same sentences, and an uncited one. */
const [lone, several] = [join(cwd, "results"), join(cwd, "several")];
const reference = join(PACKAGE_ROOT, "results/reference");
const urlOf = (folder, address) => `${pathToFileURL(folder).href}/${address}`;

beforeAll(async () => {
  writeFileSync(join(cwd, `${NAME}.json`), JSON.stringify(config));
  await cli(["run", `${NAME}.json`, "--quick", "--readings"], { cwd });
  for (const name of [NAME, "twin"]) cpSync(join(lone, NAME), join(several, name), { recursive: true });
  cpSync(join(PACKAGE_ROOT, "src/testing/stored/format-1/old"), several, { recursive: true });
  writeIndexPage(several, expect.unreachable);
});
afterAll(() => rmSync(cwd, { recursive: true }));

const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
const openAll = () => {
  for (const details of document.querySelectorAll("main details")) details.open = true;
};
const shownClaims = () =>
  [...document.querySelectorAll(".claim")]
    .filter((claim) => claim.checkVisibility())
    .map(({ dataset }) => dataset.outcome);

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM });
  });
  afterAll(() => browser.close());

  /** The test fails if the page asks for anything but pages, or reports an error. */
  async function open(url, options = SCREENS.desktop) {
    const page = await browser.newPage({ ...options, offline: true });
    const events = [];
    page.on("request", (request) => /^file:.*\.html$/.test(request.url()) || events.push(request.url()));
    page.on("console", (message) => events.push(message.text()));
    page.on("pageerror", (error) => events.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(events).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  test.each(Object.keys(SCREENS))("on a %s, a lone experiment's page starts with its charts", async (screen) => {
    const elsewhere = scratchFolder();
    cpSync(join(lone, "index.html"), join(elsewhere, "index.html"));
    const page = await open(urlOf(elsewhere, "index.html"), SCREENS[screen]);
    const { y, height } = await page.locator(".chart").first().boundingBox();
    expect(y + height).toBeLessThan(SCREENS[screen].viewport.height);
    expect(await page.locator(".scoreboard, .tabs").count()).toBe(0);

    const { io } = readCsv(join(lone, NAME, "results.csv")).find(
      (row) => row.size === "900" && row.algorithm === "brute",
    );
    const tooltip = page.getByRole("tooltip");
    for (const kind of ["point", "bar"]) {
      const mark = page.locator(`[aria-roledescription="${kind}"][aria-label^="brute; Number of points: 900"]`).first();
      await mark[screen === "phone" ? "tap" : "hover"]({ force: true });
      expect(await tooltip.innerText()).toBe(
        `brute\nNumber of points: 900\nI/O per query (page faults): ${formatNumber(Number(io))}`,
      );
    }
    await page.keyboard.press("Escape");
    expect(await tooltip.isVisible()).toBe(false);

    await page.locator(".chart a").nth(3).focus();
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    expect(await page.locator(".values[open] tbody").first().innerText()).toContain(`900\t${io}\t${io} to ${io}`);
  });

  test("a figure describes its run, and links to files that exist", async () => {
    const page = await open(urlOf(lone, "index.html"));
    await page.evaluate(openAll);
    const text = await page.locator("main").innerText();
    for (const part of [
      config.title,
      "not at paper scale",
      "uniform: 300 to 900 points",
      "4 ok",
      ...config.assumed,
      "small (on 4 of 4 measurements): Pages may be small.",
      "workload.count\n5",
    ])
      expect(text).toContain(part);
    expect(await page.locator(".downloads").allInnerTexts()).toEqual(Array(2).fill("PDF SVG PNG Vega-Lite"));
    const links = await page.locator('a:not([href^="#"])').evaluateAll((all) => all.map((link) => link.href));
    expect(links.map((link) => existsSync(fileURLToPath(link)))).toEqual(Array(17).fill(true));
  });

  test.each([true, false])("the front page leads to lists and claims (script: %s)", async (javaScriptEnabled) => {
    const page = await open(urlOf(several, "index.html"), { ...SCREENS.desktop, javaScriptEnabled });
    expect(await page.locator(".lead").innerText()).toMatch(
      /tested 3 claims.* 1 holds and 1 does not hold.*not be wrong/s,
    );
    expect(await page.locator(".headlines li").last().innerText()).toContain("A scan reads them all.");
    await page.locator('.tally[data-label="holds"] a').first().click();
    expect(await page.locator(".list:visible h2").innerText()).toBe("Holds: 2 of 3 claims");
    expect(await page.evaluate(shownClaims)).toEqual(["holds", "holds"]);
    expect([await page.locator(".figure:visible").count(), await page.locator(".chart:visible").count()]).toEqual([
      1, 0,
    ]);

    await page.getByRole("link", { name: "Headline 2" }).click();
    expect(await page.evaluate(shownClaims)).toEqual(["holds", "does not hold"]);
    if (javaScriptEnabled) await expect.poll(() => page.locator("[aria-current]").innerText()).toBe("Headline 2");
    await page.getByRole("link", { name: "Figures" }).click();
    expect(await page.evaluate(shownClaims)).toHaveLength(6);

    await page.getByRole("link", { name: "All results" }).click();
    await page.getByRole("link", { name: "No page is read", exact: true }).click();
    await page.locator(`.claim:target${javaScriptEnabled ? "[open]" : ""}`, { hasText: "No page is read" }).waitFor();
  });

  test("the links of earlier releases lead to their figure or claim", async () => {
    const page = await open(urlOf(several, `index.html#${ANCHOR}`));
    await page.waitForURL(urlOf(several, `rfn-2009.html#${ANCHOR}`));
    expect(await page.locator(".figure:target h2").innerText()).toContain(NAME);
    await page.goto(urlOf(several, "index.html#twin:3"));
    await page.locator("#twin .claim[open]", { hasText: "Few are" }).waitFor();

    const plain = await open(urlOf(several, "index.html#twin:3"), { ...SCREENS.desktop, javaScriptEnabled: false });
    expect(await plain.locator("a:has(:target)").getAttribute("href")).toBe("rfn-2009.html#twin");
  });

  test("a menu closes on Escape, and when it has been used", async () => {
    const page = await open(urlOf(several, "rfn-2009.html"), SCREENS.phone);
    const [summary, opened] = [page.locator(".menu summary").last(), page.locator(".menu[open]")];
    await summary.tap();
    await opened.locator("a").first().focus();
    await page.keyboard.press("Escape");
    expect([await opened.count(), await page.locator(":focus").innerText()]).toEqual([0, "Go to figure"]);
    await summary.tap();
    await opened.locator("a").last().tap();
    expect([await opened.count(), await page.locator(":target").getAttribute("id")]).toEqual([0, "twin"]);
  });

  test.each([
    ["desktop", "light", "rgb(255, 255, 255)", urlOf(several, "rfn-2009.html")],
    ["phone", "dark", "rgb(21, 23, 27)", urlOf(lone, "index.html")],
  ])("axe-core finds no fault on a %s in the %s theme", async (screen, colorScheme, paper, withCharts) => {
    const page = await open("about:blank", { ...SCREENS[screen], colorScheme });
    for (const url of [urlOf(several, "index.html"), withCharts]) {
      await page.goto(url);
      await page.evaluate(openAll);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
      expect([url, violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)]).toEqual([url, []]);
      expect(await page.evaluate(overflow)).toBe(0);
    }
    const backgrounds = () => [
      getComputedStyle(document.body).backgroundColor,
      getComputedStyle(document.querySelector(".chart rect")).fill,
    ];
    expect(await page.evaluate(backgrounds)).toEqual([paper, paper]);
  });

  test("the reference has its scoreboard on the first screen, and on a phone each count has a heading", async () => {
    const page = await open(urlOf(reference, "index.html"));
    const { y, height } = await page.locator(".scoreboard").boundingBox();
    expect(y + height).toBeLessThan(650);
    await page.setViewportSize(SCREENS.phone.viewport);
    const headingsOf = (cells) => cells.map((cell) => getComputedStyle(cell, "::before").content);
    expect((await page.locator(".tally").evaluateAll(headingsOf)).slice(0, 2)).toEqual(['"holds"', '"does not hold"']);
    expect(await page.evaluate(overflow)).toBe(0);
  });

  test("a page of the reference fits a phone with everything open", async () => {
    const page = await open(urlOf(reference, "rrnn-2015.html"), SCREENS.phone);
    await page.evaluate(openAll);
    expect(await page.evaluate(overflow)).toBe(0);
  });

  test.skipIf(!PDFTOTEXT)("in print, every heading has a chart on its page, and every claim is there", async () => {
    const page = await open(urlOf(reference, "rrnn-2015.html"));
    const text = execFileSync(PDFTOTEXT, ["-raw", "-", "-"], { input: await page.pdf() }).toString();
    const squeezed = (words) => words.normalize("NFKC").replace(/[^\p{L}\p{N}]/gu, "");
    const sheets = text.split("\f").map(squeezed);
    const figures = await page
      .locator(".figure")
      .evaluateAll((all) =>
        all.map((figure) => [
          figure.querySelector("h2").textContent,
          figure.querySelector(".role-axis-title").textContent,
        ]),
      );
    for (const [heading, axis] of figures.map((words) => words.map(squeezed)))
      expect(sheets.find((sheet) => sheet.includes(heading)).split(heading)[1]).toContain(axis);
    for (const { claim } of readCsv(join(reference, "rrnn-2015/fig14/claims.csv")))
      expect(sheets.join("")).toContain(squeezed(claim));
  });
});

// Playwright drives only its own build of Firefox.
test.skipIf(!FIREFOX)("in Firefox, an earlier link is passed on, and the lists and menus work", async () => {
  const { launch } = await import("puppeteer-core");
  const browser = await launch({ browser: "firefox", executablePath: FIREFOX });
  onTestFinished(() => browser.close());
  const [page] = await browser.pages();
  await page.setViewport(SCREENS.phone.viewport);
  await page.goto(urlOf(several, "index.html"));
  expect(await page.evaluate(overflow)).toBe(0);
  await page.evaluate(() => location.assign("#twin:3"));
  await page.waitForSelector("#twin .claim[open]");
  await page.click('.tabs [href="#:all"]');
  expect(await page.evaluate(shownClaims)).toEqual(["holds", "does not hold", "holds"]);
  await page.click(".menu summary");
  await page.waitForSelector(".menu[open]");
  await page.keyboard.press("Escape");
  expect([await page.$(".menu[open]"), await page.evaluate(overflow)]).toEqual([null, 0]);
});
