// npm run reference -- [FOLDER [CONFIG...]]
// Replaces experiments of results/reference with those of a full run, all of them by default. Then, also with no
// arguments, it judges and draws the reference anew, and writes its page and the figures in the docs.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isUsable, untriedReadings } from "../../dist/analysis/selection.js";
import { writeOutcomes } from "../../dist/api/outcomes.js";
import { currentPresentation } from "../../dist/api/stored-config.js";
import { findConfigs } from "../../dist/experiment/config/find-configs.js";
import { READING_QUERIES_TABLE, READINGS_TABLE } from "../../dist/experiment/results/format.js";
import { readAllResults, readResults } from "../../dist/experiment/results/read-results.js";
import { renderSvg } from "../../dist/report/charts/render.js";
import { svgFileOf } from "../../dist/report/charts/svg-file.js";
import { writeIndexPage } from "../../dist/report/page/index-page.js";
import { chartSpecs } from "../../dist/report/write-charts.js";
import { packedQueries } from "./packed-queries.mjs";
import { currentPages, REFERENCE } from "./pages.mjs";

const [source, ...configs] = process.argv.slice(2);
const names = source ? findConfigs(configs.length > 0 ? configs : ["papers"]).map(({ name }) => name) : [];

function faultOf(folder) {
  if (!existsSync(join(folder, "queries.csv"))) return "holds no run";
  const { run, rows, readings } = readResults(folder);
  if (run.quick) return "is a quick run";
  // --decide tries readings as its budget allows, and the report names those that it left.
  if (!run.looks && untriedReadings(run).length > 0) return "was run without --readings";
  const lacking = [...rows, ...readings.flatMap((reading) => reading.rows)].find((row) => !isUsable(row));
  return lacking && `has a cell with no result (${lacking.status})`;
}

function copyTables(from, to) {
  const isThere = (file) => existsSync(join(from, file));
  const run = JSON.parse(readFileSync(join(from, "run.json"), "utf8"));
  rmSync(to, { recursive: true, force: true });
  mkdirSync(to, { recursive: true });
  writeFileSync(join(to, "run.json"), `${JSON.stringify(run)}\n`);
  for (const file of ["results.csv", READINGS_TABLE, "points.csv"].filter(isThere))
    copyFileSync(join(from, file), join(to, file));
  const hasOwnCells = run.readings?.some(({ cells }) => cells.length > 0);
  for (const file of ["queries.csv", ...(hasOwnCells ? [READING_QUERIES_TABLE] : [])])
    writeFileSync(join(to, `${file}.gz`), packedQueries(join(from, file), run));
}

/** Of the charts, only the SVGs that the pages show are kept. The pages link to what is there, so what `plot` added goes. */
async function draw({ results, presentation }) {
  for (const file of readdirSync(results.folder).filter((name) => /\.(svg|png|pdf|vl\.json)$/.test(name)))
    rmSync(join(results.folder, file));
  for (const [name, { spec, values }] of chartSpecs(presentation, results, console.error))
    if (values) writeFileSync(join(results.folder, `${name}.svg`), svgFileOf(await renderSvg(spec), values));
}

for (const folder of names.map((name) => join(source, name))) {
  const fault = faultOf(folder);
  if (fault) {
    console.error(`error: ${folder} ${fault}. Nothing was copied.`);
    process.exit(2);
  }
}
for (const name of names) copyTables(join(source, name), join(REFERENCE, name));
// From the published tables, so that `plot` gives the same.
const experiments = readAllResults(REFERENCE).map((results) => ({
  results,
  presentation: currentPresentation(results, console.error),
}));
// The reference keeps the claims that judged it, for when its configs' settings change.
for (const { results, presentation } of experiments) {
  const file = join(results.folder, "run.json");
  const run = JSON.parse(readFileSync(file, "utf8"));
  writeFileSync(file, `${JSON.stringify({ ...run, config: { ...run.config, ...presentation } })}\n`);
}
writeOutcomes(experiments, REFERENCE);
for (const experiment of experiments) await draw(experiment);
console.log(`Report: ${writeIndexPage(REFERENCE, console.error)}`);
const pages = currentPages({
  leftOut: (message) => console.error(`note: ${message}`),
  needsEdit: (message) => {
    console.error(`error: ${message} Then run "npm run reference" again.`);
    process.exitCode = 1;
  },
});
for (const [path, text] of pages) writeFileSync(path, text);
