// What a plugin says of an algorithm, apart from its code.

import * as z from "zod";
import { expected } from "../../support/faults.js";
import { flag, listOf, mapOf, oneOf, section, text } from "../../support/schema.js";
import type { Algorithm } from "../algorithm.js";
import { QUERY_TYPES } from "../registry.js";
import { like } from "../rules.js";

export const COLUMN_NAME = /^[a-z]\w*$/i;
const columnName = text.regex(COLUMN_NAME, { error: "must be a letter and then letters, digits or underscores." });

export const descriptionSchema = section({
  query: oneOf(QUERY_TYPES.map(({ name }) => name)),
  name: text.regex(/^[a-z][\w.-]*$/i, { error: "must be a letter and then letters, digits, dots or dashes." }),
  exact: flag.default(true),
  trees: listOf(text).default([]),
  options: mapOf(
    z.union([z.number(), z.string(), z.boolean()], { error: expected("a number, a name, true or false") }),
  ).default({}),
  counters: z.record(columnName, text).default({}),
  phases: listOf(columnName).default([]),
  prepare: z.custom((value) => typeof value === "function", { error: "must be a function." }),
});

export type Description = Omit<z.output<typeof descriptionSchema>, "prepare">;

export type AlgorithmOutline = Omit<Algorithm, "prepare">;

export function outlineOf({ exact, options, phases, ...same }: Description): AlgorithmOutline {
  return {
    ...same,
    kind: exact ? "exact" : "approximate",
    source: { text: "a plugin", papers: [] },
    options: Object.fromEntries(Object.entries(options).map(([name, value]) => [name, like(value)])),
    phases: phases.length > 0 ? phases : undefined,
  };
}
