// The list `algorithms`: built-in ones, those of plugins, and outside programs.
import { resolve } from "node:path";
import * as z from "zod";
import { optionsOf, refusalOf, takesMetric } from "../../queries/algorithm.js";
import type { QueryType } from "../../queries/query-type.js";
import type { MetricName } from "../../queries/signatures.js";
import { expected, FieldError, isMap, type KeyPath, unknownName } from "../../support/faults.js";
import { columnName, flag, listOf, mapOf, parseField, section, text, wholeNumber } from "../../support/schema.js";
import { programOutline } from "../plugins/programs.js";
import { addedAlgorithms, type KnownAlgorithm, type Registry } from "../plugins/read-plugins.js";
import { metricsOf } from "../results/columns.js";
import { scalar } from "./figure-schema.js";

const commandLike = (example: string): z.ZodType<z.output<typeof scalar>[]> =>
  z
    .array(scalar, { error: expected(`a list such as ${example}. It never meets a shell`) })
    .min(1)
    .refine(([file]) => file !== "", { error: "must start with a program." });

/** A program's further columns. They stand in the config, so that charts and claims are checked without starting it. */
const columnsShape = {
  counters: z
    .record(columnName, text, {
      error: expected("names with their titles, such as { candidates: Candidates per query }"),
    })
    .optional(),
  phases: listOf(columnName)
    .refine((names) => new Set(names).size === names.length, { error: "lists a name twice." })
    .optional(),
};

const PROGRAM_KEYS = ["build", "folder", "files", "exact", "counters", "phases"] as const;

export const algorithmEntrySchema = section({
  name: text,
  label: text.optional(),
  options: mapOf(z.unknown()).default({}),
  /** For a slow baseline: it answers only this many of the first queries. */
  queries: wholeNumber(1).optional(),
  /** For an outside program: what to start, and its arguments. */
  command: commandLike("[python3, mine.py]").optional(),
  /** What makes the program from its source. */
  build: commandLike("[make, mine]").optional(),
  /** Where it starts, if not in the config's folder. */
  folder: text.optional(),
  /** Further files that its results depend on. */
  files: listOf(text).optional(),
  exact: flag.optional(),
  ...columnsShape,
});

/** The columns that the programs in a list declare, with their axis titles. `parseAlgorithms` reports a faulty entry. */
export function programMetricsOf(entries: unknown): [string, string][] {
  return [entries].flat().flatMap((entry) => metricsOf(z.object(columnsShape).safeParse(entry).data ?? {}));
}

export interface ChosenAlgorithm {
  algorithm: KnownAlgorithm;
  /** What the `algorithm` column says. */
  label: string;
  options: Record<string, unknown>;
  queries?: number;
  /** As the config has it. */
  entry: z.output<typeof algorithmEntrySchema>;
}

/** With no list, every exact algorithm that takes the metric runs. Those of plugins join the list, unless it names one of them. */
export function parseAlgorithms(
  type: QueryType,
  metric: MetricName,
  entries: unknown[] | undefined,
  registry: Registry,
  folderOf: (path: KeyPath) => string,
): ChosenAlgorithm[] {
  const known = registry.algorithms.filter(({ query }) => query === type.name);
  const added = addedAlgorithms(registry).filter((each) => known.includes(each));
  const builtIn = known.filter((each) => !added.includes(each));
  const listed =
    entries ?? builtIn.filter((each) => each.kind === "exact" && takesMetric(each, metric)).map(({ name }) => name);
  const namesPlugin = listed.some((entry) => added.some(({ name }) => name === (isMap(entry) ? entry.name : entry)));
  const labels = new Set<string>();
  return [...listed, ...(namesPlugin ? [] : added.map(({ name }) => name))].map((entry, i) => {
    const path = ["algorithms", i];
    const parsed = parseField(algorithmEntrySchema, typeof entry === "string" ? { name: entry } : entry, path);
    const { name, label = name, options, queries, command } = parsed;
    const stray = command ? undefined : PROGRAM_KEYS.find((key) => key in parsed);
    if (stray) throw new FieldError([...path, stray], 'goes with "command".');
    const algorithm = command
      ? programOutline(
          type,
          { ...parsed, command: command.map(String), build: parsed.build?.map(String) },
          registry,
          resolve(folderOf([...path, "command"]), parsed.folder ?? ""),
          path,
        )
      : known.find((other) => other.name === name);
    if (!algorithm)
      throw new FieldError(
        [...path, "name"],
        unknownName(
          name,
          known.map((other) => other.name),
        ),
      );
    const refusal = refusalOf(algorithm, metric, known);
    if (refusal) throw new FieldError(path, refusal);
    if (labels.has(label)) throw new FieldError(path, `"${label}" is listed twice. Give one of them a "label".`);
    labels.add(label);
    return {
      algorithm,
      label,
      queries,
      entry: parsed,
      options: optionsOf(algorithm, options, [...path, "options"]),
    };
  });
}
