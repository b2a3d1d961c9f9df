// How a config describes a data set: one source, then any of the transforms in the order listed here.

import * as z from "zod";
import { expected } from "../support/faults.js";
import {
  anyNumber,
  columnName,
  flag,
  listOf,
  numberFrom,
  oneOf,
  section,
  text,
  wholeNumber,
} from "../support/schema.js";
import { readSettingsSchema } from "./files/settings.js";
import { boundsSchema, generatorName, generatorOptions, MAX_POINTS } from "./generators.js";

const READING_KEYS = ["columns", "idColumn", "layer", ...Object.keys(readSettingsSchema.shape)];

/** Each kind of source, with the keys that belong to it alone. */
export const SOURCE_KEYS = {
  generator: ["size", "bounds", "dimensions", ...Object.keys(generatorOptions)],
  roads: [],
  file: ["edges", "edgesLayer", ...READING_KEYS],
  trace: READING_KEYS,
  dataset: ["standIns"],
  merge: [],
} satisfies Record<string, string[]>;

const column = z.union([z.string(), z.number()], { error: expected("a column's name or number") });

const MOST_DIMENSIONS = 64;
const range = z
  .tuple([anyNumber, anyNumber])
  .refine(([least, most]) => least <= most && Number.isFinite(most - least), {
    error: "must be [least, most].",
  });

/** A sheet may be called 2024. */
const layer = z.union([z.string(), z.number()], { error: expected("a name") });

export const dataSpecSchema = section({
  generator: generatorName.optional(),
  size: wholeNumber(1, MAX_POINTS).optional(),
  bounds: boundsSchema.optional(),
  dimensions: wholeNumber(2, MOST_DIMENSIONS).optional(),
  ...generatorOptions,
  file: text.optional(),
  columns: z
    .array(column, { error: expected("a list of the coordinates' columns") })
    .min(1)
    .max(MOST_DIMENSIONS)
    .optional(),
  idColumn: column.optional(),
  layer: layer.optional(),
  ...readSettingsSchema.shape,
  edges: text.optional(),
  edgesLayer: layer.optional(),
  trace: text.optional(),
  roads: wholeNumber(2, 1e7).optional(),
  dataset: text.optional(),
  standIns: listOf(text).optional(),
  merge: listOf(z.unknown(), 1).optional(),

  along: wholeNumber(1, MAX_POINTS).optional(),
  /** By name: the range to draw each from, or the column of the file to read. */
  values: z
    .record(columnName, z.union([range, column], { error: expected("a column, or a range such as [1, 5]") }))
    .optional(),
  /** A list such as "price:min,stars:max", or the name of a generator. */
  attributes: text.optional(),
  attributeCount: wholeNumber(1, 16).optional(),
  missing: z
    .union([z.enum(["error", "drop", "random"]), z.number()], { error: expected("error, drop, random or a number") })
    .optional(),
  project: z
    .tuple([numberFrom(-180, 180), numberFrom(-90, 90)], { error: expected("a centre, as [longitude, latitude]") })
    .optional(),
  scale: boundsSchema.optional(),
  distinct: flag.optional(),
  split: section({ share: numberFrom(0, 1).default(0.5), side: oneOf(["first", "rest"]) }).optional(),
  sample: wholeNumber(1, MAX_POINTS).optional(),
});

export type DataSpec = z.output<typeof dataSpecSchema>;
