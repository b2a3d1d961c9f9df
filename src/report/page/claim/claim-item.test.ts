import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readClaims, writeClaims } from "../../../analysis/claims/tables.js";
import { judge } from "../../../testing/claims.js";
import { scratchFolder } from "../../../testing/folders.js";
import { seededRow } from "../../../testing/results.js";
import { claimAnchor, claimItem } from "./claim-item.js";
import { claimedAndMeasured, whyOf } from "./claim-text.js";

/** At 1,000 points, 2,000 and so on, BFS costs so many times as much as PFC: in every seed, or in each of three. */
const sweep = (...ratios) =>
  ratios.flatMap((ratio, i) => {
    const seeds = Array.isArray(ratio) ? ratio : [ratio, ratio, ratio];
    const costs = (ofFinite, ofInfinite) => seeds.map((each) => (each < Infinity ? ofFinite(each) : ofInfinite));
    return [
      seededRow("brute", 1000 * (i + 1), costs(Number, 1)),
      seededRow(
        "pfc",
        1000 * (i + 1),
        costs(() => 1, 0),
      ),
    ];
  });
const labels = { brute: "BFS", pfc: "PFC" };
const lowest = { text: "PFC reads least", ordering: { metric: "io", lowest: "pfc" } };
const hundredfold = { text: "PFC reads far less", ratio: { metric: "io", of: "brute", to: "pfc" }, atLeast: 100 };

/** The page shows claims as they come back from their tables. */
function figureOf(...rows) {
  const folder = scratchFolder();
  writeClaims(folder, rows);
  return { id: "a/b", folder, run: { experiment: "test" }, claims: readClaims(folder) };
}

function shown(claim, rows, others = {}, config = {}) {
  const figure = figureOf(judge(claim, rows, others, { labels, ...config }));
  const [row] = figure.claims;
  const html = claimItem(figure, row);
  const textOf = (markup) =>
    markup
      .replace(/<[^>]*>/g, " ")
      .replace(/\s+/g, " ")
      .trim();
  const all = (pattern) => [...html.matchAll(pattern)].map(([markup]) => textOf(markup));
  return {
    html,
    text: textOf(html),
    drawn: all(/<li data-standing.*?<\/li>/g),
    listed: all(/<tr><td>.*?<\/small><td>\w+/g),
    why: whyOf(row),
    ...claimedAndMeasured(row),
  };
}

test("the comparisons that fail are drawn by name, and each of the others is listed once", () => {
  const { drawn, listed, text } = shown(hundredfold, sweep(200, 7, 300, 400, 3, 500, 600, 700));
  expect(drawn).toEqual([
    "BFS / PFC, 2,000 points 7× (no spread) fails",
    "BFS / PFC, 5,000 points 3× (no spread) fails",
  ]);
  expect(listed.map((line) => /(\d+)×/.exec(line)[1])).toEqual(["200", "300", "400", "500", "600", "700"]);
  expect(text).toContain("Of 8 comparisons, 6 hold and 2 fail.");
});

test.each([
  ["the narrowest, where every one must hold", {}, ["150", "200", "300", "400", "500"]],
  ["the widest, where one is enough", { at: "some" }, ["900", "300", "800", "400", "500"]],
])("of many that hold, those drawn are %s", (_, reach, values) => {
  const { drawn } = shown({ ...hundredfold, ...reach }, sweep(900, 150, 200, 300, 800, 400, 500));
  expect(drawn.map((line) => /(\d+)×/.exec(line)[1])).toEqual(values);
});

test("only the conditions that give the sentence its outcome are drawn, and the front page has the one that misses", () => {
  const conditions = [lowest, hundredfold].map(({ text: _, ...condition }) => condition);
  expect(shown({ all: conditions }, sweep(7))).toMatchObject({
    drawn: ["BFS / PFC 7× (no spread) fails"],
    listed: ["BFS / PFC 7× (no spread) holds"],
    claimed: "I/O of BFS at least 100 times that of PFC (one of 2 conditions)",
    measured: "7 times as much; 1 other condition holds",
  });
});

test.each([
  [1.0000002, "1.0000002× (no spread) holds"],
  [1, "1× (a tie) fails"],
  [[2.0016, 2.002, 2.0024], "2.002× (2.001 to 2.003) holds"],
  [Infinity, "infinite (the divisor is 0) holds"],
  [[2000, 3000, Infinity], "2,621× (1,465 or more) holds"],
])("a ratio of %s reads %s", (ratio, line) => {
  const { drawn, html } = shown(lowest, sweep(ratio));
  expect(drawn).toEqual([`BFS / PFC ${line}`]);
  expect(html).not.toMatch(/∞|NaN|Infinity/);
});

test("a reading that changes the outcome says what it is and which way it goes", () => {
  const readings = {
    "no-buffer": { text: "No buffer is named.", exploratory: true },
    same: { text: "Pages are larger." },
  };
  const { text, why } = shown(hundredfold, sweep(7), { "no-buffer": sweep(300), same: sweep(8) }, { readings });
  expect(text).toContain(
    "holds under the reading no-buffer (exploratory) No buffer is named. Measured 300 times as much.",
  );
  expect(text).toContain("does not hold under the reading same Pages are larger.");
  expect(why).toBe(
    "It holds under another reading of the paper, which was found by searching for this result. No buffer is named.",
  );
});

test("a cause is given only for a claim that does not hold", () => {
  const claim = { ...hundredfold, cause: "It never ends early." };
  const [missed, met] = [7, 300].map((ratio) => shown(claim, sweep(ratio)));
  expect([missed.why, met.why]).toEqual([claim.cause, ""]);
  expect([missed, met].map(({ text }) => text.includes(claim.cause))).toEqual([true, false]);
});

test("a claim's link survives other claims, and its number stays as a second one", () => {
  const [one, other, named] = [lowest, hundredfold, { ...lowest, name: "least" }].map((claim) =>
    judge(claim, sweep(7)),
  );
  const [before, after] = [figureOf(one), figureOf(named, other, one)];
  const anchor = claimAnchor(before, before.claims[0]);
  expect(after.claims.map((row) => claimAnchor(after, row))).toEqual(["a/b/least", expect.any(String), anchor]);
  expect(claimItem(after, after.claims[2]).match(/ id="[^"]*"/g)).toEqual([` id="${anchor}"`, ' id="a/b:3"']);
});

test("claims with one text have their numbers alone, so that no id comes twice", () => {
  const figure = figureOf(judge(lowest, sweep(7)), judge(lowest, sweep(7)));
  const html = figure.claims.map((row) => claimItem(figure, row)).join("");
  expect(html.match(/ id="[^"]*"/g)).toEqual([' id="a/b:1"', ' id="a/b:2"']);
});

test("a config's words are never markup", () => {
  const word = '<x-tag a="b">';
  const otherwise = { loosely: { ...lowest, text: word } };
  const { html } = shown(
    { ...hundredfold, text: word, section: word, cause: word, otherwise },
    sweep(7, 8).map((row) => ({ ...row, data: [{ name: word, standIn: word }] })),
    { other: sweep(9, 9) },
    { labels: { brute: word, io: `${word} (${word})`, size: word }, readings: { other: { text: word } } },
  );
  expect(html).toContain("&#60;x-tag");
  expect(html).not.toContain("<x-tag");
});

test("a claim that was stored with a verdict alone says so", () => {
  const { folder, ...figure } = figureOf(judge(lowest, sweep(7)));
  for (const table of ["conditions.csv", "evidence.csv"]) rmSync(join(folder, table));
  writeFileSync(join(folder, "claims.csv"), "claim,expected,measured,verdict\nOld,a,b,reproduced\n");
  const claims = readClaims(folder);
  expect(claimItem({ ...figure, claims }, claims[0])).toContain("It was stored without an outcome.");
});
