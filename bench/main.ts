// npm run bench [-- flatbush spatialindex analyst large skewed globe roads monitoring cells]
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { formatTable } from "../dist/cli/terminal.js";
import { unknownName } from "../dist/support/faults.js";
import { formatNumber } from "../dist/support/numbers.js";
import { againstFlatbush } from "./against-flatbush.js";
import { againstSpatialindex } from "./against-spatialindex.js";
import { analystJob, largeJob, skewedJobs } from "./analyst-job.js";
import { cellCosts } from "./cells.js";
import { globeJobs, roadJobs } from "./metrics.js";
import { monitoring } from "./monitoring.js";
import type { Comparison } from "./rounds.js";

const PARTS: Record<string, (folder: string) => Comparison[]> = {
  flatbush: againstFlatbush,
  spatialindex: againstSpatialindex,
  analyst: analystJob,
  large: largeJob,
  skewed: skewedJobs,
  globe: globeJobs,
  roads: roadJobs,
  monitoring,
  cells: cellCosts,
};

function rowOf({ work, peer, unit, ours, theirs, atMost }: Comparison): string[] {
  const target = atMost === undefined ? ["", ""] : [formatNumber(atMost), ours / theirs <= atMost ? "met" : "missed"];
  return [work, peer, unit, ...[ours, theirs, ours / theirs].map(formatNumber), ...target];
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(unknownName(unknown, Object.keys(PARTS)));
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
const folder = mkdtempSync(join(tmpdir(), "rfn-bench-"));
try {
  for (const name of names) {
    const rows = PARTS[name](folder).map(rowOf);
    const header = ["work", "against", "unit", "ours", "theirs", "ratio", "at most", "target"];
    if (rows.length > 0) console.log(`\n${formatTable([header, ...rows])}`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
