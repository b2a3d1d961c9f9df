// Hashes of the code, and of the versions of the packages that it uses. The build writes them, with scripts/fingerprints.mjs.
import { readFileSync } from "node:fs";
import type { CellJob } from "./protocol.js";

interface Fingerprints {
  /** Of all that can change a measurement. */
  all: string;
  /** Of what makes and reads data sets. */
  data: string;
  plugin: string;
  algorithms: Record<string, string>;
}

export const FINGERPRINTS: Fingerprints = JSON.parse(
  readFileSync(new URL("../../fingerprints.json", import.meta.url), "utf8"),
);

/** Of the measuring code, the query type and the algorithm. Editing another algorithm or a file reader leaves it as it is. */
export function codeFingerprintOf({ query, algorithm, plugin }: CellJob): string {
  return plugin ? FINGERPRINTS.plugin : FINGERPRINTS.algorithms[`${query} ${algorithm}`];
}
