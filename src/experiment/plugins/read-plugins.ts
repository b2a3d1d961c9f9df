import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type AlgorithmOutline, type Description, outlineOf } from "../../queries/plugin/description.js";
import type { QueryType } from "../../queries/query-type.js";
import { findAlgorithm, findQueryType } from "../../queries/registry.js";
import { FieldError, unknownName } from "../../support/faults.js";
import { type Guest, MESSAGE_DESCRIPTOR } from "../cell/protocol.js";
import { COMMON_METRICS, FIXED_COLUMNS } from "../results/columns.js";
import type { PluginReport } from "./describe-main.js";

const DESCRIBE_MAIN = fileURLToPath(new URL("./describe-main.js", import.meta.url));
const LOAD_SECONDS = 30;

export interface PluginOutline extends AlgorithmOutline {
  plugin: { guest: Guest; hash: string; trees: string[] };
}

function reportOn(file: string): PluginReport {
  if (!existsSync(file)) return { fault: `there is no file ${file}.` };
  const { output, error } = spawnSync(process.execPath, [DESCRIBE_MAIN, file], {
    stdio: ["ignore", "ignore", "ignore", "pipe"],
    encoding: "utf8",
    timeout: 1000 * LOAD_SECONDS,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  if (output?.[MESSAGE_DESCRIPTOR] && !error) return JSON.parse(output[MESSAGE_DESCRIPTOR]);
  const isLate = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  const what = isLate ? `did not load within ${LOAD_SECONDS} s` : "ended its process while it was loaded";
  return { fault: `${file} ${what}. Do the work in "prepare".` };
}

function faultIn({ query, name, exact, trees, counters }: Description, earlier: PluginOutline[]): string | undefined {
  const { inputs, family } = findQueryType(query) as QueryType;
  if (findAlgorithm(query, name) || earlier.some((other) => other.query === query && other.name === name))
    return `${query} already has an algorithm of that name.`;
  if (!exact && family !== "reverse") return "only an algorithm for a reverse query can be approximate.";
  const taken = [...FIXED_COLUMNS, ...Object.keys(COMMON_METRICS), "part", "query", "note"];
  const clash = Object.keys(counters).find((counter) => taken.includes(counter));
  if (clash) return `the counter "${clash}" is a column that the harness fills.`;
  const unknown = trees.find((input) => !inputs.includes(input));
  return unknown === undefined ? undefined : `trees: ${unknownName(unknown, inputs)}`;
}

/** The algorithms of a config's `plugins`, whose paths start from `folder`. */
export function readPlugins(paths: readonly string[], folder: string): PluginOutline[] {
  const outlines: PluginOutline[] = [];
  for (const [i, path] of paths.entries()) {
    const report = reportOn(isAbsolute(path) ? path : join(folder, path));
    if ("fault" in report) throw new FieldError(["plugins", i], report.fault);
    for (const description of report.algorithms) {
      const fault = faultIn(description, outlines);
      if (fault) throw new FieldError(["plugins", i], `"${description.name}": ${fault}`);
      const plugin = { guest: { code: report.code, files: report.files }, hash: report.hash, trees: description.trees };
      outlines.push({ ...outlineOf(description), plugin });
    }
  }
  return outlines;
}
