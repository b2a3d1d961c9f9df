// Coordinate systems, as far as telling them apart goes. Nothing is converted between them.
import { isMap } from "../support/faults.js";

export interface System {
  /** Such as "EPSG:3067". */
  name: string;
  isGeographic: boolean;
  epsg?: number;
  /** From a .prj file. */
  wkt?: string;
}

/** Outside the block from 4000 to 4999: NAD83(2011), JGD2011 and GDA2020. */
const OTHER_GEOGRAPHIC = [6318, 6668, 7844];
/** Other codes of Web Mercator. */
const WEB_MERCATOR = [3785, 102100, 102113, 900913];

export const fitsDegrees = (x: number, y: number): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 90;

export function epsgSystem(code: number): System {
  const epsg = WEB_MERCATOR.includes(code) ? 3857 : code;
  return { name: `EPSG:${epsg}`, epsg, isGeographic: (epsg >= 4000 && epsg < 5000) || OTHER_GEOGRAPHIC.includes(epsg) };
}

/** Esri's WKT has no codes, but its names give those of the two most common families. */
export function wktSystem(wkt: string): System | undefined {
  const [, kind, name] = /^\s*(\w+)\s*\[\s*"([^"]*)"/.exec(wkt) ?? [];
  if (!kind) return undefined;
  const [, zone, half] = /^WGS[_ ](?:19)?84[_ /]+UTM[_ ]zone[_ ](\d+)([NS])$/i.exec(name) ?? [];
  const known = zone
    ? Number(zone) + (half === "N" ? 32600 : 32700)
    : /Web_Mercator|Pseudo.Mercator/.test(name) && 3857;
  const code = Number(/(?:AUTHORITY|ID)\["EPSG", ?"?(\d+)"?\]\s*\]$/.exec(wkt.trim().slice(-80))?.[1] ?? known);
  const isGeographic = /^GEO[GD]/i.test(kind);
  return code ? { ...epsgSystem(code), isGeographic, wkt } : { name: `"${name}"`, isGeographic, wkt };
}

/** From the `crs` of GeoJSON, or the PROJJSON of GeoParquet. */
export function declaredSystem(crs: unknown): System | undefined {
  if (typeof crs === "string") {
    const code = /CRS:?8[34]$|CRS27$/i.test(crs)
      ? "4326"
      : /(?:EPSG|ESRI)\D(?:.*\D)?(\d+)$/i.exec(crs.slice(0, 200))?.[1];
    return wktSystem(crs) ?? (code ? epsgSystem(Number(code)) : { name: `"${crs.slice(0, 60)}"`, isGeographic: false });
  }
  if (!isMap(crs)) return undefined;
  const { id, properties, name, type } = crs;
  if (isMap(id)) return declaredSystem(`${id.authority}:${id.code}`);
  if (isMap(properties)) return declaredSystem(properties.name ?? (properties.code && `EPSG:${properties.code}`));
  return typeof name === "string" ? { name: `"${name}"`, isGeographic: type === "GeographicCRS" } : undefined;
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
