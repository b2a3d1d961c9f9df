// A config's own metrics: arithmetic on columns. It is parsed, and never run as code.
import jsep from "jsep";
import { FieldError, type KeyPath } from "../../support/faults.js";
import type { Presentation } from "../config/config-schema.js";

type Values = Record<string, number>;

export type Deriver = (values: Values) => Values;

export interface Formula {
  columns: string[];
  /** NaN where a column is missing. */
  valueAt(values: Values): number;
}

const OPERATIONS = new Map<string, (left: number, right: number) => number>([
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => left / right],
]);
const MOST_CHARACTERS = 1000;

export function parseFormula(text: string, path: KeyPath): Formula {
  const fault = (detail: string): FieldError =>
    new FieldError(
      path,
      `must be columns and numbers with + - * / and brackets, as in "cpu_ms + 10 * io". ${detail}`.trim(),
    );
  const columns: string[] = [];

  function compile(node: jsep.CoreExpression): Formula["valueAt"] {
    if (node.type === "Identifier") {
      columns.push(node.name);
      return (values) => (Object.hasOwn(values, node.name) ? values[node.name] : Number.NaN);
    }
    if (node.type === "Literal" && typeof node.value === "number") return () => node.value as number;
    if (node.type === "UnaryExpression" && node.operator === "-") {
      const operand = compile(node.argument as jsep.CoreExpression);
      return (values) => -operand(values);
    }
    if (node.type !== "BinaryExpression") throw fault("");
    const operation = OPERATIONS.get(node.operator);
    if (!operation) throw fault(`It has "${node.operator}".`);
    const [left, right] = [node.left, node.right].map((side) => compile(side as jsep.CoreExpression));
    return (values) => operation(left(values), right(values));
  }

  if (text.length > MOST_CHARACTERS) throw fault(`It may have ${MOST_CHARACTERS} characters.`);
  try {
    return { valueAt: compile(jsep(text) as jsep.CoreExpression), columns };
  } catch (cause) {
    throw cause instanceof FieldError ? cause : fault(`${(cause as Error).message}.`);
  }
}

export type Formulas = Pick<Presentation, "metrics" | "percentages">;

/** A reading may put formulas of its own in place of the config's. */
export function formulasUnder({ metrics, percentages, readings }: Presentation, reading: string): Formulas {
  const own = readings[reading];
  return { metrics: { ...metrics, ...own?.metrics }, percentages: { ...percentages, ...own?.percentages } };
}

/** Adds a config's `metrics` and then its `percentages` to some values. One that has no finite value is left out. */
export function deriverOf({ metrics = {}, percentages = {} }: Partial<Formulas>): Deriver {
  const formulas = [
    ...Object.entries(metrics).map(([name, text]) => [name, parseFormula(text, ["metrics", name]).valueAt] as const),
    ...Object.entries(percentages).map(
      ([name, share]) => [name, (values: Values) => (100 * values[share.of]) / values[share.in]] as const,
    ),
  ];
  return (measured) => {
    const values = { ...measured };
    for (const [name, valueAt] of formulas) {
      values[name] = valueAt(values);
      if (!Number.isFinite(values[name])) delete values[name];
    }
    return values;
  };
}

/** A column's unit goes by the end of its name. */
export function unitOf(column: string): string {
  if (/_ms(_low|_high)?$/.test(column)) return "milliseconds";
  if (/(^|_)io$|^node_reads$/.test(column)) return "pages";
  if (column.endsWith("_mb")) return "megabytes";
  return column.endsWith("_percent") ? "percent" : "a count";
}
