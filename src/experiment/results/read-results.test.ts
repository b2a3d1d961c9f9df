import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../support/files.js";
import { scratchFolder } from "../../testing/folders.js";
import { readResults } from "./read-results.js";

const baseline = join(PACKAGE_ROOT, "results/baseline/regression");

test.each(["utf8", "utf16le"])(
  "results saved again as %s, with a mark and Windows line ends, read the same",
  (encoding) => {
    const copy = scratchFolder();
    for (const file of ["results.csv", "run.json"]) {
      const text = readFileSync(join(baseline, file), "utf8").replaceAll("\n", "\r\n");
      writeFileSync(join(copy, file), `\ufeff${text}`, encoding);
    }
    const { rows } = readResults(copy);
    expect(rows).toEqual(readResults(baseline).rows);
    expect(new Set(rows.map((row) => row.status))).toEqual(new Set(["ok"]));
  },
);

test.each([
  [(text) => text.replaceAll(",", ";"), /results\.csv:1: there is no column "part"/],
  [() => "", /results\.csv:1: there is no column/],
  [(text) => text.replace(/,ok,12,[\d.]+/, ",ok,12,fast"), /cpu_ms of mrfn brute is "fast"/],
])("a table changed by %s is refused", (change, message) => {
  const copy = scratchFolder();
  writeFileSync(join(copy, "run.json"), readFileSync(join(baseline, "run.json")));
  writeFileSync(join(copy, "results.csv"), change(readFileSync(join(baseline, "results.csv"), "utf8")));
  expect(() => readResults(copy)).toThrow(message);
});
