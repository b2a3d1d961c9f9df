import seedrandom from "seedrandom";
import { fingerprint } from "./hash.js";
import type { Random } from "./random.js";

/** An independent stream for each list of names, so that no consumer can shift another's numbers. */
export function randomStream(...names: (string | number)[]): Random {
  return seedrandom(fingerprint(names));
}
