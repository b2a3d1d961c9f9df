// Whole commands from CSV to CSV, and their input files.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import type { Points } from "../dist/geometry/points.js";
import { millisecondsOf } from "./rounds.js";

/** Has a job's last message be its peak memory, in MB. */
export const REPORT_PEAK =
  'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS / 1024))';

/** With extra certificates, Node parses every root certificate at each start. */
const PLAIN_ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** A whole command, with what its last run printed. */
export class Job {
  output = Buffer.alloc(0);
  lastMessage = "";

  constructor(
    private readonly command: string[],
    private readonly folder: string,
  ) {}

  readonly run = (): number => {
    const [file, ...words] = this.command;
    const path = join(this.folder, "output.csv");
    const output = openSync(path, "w");
    const elapsed = millisecondsOf(() => {
      const { status, stderr } = spawnSync(file, words, {
        encoding: "utf8",
        env: PLAIN_ENVIRONMENT,
        stdio: ["ignore", output, "pipe"],
      });
      if (status !== 0) throw new Error(`${this.command.join(" ")} failed: ${stderr}`);
      this.lastMessage = stderr.trim().split("\n").at(-1) as string;
    });
    closeSync(output);
    this.output = readFileSync(path);
    return elapsed;
  };
}

export function writePoints(path: string, points: Points): string {
  const file = openSync(path, "w");
  let text = "x,y\n";
  for (let at = 0; at < points.length; at += 2) {
    text += `${points[at].toFixed(6)},${points[at + 1].toFixed(6)}\n`;
    if (text.length < 2 ** 16 && at + 2 < points.length) continue;
    writeSync(file, text);
    text = "";
  }
  closeSync(file);
  return path;
}

export type Draw = (size: number, name: string) => Points;

export function writeInputs(folder: string, label: string, size: number, draw: Draw): string[] {
  return ["facilities", "users"].map((name) =>
    writePoints(join(folder, `${name}-${label}-${size}.csv`), draw(size, name)),
  );
}

export function countJob(folder: string, flags: string[], [facilities, users]: string[], ...nodeFlags: string[]): Job {
  const inputs = flags[0].startsWith("m") ? ["--points", users] : ["--facilities", facilities, "--users", users];
  return new Job([process.execPath, ...nodeFlags, "dist/cli/main.js", "query", ...flags, ...inputs, "--count"], folder);
}

export const works = (file: string, ...words: string[]): boolean => spawnSync(file, words).status === 0;

export function scipyPython(): string | undefined {
  const python = ["python3", "/usr/bin/python3"].find((file) => works(file, "-c", "import scipy, pandas"));
  if (!python) console.error("note: the SciPy peer is skipped. It needs Debian's python3-scipy and python3-pandas.");
  return python;
}
