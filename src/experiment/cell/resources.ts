import { existsSync, readFileSync } from "node:fs";

function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Does some work and takes its CPU time. The process's clock also counts the compiler's threads, and the wall
 * clock also counts other processes. Both are upper bounds on this thread's time, so the smaller is taken.
 */
export function timed<Result>(work: () => Result): { result: Result; cpuMs: number } {
  const cpuStart = cpuMilliseconds();
  const wallStart = performance.now();
  const result = work();
  return { result, cpuMs: Math.min(performance.now() - wallStart, cpuMilliseconds() - cpuStart) };
}

const STATUS_FILE = "/proc/self/status";
const hasStatusFile = existsSync(STATUS_FILE);

/** The most resident memory so far. On Linux, getrusage would include the parent's at the time of the fork. */
export function peakMegabytes(): number {
  const highWaterMark = hasStatusFile ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS_FILE, "latin1"))?.[1] : undefined;
  return Number(highWaterMark ?? process.resourceUsage().maxRSS) / 1024;
}
