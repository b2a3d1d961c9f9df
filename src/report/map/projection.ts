// The projection that suits some places, and shapes on the globe as lines in a view.
import {
  type GeoContext,
  type GeoPermissibleObjects,
  type GeoProjection,
  geoAzimuthalEqualArea,
  geoEqualEarth,
  geoPath,
} from "d3-geo";
import { MEAN_RADIUS, RADIANS, standardLongitude } from "../../geometry/geodesic.js";
import type { Points } from "../../geometry/points.js";
import { tenths } from "./symbols.js";
import type { View } from "./view.js";

export type Position = [number, number];

/** Places further than this many degrees from their centre get a map of the world. */
const WIDEST_REGION = 70;
/** A map of the world is cut at the date line, unless the places leave this many degrees of longitude empty elsewhere. */
const WIDE_GAP = 120;
const PACIFIC_MERIDIAN = 150;

/** The centre of a small cap that holds the places, and its radius, in degrees. A mean would be drawn to the crowds. */
function capAround(places: Points): { centre: Position; radius: number } {
  const vectors = new Float64Array(1.5 * places.length);
  const [low, high] = [
    [1, 1, 1],
    [-1, -1, -1],
  ];
  for (let i = 0, at = 0; i < places.length; i += 2) {
    vectors[at] = Math.cos(places[i + 1] * RADIANS) * Math.cos(places[i] * RADIANS);
    vectors[at + 1] = Math.cos(places[i + 1] * RADIANS) * Math.sin(places[i] * RADIANS);
    vectors[at + 2] = Math.sin(places[i + 1] * RADIANS);
    for (let axis = 0; axis < 3; axis++, at++) {
      low[axis] = Math.min(low[axis], vectors[at]);
      high[axis] = Math.max(high[axis], vectors[at]);
    }
  }
  const [x, y, z] = low.map((least, axis) => least + high[axis]);
  let leastDot = Infinity;
  for (let at = 0; at < vectors.length; at += 3)
    leastDot = Math.min(leastDot, x * vectors[at] + y * vectors[at + 1] + z * vectors[at + 2]);
  return {
    centre: [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS],
    radius: Math.acos(Math.max(-1, Math.min(1, leastDot / (Math.hypot(x, y, z) || 1)))) / RADIANS,
  };
}

/** Both projections keep areas, so crowds look as dense as they are. They give kilometres, with y to the north. */
const inKilometres = (projection: GeoProjection): GeoProjection =>
  projection.scale(MEAN_RADIUS).translate([0, 0]).reflectY(true);

/** None for places that are spread too widely. */
export function regionalProjection(places: Points): GeoProjection | undefined {
  const { centre, radius } = capAround(places);
  if (radius > WIDEST_REGION) return undefined;
  const isPolar = 90 - Math.abs(centre[1]) <= radius / 4;
  const [lon, lat] = isPolar ? [0, 90 * Math.sign(centre[1])] : centre;
  return inKilometres(geoAzimuthalEqualArea().rotate([-lon, -lat]));
}

function centralMeridianOf(places: Points): number {
  const isTaken = new Uint8Array(361);
  for (let i = 0; i < places.length; i += 2) isTaken[Math.round(standardLongitude(places[i], places[i + 1])) + 180] = 1;
  const taken = [...isTaken.keys()].filter((degree) => isTaken[degree]);
  let [widest, meridian] = [Math.max(WIDE_GAP, taken[0] + 360 - taken[taken.length - 1]), 0];
  for (let i = 1; i < taken.length; i++) {
    // The degrees count from the date line, so the middle of a gap is the longitude opposite it.
    if (taken[i] - taken[i - 1] > widest) [widest, meridian] = [taken[i] - taken[i - 1], (taken[i] + taken[i - 1]) / 2];
  }
  return 30 * Math.round(meridian / 30);
}

/** Where places lie all round the globe, a subject across the date line moves the cut to the Atlantic. */
export function worldProjection(places: Points, subject: Points): GeoProjection {
  const meridian = centralMeridianOf(places) || (centralMeridianOf(subject) === 0 ? 0 : PACIFIC_MERIDIAN);
  return inKilometres(geoEqualEarth().rotate([-meridian, 0]));
}

export function projectPoints(projection: GeoProjection, places: Points): Points {
  const points = new Float64Array(places.length);
  for (let i = 0; i < places.length; i += 2)
    points.set(projection([standardLongitude(places[i], places[i + 1]), places[i + 1]]) as Position, i);
  return points;
}

/** A projection, and the part of its plane that a panel shows. */
export class GlobeView {
  constructor(
    readonly projection: GeoProjection,
    readonly view: View,
  ) {}

  get kmPerPixel(): number {
    return this.view.span / this.view.width;
  }

  /** The longitude and latitude at some shares of the view's width and height, from its lower left. */
  placeAt(across: number, up: number): Position {
    const [minX, minY, maxX, maxY] = this.view.bounds;
    return this.projection.invert?.([minX + across * (maxX - minX), minY + up * (maxY - minY)]) as Position;
  }

  /** Places around the view's edge, which end where they start. */
  border(): Position[] {
    const shares = Array.from({ length: 16 }, (_, i) => i / 16);
    return [
      ...shares.map((share) => this.placeAt(share, 0)),
      ...shares.map((share) => this.placeAt(1, share)),
      ...shares.map((share) => this.placeAt(1 - share, 1)),
      ...[...shares, 1].map((share) => this.placeAt(0, 1 - share)),
    ];
  }

  /** The lines or rings of a shape in pixels, cut at the edges of the world and of the view. */
  linesOf(shape: GeoPermissibleObjects): Position[][] {
    const { projection, view } = this;
    const lines: Position[][] = [];
    const lineTo = (x: number, y: number): void => void lines[lines.length - 1].push([view.across(x), view.down(y)]);
    const moveTo = (x: number, y: number): void => void lines.push([[view.across(x), view.down(y)]]);
    const closePath = (): void => void lines[lines.length - 1].push(lines[lines.length - 1][0]);
    const [minX, minY, maxX, maxY] = view.bounds;
    projection.precision(this.kmPerPixel / 5).clipExtent([
      [minX, minY],
      [maxX, maxY],
    ]);
    geoPath(projection, { moveTo, lineTo, closePath } as GeoContext)(shape);
    return lines;
  }

  pathOf(shape: GeoPermissibleObjects): string {
    return pathAlong(this.linesOf(shape));
  }
}

export function pathAlong(lines: Position[][]): string {
  return lines.map((line) => `M${line.map(([x, y]) => `${tenths(x)} ${tenths(y)}`).join(" ")}`).join("");
}
