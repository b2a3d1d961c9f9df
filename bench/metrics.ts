// `query --count` on the globe and on roads, from CSV to CSV, beside scripts with SciPy.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { loadCities } from "../dist/data/cities.js";
import { existingDataDir } from "../dist/data/data-dir.js";
import { scatterAround } from "../dist/data/transforms.js";
import { countOf, type Points, pickRows } from "../dist/geometry/points.js";
import { randomOrder } from "../dist/support/random.js";
import { randomStream } from "../dist/support/random-streams.js";
import { countJob, Job, REPORT_PEAK, scipyPython, writePoints } from "./jobs.js";
import { type Comparison, interleavedMedians } from "./rounds.js";

const ROUNDS = 5;
const NEAREST = ["rknn", "--k", "1"];
const GEODESIC = ["--metric", "geodesic"];
/** The scripts give a tied user to one facility only, and one of them measures on a sphere. */
const MOST_DISAGREEMENT = 0.01;

function countsIn({ output }: Job): number[] {
  const counts: number[] = [];
  for (const line of String(output).trim().split("\n").slice(1)) {
    const [query, count] = line.split(",").map(Number);
    counts[query] = count;
  }
  return counts;
}

function againstScript(work: string, job: Job, script: string[], folder: string): Comparison[] {
  const python = scipyPython();
  if (!python) return [];
  const peer = new Job([python, ...script], folder);
  const [ours, theirs] = interleavedMedians(ROUNDS, [job.run, peer.run]);
  const [counts, peerCounts] = [job, peer].map(countsIn);
  const total = counts.reduce((sum, count) => sum + count);
  const apart = counts.reduce((sum, count, query) => sum + Math.abs(count - peerCounts[query]), 0);
  if (!(apart <= MOST_DISAGREEMENT * total))
    throw new Error(`${work}: the sides disagree: their counts differ by ${apart} of ${total}.`);
  return [{ work, peer: "SciPy, pandas", unit: "ms", ours, theirs, atMost: 1 }];
}

function withTenTimesTheUsers(folder: string, query: string, flags: string[], files: string[]): Comparison[] {
  const [facilities, users, moreUsers] = files;
  const [large, small] = [moreUsers, users].map((file) =>
    countJob(folder, flags, [facilities, file], "--import", REPORT_PEAK),
  );
  const [ours, theirs] = interleavedMedians(3, [large.run, small.run]);
  const row = { work: `${query}, ten times the users`, peer: "a tenth of them", atMost: 12 };
  return [
    { ...row, unit: "ms", ours, theirs },
    { ...row, unit: "MB", ours: Number(large.lastMessage), theirs: Number(small.lastMessage) },
  ];
}

export function globeJobs(folder: string): Comparison[] {
  const byCountry = loadCities();
  // The facilities are fewer than the cities, and would otherwise leave out the last countries.
  const cities = pickRows(byCountry, randomOrder(randomStream(1, "cities"), countOf(byCountry), countOf(byCountry)));
  const files = Object.entries({ facilities: 1e5, users: 1e6, "more-users": 1e7 }).map(([name, size]) =>
    writePoints(join(folder, `globe-${name}.csv`), scatterAround(cities, size, randomStream(1, name))),
  );
  const onGlobe = (flags: string[]): Job => countJob(folder, [...flags, ...GEODESIC], files);
  return [
    ...againstScript("rknn --k 1, geodesic", onGlobe(NEAREST), ["bench/globe-peer.py", files[0], files[1]], folder),
    ...[NEAREST, ["brfn"]].flatMap((flags) => {
      const work = `${flags.join(" ")}, geodesic`;
      const [ours, theirs] = interleavedMedians(ROUNDS, [onGlobe(flags).run, countJob(folder, flags, files).run]);
      return [
        { work, peer: "the same in the plane", unit: "ms", ours, theirs, atMost: 2 },
        ...withTenTimesTheUsers(folder, work, [...flags, ...GEODESIC], files),
      ];
    }),
  ];
}

/** The numbers on those lines of a DIMACS file that start with a letter. */
function dimacsRows(path: string, letter: string): number[][] {
  const lines = String(gunzipSync(readFileSync(path))).split("\n");
  return lines.filter((line) => line[0] === letter).map((line) => line.split(" ").slice(1).map(Number));
}

export function roadJobs(folder: string): Comparison[] {
  const [nodeFile, edgeFile] = ["co", "gr"].map((kind) =>
    join(existingDataDir(process.env.RFN_BENCH_DATA), `USA-road-d.DE.${kind}.gz`),
  );
  if (!existsSync(nodeFile) || !existsSync(edgeFile)) {
    console.error(`note: roads is skipped. It needs ${nodeFile} and ${edgeFile}, from the 9th DIMACS challenge.`);
    return [];
  }
  const writeTable = (name: string, header: string, rows: number[][]): string => {
    writeFileSync(join(folder, name), `${[header, ...rows].join("\n")}\n`);
    return join(folder, name);
  };
  const nodes = dimacsRows(nodeFile, "v").map(([id, x, y]) => [id, x / 1e6, y / 1e6]);
  const network = [
    writeTable("nodes.csv", "id,x,y", nodes),
    writeTable("edges.csv", "from,to,length", dimacsRows(edgeFile, "a")),
  ];
  const users: Points = Float64Array.from(nodes.flatMap(([, x, y]) => [x, y]));
  const files = Object.entries({
    facilities: pickRows(users, randomOrder(randomStream(1, "facilities"), countOf(users), 1000).subarray(0, 1000)),
    users,
    "more-users": scatterAround(users, 10 * countOf(users), randomStream(1, "users")),
  }).map(([name, points]) => writePoints(join(folder, `road-${name}.csv`), points));
  const flags = [...NEAREST, "--metric", "network", "--nodes", network[0], "--edges", network[1]];
  const work = "rknn --k 1, Delaware";
  const script = ["bench/roads-peer.py", files[0], files[1], ...network];
  return [
    ...againstScript(work, countJob(folder, flags, files), script, folder),
    ...withTenTimesTheUsers(folder, work, flags, files),
  ];
}
