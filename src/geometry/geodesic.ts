// Distances on the WGS 84 ellipsoid, between points that are a longitude and a latitude in degrees.

import geographiclib from "geographiclib-geodesic";
import { InputError } from "../support/errors.js";
import type { Points } from "./points.js";
import { fitsDegrees } from "./points.js";

const { WGS84, DISTANCE } = geographiclib.Geodesic;

/** In kilometres. GeographicLib's error is under 15 nanometres, and this leaves room for sums of such errors. */
export const GEODESIC_ERROR = 1e-9;
export const MEAN_RADIUS = 6371;
export const RADIANS = Math.PI / 180;
/** A longitude with no more decimals than this is turned by 360 as the decimal that it is. */
const DECIMAL_SCALE = 1e12;

/** The length of the shortest path, in kilometres. It takes microseconds, so hot loops try a bound first. */
export function geodesicDistance(lon1: number, lat1: number, lon2: number, lat2: number): number {
  return (WGS84.Inverse(lat1, lon1, lat2, lon2, DISTANCE).s12 as number) / 1000;
}

/** The same on a sphere, by the haversine. It is off by under 0.6%, as the radii of curvature are 6,335 to 6,400 km. */
export function sphericalDistance(lon1: number, lat1: number, lon2: number, lat2: number): number {
  const north = Math.sin(((lat2 - lat1) * RADIANS) / 2);
  const east = Math.sin(((lon2 - lon1) * RADIANS) / 2);
  const haversine = north * north + Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * east * east;
  return 2 * MEAN_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** One longitude for each place: above -180 and up to 180, and 0 at a pole. So 350.1 becomes the same double as -9.9. */
export function standardLongitude(lon: number, lat: number): number {
  if (Math.abs(lat) === 90) return 0;
  if (lon > -180 && lon <= 180) return lon;
  const turn = lon > 0 ? -360 : 360;
  const digits = Math.round(lon * DECIMAL_SCALE);
  return digits / DECIMAL_SCALE === lon ? (digits + turn * DECIMAL_SCALE) / DECIMAL_SCALE : lon + turn;
}

/** The points with their standard longitudes. It is the same array where none changes. */
export function standardPlaces(points: Points): Points {
  let places = points;
  for (let i = 0; i < points.length; i += 2) {
    if (!fitsDegrees(points[i], points[i + 1]))
      throw new InputError(
        `the metric geodesic takes a longitude and a latitude in degrees, which ${points[i]},${points[i + 1]} is not.`,
      );
    const lon = standardLongitude(points[i], points[i + 1]);
    if (lon === points[i]) continue;
    if (places === points) places = points.slice();
    places[i] = lon;
  }
  return places;
}
