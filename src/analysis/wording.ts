import { COMMON_METRICS, knownMetrics } from "../experiment/results/columns.js";
import { unitOf } from "../experiment/results/metrics.js";
import type { Results } from "../experiment/results/read-results.js";
import { distinct } from "../support/collections.js";
import { parseDecimal } from "../support/numbers.js";

const PARAMETER_TITLES = new Map([
  ["k", "Number of neighbours, k"],
  ["x", "Approximation factor, x"],
  ["size", "Number of points"],
  ["dataset", "Data set"],
  ["storage.pageSize", "Page size (bytes)"],
  ["storage.buffer.pages", "Buffer size (pages)"],
  ["storage.buffer.percent", "Buffer size (% of the data)"],
  ["workload.count", "Number of queries"],
]);

/** In characters. */
const LONG_NAME = 22;

/** A number as short as it can be written without losing a digit: 0.001, 1.5, 2,500, 200k, 1M. */
export function shortNumber(value: number, useUnits = Math.abs(value) >= 1e4): string {
  const [unit, suffix] = (
    [
      [1e9, "G"],
      [1e6, "M"],
      [1e3, "k"],
    ] as const
  ).find(([size]) => Math.abs(value) >= size) ?? [1, ""];
  if (useUnits && (10 * value) % unit === 0) return `${value / unit}${suffix}`;
  return value.toLocaleString("en-US", { maximumSignificantDigits: 12 });
}

/** For an axis that may be at any scale. */
export function tickLabel(value: number): string {
  const size = Math.abs(value);
  return size > 0 && (size < 1e-4 || size >= 1e12) ? value.toExponential() : shortNumber(value);
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** An axis title without "per query" or, unless it starts with a name, a capital; and the unit that follows a number. */
export function withinSentence(title: string): { name: string; unit: string } {
  const [, name, unit = ""] = /^(.*?)(?: \(([^()]*)\))?$/s.exec(title.replace(" per query", "")) as string[];
  return {
    name: name.replace(/^(?!Hausdorff|Voronoi)[A-Z](?=[a-z]+\b)/, (letter) => letter.toLowerCase()),
    unit: unit === "" || unit.startsWith("%") ? unit : unit.includes(" of ") ? ` (${unit})` : ` ${unit}`,
  };
}

/** The words on a chart or in an outcome: the config's labels first, and then the defaults. */
export class Wording {
  private readonly labels: Map<string, string>;
  private readonly metrics: Map<string, string>;

  constructor(labels: Record<string, string>, { run }: Results) {
    this.labels = new Map(Object.entries(labels));
    this.metrics = knownMetrics(distinct(run.cells.map(({ query }) => query)));
  }

  /** The axis title for a metric or a parameter. */
  title(column: string): string {
    const words = column
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .replace(/[._-]/g, " ")
      .toLowerCase();
    return this.labels.get(column) ?? this.metrics.get(column) ?? PARAMETER_TITLES.get(column) ?? capitalised(words);
  }

  /** A metric within a sentence. */
  quantity(column: string): { name: string; unit: string } {
    const cost = this.metrics.has(column) ? /_(cpu_ms|io)$/.exec(column)?.[1] : undefined;
    return withinSentence(cost ? `${this.component(column)} ${COMMON_METRICS[cost]}` : this.title(column));
  }

  /** The legend entry for a metric that shares its axis with others, which carries the unit. */
  component(column: string): string {
    const part = /^(.+)_(?:cpu_ms|io)$/.exec(column)?.[1];
    return this.labels.get(column) ?? (part ? capitalised(part) : this.title(column));
  }

  /** The axis title for several metrics at once. */
  sharedTitle(columns: readonly string[]): string {
    const cost = ["cpu_ms", "io"].find((name) => columns.every((column) => column.endsWith(`_${name}`)));
    return columns.length > 1 && cost ? this.title(cost) : columns.map((column) => this.title(column)).join(", ");
  }

  /** Undefined for a metric that is no cost and no accuracy, or is the config's own. */
  bestOf(column: string): "lowest" | "highest" | undefined {
    if (column === "precision" || column === "recall") return "highest";
    const unit = unitOf(column);
    const isCounter = unit === "a count" && this.metrics.has(column) && !(column in COMMON_METRICS);
    return isCounter || (unit !== "a count" && unit !== "percent") ? "lowest" : undefined;
  }

  value(value: string): string {
    const number = parseDecimal(value);
    return this.labels.get(value) ?? (Number.isNaN(number) ? value : shortNumber(number));
  }

  private speaksForItself(value: string): boolean {
    return this.labels.has(value) || (Number.isNaN(parseDecimal(value)) && !/^(true|false)$/.test(value));
  }

  /** A value where no axis says what it is a value of, kept short for a legend. */
  namedValue(dimension: string, value: string): string {
    return this.speaksForItself(value) ? this.value(value) : `${dimension.split(".").at(-1)} = ${this.value(value)}`;
  }

  /** A swept parameter within a sentence: its symbol if its title ends in one, as in "Number of neighbours, k". */
  parameter(dimension: string): string {
    const { name } = this.quantity(dimension);
    return /^[A-Z]$/.test(name) ? dimension : (/, (\p{L})$/u.exec(name)?.[1] ?? name);
  }

  /**
   * Values of a parameter within a sentence, by the title of its axis: "UN and Map", "k = 10" or "200k objects".
   * Where the parameter has just been named, a long name is not repeated.
   */
  setting(dimension: string, values: readonly string[], isNamed = false): string {
    const list = listed(values.map((value) => this.value(value)));
    if (values.every((value) => this.speaksForItself(value))) return list;
    const name = this.parameter(dimension);
    // A title's brackets may hold a remark in place of a unit.
    const unit = /^(%| \S+$)/.exec(this.quantity(dimension).unit)?.[0] ?? "";
    if (isNamed && name.length > LONG_NAME) return `${list}${unit}`;
    const counted = /^number of (.+)/.exec(name)?.[1] ?? (/^[a-z]+[^aisu ]s\b/.test(name) && name);
    const isCount = counted && !unit && list !== "1" && values.every((value) => Number.isInteger(Number(value)));
    return isCount ? `${list} ${counted}` : `${name} = ${list}${unit}`;
  }
}

export function listed(items: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

/** A reading's name for a reader, who must always be told if it is exploratory. */
export function readingLabel(name: string, isExploratory: boolean | undefined, remark = ""): string {
  const remarks = [isExploratory && "exploratory", remark].filter(Boolean);
  return remarks.length > 0 ? `${name} (${remarks.join(", ")})` : name;
}
