// What `--algorithm` and `--plugin` stand for.
import { existsSync } from "node:fs";
import { type Algorithm, refusalOf } from "../../queries/algorithm.js";
import type { QueryType } from "../../queries/query-type.js";
import { ALGORITHMS, REFERENCE_ALGORITHM } from "../../queries/registry.js";
import { isReverse } from "../../queries/reverse-query.js";
import { isBuiltIn, type MetricName } from "../../queries/signatures.js";
import { InputError } from "../../support/errors.js";
import { unknownName } from "../../support/faults.js";
import { answeringNames } from "../prepare-query/prepare-query.js";
import type { LoadedPlugin } from "./load-plugin.js";
import type { FileQuery } from "./request.js";

const MODULE_ENDING = /^\S*\.[cm]?[jt]s$/;

/** A path, or a command with arguments. No algorithm has such a name. */
const COMMAND = /[\s/\\]/;

export interface Choice {
  algorithm?: string;
  plugin?: string;
}

/** A plugin's path can stand for the name of its only algorithm. */
export function withPluginNamed({ algorithm, plugin }: Choice): Choice {
  const isModule = (text: string): boolean => MODULE_ENDING.test(existsSync(text) ? text.replace(/\s/g, "") : text);
  return plugin === undefined && algorithm !== undefined && isModule(algorithm)
    ? { plugin: algorithm }
    : { algorithm, plugin };
}

/** A built-in algorithm, one of a plugin's, the words of a program's command, or none where the default is wanted. */
export function chooseAlgorithm(
  type: QueryType,
  metric: MetricName,
  choice: Choice,
  loaded?: LoadedPlugin,
): FileQuery["algorithm"] {
  const chosen = algorithmNamed(type, choice, loaded);
  const declared = Array.isArray(chosen) ? { query: type.name, name: chosen.join(" ") } : chosen;
  const refusal = declared && refusalOf(declared, metric, ALGORITHMS);
  if (refusal) throw new InputError(`--algorithm: ${refusal}`);
  return chosen;
}

function algorithmNamed(
  type: QueryType,
  { algorithm: name, plugin }: Choice,
  loaded?: LoadedPlugin,
): FileQuery["algorithm"] {
  const known = [...ALGORITHMS, ...(loaded?.algorithms ?? [])].filter(({ query }) => query === type.name);
  const added = known.filter((each) => loaded?.algorithms.includes(each));
  if (loaded && added.length === 0)
    throw new InputError(`${plugin} has no algorithm for ${type.name}, only for ${loaded.algorithms[0].query}.`);
  if (name === undefined) {
    const written = added.filter((each) => each.name !== REFERENCE_ALGORITHM);
    if (written.length < 2) return written[0] ?? (isBuiltIn(type) ? undefined : added[0]);
    const names = written.map((each) => each.name).join(", ");
    throw new InputError(
      `${plugin} has several algorithms for ${type.name}. Give --plugin ${plugin} and --algorithm with one of: ${names}.`,
    );
  }
  const names = answeringNames(known, type.name);
  if (names.includes(name)) return known.find((each) => each.name === name) as Algorithm;
  if (!COMMAND.test(name)) {
    const advice = existsSync(name) ? ` For the program of that name, write ./${name}.` : "";
    throw new InputError(`--algorithm: ${unknownName(name, names)}${advice}`);
  }
  if (!isReverse(type)) throw new InputError(`--algorithm: a program cannot answer ${type.name}. Write a plugin.`);
  return existsSync(name) ? [name] : name.trim().split(/\s+/);
}
