// What a plugin says of an algorithm, apart from its code.

import * as z from "zod";
import { expected } from "../../support/faults.js";
import { columnName, flag, listOf, mapOf, section, text } from "../../support/schema.js";
import type { Algorithm } from "../algorithm.js";
import { DOMINATED_QUERIES } from "../fdl/dominance.js";
import { like } from "../rules.js";
import { METRICS } from "../signatures.js";

export const plainName = text.regex(/^[a-z][\w.-]*$/i, {
  error: "must be a letter and then letters, digits, dots or dashes.",
});
export const defaultValue = z.union([z.number(), z.string(), z.boolean()], {
  error: expected("a number, a name, true or false"),
});
export const callback = z.custom((value) => typeof value === "function", { error: "must be a function." });

export const descriptionSchema = section({
  query: text,
  name: plainName,
  exact: flag.default(true),
  trees: listOf(text).default([]),
  options: mapOf(defaultValue).default({}),
  counters: z.record(columnName, text).default({}),
  phases: listOf(columnName).default([]),
  prepare: callback,
});

export type Description = Omit<z.output<typeof descriptionSchema>, "prepare">;

export type AlgorithmOutline = Omit<Algorithm, "prepare">;

export function outlineOf({ exact, options, phases, ...same }: Description): AlgorithmOutline {
  return {
    ...same,
    kind: exact ? "exact" : "approximate",
    source: { text: "a plugin", papers: [] },
    // Only there does a plugin get its distances from us.
    metrics: DOMINATED_QUERIES.some((query) => query === same.query) ? METRICS : undefined,
    options: Object.fromEntries(Object.entries(options).map(([name, value]) => [name, like(value)])),
    phases: phases.length > 0 ? phases : undefined,
  };
}
