// Copies a full run of the papers to results/reference/, without its large files, and writes the page for the copy.
import { cpSync, existsSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { findConfigs } from "../dist/experiment/config/find-configs.js";
import { columnOf } from "../dist/experiment/results/columns.js";
import { readCsv } from "../dist/experiment/results/csv.js";
import { readResults, readRunRecord } from "../dist/experiment/results/read-results.js";
import { writeIndexPage } from "../dist/report/page/index-page.js";
import { isUsable } from "../dist/report/selection.js";
import { toCsv } from "../dist/support/csv-text.js";

const REFERENCE = "results/reference";
const KEPT = /((results|readings|claims|evidence|points)\.csv|run\.json|(?<!figure)\.svg)$/;
const source = process.argv[2] ?? "results";
const names = findConfigs(["papers"]).map(({ name }) => name);

function faultOf(folder) {
  if (!existsSync(join(folder, "queries.csv"))) return "holds no run";
  const { run, rows } = readResults(folder);
  if (run.quick) return "is a quick run";
  const lacking = rows.find((row) => !isUsable(row));
  return lacking && `has a cell with no result (${lacking.status})`;
}

for (const folder of names.map((name) => join(source, name))) {
  const fault = faultOf(folder);
  if (fault) {
    console.error(`error: ${folder} ${fault}. Nothing was copied.`);
    process.exit(2);
  }
}

/** Enough for intervals and bands: the columns that the config names, and times to four digits. */
function packedQueries(folder) {
  const { config, dimensions } = readRunRecord(folder);
  const named = JSON.stringify([config.charts, config.claims, config.metrics, config.percentages]).match(/\w+/g);
  const wanted = [...dimensions.map(columnOf), "algorithm", "query", "seed", "cpu_ms", "io", ...named];
  const records = readCsv(join(folder, "queries.csv"));
  const columns = Object.keys(records[0]).filter((column) => wanted.includes(column));
  const shortened = (column, field) => (column.endsWith("_ms") && field ? Number(Number(field).toPrecision(4)) : field);
  const rows = records.map((record) => columns.map((column) => shortened(column, record[column])));
  return gzipSync(toCsv([columns, ...rows]), { level: 9 });
}

rmSync(REFERENCE, { recursive: true, force: true });
const filter = (path) => statSync(path).isDirectory() || KEPT.test(path);
for (const name of names) {
  cpSync(join(source, name), join(REFERENCE, name), { recursive: true, filter });
  writeFileSync(join(REFERENCE, name, "queries.csv.gz"), packedQueries(join(source, name)));
}
console.log(`Report: ${writeIndexPage(REFERENCE, console.error)}`);
