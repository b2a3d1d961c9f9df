import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

/** The folder of real data sets. Tests that need it are skipped when it does not exist. */
export const REAL_DATA = process.env.RFN_BENCH_DATA ? resolve(process.env.RFN_BENCH_DATA) : "";

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "rfn-bench-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
