// Charts and claims: what a config says about its results.
import { z } from "zod";
import { anyNumber, expected, flag, listOf, mapOf, numberFrom, oneOf, section, text } from "../../support/schema.js";

export const scalar = z.union([z.number(), z.string(), z.boolean()], {
  error: expected("a number, a name, true or false"),
});
export type Scalar = z.output<typeof scalar>;

/** Picks cells: each key is `algorithm`, `part` or a swept parameter, with the value or values to keep. */
const filter = mapOf(z.union([scalar, z.array(scalar).min(1)], { error: expected("a value or a list of values") }));
export type Filter = z.output<typeof filter>;

/** A filter, or an algorithm's name as short for one. */
const subject = z
  .union([z.string(), filter], {
    error: expected("an algorithm's name or a map such as { algorithm: pfc, size: 100 }"),
  })
  .transform((value): Filter => (typeof value === "string" ? { algorithm: value } : value));

const scale = oneOf(["linear", "log"]);

export const chartSchema = section({
  name: text.regex(/^\w[\w.-]*$/, { error: "must be a plain file name: letters, digits, dots and dashes." }).optional(),
  title: text.optional(),
  type: oneOf(["line", "bar", "stacked", "scatter"]).optional(),
  x: text.optional(),
  y: z.union([z.string(), z.array(z.string()).min(1)], { error: expected("a column or a list of columns") }).optional(),
  yTitle: text.optional(),
  /** For a scatter of the points themselves: the input to draw. */
  data: text.optional(),
  scale: scale.default("linear"),
  xScale: scale.default("linear"),
  /** Whether a linear y axis for lines starts at 0. Bars always do. */
  zero: flag.default(true),
  band: z
    .union([z.literal("interval"), z.tuple([z.number().min(0).max(100), z.number().min(0).max(100)])], {
      error: expected('"interval" or two percentiles such as [5, 95]'),
    })
    .optional(),
  where: filter.default({}),
  each: text.optional(),
});
export type Chart = z.output<typeof chartSchema>;

export const claimSchema = section({
  text,
  where: filter.default({}),
  /** Whether the claim is made for every sweep point, or for at least one, as with "up to 100 times". */
  at: oneOf(["every", "some"]).default("every"),
  ratio: section({ metric: text, of: subject, to: subject }).optional(),
  bound: section({ metric: text, of: subject.optional() }).optional(),
  /** The number of queries after which `of`, with its precomputing, has cost less CPU time than `to`. */
  payoff: section({ of: subject, to: subject }).optional(),
  atLeast: anyNumber.optional(),
  atMost: anyNumber.optional(),
  ordering: section({
    metric: text,
    of: subject.optional(),
    by: text.default("algorithm"),
    ascending: listOf(scalar, 2).optional(),
    highest: scalar.optional(),
    lowest: scalar.optional(),
  }).optional(),
  trend: section({
    metric: text,
    of: subject.optional(),
    over: text,
    is: oneOf(["rising", "falling", "flat"]),
    tolerance: numberFrom(0).default(0.1),
  }).optional(),
});
export type Claim = z.output<typeof claimSchema>;

export const CLAIM_KINDS = ["ratio", "bound", "payoff", "ordering", "trend"] as const;

export const figureShape = {
  /** Axis titles for columns, and names to print for algorithms and swept values. */
  labels: mapOf(text).default({}),
  /** Further metrics for charts and claims: one column's mean in percent of another's. */
  percentages: mapOf(section({ of: text, in: text })).default({}),
  charts: listOf(chartSchema).default([]),
  claims: listOf(claimSchema).default([]),
};
