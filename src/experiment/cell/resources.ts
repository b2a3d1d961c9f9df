import { existsSync, readFileSync } from "node:fs";

const STATUS_FILE = "/proc/self/status";
const hasStatusFile = existsSync(STATUS_FILE);

/** The most resident memory so far. On Linux, getrusage would include the parent's at the time of the fork. */
export function peakMegabytes(): number {
  const highWaterMark = hasStatusFile ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS_FILE, "latin1"))?.[1] : undefined;
  return Number(highWaterMark ?? process.resourceUsage().maxRSS) / 1024;
}
