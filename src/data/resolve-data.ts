// From what a config says of a data set to a recipe, and to a name for what is really used.
import { basename, isAbsolute, join } from "node:path";
import { FieldError, type KeyPath, parseField, unknownName } from "../support/schema.js";
import { catalogue } from "./catalogue.js";
import type { DataFinder, Found } from "./data-finder.js";
import { type DataSpec, dataSpecSchema, SOURCE_KEYS } from "./data-spec.js";
import { DEFAULT_SPACE, generatorOptions, takesOption } from "./generators.js";
import type { Recipe, Stream } from "./recipe.js";

export interface ResolvedData extends Found {
  /** The name that was asked for: a named set, a catalogue entry, a generator or a file. */
  name: string;
}

export interface DataScope {
  finder: DataFinder;
  seed: number;
  /** The config's own `datasets`. */
  named: Record<string, unknown>;
  /** The folder that a relative file name at this place in the config starts from. */
  folderOf(path: KeyPath): string;
}

export function describeData({ name, standIn }: { name: string; standIn?: string }): string {
  return standIn ? `${name} (stand-in: ${standIn})` : name;
}

/** A set's random streams are named after its place in the config, so two sets described alike still differ. */
export function resolveData(
  value: unknown,
  path: KeyPath,
  scope: DataScope,
  ownStream: Stream = [scope.seed, ...path],
): ResolvedData {
  const spec = parseField(dataSpecSchema, typeof value === "string" ? { dataset: value } : value, path);
  checkSourceKeys(spec, path);
  // Both sides of a split must see the same points in the same order, wherever they stand.
  const splitStream = [scope.seed, "split"];
  const source = resolveSource(spec, path, spec.split ? splitStream : ownStream, scope);

  let { recipe } = source;
  if (spec.scale) recipe = { step: "scale", of: recipe, bounds: spec.scale };
  if (spec.distinct) recipe = { step: "distinct", of: recipe };
  if (spec.split) recipe = { step: "split", of: recipe, ...spec.split, stream: [...splitStream, "order"] };
  if (spec.sample) recipe = { step: "sample", of: recipe, size: spec.sample, stream: [...ownStream, "sample"] };
  return { ...source, recipe };
}

function checkSourceKeys(spec: DataSpec, path: KeyPath): void {
  const sources = Object.keys(SOURCE_KEYS).filter((key) => key in spec);
  if (sources.length !== 1) {
    throw new FieldError(path, `needs exactly one of ${Object.keys(SOURCE_KEYS).join(", ")}.`);
  }
  for (const [source, keys] of Object.entries(SOURCE_KEYS)) {
    const stray = source === sources[0] ? undefined : keys.find((key) => key in spec);
    const advice = stray === "size" ? ' Use "sample" for a part of a data set.' : "";
    if (stray) throw new FieldError([...path, stray], `goes with "${source}", not with "${sources[0]}".${advice}`);
  }
}

function resolveSource(spec: DataSpec, path: KeyPath, stream: Stream, scope: DataScope): ResolvedData {
  if (spec.generator) {
    const { generator: name, size, bounds = DEFAULT_SPACE, spread, correlation, clusters } = spec;
    if (size === undefined)
      throw new FieldError([...path, "size"], "is missing. A generator needs a number of points.");
    const stray = Object.keys(generatorOptions).find((option) => option in spec && !takesOption(name, option));
    if (stray) throw new FieldError([...path, stray], `is no option of the generator "${name}".`);
    const options = { spread, correlation, clusters };
    return { name, recipe: { step: "generate", name, size, bounds, options, stream } };
  }
  if (spec.file !== undefined) {
    return { name: basename(spec.file), recipe: fileRecipe(spec.file, spec.columns, [...path, "file"], scope) };
  }
  if (spec.merge) {
    const parts = spec.merge.map((part, i) => resolveData(part, [...path, "merge", i], scope, [...stream, i]));
    const used = parts.map((part) => part.standIn ?? part.name).join(" + ");
    return {
      name: parts.map((part) => part.name).join(" + "),
      standIn: parts.some((part) => part.standIn) ? used : undefined,
      recipe: { step: "merge", parts: parts.map((part) => part.recipe) },
    };
  }
  return resolveName(spec.dataset as string, spec.standIns, path, scope);
}

function fileRecipe(file: string, columns: DataSpec["columns"], path: KeyPath, scope: DataScope): Recipe {
  try {
    const location = isAbsolute(file) ? file : join(scope.folderOf(path), file);
    return scope.finder.file(location, columns && [String(columns[0]), String(columns[1])]);
  } catch (cause) {
    throw new FieldError(path, (cause as Error).message);
  }
}

function resolveName(name: string, standIns: string[] | undefined, path: KeyPath, scope: DataScope): ResolvedData {
  const ownNames = Object.keys(scope.named);
  if (ownNames.includes(name)) {
    if (standIns) throw new FieldError([...path, "standIns"], `belongs where "${name}" is defined.`);
    // A set cannot be made from itself, so within it its name means the catalogue's entry.
    const { [name]: spec, ...others } = scope.named;
    return { ...resolveData(spec, ["datasets", name], { ...scope, named: others }), name };
  }
  const entries = [...catalogue().keys()];
  if (!entries.includes(name)) throw new FieldError([...path, "dataset"], unknownName(name, [...ownNames, ...entries]));
  for (const [i, other] of (standIns ?? []).entries()) {
    if (!entries.includes(other)) throw new FieldError([...path, "standIns", i], unknownName(other, entries));
  }
  const found = scope.finder.entry(name, standIns);
  if (found) return { name, ...found };
  const missing = `${scope.finder.dataDir} lacks ${scope.finder.missingFiles(name).join(", ")}`;
  throw new FieldError([...path, "dataset"], `"${name}" is not present: ${missing}. Name the folder with --data-dir.`);
}
