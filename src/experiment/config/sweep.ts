// From a config's parts and sweeps to its sweep points.

import { FieldError, isMap, type KeyPath, unknownName } from "../../support/faults.js";
import { parseField } from "../../support/schema.js";
import { type Assignment, isSettingPath, layerFor } from "./assignments.js";
import { type Layer, sublayer } from "./config-file.js";
import { SETTING_KEYS, variationSchema, variationShape } from "./config-schema.js";
import { Draft, nest, referenceIn } from "./draft.js";
import type { Scalar } from "./figure-schema.js";

const MAX_SWEEP_POINTS = 10_000;

export interface Part {
  /** Undefined in a config without parts. */
  name: string | undefined;
  draft: Draft;
}

export interface SweepPoint {
  swept: Record<string, Scalar>;
  /** The part's settings, with the swept values as parameters or in their places. */
  draft: Draft;
}

export const sweepOf = ({ value }: Pick<Layer, "value">): Record<string, Scalar[]> =>
  (value.sweep ?? {}) as Record<string, Scalar[]>;
export const paramsOf = ({ value }: Pick<Layer, "value">): Record<string, unknown> =>
  (value.params ?? {}) as Record<string, unknown>;

function settingsOnly(layer: Layer): Layer {
  return { ...layer, value: Object.fromEntries(Object.entries(layer.value).filter(([key]) => key in variationShape)) };
}

/** A layer that fixes a parameter narrows an earlier sweep over it to that one value. */
export function overlay(draft: Draft, layer: Layer): Draft {
  const fixed = Object.entries(paramsOf(layer)).filter(([name]) => name in sweepOf(draft) && !(name in sweepOf(layer)));
  const sweep = Object.fromEntries(fixed.map(([name, value]) => [name, [value]]));
  const narrowing = { ...layer, value: { sweep }, place: (path: KeyPath) => layer.place(["params", path[1]]) };
  return fixed.length > 0 ? draft.with(layer).with(narrowing) : draft.with(layer);
}

/** Later layers win: the top level, the part, the reading, the `quick` of each in that order, and `--set`. */
export function partsOf(file: Layer, quick: boolean, assignments: readonly Assignment[], reading?: string): Part[] {
  const names = Object.keys(sublayer(file, ["parts"]).value);
  return (names.length > 0 ? names : [undefined]).map((name) => {
    const full = [
      file,
      ...(name === undefined ? [] : [sublayer(file, ["parts", name])]),
      ...(reading === undefined ? [] : [sublayer(file, ["readings", reading])]),
    ];
    const layers = quick ? [...full, ...full.map((layer) => sublayer(layer, ["quick"]))] : full;
    let draft = layers.map(settingsOnly).reduce(overlay, Draft.of([]));
    for (const assignment of assignments) {
      const layer = layerFor(assignment, Object.keys(sweepOf(draft)), paramsOf(draft));
      Draft.of([layer]).checking(() => parseField(variationSchema, layer.value, []));
      draft = overlay(draft, layer);
    }
    return { name, draft };
  });
}

/** Every combination of the swept values. The first key changes slowest. */
export function sweepPoints(draft: Draft): SweepPoint[] {
  const sweep = Object.entries(sweepOf(draft));
  const total = sweep.reduce((product, [, values]) => product * values.length, 1);
  if (total > MAX_SWEEP_POINTS)
    throw new FieldError(["sweep"], `has ${total} points. The limit is ${MAX_SWEEP_POINTS}.`);
  let points: SweepPoint[] = [{ swept: {}, draft }];
  for (const [key, values] of sweep) {
    const origin = draft.layerOf(["sweep", key]);
    const layers = values.map((value, i) => ({
      value: nest(isSettingPath(key) ? key.split(".") : ["params", key], value),
      folderOf: () => origin.folderOf(["sweep", key]),
      place: () => origin.place(["sweep", key, i]),
    }));
    points = points.flatMap((point) =>
      layers.map((layer, i) => ({ swept: { ...point.swept, [key]: values[i] }, draft: point.draft.with(layer) })),
    );
  }
  return points;
}

/** A sweep point's settings with each "$name" replaced by its value. */
export function substituted(draft: Draft): Record<string, unknown> {
  const params = paramsOf(draft);
  const replace = (value: unknown, path: KeyPath): unknown => {
    if (Array.isArray(value)) return value.map((item, i) => replace(item, [...path, i]));
    if (isMap(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replace(item, [...path, key])]));
    const name = referenceIn(value);
    if (name === undefined) return value;
    if (Object.hasOwn(params, name)) return params[name];
    const known = Object.keys(params).map((other) => `$${other}`);
    throw new FieldError(
      path,
      known.length > 0 ? unknownName(value, known) : `needs "${name}" under "params" or "sweep".`,
    );
  };
  return { params, ...Object.fromEntries(SETTING_KEYS.map((key) => [key, replace(draft.value[key], [key])])) };
}

/** The names of all the parameters that a value refers to. */
export function referencesIn(value: unknown): string[] {
  if (typeof value === "object" && value !== null) return Object.values(value).flatMap(referencesIn);
  const name = referenceIn(value);
  return name === undefined ? [] : [name];
}
