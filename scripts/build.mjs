// Compiles src/ into an empty dist/. A stale file there would count toward the code fingerprint of stored results.
import { execSync } from "node:child_process";
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { bundle } from "./bundle.mjs";
import { writeEpsgTable } from "./epsg-table.mjs";
import { fingerprintsOf } from "./fingerprints.mjs";

rmSync("dist", { recursive: true, force: true });
try {
  execSync("tsc", { stdio: "inherit" });
} catch {
  process.exit(1);
}
cpSync("src/report/page/assets", "dist/report/page/assets", { recursive: true });
writeEpsgTable();
const fingerprints = await fingerprintsOf();
await bundle();
writeFileSync("dist/fingerprints.json", JSON.stringify(fingerprints));
chmodSync("dist/cli/main.js", 0o755);
