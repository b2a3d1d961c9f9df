import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./folders.js";

export function fileWith(content) {
  const path = join(scratchFolder(), "in.csv");
  writeFileSync(path, content);
  return path;
}

/** For a reader. What it says gathers in `warnings` and `notes`. */
export function contextWith(settings = {}) {
  const [warnings, notes] = [[], []];
  return {
    ...settings,
    warnings,
    notes,
    note: (message) => notes.push(message),
    warn: (message) => warnings.push(message),
    spell: (setting, value = "") => `<${setting} ${value}>`,
  };
}
