// What a `query` command says of inputs that can be read, but may not be what the user meant.

import type { PointFile } from "../../data/files/point-collector.js";
import type { ReadContext } from "../../data/files/settings.js";
import type { Bounds } from "../../geometry/box.js";
import { boundsOf, countOf } from "../../geometry/points.js";
import type { FileQuery } from "./request.js";

export interface NamedFile {
  name: string;
  file: PointFile;
}

/** A set of all the ids of a larger file would cost more memory than the query. */
const MOST_IDS_COMPARED = 1_000_000;

const fitsDegrees = ([minX, minY, maxX, maxY]: Bounds): boolean =>
  Math.max(-minX, maxX) <= 360 && Math.max(-minY, maxY) <= 90;

const gapTo = ([minX, minY, maxX, maxY]: Bounds, x: number, y: number): number =>
  Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));

export function warnOfMixedUnits(files: readonly NamedFile[], { warn }: FileQuery): void {
  const inDegrees = files.find(({ file }) => file.isGeographic && fitsDegrees(boundsOf(file.points)));
  const other = inDegrees && files.find(({ file }) => !fitsDegrees(boundsOf(file.points)));
  if (other) warn(`${inDegrees.name} has longitudes and latitudes, and ${other.name} has coordinates that cannot be.`);
}

/** People say latitude first. A point that is ten times nearer to the data when turned round was most likely meant so. */
export function warnOfSwappedPoint([x, y]: [number, number], { name, file }: NamedFile, { warn }: FileQuery): void {
  const bounds = boundsOf(file.points);
  if (gapTo(bounds, x, y) > 10 * gapTo(bounds, y, x))
    warn(`--at takes the longitude first, and ${x},${y} lies outside ${name}. Did you mean ${y},${x}?`);
}

/** For a file whose ids are printed: they should lead back to its rows. */
export function remarkOnIds({ name, file }: NamedFile, { spell }: ReadContext, { warn, note }: FileQuery): void {
  if (!file.hasIds) {
    const [column] = file.idLikeColumns;
    if (column) note(`the rows of ${name} go by their number, from 0. ${spell("idColumn", column)} uses that column.`);
    return;
  }
  const seen = new Set([""]);
  for (let row = 0; row < Math.min(countOf(file.points), MOST_IDS_COMPARED); row++) {
    const id = file.idOf(row);
    if (seen.has(id)) {
      warn(
        `${name} has ${id ? `the id "${id}" more than once` : "an empty id"}. Each row is a point of its own all the same.`,
      );
      return;
    }
    seen.add(id);
  }
}
