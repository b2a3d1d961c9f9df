// Reads a config and validates all that can be validated without the data.
import { isAbsolute, join } from "node:path";
import { DOMINATED_QUERIES } from "../../queries/fdl/dominance.js";
import { distinct } from "../../support/collections.js";
import { FieldError } from "../../support/faults.js";
import { type Registry, readPlugins } from "../plugins/read-plugins.js";
import { type Assignment, namesParameter } from "./assignments.js";
import { changedKeys, settingsFingerprint } from "./changes.js";
import type { Layer } from "./config-file.js";
import { type Presentation, presentationSchema } from "./config-schema.js";
import { Draft } from "./draft.js";
import { type ExtendedConfig, readExtendedConfig } from "./extends.js";
import { checkFigures, strayLabels } from "./figure-check.js";
import {
  type ConfigPoint,
  checkMisspeltParameters,
  checkParameterNames,
  checkSeedColumns,
  pointsOf,
  type SeedOptions,
} from "./points.js";
import { type Reading, readingNames, readingOf } from "./readings.js";
import { type Part, partsOf, referencesIn, sweepOf } from "./sweep.js";
import { type CellNames, pluginTitles, vocabularyOf } from "./vocabulary.js";

export interface Config {
  presentation: Presentation;
  parts: Part[];
  /** The keys of the points' coordinates, in column order. */
  dimensions: string[];
  points: ConfigPoint[];
  /** Empty unless they were asked for. */
  readings: Reading[];
  /** The parameters that have an effect, and so the plain names that `--set` can take. */
  parameters: string[];
  changed: string[];
  settingsFingerprint: string;
  warnings: string[];
}

export interface LoadOptions extends SeedOptions {
  quick: boolean;
  /** One that names a parameter that this config lacks is passed over. */
  assignments: readonly Assignment[];
  readings?: boolean;
}

export function loadConfig(path: string, { quick, assignments, readings = false, ...seeds }: LoadOptions): Config {
  const file = readExtendedConfig(path);
  const whole = Draft.of([file]);
  const registry = whole.checking(() => readPlugins(pluginFilesOf(file)));
  const asWritten = writtenParts(file);
  const settingValues = assignments.filter((assignment) => !namesParameter(assignment)).map(({ value }) => value);
  const parameters = distinct<string>([
    ...referencesIn([file.value, settingValues]),
    ...registry.types
      .filter(({ name }) => asWritten.some(({ draft }) => draft.value.query === name))
      .flatMap((type) => Object.keys(type.parameters)),
  ]);

  const applied = assignments.filter(
    (assignment) => !namesParameter(assignment) || parameters.includes(assignment.key),
  );
  const parts = partsOf(file, quick, applied);
  const swept = distinct(parts.flatMap(({ draft }) => Object.keys(sweepOf(draft))));
  // A config that replaces a list of its base may leave one of the base's parameters unused, which is no slip of its own.
  const inherited = Object.keys(file.base?.value.params ?? {}).filter((name) => !(name in Object(file.own?.params)));
  const hasDominated = asWritten.some(({ draft }) => DOMINATED_QUERIES.some((query) => query === draft.value.query));
  const surroundings = { swept, registry, hasDominated };
  const checkedPoints = (some: Part[]): ConfigPoint[] => {
    for (const { draft } of some) draft.checking(() => checkMisspeltParameters(draft, parameters, registry));
    const found = some.flatMap((part) => pointsOf(part, surroundings, seeds));
    if (found.some((point) => point.seeds > 1))
      for (const { draft } of some) draft.checking(() => checkSeedColumns(draft));
    const taken = found.flatMap(({ settings }) => Object.keys(settings.parameters));
    for (const { draft } of some)
      draft.checking(() => checkParameterNames(draft, [...parameters, ...inherited, ...taken]));
    return found;
  };
  const points = checkedPoints(parts);

  // A fault in `quick` is reported by a full run too.
  if (!quick) for (const part of partsOf(file, true, applied)) pointsOf(part, surroundings);

  whole.checking(() => checkPluginsRun(registry, asWritten));
  const presentation = presentationOf(file, registry);
  const cells = points.flatMap(({ coordinates, settings: { query, data, algorithms } }) =>
    algorithms.map(({ label }) => ({ coordinates: { ...coordinates, algorithm: label }, query, inputs: data })),
  );
  const vocabulary = vocabularyOf(asWritten, cells, registry);
  whole.checking(() => checkFigures(presentation, vocabulary));

  // Unasked, only a config's own readings are checked. Those of its base need not fit it, nor need any fit `--set`.
  const tried = readingNames(file).filter(
    (name) => readings || (assignments.length === 0 && name in Object((file.own ?? file.value).readings)),
  );
  const loaded = tried.map((name) =>
    whole.checking(() => readingOf(name, file, partsOf(file, quick, applied, name), { swept, points }, checkedPoints)),
  );
  return {
    presentation,
    parts,
    dimensions: parts[0].name === undefined ? swept : ["part", ...swept],
    points,
    readings: readings ? loaded : [],
    parameters,
    changed: changedKeys(file, applied),
    settingsFingerprint: settingsFingerprint(file),
    warnings: [...(file.warnings ?? []), ...strayLabels(file, presentation, vocabulary)],
  };
}

/** A config's charts and claims as they now stand, checked against the config and the cells stored for it. */
export function loadPresentation(
  file: ExtendedConfig,
  cells: readonly CellNames[],
  warn: (message: string) => void,
): Presentation {
  return Draft.of([file]).checking(() => {
    const registry = readPlugins(pluginFilesOf(file));
    const presentation = presentationOf(file, registry);
    const vocabulary = vocabularyOf(writtenParts(file), cells, registry);
    checkFigures(presentation, vocabulary);
    for (const message of [...(file.warnings ?? []), ...strayLabels(file, presentation, vocabulary)]) warn(message);
    return presentation;
  });
}

export function pluginFilesOf({ value, folderOf }: Layer): string[] {
  return ((value.plugins ?? []) as string[]).map((path) =>
    isAbsolute(path) ? path : join(folderOf(["plugins"]), path),
  );
}

function checkPluginsRun(registry: Registry, parts: Part[]): void {
  const plugins = registry.algorithms.filter(({ plugin }) => plugin);
  if (plugins.length === 0 || plugins.some(({ query }) => parts.some(({ draft }) => draft.value.query === query)))
    return;
  const isSwept = parts.some(({ draft }) => referencesIn(draft.value.query).length > 0 || "query" in sweepOf(draft));
  if (!isSwept)
    throw new FieldError(["plugins"], `has no algorithm for this query type, only for ${plugins[0].query}.`);
}

/** The titles of a plugin's columns become labels, so that charts can be redrawn from the results alone. */
function presentationOf(file: ExtendedConfig, registry: Registry): Presentation {
  const presentation = presentationSchema.parse(file.value);
  return { ...presentation, labels: { ...pluginTitles(registry, writtenParts(file)), ...presentation.labels } };
}

/** In full and quick, under each reading, and with those of its base, whose claims may name what this config leaves out. */
function writtenParts(file: ExtendedConfig): Part[] {
  const own = [undefined, ...readingNames(file)].flatMap((reading) =>
    [false, true].flatMap((quick) => partsOf(file, quick, [], reading)),
  );
  return [...own, ...(file.base ? writtenParts(file.base) : [])];
}
