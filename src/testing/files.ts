import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./folders.js";

export function fileWith(content) {
  const path = join(scratchFolder(), "in.csv");
  writeFileSync(path, content);
  return path;
}

/** For a reader. Its warnings gather in `warnings`. */
export function contextWith(settings = {}) {
  const warnings = [];
  return {
    ...settings,
    warnings,
    warn: (message) => warnings.push(message),
    spell: (setting, value = "") => `<${setting} ${value}>`,
  };
}
