import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { InputError } from "../support/errors.js";
import { REAL_DATA, scratchFolder } from "../testing/folders.js";
import { pairsOf } from "../testing/layouts.js";
import { readPointFile } from "./point-file.js";

function readPath(path, columns) {
  const warnings = [];
  const file = readPointFile(path, { columns, columnsHint: "--columns", warn: (message) => warnings.push(message) });
  return { rows: pairsOf(file.points).map((point, row) => [file.idOf(row), ...point]), warnings };
}

function read(content, columns) {
  const path = join(scratchFolder(), "in.csv");
  writeFileSync(path, content);
  return readPath(path, columns);
}

const plain = "x,y\n1.5,2\n-3,4e1\n";

test.each([
  ["plain CSV", plain],
  ["no header", "1.5,2\n-3,4e1"],
  ["Windows line ends and a byte-order mark", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
  ["old Mac line ends", plain.replaceAll("\n", "\r")],
  ["UTF-16", Buffer.from(`\ufeff${plain}`, "utf16le")],
  ["gzip", gzipSync(plain)],
  ["semicolons", plain.replaceAll(",", ";")],
  ["tabs", plain.replaceAll(",", "\t")],
  ["blanks", " 1.5   2\n-3 40 \n"],
  ["comments and empty lines", "# made, by; hand\n\nx,y\n\n1.5,2\n  \n-3,40\n\n"],
  ["quotes and padding", 'name, "Y" ,X\n"a,\nb", 2 ,"1.5"\n5" nail,40,-3\n'],
  ["latitude before longitude", "Latitude,Longitude\n2,1.5\n40,-3\n"],
  ["road nodes", "0 1.5 2\n1 -3 40\n"],
  ["points of interest", "park 1.5 2\npark -3 40\n"],
  ["DIMACS coordinates", "c a, b\nc\np aux sp co 2\nc\nv 0 1.5 2\nv 1 -3 40\n"],
])("%s gives the same points", (_kind, content) => {
  expect(read(content)).toEqual({
    rows: [
      ["0", 1.5, 2],
      ["1", -3, 40],
    ],
    warnings: [],
  });
});

test("ids stay text", () => {
  expect(read("ID,x,y\n007,1,2\n").rows).toEqual([["007", 1, 2]]);
});

test.each(["x,y,note\n1,2,a\n,,b\n\n3,4,c\n", "park 1 2\ncanal  \n\npark 3 4\n"])(
  "a row with no coordinates is counted and keeps its number",
  (content) => {
    const { rows, warnings } = read(content);
    expect(rows.map(([id]) => id)).toEqual(["0", "2"]);
    expect(warnings).toEqual([expect.stringContaining("skipped 1 row")]);
  },
);

test("columns can be chosen by name or by number", () => {
  expect(read("east,north\n1,2\n", ["EAST", "north"]).rows).toEqual([["0", 1, 2]]);
  expect(read("9,1,2\n", ["2", "3"]).rows).toEqual([["0", 1, 2]]);
});

test.each([
  ["x,y\n1,2\n3,abc\n", /in\.csv:3: column 2 \(y\): "abc" is not a finite number/],
  ["x,y\n1,\n", /in\.csv:2: column 2 \(y\): one coordinate is empty/],
  ["x,y\n1e999,2\n", /not a finite number/],
  ["x,y\n0x10,2\n", /not a finite number/],
  ["x;y\n1,5;2\n", /decimal point/],
  ["1,5;2,5\n", /decimal point/],
  ["name,x,y\nParis, TX,1,2\n", /in\.csv:2: this row has 4 fields, not 3/],
  ["0 1 2\n1 5\n", /in\.csv:2: this row has 2 fields, not 3/],
  ['# note\nname,x,y\n"a\nb",1,2\nc,?,2\n', /in\.csv:5: column 2/],
  ['name,x,y\na,1,2\n"b,1,2\n', /in\.csv:3: a quote/],
  ["x,y,lon,lat\n1,2,3,4\n", /could be x,y or lon,lat.*--columns/],
  ["a,b\n1,2\n", /neither x and y.*--columns/],
  ["1,2,3\n", /3 columns and no header/],
  ["1.5 2 3\n", /3 columns and no header/],
  ["x,y\n", /holds no points/],
  ["", /holds no points/],
  [Buffer.from(plain, "utf16le"), /UTF-16/],
  [gzipSync(plain).subarray(0, 15), /gzip data is damaged/],
])("%j is refused", (content, message) => {
  expect(() => read(content)).toThrow(message);
  expect(() => read(content)).toThrow(InputError);
});

describe.skipIf(!existsSync(REAL_DATA))("real files (skipped without RFN_BENCH_DATA)", () => {
  test.each([
    ["cal.cnode", 21_048],
    ["CA", 104_770],
    ["USA-road-d.DE.co.gz", 49_109],
  ])("%s has %i points", (file, count) => {
    expect(readPath(join(REAL_DATA, file)).rows).toHaveLength(count);
  });
});
