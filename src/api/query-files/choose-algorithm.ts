import type { Algorithm } from "../../queries/algorithm.js";
import { fastestFor } from "../../queries/fastest.js";
import { ALGORITHMS, findAlgorithm } from "../../queries/registry.js";
import { InputError } from "../../support/errors.js";
import { unknownName } from "../../support/faults.js";
import { answeringNames } from "../prepare-query/prepare-query.js";

const MODULE_ENDING = /\.[cm]?[jt]s$/;

/** A built-in algorithm or one of a plugin's. The plugin's path can stand for the name of its only one. */
export async function chooseAlgorithm(query: string, name?: string, plugin?: string): Promise<Algorithm> {
  if (plugin === undefined && name !== undefined && MODULE_ENDING.test(name))
    return chooseAlgorithm(query, undefined, name);
  const added = plugin === undefined ? [] : await (await import("./load-plugin.js")).loadPlugin(plugin, query);
  if (name === undefined) {
    if (added.length < 2) return added[0] ?? fastestFor(query);
    const names = added.map((each) => each.name).join(", ");
    throw new InputError(
      `${plugin} has several algorithms for ${query}. Give --plugin ${plugin} and --algorithm with one of: ${names}.`,
    );
  }
  const names = answeringNames([...ALGORITHMS, ...added], query);
  if (!names.includes(name)) throw new InputError(`--algorithm: ${unknownName(name, names)}`);
  return findAlgorithm(query, name) ?? (added.find((each) => each.name === name) as Algorithm);
}
