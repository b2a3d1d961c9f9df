// Quality attributes, generated or read from columns. Inside the program, lower is always better.
import { countOf } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import type { Random } from "../support/random.js";
import { attributeCount, type Dataset, rowsOf } from "./dataset.js";

export interface AttributeColumn {
  name: string;
  better: "min" | "max";
}

/** What becomes of a row with an empty value: an error, or it is dropped, or gets a number or a random value. */
export type MissingRule = "error" | "drop" | "random" | number;

export function parseAttributeList(text: string): AttributeColumn[] {
  return text.split(",").map((item) => {
    const [, name, better] = /^\s*(.+?)\s*:\s*(min|max)\s*$/.exec(item) ?? [];
    if (!name) throw new InputError(`"${item}" must be a column and a direction, as in price:min or stars:max.`);
    return { name, better: better as AttributeColumn["better"] };
  });
}

/** Turns one value for each column, or rows of them, so that lower is better. */
export function oriented(values: Float64Array, columns: readonly Pick<AttributeColumn, "better">[]): Float64Array {
  return values.map((value, i) => (columns[i % columns.length].better === "max" ? -value : value));
}

/** The rows that have all their values. */
export function completeRows(values: Float64Array, width: number): Int32Array {
  const isComplete = (row: number): boolean => !values.subarray(width * row, width * (row + 1)).some(Number.isNaN);
  return new Int32Array(values.length / width).map((_, row) => row).filter(isComplete);
}

/** Settles the missing values of columns as they were read, and stretches each onto 0..1 with 0 the best. */
export function normalised(
  read: Dataset,
  columns: readonly AttributeColumn[],
  missing: MissingRule,
  random: Random,
): Dataset {
  const width = attributeCount(read);
  const raw = read.attributes as Float64Array;
  const dataset = missing === "drop" ? rowsOf(read, completeRows(raw, width)) : read;
  const filled = (dataset.attributes as Float64Array).map((value) =>
    Number.isNaN(value) && typeof missing === "number" ? missing : value,
  );
  const attributes = oriented(filled, columns);
  for (let column = 0; column < width; column++) {
    const known = attributes.filter((value, i) => i % width === column && !Number.isNaN(value));
    const low = known.reduce((a, b) => Math.min(a, b), Infinity);
    const high = known.reduce((a, b) => Math.max(a, b), -Infinity);
    for (let i = column; i < attributes.length; i += width) {
      attributes[i] = Number.isNaN(attributes[i]) ? random() : (attributes[i] - low) / (high - low) || 0;
    }
  }
  return { ...dataset, attributes };
}

export const ATTRIBUTE_GENERATORS = ["IN", "AC"] as const;
export type AttributeGenerator = (typeof ATTRIBUTE_GENERATORS)[number];

/** Independent or anti-correlated values in 0..1. */
export function withGeneratedAttributes(
  dataset: Dataset,
  generator: AttributeGenerator,
  width: number,
  random: Random,
): Dataset {
  const attributes = new Float64Array(width * countOf(dataset.points));
  if (generator === "IN") return { ...dataset, attributes: attributes.map(() => random()) };
  const row = new Float64Array(width);
  for (let at = 0; at < attributes.length; ) {
    if (!drawAntiCorrelated(row, random)) continue;
    attributes.set(row, at);
    at += width;
  }
  return { ...dataset, attributes };
}

/** After Börzsönyi, Kossmann and Stocker: start on the diagonal, near its middle, and trade between attributes. */
function drawAntiCorrelated(row: Float64Array, random: Random): boolean {
  let sum = 0;
  for (let i = 0; i < 12; i++) sum += random();
  const level = 0.25 + sum / 24;
  row.fill(level);
  for (let i = 0; i < row.length; i++) {
    const moved = (2 * random() - 1) * Math.min(level, 1 - level);
    row[i] += moved;
    row[(i + 1) % row.length] -= moved;
  }
  return row.every((value) => value >= 0 && value <= 1);
}
