// `query --count` from CSV to CSV, beside programs in C++ and Python that do only that.
import { join } from "node:path";
import type { Points } from "../dist/geometry/points.js";
import { sha256 } from "../dist/support/hash.js";
import { countJob, type Draw, Job, REPORT_PEAK, scipyPython, works, writeInputs } from "./jobs.js";
import { type Comparison, interleavedMedians, requireAgreement } from "./rounds.js";
import { aroundCities, onCircle, SIDE, uniformPoints, withPile } from "./samples.js";

const ROUNDS = 5;
const SIZE = 1_000_000;
const QUERIES = [
  { flags: ["rknn", "--k", "10"], k: "10", x: "1" },
  { flags: ["rann", "--x", "1.5"], k: "1", x: "1.5" },
];

/** Those that this machine can run. */
function peersIn(folder: string): { peer: string; command: string[]; atMost: number }[] {
  const program = join(folder, "count-peer");
  const hasCpp = works("g++", "-std=c++17", "-O3", "-march=native", "-pthread", "-o", program, "bench/count-peer.cpp");
  const python = scipyPython();
  if (!hasCpp) console.error("note: the C++ peer is skipped. It needs g++ and Debian's libnanoflann-dev.");
  return [
    ...(hasCpp ? [{ peer: "C++, nanoflann", command: [program], atMost: 1.5 }] : []),
    ...(python ? [{ peer: "SciPy, pandas", command: [python, "bench/count-peer.py"], atMost: 1 }] : []),
  ];
}

export function analystJob(folder: string): Comparison[] {
  const peers = peersIn(folder);
  return Object.entries({ uniform: uniformPoints, cities: aroundCities }).flatMap(([label, draw]) => {
    const files = writeInputs(folder, label, SIZE, draw);
    return QUERIES.flatMap(({ flags, k, x }) => {
      const jobs = [
        countJob(folder, flags, files),
        ...peers.map(({ command }) => new Job([...command, ...files, k, x], folder)),
      ];
      const alike = flags[0] === "rann" ? [countJob(folder, ["mrann", ...flags.slice(1)], files)] : [];
      const [ours, ...theirs] = interleavedMedians(
        ROUNDS,
        [...jobs, ...alike].map(({ run }) => run),
      );
      const work = `${flags.join(" ")}, ${label}`;
      requireAgreement(
        work,
        jobs.map(({ output }) => sha256(output)),
      );
      return [
        ...peers.map(({ peer, atMost }, i) => ({ work, peer, unit: "ms", ours, theirs: theirs[i], atMost })),
        ...alike.map(() => ({
          work: `m${work}`,
          peer: "rann",
          unit: "ms",
          ours: theirs[peers.length],
          theirs: ours,
          atMost: 1.25,
        })),
      ];
    });
  });
}

export function largeJob(folder: string): Comparison[] {
  const inputs = [10 * SIZE, SIZE].map((size) => writeInputs(folder, "uniform", size, uniformPoints));
  return QUERIES.flatMap(({ flags }) => {
    const [large, small] = inputs.map((files) => countJob(folder, flags, files, "--import", REPORT_PEAK));
    const [ours, theirs] = interleavedMedians(3, [large.run, small.run]);
    const work = `${flags.join(" ")}, 10 million`;
    return [
      { work, peer: "a tenth of the data", unit: "ms", ours, theirs, atMost: 13 },
      { work, peer: "1.5 GB", unit: "MB", ours: Number(large.lastMessage), theirs: 1536, atMost: 1 },
    ];
  });
}

const NEAR = QUERIES.map(({ flags }) => flags);
const ALL = [...NEAR, ["mrann", "--x", "1.5"], ["brfn"], ["mrfn"]];
const inPatch = (size: number, name: string): Points =>
  uniformPoints(size, name).map((at) => SIDE / 2 + (10 * at) / SIDE);
const onlyFacilities =
  (draw: Draw): Draw =>
  (size, name) =>
    (name === "facilities" ? draw : uniformPoints)(size, name);

/** Each layout with the queries that it is hard for. */
const SKEWED: [layout: string, draw: Draw, queries: string[][]][] = [
  ["a tenth at one place", withPile, ALL],
  ["facilities in a small patch", onlyFacilities(inPatch), NEAR],
  ["a circle", onCircle, ALL],
  ["facilities on a circle", onlyFacilities(onCircle), [...NEAR, ["brfn"]]],
];

/** Layouts and parameters whose answers are large or nearly tied, beside the same query on uniform points. */
export function skewedJobs(folder: string): Comparison[] {
  return [SIZE / 10, SIZE].flatMap((size) => {
    const uniform = writeInputs(folder, "uniform", size, uniformPoints);
    const compare = (layout: string, flags: string[], files: string[], usualFlags = flags): Comparison => {
      const jobs = [countJob(folder, flags, files), countJob(folder, usualFlags, uniform)];
      const [ours, theirs] = interleavedMedians(3, [jobs[0].run, jobs[1].run]);
      const work = `${flags.join(" ")}, ${layout}, ${size}`;
      return { work, peer: `${usualFlags.join(" ")}, uniform`, unit: "ms", ours, theirs, atMost: 3 };
    };
    return [
      ...SKEWED.flatMap(([layout, draw, queries]) => {
        const files = writeInputs(folder, "skewed", size, draw);
        return queries.map((flags) => compare(layout, flags, files));
      }),
      compare("uniform", ["rknn", "--k", String(size)], uniform, NEAR[0]),
      compare("uniform", ["rann", "--x", "1e6"], uniform, NEAR[1]),
    ];
  });
}
