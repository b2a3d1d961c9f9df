// Copies a full run of the papers to results/reference/, without its large files, and writes the page for the copy.
import { cpSync, existsSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { findConfigs } from "../dist/experiment/config/find-configs.js";
import { readResults } from "../dist/experiment/results/read-results.js";
import { writeIndexPage } from "../dist/report/page/index-page.js";
import { isUsable } from "../dist/report/selection.js";

const REFERENCE = "results/reference";
const KEPT = /(results\.csv|readings\.csv|claims\.csv|evidence\.csv|run\.json|\.svg)$/;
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

rmSync(REFERENCE, { recursive: true, force: true });
const filter = (path) => statSync(path).isDirectory() || KEPT.test(path);
for (const name of names) cpSync(join(source, name), join(REFERENCE, name), { recursive: true, filter });
console.log(`Report: ${writeIndexPage(REFERENCE, console.error)}`);
