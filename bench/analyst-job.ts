import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../dist/support/hash.js";
import { type Comparison, interleavedMedians, millisecondsOf, requireAgreement } from "./rounds.js";
import { uniformPoints } from "./samples.js";

const ROUNDS = 3;
const SIZE = 1_000_000;
const FACTOR = "1.5";

/** A whole command, with what its last run printed and used. */
class Job {
  outputHash = "";
  peakMb = 0;

  constructor(private readonly command: string[]) {}

  readonly run = (): number => {
    let output = "";
    const elapsed = millisecondsOf(() => {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ["-r", "./bench/report-peak.cjs", ...this.command],
        {
          encoding: "utf8",
          maxBuffer: 2 ** 28,
        },
      );
      if (status !== 0) throw new Error(`${this.command.join(" ")} failed: ${stderr}`);
      output = stdout;
      this.peakMb = Number(stderr);
    });
    this.outputHash = sha256(output);
    return elapsed;
  };
}

function writeInputs(folder: string, size: number): string[] {
  return ["facilities", "users"].map((name) => {
    const points = uniformPoints(size, name);
    const rows = Array.from(
      { length: size },
      (_, i) => `${points[2 * i].toFixed(6)},${points[2 * i + 1].toFixed(6)}\n`,
    );
    const path = join(folder, `${name}-${size}.csv`);
    writeFileSync(path, `x,y\n${rows.join("")}`);
    return path;
  });
}

function queryJob([facilities, users]: string[]): Job {
  return new Job([
    "dist/cli/main.js",
    "query",
    "rann",
    "--facilities",
    facilities,
    "--users",
    users,
    "--x",
    FACTOR,
    "--count",
  ]);
}

export function analystJob(folder: string): Comparison[] {
  const files = writeInputs(folder, SIZE);
  const query = queryJob(files);
  const script = new Job(["bench/flatbush-rann.mjs", ...files, FACTOR]);
  const tenth = queryJob(writeInputs(folder, SIZE / 10));
  const [ours, ofScript, ofTenth] = interleavedMedians(ROUNDS, [query.run, script.run, tenth.run]);
  const work = "query rann --count";
  requireAgreement(work, [query.outputHash, script.outputHash]);
  return [
    { work, peer: "flatbush script", unit: "ms", ours, theirs: ofScript, atMost: 0.5 },
    { work, peer: "a tenth of the data", unit: "ms", ours, theirs: ofTenth, atMost: 15 },
    { work, peer: "1 GB", unit: "MB", ours: query.peakMb, theirs: 1024, atMost: 1 },
  ];
}
