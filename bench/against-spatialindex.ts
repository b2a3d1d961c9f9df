import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildTree } from "../dist/index/build-tree.js";
import { type Comparison, interleavedMedians, millisecondsOf, requireAgreement } from "./rounds.js";
import { samples, searchWindows } from "./samples.js";

const ROUNDS = 3;
const QUERIES = 2000;
const PEER = "libspatialindex";

export function againstSpatialindex(folder: string): Comparison[] {
  const [driver, pointFile, windowFile] = ["driver", "points", "windows"].map((name) => join(folder, name));
  const compiled = spawnSync("g++", ["-O2", "bench/spatialindex-driver.cpp", "-lspatialindex", "-o", driver]);
  if (compiled.status !== 0) {
    console.error(`note: ${PEER} is skipped. Its driver needs g++ and Debian's libspatialindex-dev.`);
    return [];
  }
  return samples(100_000, QUERIES).flatMap(({ name, points, windows }) => {
    writeFileSync(pointFile, points);
    writeFileSync(windowFile, windows);
    const insertAll = (): ReturnType<typeof buildTree> => buildTree(points, { pageSize: 4096, build: "insert" });
    let printed: number[] = [];
    const runDriver = (): number => {
      printed = execFileSync(driver, [pointFile, windowFile], { encoding: "utf8" }).split(" ").map(Number);
      return printed[0];
    };
    const tree = insertAll();
    const [ours, theirs] = interleavedMedians(ROUNDS, [() => millisecondsOf(insertAll), runDriver]);
    const readsBefore = tree.file.requests;
    requireAgreement(`windows, ${name}`, [searchWindows(tree, windows), printed[1]]);
    const reads = { ours: (tree.file.requests - readsBefore) / QUERIES, theirs: printed[2] / QUERIES };
    return [
      { work: `R* insertion, ${name}`, peer: PEER, unit: "ms", ours, theirs, atMost: 1 / 3 },
      { work: `reads per window, ${name}`, peer: PEER, unit: "nodes", ...reads, atMost: 1.05 },
    ];
  });
}
