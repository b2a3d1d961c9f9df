import { existsSync, realpathSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { FieldError, unknownName } from "../../support/faults.js";
import { parseField } from "../../support/schema.js";
import { type Layer, readConfigFile } from "./config-file.js";
import { configSchema } from "./config-schema.js";
import { Draft } from "./draft.js";
import { CONFIG_ENDING, shippedConfigs } from "./find-configs.js";
import { overlay } from "./sweep.js";

export interface ExtendedConfig extends Layer {
  base?: ExtendedConfig;
  /** What this config lays over its base. */
  own?: Layer["value"];
}

function fileOfBase(name: string, folder: string): string {
  if (CONFIG_ENDING.test(name)) {
    const file = isAbsolute(name) ? name : join(folder, name);
    if (existsSync(file)) return file;
    throw new FieldError(["extends"], `there is no file ${file}.`);
  }
  const shipped = shippedConfigs();
  const source = shipped.find((config) => config.name === name);
  if (source) return source.file;
  const names = shipped.map((config) => config.name);
  const isPath = name.startsWith(".") || isAbsolute(name);
  throw new FieldError(
    ["extends"],
    isPath ? "must name a file with its ending, such as .yaml." : unknownName(name, names),
  );
}

/** Reads a config and checks its shape. One that extends another is laid over that. `heirs` are those that led here. */
export function readExtendedConfig(path: string, heirs: readonly string[] = []): ExtendedConfig {
  const own = readConfigFile(path);
  return Draft.of([own]).checking(() => {
    const { extends: baseName } = parseField(configSchema, own.value, []);
    if (baseName === undefined) return own;
    const baseFile = fileOfBase(baseName, own.folderOf(["extends"]));
    const line = [...heirs, path];
    const start = line.findIndex((file) => realpathSync(file) === realpathSync(baseFile));
    if (start >= 0)
      throw new FieldError(["extends"], `goes in a circle: ${[...line.slice(start), line[start]].join(" extends ")}.`);
    const base = readExtendedConfig(baseFile, line);
    const merged = overlay(Draft.of([base]), own);
    return {
      value: merged.value,
      folderOf: (key) => merged.layerOf(key).folderOf(key),
      place: (key) => merged.layerOf(key).place(key),
      warnings: [own, base].flatMap(({ warnings = [] }) => warnings),
      base,
      own: own.value,
    };
  });
}
