import { FieldError, parseField, unknownName } from "../../support/schema.js";
import { type Layer, readConfigFile } from "./config-file.js";
import { configSchema } from "./config-schema.js";
import { Draft } from "./draft.js";
import { shippedConfigs } from "./find-configs.js";
import { overlay } from "./sweep.js";

export interface ExtendedConfig extends Layer {
  base?: Layer;
  /** What this config lays over its base. */
  own?: Layer["value"];
}

/** Reads a config and checks its shape. One that extends a shipped experiment is laid over that. */
export function readExtendedConfig(path: string): ExtendedConfig {
  const own = readConfigFile(path);
  return Draft.of([own]).checking(() => {
    const { extends: baseName } = parseField(configSchema, own.value, []);
    if (baseName === undefined) return own;
    const shipped = shippedConfigs();
    const source = shipped.find(({ name }) => name === baseName);
    const names = shipped.map(({ name }) => name);
    if (!source) throw new FieldError(["extends"], unknownName(baseName, names));
    const base = readConfigFile(source.file);
    const merged = overlay(Draft.of([base]), own);
    // A shipped config names no files, so every path starts from the folder of this one.
    return {
      value: merged.value,
      folder: own.folder,
      place: (key) => merged.layerOf(key).place(key),
      base,
      own: own.value,
    };
  });
}
