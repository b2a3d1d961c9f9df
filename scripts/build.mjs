// Compiles src/ into an empty dist/. A stale file there would count toward the code fingerprint of stored results.
import { execSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { bundle } from "./bundle.mjs";

rmSync("dist", { recursive: true, force: true });
try {
  execSync("tsc", { stdio: "inherit" });
} catch {
  process.exit(1);
}
await bundle();
chmodSync("dist/cli/main.js", 0o755);
