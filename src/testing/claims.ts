import { presentationSchema } from "../experiment/config/config-schema.js";
import { judgeClaims } from "../report/claims/judge.js";
import { resultsOf } from "./results.js";

/** Judges one claim on some rows, and on those of other readings by name. `config` holds further keys. */
export function judge(claim, rows, others = {}, config = {}) {
  const readings = Object.fromEntries(
    Object.keys(others).map((name) => [name, { text: "", ...config.readings?.[name] }]),
  );
  const presentation = presentationSchema.parse({ ...config, readings, claims: [{ text: "", ...claim }] });
  const stored = Object.entries(others).map(([name, own]) => ({ name, rows: own }));
  return judgeClaims(presentation, resultsOf(rows, stored))[0];
}
