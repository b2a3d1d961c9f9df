import { readGeoJson } from "./geojson.js";
import type { PointFile, ReadOptions } from "./point-collector.js";
import { readPointTable } from "./point-table.js";
import { displayName, readText } from "./text-file.js";

/** The one reader of points, for every command. The content decides the format, not the file's name. */
export function readPointFile(path: string, options: ReadOptions): PointFile {
  const { text, encoding } = readText(path, options);
  const read = /^\s*(\{\s*"|\[\s*[{[\]])/.test(text.slice(0, 1000)) ? readGeoJson : readPointTable;
  return read(displayName(path), text, encoding, options);
}
