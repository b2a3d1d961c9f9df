import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toCsv, wholeNumberCsv } from "./csv-text.js";

test("columns of whole numbers are written as rows are, over several pieces", () => {
  const rows = Array.from({ length: 20_000 }, (_, i) => [i, (2 ** 31 - 1) >> (i % 32)]);
  const columns = [0, 1].map((column) => Int32Array.from(rows, (row) => row[column]));
  expect([...wholeNumberCsv(columns)].join("")).toBe(stringify(rows));
});

test("the short way for plain fields changes no text", () => {
  const field = fc.oneof(fc.double(), fc.integer(), fc.stringMatching(/^[a-c0-9_ .,"é\n-]{0,4}$/));
  fc.assert(
    fc.property(fc.array(fc.tuple(field, field)), (rows) => {
      // A field that needs quotes sends all the rows the long way.
      expect(`${toCsv(rows)}",",1\n`).toBe(toCsv([...rows, [",", 1]]));
    }),
  );
});
