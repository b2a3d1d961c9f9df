import { expect, test, vi } from "vitest";
import { judgeClaims } from "../../analysis/claims/judge.js";
import { presentationSchema } from "../../experiment/config/config-schema.js";
import { checkFigures } from "../../experiment/config/figure-check.js";
import { resultsOf, seededRow } from "../../testing/results.js";
import { claimMacrosOf } from "./claim-macros.js";
import { claimsTableOf } from "./claims-table.js";

const rows = [
  seededRow("brute", 1, [150, 180, 240]),
  seededRow("brute", 2, [2000, 2000, 2000]),
  ...[1, 2].map((size) => seededRow("pfc", size, [1, 1, 1])),
];
const ratio = { metric: "io", of: "brute", to: "pfc" };
const lead = { text: "PFC reads far less than BFS", ratio, atLeast: 100 };

function exported(claims, warn = expect.unreachable) {
  const experiment = {
    results: resultsOf(rows, [], { quick: true }),
    presentation: presentationSchema.parse({ claims }),
  };
  const sentences = judgeClaims([experiment]);
  const lines = claimMacrosOf(new Map([["a/b", experiment]]), sentences, warn).matchAll(
    /^\\rfnsetclaim\{(.*?)\}\{(.*?)\}\{(.*)\}%$/gm,
  );
  const macros = Object.fromEntries([...lines].map(([, name, field, text]) => [`${name} ${field}`, text]));
  return { macros, table: claimsTableOf([experiment], sentences) };
}

test("a claim's macros are of the comparison nearest its bound, and of the range over the sweep", () => {
  expect(exported([{ ...lead, name: "lead" }]).macros).toMatchObject({
    "a/b/lead outcome": "holds",
    "a/b/lead value": "186",
    "a/b/lead interval": "103 to 336",
    "a/b/lead confidence": "95",
    "a/b/lead comparison": "brute / pfc, number of points = 1",
    "a/b/lead min": "186",
    "a/b/lead max": "2{,}000",
  });
});

test("a default name survives other claims, even one that starts with the same words", () => {
  const { macros } = exported([lead]);
  expect(macros["a/b/pfc-reads-far-less-8a77 value"]).toBe("186");
  expect(exported([{ ...lead, text: `${lead.text} at size 2`, where: { size: 2 } }, lead]).macros).toMatchObject(
    macros,
  );
});

test("no macro is ambiguous", () => {
  const warn = vi.fn();
  const parts = [1, 2].map((size) => ({ ratio, atLeast: 100, where: { size } }));
  const { macros } = exported([lead, { ...lead, atLeast: 5 }, { text: "Both", name: "both", all: parts }], warn);
  expect(Object.entries(macros).filter(([key]) => key.endsWith(" value"))).toEqual([
    ["a/b/both/1 value", "186"],
    ["a/b/both/2 value", "2{,}000"],
  ]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Give each a "name"')]]);

  const twins = presentationSchema.parse({ claims: [lead, lead].map((claim) => ({ ...claim, name: "lead" })) });
  const vocabulary = { dimensions: new Map([["algorithm", ["brute", "pfc"]]]), metrics: ["io"], inputs: [] };
  expect(() => checkFigures(twins, vocabulary)).toThrow("is the name of an earlier claim");
});

test("the table and the summary mark an exploratory reading, and a quick run", () => {
  const otherwise = { looser: { text: "Far may be less.", exploratory: true, ratio, atLeast: 10 } };
  const { macros, table } = exported([{ ...lead, name: "lead", atLeast: 5000, otherwise }]);
  for (const text of [table, macros["a/b/lead summary"]])
    expect(text).toMatch(/does not hold.*It holds under the reading looser \(exploratory\)\. Quick run/);
});
