import { judgeClaims } from "../analysis/claims/judge.js";
import { claimRowsOf } from "../analysis/claims/tables.js";
import { presentationSchema } from "../experiment/config/config-schema.js";
import { resultsOf } from "./results.js";

/** One claim with some rows, and those of other readings by name. `config` holds further keys, and `run` those of run.json. */
export function experimentOf(claim, rows, others = {}, config = {}, run = {}) {
  const readings = Object.fromEntries(
    Object.keys(others).map((name) => [name, { text: "", ...config.readings?.[name] }]),
  );
  const presentation = presentationSchema.parse({ ...config, readings, claims: [{ text: "", ...claim }] });
  const stored = Object.entries(others).map(([name, own]) => ({ name, rows: own }));
  return { presentation, results: resultsOf(rows, stored, { config: presentation, ...run }) };
}

/** That claim's row of claims.csv. */
export function judge(...parts) {
  const experiment = experimentOf(...parts);
  return claimRowsOf(experiment, judgeClaims([experiment]))[0];
}
