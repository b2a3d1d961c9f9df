// The coordinate systems that files declare: what each is, and whether two are the same. conversion.ts converts them.
import { createRequire } from "node:module";
import { isMap } from "../support/faults.js";

export interface System {
  /** Such as "EPSG:3067". */
  name: string;
  /** Whether its coordinates are longitudes and latitudes in degrees. */
  isGeographic: boolean;
  epsg?: number;
  /** From a .prj file. */
  wkt?: string;
  /** What proj4 takes: a PROJ string, WKT or PROJJSON. */
  definition?: string | object;
}

interface EpsgTable {
  /** By the code of EPSG or Esri. */
  definitions: Record<number, string | undefined>;
  /** To WGS 84, by the name that a datum has in a .prj. */
  shifts: Record<string, string | undefined>;
}

export const WGS84: System = { name: "EPSG:4326", epsg: 4326, isGeographic: true };
/** Other codes of Web Mercator. */
const WEB_MERCATOR = [3785, 102100, 102113, 900913];

/** scripts/epsg-table.mjs writes it during the build. */
const epsgTable = (): EpsgTable => createRequire(import.meta.url)("./epsg-table.json");

/** For a PROJ string or WKT. */
const isInDegrees = (definition: string): boolean =>
  definition.startsWith("+proj=longlat") ||
  (/\bGEO[GD](CS|CRS)\b/i.test(definition) && !/\bPROJ(CS|CRS)\b|UNIT\["grad|CS\[Cartesian/i.test(definition));

/** WKT with the shift of its datum, where it gives none and the table has one. */
function withShift(wkt: string): string {
  if (wkt.includes("TOWGS84")) return wkt;
  return wkt.replace(/DATUM\["(D_(?!WGS_1984")[^"]+)", ?SPHEROID\[[^[\]]*\]/, (datum, name) => {
    const shift = epsgTable().shifts[name];
    return shift ? `${datum},TOWGS84[${shift}]` : datum;
  });
}

export function epsgSystem(code: number): System {
  if (code === WGS84.epsg) return WGS84;
  const epsg = WEB_MERCATOR.includes(code) ? 3857 : code;
  const known = epsgTable().definitions[epsg];
  return { name: `EPSG:${epsg}`, epsg, isGeographic: isInDegrees(known ?? ""), definition: known && withShift(known) };
}

/** Esri's WKT has no codes, but its names give those of the two most common families. */
export function wktSystem(wkt: string): System | undefined {
  const [, kind, name] = /^\s*(\w+)\s*\[\s*"([^"]*)"/.exec(wkt) ?? [];
  if (!kind || (/^(LOCAL_CS|ENGCRS)$/.test(kind) && /^un(defined|known)/i.test(name))) return undefined;
  const [, zone, half] = /^WGS[_ ](?:19)?84[_ /]+UTM[_ ]zone[_ ](\d+)([NS])$/i.exec(name) ?? [];
  const known = zone
    ? Number(zone) + (half === "N" ? 32600 : 32700)
    : /Web_Mercator|Pseudo.Mercator/.test(name) && 3857;
  const code = Number(/(?:AUTHORITY|ID)\["EPSG", ?"?(\d+)"?\]\s*\]$/.exec(wkt.trim().slice(-80))?.[1] ?? known);
  const coded = code ? epsgSystem(code) : { name: `"${name}"`, definition: undefined };
  return { ...coded, isGeographic: isInDegrees(wkt), wkt, definition: coded.definition ?? withShift(wkt.trim()) };
}

/** From the `crs` of GeoJSON, or the PROJJSON of GeoParquet. */
export function declaredSystem(crs: unknown): System | undefined {
  if (typeof crs === "string") {
    if (/^\s*\w+\s*\[/.test(crs)) return wktSystem(crs);
    const code = /CRS:?8[34]$|CRS27$/i.test(crs)
      ? "4326"
      : /(?:EPSG|ESRI|^SRID)\D(?:.*\D)?(\d+)$/i.exec(crs.slice(0, 200))?.[1];
    return code ? epsgSystem(Number(code)) : { name: `"${crs.slice(0, 60)}"`, isGeographic: false };
  }
  if (!isMap(crs)) return undefined;
  const { id, properties, name, type } = crs;
  if (isMap(properties)) return declaredSystem(properties.name ?? (properties.code && `EPSG:${properties.code}`));
  const coded = isMap(id) ? declaredSystem(`${id.authority}:${id.code}`) : undefined;
  if (typeof name !== "string" || coded === WGS84 || coded?.definition) return coded;
  return { name: `"${name}"`, ...coded, isGeographic: type === "GeographicCRS", definition: crs };
}

/** The method and the numbers of a projection, which tools write alike whatever names they give it. */
function essenceOf(wkt: string): string {
  const numbers = [...wkt.matchAll(/(?:PARAMETER|UNIT|SPHEROID)\["[^"]*", ?(-?[\d.]+)/g)].map(([, number]) =>
    Number(number).toPrecision(8),
  );
  const method = /PROJECTION\["([a-z]+_?[a-z]*)/i.exec(wkt)?.[1].toLowerCase();
  return [method, ...new Set(numbers.sort())].join();
}

/** Undefined where that cannot be told. Datums in degrees differ by metres, and count as one. */
export function areSameSystem(a: System, b: System): boolean | undefined {
  if (a.isGeographic || b.isGeographic) return a.isGeographic === b.isGeographic;
  if (a.epsg && b.epsg) return a.epsg === b.epsg;
  if (a.wkt && b.wkt) return essenceOf(a.wkt) === essenceOf(b.wkt);
  return a.name === b.name || undefined;
}
