// From what a config says of a data set to a recipe, and to a name for what is really used.

import { basename, isAbsolute, join } from "node:path";
import { fitsDegrees } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import { FieldError, type KeyPath, unknownName } from "../support/faults.js";
import { plural } from "../support/numbers.js";
import { parseField } from "../support/schema.js";
import { ATTRIBUTE_GENERATORS, parseAttributeList } from "./attributes.js";
import { catalogue } from "./catalogue.js";
import type { DataFinder, Found } from "./data-finder.js";
import { type DataSpec, dataSpecSchema, SOURCE_KEYS } from "./data-spec.js";
import { DEFAULT_SPACE, generatorOptions, MAX_POINTS, takesOption } from "./generators.js";
import type { ReadStep, Recipe, Stream } from "./recipe.js";
import { checkAlike, withColumns } from "./resolve-columns.js";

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
  /** Whether the points must be longitudes and latitudes. */
  inDegrees?: boolean;
}

export function describeData({ name, standIn }: { name: string; standIn?: string }): string {
  return standIn ? `${name} (stand-in: ${standIn})` : name;
}

/** Named sets that merge each other can double at every step. */
const MOST_PARTS = 500;

interface Scope extends DataScope {
  /** Called for each set on the way. */
  count(): void;
}

export function resolveData(value: unknown, path: KeyPath, scope: DataScope): ResolvedData {
  let parts = 0;
  const count = (): void => {
    if (++parts > MOST_PARTS)
      throw new FieldError(path, `is made of over ${MOST_PARTS} data sets, which is the limit.`);
  };
  const resolved = resolveSet(value, path, { ...scope, count });
  if (leastSizeOf(resolved.recipe) > MAX_POINTS)
    throw new FieldError(path, `merges more than the limit of ${plural(MAX_POINTS, "point")}.`);
  if (!scope.inDegrees) return resolved;
  const fault = faultAsDegrees(resolved.recipe);
  if (fault) throw new FieldError(path, `${fault}, but the metric geodesic takes longitudes and latitudes.`);
  return { ...resolved, recipe: readInDegrees(resolved.recipe) };
}

/** As far as that is known without reading anything. */
function faultAsDegrees(recipe: Recipe): string | undefined {
  if (recipe.step === "project") return 'is in kilometres after "project"';
  if (recipe.step === "generate-roads") return "is a generated road network";
  if ("bounds" in recipe) {
    const [minX, minY, maxX, maxY] = recipe.bounds;
    return fitsDegrees(minX, minY) && fitsDegrees(maxX, maxY)
      ? undefined
      : `has the bounds [${recipe.bounds.join(", ")}]`;
  }
  return partsOf(recipe).map(faultAsDegrees).find(Boolean);
}

function partsOf(recipe: Recipe): Recipe[] {
  return recipe.step === "merge" ? recipe.parts : "of" in recipe ? [recipe.of] : [];
}

/** Of the largest set on the way to it, as far as that is known without reading anything. */
function leastSizeOf(recipe: Recipe): number {
  const sizeOf = (step: Recipe): number =>
    "size" in step ? step.size : step.step === "merge" ? step.parts.reduce((sum, part) => sum + sizeOf(part), 0) : 0;
  return Math.max(sizeOf(recipe), ...partsOf(recipe).map(leastSizeOf));
}

/** A set's random streams are named after its place in the config, so two sets described alike still differ. */
function resolveSet(
  value: unknown,
  path: KeyPath,
  scope: Scope,
  ownStream: Stream = [scope.seed, ...path],
): ResolvedData {
  scope.count();
  const spec = parseField(dataSpecSchema, typeof value === "string" ? { dataset: value } : value, path);
  checkSourceKeys(spec, path);
  // Both sides of a split must see the same points in the same order, wherever they stand.
  const splitStream = [scope.seed, "split"];
  const source = resolveSource(spec, path, spec.split ? splitStream : ownStream, scope);

  if (spec.along)
    source.recipe = { step: "along", of: source.recipe, size: spec.along, stream: [...ownStream, "along"] };
  source.recipe = withColumns(source.recipe, spec, path, spec.split ? splitStream : ownStream);
  Object.assign(source, withAttributes(source, spec, path, [...(spec.split ? splitStream : ownStream), "attributes"]));
  let { recipe } = source;
  if (spec.project) recipe = { step: "project", of: readInDegrees(recipe), centre: spec.project };
  if (spec.scale) recipe = { step: "scale", of: recipe, bounds: spec.scale };
  if (spec.distinct) recipe = { step: "distinct", of: recipe };
  if (spec.split) recipe = { step: "split", of: recipe, ...spec.split, stream: [...splitStream, "order"] };
  if (spec.sample) recipe = { step: "sample", of: recipe, size: spec.sample, stream: [...ownStream, "sample"] };
  return { ...source, recipe };
}

const STRAY_ADVICE: Record<string, string> = {
  size: ' Use "sample" for a part of a data set.',
  dimensions: ' A file has as many as its "columns" lists.',
};

/** Has the files behind a set read as longitudes and latitudes, however far back they stand. */
function readInDegrees<Step extends Recipe>(recipe: Step): Step {
  if (recipe.step === "read") return { ...recipe, settings: { ...recipe.settings, inDegrees: true } };
  if (recipe.step === "read-roads") return { ...recipe, nodes: readInDegrees(recipe.nodes) };
  if (recipe.step === "merge") return { ...recipe, parts: recipe.parts.map(readInDegrees) };
  const keepsCoordinates = "of" in recipe && !["project", "scale", "read-trace"].includes(recipe.step);
  return keepsCoordinates ? { ...recipe, of: readInDegrees(recipe.of) } : recipe;
}

function checkSourceKeys(spec: DataSpec, path: KeyPath): void {
  const sources = Object.keys(SOURCE_KEYS).filter((key) => key in spec);
  if (sources.length !== 1) {
    throw new FieldError(path, `needs exactly one of ${Object.keys(SOURCE_KEYS).join(", ")}.`);
  }
  const own: string[] = SOURCE_KEYS[sources[0] as keyof typeof SOURCE_KEYS];
  for (const [source, keys] of Object.entries(SOURCE_KEYS)) {
    const stray = keys.find((key) => key in spec && !own.includes(key));
    const advice = STRAY_ADVICE[stray ?? ""] ?? "";
    if (stray) throw new FieldError([...path, stray], `goes with "${source}", not with "${sources[0]}".${advice}`);
  }
  const transform = Object.keys(spec).find((key) => spec.trace !== undefined && key !== "trace" && !own.includes(key));
  if (transform) throw new FieldError([...path, transform], "cannot be applied to a trace.");
}

function withAttributes(source: Found, spec: DataSpec, path: KeyPath, stream: Stream): Found {
  const { attributes, attributeCount: count = 2, missing = "error" } = spec;
  const { recipe, standIn, attributeColumns } = source;
  const generator = ATTRIBUTE_GENERATORS.find((name) => name === attributes);
  if (!generator && "attributeCount" in spec)
    throw new FieldError([...path, "attributeCount"], 'goes with "attributes: IN" or "AC".');
  if (attributes === undefined) return source;
  if (generator) return { ...source, recipe: { step: "generate-attributes", of: recipe, generator, count, stream } };

  const listed = atField([...path, "attributes"], () => parseAttributeList(attributes));
  if (recipe.step === "read") {
    const columns = listed.map(({ name, better }) => ({ name: attributeColumns?.[name] ?? name, better }));
    return { ...source, recipe: { step: "read-attributes", of: recipe, columns, missing, stream } };
  }
  if (!standIn)
    throw new FieldError(
      [...path, "attributes"],
      "names columns, which only a single file of points has. Use IN or AC.",
    );
  return {
    standIn: `${standIn} with generated attributes`,
    recipe: {
      step: "generate-attributes",
      of: recipe,
      generator: "IN",
      count: listed.length,
      stream: [...stream, attributes],
    },
  };
}

function atField<Result>(path: KeyPath, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof InputError ? new FieldError(path, cause.message) : cause;
  }
}

function resolveSource(spec: DataSpec, path: KeyPath, stream: Stream, scope: Scope): ResolvedData {
  if (spec.generator) {
    const { generator: name, size, bounds = DEFAULT_SPACE, spread, correlation, clusters } = spec;
    if (size === undefined)
      throw new FieldError([...path, "size"], "is missing. A generator needs a number of points.");
    const stray = Object.keys(generatorOptions).find((option) => option in spec && !takesOption(name, option));
    if (stray) throw new FieldError([...path, stray], `is no option of the generator "${name}".`);
    const options = { spread, correlation, clusters };
    return { name, recipe: { step: "generate", name, size, bounds, options, stream } };
  }
  if (spec.roads) return { name: "roads", recipe: { step: "generate-roads", size: spec.roads, stream } };
  if (spec.trace !== undefined) {
    return {
      name: basename(spec.trace),
      recipe: { step: "read-trace", of: fileRecipe(spec.trace, spec, [...path, "trace"], scope) },
    };
  }
  if (spec.file !== undefined) {
    const nodes = fileRecipe(spec.file, spec, [...path, "file"], scope);
    if (spec.edgesLayer !== undefined && spec.edges === undefined)
      throw new FieldError([...path, "edgesLayer"], 'goes with "edges".');
    const edges =
      spec.edges === undefined
        ? undefined
        : fileRecipe(spec.edges, { ...spec, layer: spec.edgesLayer }, [...path, "edges"], scope);
    return { name: basename(spec.file), recipe: edges ? { step: "read-roads", nodes, edges } : nodes };
  }
  if (spec.merge) {
    const parts = spec.merge.map((part, i) => resolveSet(part, [...path, "merge", i], scope, [...stream, i]));
    checkAlike(
      parts.map((part) => part.recipe),
      [...path, "merge"],
    );
    const used = parts.map((part) => part.standIn ?? part.name).join(" + ");
    return {
      name: parts.map((part) => part.name).join(" + "),
      standIn: parts.some((part) => part.standIn) ? used : undefined,
      recipe: { step: "merge", parts: parts.map((part) => part.recipe) },
    };
  }
  return resolveName(spec.dataset as string, spec.standIns, path, scope);
}

function fileRecipe(
  file: string,
  { columns, idColumn, layer, skipBadRows, decimal, encoding, pairOrder, dateOrder, centres }: DataSpec,
  path: KeyPath,
  scope: DataScope,
): ReadStep {
  // In a config, "-" is a file like any other, and not standard input.
  const location = isAbsolute(file) ? file : join(scope.folderOf(path), file).replace(/^-$/, "./-");
  const chosen = {
    columns: columns?.slice(0, 2).map(String),
    idColumn: idColumn?.toString(),
    layer: layer?.toString(),
  };
  const settings = {
    ...chosen,
    skipBadRows,
    decimal,
    encoding,
    pairOrder,
    dateOrder,
    centres,
  };
  return atField(path, () => scope.finder.file(location, settings));
}

function resolveName(name: string, standIns: string[] | undefined, path: KeyPath, scope: Scope): ResolvedData {
  const ownNames = Object.keys(scope.named);
  if (ownNames.includes(name)) {
    if (standIns) throw new FieldError([...path, "standIns"], `belongs where "${name}" is defined.`);
    // A set cannot be made from itself, so within it its name means the catalogue's entry.
    const { [name]: spec, ...others } = scope.named;
    return { ...resolveSet(spec, ["datasets", name], { ...scope, named: others }), name };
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
