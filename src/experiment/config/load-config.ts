// Reads a config and validates all that can be validated without the data.
import { QUERY_TYPES } from "../../queries/registry.js";
import { distinct } from "../../support/collections.js";
import { FieldError } from "../../support/faults.js";
import { suggest } from "../../support/suggest.js";
import { type PluginOutline, readPlugins } from "../plugins/read-plugins.js";
import { isReservedColumn, metricsOf, SEED_COLUMNS } from "../results/columns.js";
import { type Assignment, isSettingPath, namesParameter } from "./assignments.js";
import { changedKeys, settingsFingerprint } from "./changes.js";
import type { Layer } from "./config-file.js";
import { type Presentation, presentationSchema, SETTING_KEYS } from "./config-schema.js";
import { Draft } from "./draft.js";
import { type ExtendedConfig, readExtendedConfig } from "./extends.js";
import { checkFigures } from "./figure-check.js";
import type { Scalar } from "./figure-schema.js";
import { parseSettings, type Settings } from "./settings.js";
import { type Part, paramsOf, partsOf, referencesIn, substituted, sweepOf, sweepPoints } from "./sweep.js";
import { type CellNames, vocabularyOf } from "./vocabulary.js";

export interface ConfigPoint {
  /** The part and the swept parameters. A parameter that only another part sweeps has its fixed value. */
  coordinates: Record<string, Scalar>;
  settings: Settings;
  seeds: number;
  draft: Draft;
}

export interface Config {
  presentation: Presentation;
  parts: Part[];
  /** The keys of the points' coordinates, in column order. */
  dimensions: string[];
  points: ConfigPoint[];
  /** The parameters that have an effect, and so the plain names that `--set` can take. */
  parameters: string[];
  changed: string[];
  settingsFingerprint: string;
}

export interface LoadOptions {
  quick: boolean;
  /** One that names a parameter that this config lacks is passed over. */
  assignments: readonly Assignment[];
  /** In place of the config's own number. */
  seeds?: number;
}

export function loadConfig(path: string, { quick, assignments, seeds }: LoadOptions): Config {
  const file = readExtendedConfig(path);
  const whole = Draft.of([file]);
  const plugins = whole.checking(() => pluginsOf(file));
  const asWritten = bothFormsOf(file);
  const settingValues = assignments.filter((assignment) => !namesParameter(assignment)).map(({ value }) => value);
  const parameters = distinct<string>([
    ...referencesIn([file.value, settingValues]),
    ...QUERY_TYPES.filter(({ name }) => asWritten.some(({ draft }) => draft.value.query === name)).flatMap(
      (type) => type.parameters,
    ),
  ]);

  const applied = assignments.filter(
    (assignment) => !namesParameter(assignment) || parameters.includes(assignment.key),
  );
  const parts = partsOf(file, quick, applied);
  const swept = distinct(parts.flatMap(({ draft }) => Object.keys(sweepOf(draft))));
  const points = parts.flatMap((part) => pointsOf(part, swept, plugins, seeds));
  if (points.some((point) => point.seeds > 1))
    for (const { draft } of parts) draft.checking(() => checkSeedColumns(draft));
  // A config that replaces a list of its base may leave one of the base's parameters unused, which is no slip of its own.
  const inherited = Object.keys(file.base?.value.params ?? {}).filter((name) => !(name in Object(file.own?.params)));
  const effective = [
    ...parameters,
    ...inherited,
    ...points.flatMap(({ settings }) => Object.keys(settings.parameters)),
  ];
  for (const { draft } of parts) draft.checking(() => checkParameterNames(draft, effective));

  // A fault in `quick` is reported by a full run too.
  if (!quick) for (const part of partsOf(file, true, applied)) pointsOf(part, swept, plugins);

  whole.checking(() => checkPluginsRun(plugins, asWritten));
  const presentation = presentationOf(file, plugins);
  const cells = points.flatMap(({ coordinates, settings: { query, data, algorithms } }) =>
    algorithms.map(({ label }) => ({ coordinates: { ...coordinates, algorithm: label }, query, inputs: data })),
  );
  whole.checking(() => checkFigures(presentation, vocabularyOf(asWritten, cells, plugins)));
  return {
    presentation,
    parts,
    dimensions: parts[0].name === undefined ? swept : ["part", ...swept],
    points,
    parameters,
    changed: changedKeys(file, applied),
    settingsFingerprint: settingsFingerprint(file),
  };
}

/** A config's charts and claims as they now stand, checked against the config and the cells stored for it. */
export function loadPresentation(file: ExtendedConfig, cells: readonly CellNames[]): Presentation {
  return Draft.of([file]).checking(() => {
    const plugins = pluginsOf(file);
    const presentation = presentationOf(file, plugins);
    checkFigures(presentation, vocabularyOf(bothFormsOf(file), cells, plugins));
    return presentation;
  });
}

function pluginsOf({ value, folderOf }: Layer): PluginOutline[] {
  return readPlugins((value.plugins ?? []) as string[], folderOf(["plugins"]));
}

function checkPluginsRun(plugins: PluginOutline[], parts: Part[]): void {
  if (plugins.length === 0 || plugins.some(({ query }) => parts.some(({ draft }) => draft.value.query === query)))
    return;
  const isSwept = parts.some(({ draft }) => referencesIn(draft.value.query).length > 0 || "query" in sweepOf(draft));
  if (!isSwept)
    throw new FieldError(["plugins"], `has no algorithm for this query type, only for ${plugins[0].query}.`);
}

/** The titles of a plugin's columns become labels, so that charts can be redrawn from the results alone. */
function presentationOf(file: Layer, plugins: PluginOutline[]): Presentation {
  const presentation = presentationSchema.parse(file.value);
  return { ...presentation, labels: { ...Object.fromEntries(plugins.flatMap(metricsOf)), ...presentation.labels } };
}

/** With those of its base, whose claims may name what this config leaves out. */
function bothFormsOf(file: ExtendedConfig): Part[] {
  return [...partsOf(file, false, []), ...partsOf(file, true, []), ...(file.base ? bothFormsOf(file.base) : [])];
}

function pointsOf(
  { name, draft: partDraft }: Part,
  sweptAnywhere: string[],
  plugins: PluginOutline[],
  seeds?: number,
): ConfigPoint[] {
  const fixed = Object.entries(paramsOf(partDraft)).filter(
    ([key, value]) => sweptAnywhere.includes(key) && typeof value !== "object",
  );
  const shared = Object.fromEntries(name === undefined ? fixed : [["part", name], ...fixed]);
  return partDraft
    .checking(() => sweepPoints(partDraft))
    .map(({ swept, draft }) => ({
      coordinates: { ...(shared as Record<string, Scalar>), ...swept },
      settings: draft.checking(() => parseSettings(substituted(draft), plugins)),
      seeds: seeds ?? (draft.value.seeds as number | undefined) ?? 1,
      draft,
    }));
}

function checkSeedColumns(draft: Draft): void {
  const clash = ["seed", ...Object.values(SEED_COLUMNS).flat()].find((name) => name && name in sweepOf(draft));
  if (clash)
    throw new FieldError(["sweep", clash], "is a column that several seeds fill. Sweep it, or have several seeds.");
}

function checkParameterNames(draft: Draft, effective: string[]): void {
  for (const [group, names] of Object.entries({ sweep: sweepOf(draft), params: paramsOf(draft) })) {
    for (const name of Object.keys(names)) {
      if (group === "sweep" && isReservedColumn(name)) {
        throw new FieldError(
          [group, name],
          "is the name of a column of results.csv. Call the parameter something else.",
        );
      }
      if (effective.includes(name) || (group === "sweep" && isSettingPath(name))) continue;
      if (name.includes("."))
        throw new FieldError([group, name], `is no path of a setting. ${suggest(name.split(".")[0], SETTING_KEYS)}`);
      const advice = effective.length > 0 ? ` ${suggest(name, distinct(effective))}` : "";
      throw new FieldError(
        [group, name],
        `has no effect: the query does not take it, and nothing says "$${name}".${advice}`,
      );
    }
  }
}
