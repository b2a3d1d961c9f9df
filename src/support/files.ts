import { randomBytes } from "node:crypto";
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { fileError } from "./errors.js";

/** The folder that holds package.json, `experiments/` and `datasets/`. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

export function packageVersion(): string {
  return JSON.parse(readFileSync(`${PACKAGE_ROOT}package.json`, "utf8")).version;
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    throw fileError("read", path, cause);
  }
}

/** Replaces a file in one step: a reader, or a run that is killed, sees the old content or the new. */
export function writeAtomically(path: string, ...chunks: (string | NodeJS.ArrayBufferView)[]): void {
  const draft = `${path}.${randomBytes(6).toString("hex")}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    const descriptor = openSync(draft, "w");
    try {
      for (const chunk of chunks) writeFileSync(descriptor, chunk);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw fileError("write", path, cause);
  }
}
