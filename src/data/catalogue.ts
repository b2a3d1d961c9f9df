import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Bounds } from "../geometry/box.js";
import { PACKAGE_ROOT } from "../support/files.js";

/** A real data set. It has `files`, `parts` or `around`, or is built in. */
export interface CatalogueEntry {
  title: string;
  credit?: string;
  builtIn?: boolean;
  /** Names in the data folder. Several are joined as they are. */
  files?: string[];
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
