import { createRequire } from "node:module";
import { MEAN_RADIUS, RADIANS, sphericalDistance } from "../geometry/geodesic.js";
import type { Points } from "../geometry/points.js";
import { fitsDegrees } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import { formatNumber } from "../support/numbers.js";

/** What the projection may multiply a distance by. That is reached 1,555 km from its centre. */
export const MOST_STRETCH = 1.01;

export interface Proj4Converter {
  forward(position: number[], heedsAxes?: boolean): number[] | null;
}

interface Proj4 {
  (from: string | object, to: string): Proj4Converter;
  Proj: new (definition: string | object) => { projName: string; a: number; to_meter?: number; datum_params?: unknown };
}

export const loadProj4 = (): Proj4 => createRequire(import.meta.url)("proj4");

/** The mean direction of some longitudes and latitudes, which is right across the date line too. */
export function centreOf(sets: readonly Points[]): [number, number] {
  let [x, y, z] = [0, 0, 0];
  for (const points of sets) {
    for (let i = 0; i < points.length; i += 2) {
      x += Math.cos(points[i + 1] * RADIANS) * Math.cos(points[i] * RADIANS);
      y += Math.cos(points[i + 1] * RADIANS) * Math.sin(points[i] * RADIANS);
      z += Math.sin(points[i + 1] * RADIANS);
    }
  }
  const rounded = (radians: number): number => Number((radians / RADIANS).toFixed(4));
  return [rounded(Math.atan2(y, x)), rounded(Math.atan2(z, Math.hypot(x, y)))];
}

/** The distance in kilometres from a centre to the furthest of some longitudes and latitudes. */
export function radiusAround([longitude, latitude]: readonly [number, number], points: Points): number {
  let radius = 0;
  for (let i = 0; i < points.length; i += 2)
    radius = Math.max(radius, sphericalDistance(longitude, latitude, points[i], points[i + 1]));
  return radius;
}

/** The most that the projection multiplies a distance by, within so many kilometres of its centre. It shrinks none. */
export function stretchWithin(radius: number): number {
  const angle = Math.min(Math.PI, radius / MEAN_RADIUS);
  return angle > 0 ? angle / Math.sin(angle) : 1;
}

export function describeStretch(radius: number): string {
  const stretch = stretchWithin(radius);
  const rounded = (value: number): string => formatNumber(Number(value.toPrecision(2)));
  const amount =
    stretch < 2
      ? `by up to ${rounded(100 * (stretch - 1))}%`
      : stretch < 1e3
        ? `up to ${rounded(stretch)} times`
        : "over 1,000 times";
  return `the points reach ${formatNumber(Math.round(radius))} km from their centre, where a flat map stretches distances ${amount}`;
}

export function checkDegrees(points: Points, source: string): void {
  for (let i = 0; i < points.length; i += 2) {
    if (!fitsDegrees(points[i], points[i + 1]))
      throw new InputError(
        `${source}: ${points[i]},${points[i + 1]} is not a longitude and a latitude, so it has no place on the Earth.`,
      );
  }
}

/** The azimuthal equidistant projection of WGS 84 around a centre, in kilometres. */
export class Projection {
  /** How far from the centre the furthest point so far lies, in kilometres. */
  radius = 0;
  private readonly converter: Proj4Converter;
  private readonly isOnPrimeMeridian: boolean;

  constructor([longitude, latitude]: readonly [number, number]) {
    this.converter = loadProj4()("WGS84", `+proj=aeqd +lon_0=${longitude} +lat_0=${latitude} +datum=WGS84 +units=km`);
    this.isOnPrimeMeridian = longitude === 0;
  }

  /** `source` names the points in a message. */
  apply(points: Points, source: string): Points {
    checkDegrees(points, source);
    const projected = new Float64Array(points.length);
    for (let i = 0; i < points.length; i += 2) {
      // proj4 takes longitude 0 at the centre's latitude for the centre itself, wherever that is. It gets 360 right.
      const turn = Math.abs(points[i]) < 1e-8 && !this.isOnPrimeMeridian ? 360 : 0;
      const [x, y] = this.converter.forward([points[i] + turn, points[i + 1]]) ?? [];
      if (!Number.isFinite(x + y))
        throw new InputError(
          `${source}: ${points[i]},${points[i + 1]} is too far from the other points for a local projection.`,
        );
      projected[i] = x;
      projected[i + 1] = y;
      this.radius = Math.max(this.radius, Math.hypot(x, y));
    }
    return projected;
  }
}
