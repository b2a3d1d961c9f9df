import { createHash } from "node:crypto";

export function sha256(...chunks: (string | NodeJS.ArrayBufferView)[]): string {
  return chunks.reduce((hash, chunk) => hash.update(chunk), createHash("sha256")).digest("hex");
}

/** A short hash of a JSON value that ignores the order of keys. */
export function fingerprint(value: unknown): string {
  const sortKeys = (_key: string, item: unknown): unknown =>
    item !== null && typeof item === "object" && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  return sha256(JSON.stringify(value, sortKeys)).slice(0, 24);
}
