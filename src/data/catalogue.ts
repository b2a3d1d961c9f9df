import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Bounds } from "../geometry/box.js";
import type { Citation } from "../support/citation.js";
import { PACKAGE_ROOT } from "../support/files.js";

/** A real data set. It has `files`, `parts`, `around` or `generatedRoads`, or is built in. */
export interface CatalogueEntry {
  title: string;
  credit?: string;
  cite?: Citation[];
  builtIn?: boolean;
  /** Names in the data folder. Several are joined as they are. */
  files?: string[];
  /** Where `datasets fetch` finds the files, and the SHA-256 of each. */
  download?: { from: string; checksums: Record<string, string> };
  /** For a road network, the file of edges between the nodes in `files`. */
  edges?: string;
  /** For a stand-in, the number of nodes of a generated road network. */
  generatedRoads?: number;
  /** The file's own columns for the attribute names that configs use. */
  attributes?: Record<string, string>;
  /** Other entries, each scaled to `space` and then merged. */
  parts?: string[];
  /** For a stand-in: `size` points scattered around those of another entry. */
  around?: string;
  size?: number;
  /** The space that this set's parts, or its stand-in, are scaled to. */
  space?: Bounds;
  standIns?: string[];
}

let entries: Map<string, CatalogueEntry> | undefined;

export function catalogue(): ReadonlyMap<string, CatalogueEntry> {
  entries ??= new Map(Object.entries(parse(readFileSync(join(PACKAGE_ROOT, "datasets/catalogue.yaml"), "utf8"))));
  return entries;
}

/** The files of an entry, or of its parts, that have a known address. */
export function downloadsOf(name: string): { file: string; from: string; sha256: string }[] {
  const { download, parts = [] } = catalogue().get(name) as CatalogueEntry;
  const own = download
    ? Object.entries(download.checksums).map(([file, sha256]) => ({ file, from: download.from, sha256 }))
    : [];
  return [...own, ...parts.flatMap(downloadsOf)];
}
