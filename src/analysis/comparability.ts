// Costs that cannot be set side by side: I/O that was not counted, and times of different runtimes.
import { type Formulas, parseFormula, unitOf } from "../experiment/results/metrics.js";
import type { Results, Row } from "../experiment/results/read-results.js";
import { distinct, groupBy } from "../support/collections.js";

/** The measured columns that a metric is derived from. */
function columnsBehind(metric: string, formulas: Formulas): string[] {
  const { metrics, percentages } = formulas;
  const { [metric]: _, ...earlier } = metrics;
  if (Object.hasOwn(percentages, metric))
    return Object.values(percentages[metric]).flatMap((column) => columnsBehind(column, { metrics, percentages: {} }));
  if (!Object.hasOwn(metrics, metric)) return [metric];
  const { columns } = parseFormula(metrics[metric], []);
  return columns.flatMap((column) => columnsBehind(column, { metrics: earlier, percentages: {} }));
}

/** True for a metric that a run without times cannot give. Memory counts too, since such cells share a process. */
export function needsTiming(metric: string, formulas: Formulas): boolean {
  return columnsBehind(metric, formulas).some((column) => ["milliseconds", "megabytes"].includes(unitOf(column)));
}

/** True for results that have only counts. */
export function isUntimed({ run, rows }: Results): boolean {
  return run.hasUntimedRows === true && rows.every(({ values }) => !("cpu_ms" in values));
}

const isIo = (column: string): boolean => unitOf(column.replace(/_(low|high)$/, "")) === "pages";

/** Its zeros would pass for the lowest I/O. */
export function withoutUncounted(row: Row): Row {
  if (!row.uncounted) return row;
  const without = (values: Row["values"]): Row["values"] =>
    Object.fromEntries(Object.entries(values).filter(([column]) => !isIo(column)));
  return { ...row, values: without(row.values), queries: row.queries.map(without) };
}

/** What a reader must know before comparing some rows on some metrics. */
export function comparabilityNotes(
  rows: readonly Row[],
  metrics: readonly string[],
  formulas: Formulas,
  labels: Record<string, string> = {},
): string[] {
  const namesOf = (some: readonly Row[]): string =>
    distinct(
      some.map(({ coordinates: { algorithm } }) => (Object.hasOwn(labels, algorithm) ? labels[algorithm] : algorithm)),
    ).join(", ");
  const columns = metrics.flatMap((metric) => columnsBehind(metric, formulas));
  const uncounted = columns.some(isIo) ? rows.filter((row) => row.uncounted) : [];
  const dependsOnRuntime = metrics.some((metric) => needsTiming(metric, formulas));
  const byRuntime = groupBy(
    rows.filter(({ values }) => "cpu_ms" in values),
    ({ runtime = "Node" }) => runtime,
  );
  const runtimes = [...byRuntime].map(([runtime, own]) => `${namesOf(own)} in ${runtime}`);
  return [
    ...(uncounted.length > 0 ? [`The I/O of ${namesOf(uncounted)} is not counted, as it reads no page.`] : []),
    ...(dependsOnRuntime && runtimes.length > 1
      ? [`This compares runtimes as well as algorithms: ${runtimes.join("; ")}.`]
      : []),
  ];
}
