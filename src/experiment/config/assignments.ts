// The flags --set and --only.
import { parse } from "yaml";
import { InputError } from "../../support/errors.js";
import type { Layer } from "./config-file.js";
import { SETTING_KEYS } from "./config-schema.js";
import { nest } from "./draft.js";

export interface Assignment {
  key: string;
  value: unknown;
  /** The flag as typed, for messages. */
  typed: string;
}

/** Splits "key=value". The value is YAML, so 5 is a number and [1, 2] a list. */
export function parseAssignment(flag: string, argument: string): Assignment {
  const typed = `${flag} ${argument}`;
  const [, key, value] = /^([^=]+)=(.+)$/s.exec(argument) ?? [];
  if (!key) throw new InputError(`${typed}: expected key=value.`);
  try {
    return { key: key.trim(), value: parse(value, { logLevel: "error" }), typed };
  } catch {
    throw new InputError(`${typed}: the value is not valid YAML.`);
  }
}

/** True for "seed" or "storage.pageSize", and false for the name of a parameter. */
export function isSettingPath(key: string): boolean {
  return (SETTING_KEYS as readonly string[]).includes(key.split(".")[0]);
}

/** True for a plain name, which only some of the configs in a run may know. */
export function namesParameter({ key }: Assignment): boolean {
  return !key.includes(".") && !isSettingPath(key);
}

/** A swept key keeps its column and takes the new value or values. A list turns a plain parameter into a sweep. */
export function layerFor(assignment: Assignment, swept: readonly string[], params: Record<string, unknown>): Layer {
  const { key, value, typed } = assignment;
  const layer = (settings: Record<string, unknown>): Layer => ({
    value: settings,
    folderOf: () => ".",
    place: () => typed,
  });
  const asSweep = (name: string): Layer => layer({ sweep: { [name]: [value].flat() } });
  if (key.startsWith("sweep.")) return asSweep(key.slice("sweep.".length));
  if (swept.includes(key)) return asSweep(key);
  if (!namesParameter(assignment)) return layer(nest(key.split("."), key === "algorithms" ? [value].flat() : value));
  return Array.isArray(value) && !Array.isArray(params[key]) ? asSweep(key) : layer({ params: { [key]: value } });
}
