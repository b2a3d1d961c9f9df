// A whole point in one field: WKT, GeoJSON, or two numbers.

import { isMap } from "../../support/faults.js";
import { parseDecimal } from "../../support/numbers.js";

export type Pair = [x: number, y: number];

const WKT =
  /^(?:SRID=\d+;\s*)?(?:MULTI)?POINT\s*(?:Z|M|ZM)?\s*\(\s*\(?\s*([^\s(),]+)\s+([^\s(),]+)(?:\s+[^\s(),]+){0,2}\s*(?:\)\s*)?\)$/i;
/** Both need a decimal point, or "48,85" would pass for a pair. */
const TWO_NUMBERS = /^[([]?\s*([+-]?\d+\.\d+)\s*[,;\s]\s*([+-]?\d+\.\d+)\s*[)\]]?$/;
const TWO_ANY_NUMBERS = /^[([]?\s*([+-]?[\d.]+)\s*[,;\s]\s*([+-]?[\d.]+)\s*[)\]]?$/;

function pairIn(match: RegExpExecArray | null): Pair | undefined {
  const pair: Pair = [parseDecimal(match?.[1] ?? ""), parseDecimal(match?.[2] ?? "")];
  return pair.some(Number.isNaN) ? undefined : pair;
}

/** A Point, or a MultiPoint of one. A third coordinate is dropped. */
export function pointOfGeometry(geometry: unknown): Pair | undefined {
  if (!isMap(geometry) || !Array.isArray(geometry.coordinates)) return undefined;
  const { type, coordinates } = geometry;
  const position = type === "MultiPoint" && coordinates.length === 1 ? coordinates[0] : type === "Point" && coordinates;
  return Array.isArray(position) && Number.isFinite(position[0]) && Number.isFinite(position[1])
    ? [position[0], position[1]]
    : undefined;
}

export function geometryIn(field: string): Pair | undefined {
  if (!field.startsWith("{")) return pairIn(WKT.exec(field));
  try {
    return pointOfGeometry(JSON.parse(field));
  } catch {
    return undefined;
  }
}

export function looksLikePair(field: string): boolean {
  return TWO_NUMBERS.test(field);
}

/** In the order written. */
export function twoNumbersIn(field: string): Pair | undefined {
  return pairIn(TWO_ANY_NUMBERS.exec(field));
}
