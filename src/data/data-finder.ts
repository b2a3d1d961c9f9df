import { existsSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../support/hash.js";
import { plural } from "../support/numbers.js";
import { type CatalogueEntry, catalogue } from "./catalogue.js";
import { citiesVersion } from "./cities.js";
import { companionsOf, storedBytes } from "./files/content.js";
import type { ReadSettings } from "./files/settings.js";
import type { ReadStep, Recipe } from "./recipe.js";

export interface Found {
  recipe: Recipe;
  /** What is used in place of the set that was asked for, if it is not that set. */
  standIn?: string;
  attributeColumns?: Record<string, string>;
}

/** Looks for real data on this machine. It never downloads. */
export class DataFinder {
  private readonly checksums = new Map<string, string>();

  constructor(readonly dataDir: string) {}

  file(path: string, settings: ReadSettings = {}): ReadStep {
    const checksum = this.checksums.get(path) ?? checksumOf(path);
    this.checksums.set(path, checksum);
    return { step: "read", path, sha256: checksum, settings };
  }

  /** A catalogue entry, or as much of it as is present, or else the first of the stand-ins that is. */
  entry(name: string, standIns?: readonly string[]): Found | undefined {
    const entry = entryOf(name);
    const own = this.withoutStandIns(entry);
    if (own && !(own.standIn && standIns?.length === 0)) return own;
    for (const other of standIns ?? entry.standIns ?? []) {
      const found = this.withoutStandIns(entryOf(other));
      if (found) return { ...found, recipe: scaledFor(entry, found.recipe), standIn: found.standIn ?? other };
    }
    return undefined;
  }

  missingFiles(name: string): string[] {
    const { files = [], edges = [], parts = [] } = entryOf(name);
    const missing = files.concat(edges).filter((file) => !existsSync(join(this.dataDir, file)));
    return [...missing, ...parts.flatMap((part) => this.missingFiles(part))];
  }

  private withoutStandIns(entry: CatalogueEntry): Found | undefined {
    if (entry.builtIn) return { recipe: { step: "cities", version: citiesVersion() } };
    if (entry.parts) return this.presentParts(entry, entry.parts);
    if (entry.around) return this.scattered(entry.around, entry.size as number);
    if (entry.generatedRoads)
      return { recipe: { step: "generate-roads", size: entry.generatedRoads, stream: ["roads"] } };
    const paths = (entry.files ?? []).concat(entry.edges ?? []).map((file) => join(this.dataDir, file));
    if (!paths.every((path) => existsSync(path))) return undefined;
    const parts = paths.map((path) => this.file(path));
    if (entry.edges) return { recipe: { step: "read-roads", nodes: parts[0], edges: parts[1] } };
    return { recipe: parts.length > 1 ? { step: "merge", parts } : parts[0], attributeColumns: entry.attributes };
  }

  private scattered(around: string, size: number): Found | undefined {
    const found = this.entry(around);
    const standIn = `${plural(size, "point")} scattered around ${found?.standIn ?? around}`;
    return found && { recipe: { step: "scatter", of: found.recipe, size }, standIn };
  }

  /** A part may be replaced by another copy of it, but not by built-in data, which is of some other place. */
  private presentParts(entry: CatalogueEntry, parts: string[]): Found | undefined {
    const present = parts.flatMap((part) => {
      const copies = entryOf(part).standIns?.filter((other) => !entryOf(other).builtIn);
      const found = this.entry(part, copies);
      return found ? [{ name: found.standIn ?? part, recipe: scaledFor(entry, found.recipe) }] : [];
    });
    if (present.length === 0) return undefined;
    const names = present.map(({ name }) => name).join(" + ");
    const recipe: Recipe = { step: "merge", parts: present.map((part) => part.recipe) };
    return { recipe, standIn: names === parts.join(" + ") ? undefined : names };
  }
}

/** That of the file alone, unless others are read with it. */
function checksumOf(path: string): string {
  const checksums = [path, ...companionsOf(path)].map((file) => sha256(storedBytes(file)));
  return checksums.length > 1 ? sha256(checksums.join()) : checksums[0];
}

function entryOf(name: string): CatalogueEntry {
  return catalogue().get(name) as CatalogueEntry;
}

function scaledFor({ space }: CatalogueEntry, recipe: Recipe): Recipe {
  return space ? { step: "scale", of: recipe, bounds: space } : recipe;
}
