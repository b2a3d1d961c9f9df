// What the harness costs around the queries, against another build of it: RFN_BENCH_PEER names the folder of a built clone.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../dist/support/files.js";
import { type Comparison, interleavedMedians, millisecondsOf } from "./rounds.js";

const FORTY_CELLS = {
  query: "mrfn",
  seeds: 10,
  sweep: { shape: ["uniform", "clusters"] },
  data: { points: { generator: "$shape", size: 200 } },
  workload: { count: 10 },
  algorithms: ["pfc", "chfc"],
};

/** Of the children that this process has waited for, with theirs. Only Linux tells. */
function childrenCpuSeconds(): number {
  const stat = readFileSync("/proc/self/stat", "utf8");
  const [user, system] = stat
    .slice(stat.lastIndexOf(")") + 2)
    .split(" ")
    .slice(13, 15)
    .map(Number);
  return (user + system) / 100;
}

export function cellCosts(folder: string): Comparison[] {
  const peer = process.env.RFN_BENCH_PEER;
  if (!peer) return [];
  const run = (root: string, ...words: string[]): void => {
    const args = [join(root, "dist/cli/main.js"), "run", ...words, "--out", mkdtempSync(join(folder, "results-"))];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 26 });
    if (status !== 0) throw new Error(stderr);
  };
  const config = join(folder, "forty.json");
  writeFileSync(config, JSON.stringify(FORTY_CELLS));
  const secondsOf =
    (root: string, ...flags: string[]) =>
    (): number =>
      millisecondsOf(() => run(root, config, ...flags)) / 1000;
  const [theirs, timed, counted] = interleavedMedians(3, [
    secondsOf(peer),
    secondsOf(PACKAGE_ROOT),
    secondsOf(PACKAGE_ROOT, "--counts-only"),
  ]);
  const [theirCpu, ourCpu] = [peer, PACKAGE_ROOT].map((root) => {
    const before = childrenCpuSeconds();
    run(root, "papers", "--quick");
    return childrenCpuSeconds() - before;
  });
  return [
    { work: "40 small cells", peer, unit: "s", ours: timed, theirs, atMost: 1 / 2 },
    { work: "the same with --counts-only", peer, unit: "s", ours: counted, theirs, atMost: 1 / 8 },
    { work: "run papers --quick", peer, unit: "CPU s", ours: ourCpu, theirs: theirCpu, atMost: 1 / 2 },
  ];
}
