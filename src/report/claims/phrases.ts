// Words for what a claim compares.
import type { Filter } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { formatNumber } from "../../support/numbers.js";
import type { Range } from "./check.js";

/** A number alone says nothing. */
export function nameOf(dimension: string, value: string): string {
  return Number.isNaN(Number(value)) ? value : `${dimension}=${value}`;
}

export function describeMetric(metric: string, of: Filter | undefined): string {
  const names = Object.entries(of ?? {}).map(([dimension, values]) =>
    [values]
      .flat()
      .map((value) => nameOf(dimension, String(value)))
      .join(" and "),
  );
  return names.length > 0 ? `${metric} of ${names.join(" ")}` : metric;
}

export function describeRange({ least, most, isStrict }: Range, spelt = formatNumber): string {
  if (most === Infinity) return `${isStrict ? "above" : "at least"} ${spelt(least)}`;
  return least === -Infinity ? `at most ${spelt(most)}` : `from ${spelt(least)} to ${spelt(most)}`;
}

function valuesOn(rows: Row[], dimension: string): string {
  return distinct(rows.map((row) => row.coordinates[dimension])).join("/");
}

/** The dimensions that set some cases apart. */
export function namingOf(cases: Row[][], dimensions: string[]): string[] {
  return dimensions.filter((dimension) => distinct(cases.map((rows) => valuesOn(rows, dimension))).length > 1);
}

export function labelOf(rows: Row[], naming: string[]): string {
  const names = naming.flatMap((dimension) => {
    const value = valuesOn(rows, dimension);
    return value === "" ? [] : nameOf(dimension, value);
  });
  return names.join(" ");
}

export function labelled(...texts: (string | undefined)[]): string {
  return texts.filter(Boolean).join(": ");
}
