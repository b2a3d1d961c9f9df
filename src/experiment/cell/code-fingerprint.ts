import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { fingerprint } from "../../support/hash.js";

const CODE_ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** The code that can change a measurement. Editing a chart or a message elsewhere keeps stored cells valid. */
const MEASURED_CODE = ["support", "geometry", "storage", "index", "data", "queries", "experiment/cell"];

let known: string | undefined;

/** The build replaces this module by its result. */
export function codeFingerprint(): string {
  known ??= fingerprint(
    MEASURED_CODE.flatMap((folder) =>
      readdirSync(join(CODE_ROOT, folder), { recursive: true, encoding: "utf8" })
        .filter((file) => /(?<!\.d)\.[jt]s$/.test(file))
        .map((file) => file.split(sep).join("/"))
        .sort()
        .map((file) => readFileSync(join(CODE_ROOT, folder, file), "utf8").replaceAll("\r\n", "\n")),
    ),
  );
  return known;
}
