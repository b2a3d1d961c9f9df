// An entry of `algorithms` that has a command. Nothing here starts it.
import { statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { descriptionSchema, outlineOf } from "../../queries/plugin/description.js";
import type { QueryType } from "../../queries/query-type.js";
import { findAlgorithm, QUERY_TYPES } from "../../queries/registry.js";
import { FieldError, type KeyPath } from "../../support/faults.js";
import { readBytes } from "../../support/files.js";
import { fingerprint, sha256 } from "../../support/hash.js";
import { parseField } from "../../support/schema.js";
import type { Command } from "../cell/protocol.js";
import type { PluginOutline } from "./read-plugins.js";

export interface ProgramEntry {
  name: string;
  command: string[];
  files?: string[];
  exact?: boolean;
  options: Record<string, unknown>;
}

const hashes = new Map<string, string>();

/** Undefined for what is no file, as most arguments are. */
function hashOf(path: string): string | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return undefined;
    const key = `${path} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    if (!hashes.has(key)) hashes.set(key, sha256(readBytes(path)));
    return hashes.get(key);
  } catch {
    return undefined;
  }
}

/** Of the file that the command would start, which a bare name finds on the PATH. */
export function executableHash({ command: [file], folder }: Command): string | undefined {
  const places = /[\\/]/.test(file) ? [""] : (process.env.PATH ?? "").split(delimiter);
  for (const place of places) {
    const hash = hashOf(resolve(folder, place, file));
    if (hash) return hash;
  }
  return undefined;
}

export function programOutline(type: QueryType, entry: ProgramEntry, folder: string, path: KeyPath): PluginOutline {
  const { name, command, files = [], exact, options } = entry;
  if (type.family !== "reverse") {
    const types = QUERY_TYPES.flatMap((each) => (each.family === "reverse" ? each.name : []));
    throw new FieldError(
      [...path, "command"],
      `a program can answer ${types.join(", ")}. For ${type.name}, write a plugin.`,
    );
  }
  if (findAlgorithm(type.name, name))
    throw new FieldError([...path, "name"], `${type.name} already has an algorithm of that name.`);
  const odd = Object.entries(options).find(([key, value]) => !/^\S+$/.test(key) || /[\r\n]/.test(String(value)));
  if (odd)
    throw new FieldError([...path, "options", odd[0]], "must have no blank in its name, and no line end in its value.");
  const lacking = files.findIndex((file) => !hashOf(resolve(folder, file)));
  if (lacking >= 0)
    throw new FieldError([...path, "files", lacking], `there is no file ${resolve(folder, files[lacking])}.`);

  const description = parseField(
    descriptionSchema.omit({ prepare: true }),
    { query: type.name, name, exact, options },
    path,
  );
  const guest = { command, folder: resolve(folder) };
  const contents = [...command.slice(1), ...files].map((file) => hashOf(resolve(folder, file)) ?? null);
  const hash = fingerprint([command, executableHash(guest) ?? null, contents]);
  return { ...outlineOf(description), plugin: { guest, hash, trees: [] } };
}
