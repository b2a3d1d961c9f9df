// How a run's settings relate to those that were written down.
import { distinct } from "../../support/collections.js";
import { fingerprint } from "../../support/hash.js";
import type { Assignment } from "./assignments.js";
import { childOf } from "./config-file.js";
import { SETTING_KEYS } from "./config-schema.js";
import type { ExtendedConfig } from "./extends.js";

const MEASURED_KEYS = ["params", "sweep", ...SETTING_KEYS, "parts"];
/** More algorithms, more time and other seeds leave a paper's setting as it is. */
const HARMLESS = /^(algorithms|limits|seed)(\.|$)/;

/** The keys by which `extends` and `--set` depart from the experiment that they start from. */
export function changedKeys({ own = {}, base }: ExtendedConfig, assignments: readonly Assignment[]): string[] {
  const keys = [
    ...(base ? changedKeys(base, []) : []),
    ...MEASURED_KEYS.filter((key) => key in own),
    ...assignments.map(({ key }) => key),
  ];
  return distinct(keys).filter((key) => !HARMLESS.test(key));
}

/** A hash of all in a config that says what is run. Charts, claims and labels are no part of it. */
export function settingsFingerprint({ value }: ExtendedConfig): string {
  // Keys that format 1 began without count only where they are set, so that its stored hashes still match.
  const later = ["seeds", "maxSeeds"].flatMap((key) => value[key] ?? []);
  return fingerprint([...[...MEASURED_KEYS, "quick"].map((key) => value[key] ?? null), ...later]);
}

/** The same for what a reading changes. */
export function readingFingerprint({ value }: ExtendedConfig, name: string): string {
  const reading = Object(childOf(value.readings, name));
  const keys = [...MEASURED_KEYS, "quick", "seeds", "where", "affects", "options"];
  return fingerprint([...keys.map((key) => reading[key] ?? null), ...[reading.maxSeeds ?? []].flat()]);
}
