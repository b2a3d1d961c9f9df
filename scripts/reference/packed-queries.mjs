// A table of queries, made small enough to publish. With several seeds, claims and intervals use only each seed's means,
// up to each query at which some algorithm stops. So a run of queries becomes one row of means.
import { gzipSync } from "node:zlib";
import { columnOf } from "../../dist/experiment/results/columns.js";
import { readCsv } from "../../dist/experiment/results/csv.js";
import { groupBy } from "../../dist/support/collections.js";
import { toCsv } from "../../dist/support/csv-text.js";
import { mean } from "../../dist/support/statistics.js";

const LEFT_OUT = ["checksum", "query_x", "query_y"];

/** A chart of single queries is drawn from so many seeds, and from the means of the others. */
const DRAWN_SEEDS = 3;

/** Whether the seed of a record keeps each of its queries. A lone seed's interval is made from them. */
function needsEachQuery({ config, seed: firstSeed, cells, readings = [] }) {
  const hasLoneSeed = [...cells, ...readings.flatMap((reading) => reading.cells)].some(({ seeds }) => !seeds);
  const drawsQueries = config.charts.some(({ band, type }) => Array.isArray(band) || type === "scatter");
  return ({ reading, seed }) => hasLoneSeed || (drawsQueries && !reading && Number(seed) < firstSeed + DRAWN_SEEDS);
}

/** Splits one seed's queries where some algorithm stops, and where other columns have values. */
function runsOf(records, ends, measures) {
  const filled = (record) => measures.map((column) => record[column] === "").join();
  const runs = [];
  for (const [i, record] of records.entries()) {
    if (i === 0 || ends.has(i) || filled(record) !== filled(records[i - 1])) runs.push([]);
    runs.at(-1).push(record);
  }
  return runs;
}

export function packedQueries(path, run) {
  const records = readCsv(path);
  const columns = Object.keys(records[0]).filter((column) => !LEFT_OUT.includes(column));
  const keys = ["reading", ...run.dimensions.map(columnOf), "algorithm", "seed"];
  const measures = columns.filter((column) => column !== "query" && !keys.includes(column));
  const ends = new Set([run, ...(run.readings ?? [])].flatMap(({ cells }) => cells.map((cell) => cell.workload.count)));
  const bySeed = [...groupBy(records, (record) => keys.map((key) => record[key]).join()).values()];
  for (const own of bySeed) ends.add(own.length);

  const isKept = needsEachQuery(run);
  const runs = bySeed.flatMap((own) => (isKept(own[0]) ? own.map((record) => [record]) : runsOf(own, ends, measures)));
  const fieldOf = (own, column) => {
    if (own.length === 1 || keys.includes(column) || own[0][column] === "") return own[0][column];
    if (column === "query") return `${own[0].query}-${own.at(-1).query}`;
    return Number(mean(own.map((record) => Number(record[column]))).toPrecision(12));
  };
  const rows = runs.map((own) => columns.map((column) => fieldOf(own, column)));
  return gzipSync(toCsv([columns, ...rows]), { level: 9 });
}
