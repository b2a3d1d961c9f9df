// From a declared coordinate system to the longitudes and latitudes of WGS 84.

import type { Bounds } from "../geometry/box.js";
import type { Points } from "../geometry/points.js";
import { fitsDegrees } from "../geometry/points.js";
import { InputError } from "../support/errors.js";
import { loadProj4, type Proj4Converter, Projection } from "./projection.js";
import type { System } from "./systems.js";

/** In degrees, about 2 m. Datums such as ETRS89 and NAD83 lie nearer than this to WGS 84, and are taken as they stand. */
const NEGLIGIBLE_SHIFT = 2e-5;
/** The semi-major axis of the ellipsoid that WGS 84 and the datums near it have, in metres. */
const MODERN_AXIS = 6378137;
/** In a system's own unit: the step over which its scale is measured. */
const STEP = 100;
/** WKT that proj4 takes, and converts wrongly: axes that point west and south, and Mercator with a standard parallel. */
const MISREAD_WKT = /South_Orientated|"Krovak".*"X_Scale", ?1|"Mercator".*"Standard_Parallel_1", ?-?[0.]*[1-9]/is;

export class Conversion {
  private constructor(
    readonly system: System,
    private readonly converter: Proj4Converter,
    /** Whether its datum is an old one, whose shift to WGS 84 is not known. */
    readonly lacksShift: boolean,
    private readonly metresPerUnit: number,
  ) {}

  /** Undefined where there is nothing to convert, or proj4 cannot do it. */
  static of(system: System): Conversion | undefined {
    if (!system.definition || (typeof system.definition === "string" && MISREAD_WKT.test(system.definition)))
      return undefined;
    const proj4 = loadProj4();
    try {
      const source = new proj4.Proj(system.definition);
      // proj4 would take grads for degrees.
      if (/^(longlat|geocent|identity)$/i.test(source.projName) && !system.isGeographic) return undefined;
      const lacksShift = !source.datum_params && source.a !== MODERN_AXIS;
      const conversion = new Conversion(system, proj4(source, "WGS84"), lacksShift, source.to_meter ?? 1);
      if (!system.isGeographic || lacksShift) return conversion;
      const [x, y] = conversion.at(30, 30);
      return Math.hypot(x - 30, y - 30) > NEGLIGIBLE_SHIFT ? conversion : undefined;
    } catch {
      // proj4 throws for a definition that it cannot parse, and for a method that it lacks.
      return undefined;
    }
  }

  /** NaN for a point that the system does not cover. */
  at(x: number, y: number): [longitude: number, latitude: number] {
    const { definition } = this.system;
    // Files have x before y whatever their WKT says. Only a PROJ string's axes, which turn west and south, are heeded.
    const heedsAxes = typeof definition === "string" && definition.includes("+axis=");
    try {
      const [longitude, latitude] = this.converter.forward([x, y], heedsAxes) ?? [];
      if (fitsDegrees(longitude, latitude)) return [longitude, latitude];
    } catch {
      // Some of proj4's methods throw where others give NaN.
    }
    return [Number.NaN, Number.NaN];
  }

  /** `source` names the points in a message. A point of NaNs stays one. */
  apply(points: Points, source: string): Points {
    const converted = points.slice();
    for (let i = 0; i < points.length; i += 2) {
      if (Number.isNaN(points[i])) continue;
      converted.set(this.at(points[i], points[i + 1]), i);
      if (Number.isNaN(converted[i]))
        throw new InputError(
          `${source}: ${points[i]},${points[i + 1]} is no place in ${this.system.name}, so it cannot be converted.`,
        );
    }
    return converted;
  }

  /** The corners and the middle of a box, as far as the system covers them. */
  outlineOf([minX, minY, maxX, maxY]: Bounds): [x: number, y: number][] {
    const places: [number, number][] = [
      [minX, minY],
      [minX, maxY],
      [maxX, minY],
      [maxX, maxY],
      [(minX + maxX) / 2, (minY + maxY) / 2],
    ];
    return places.filter(([x, y]) => Number.isFinite(x + y) && !Number.isNaN(this.at(x, y)[0]));
  }

  /** Of a projected system: how many times as long a distance is on the map as on the ground, where that is furthest from 1. */
  worstScaleIn(bounds: Bounds): number {
    let worst = 1;
    for (const [x, y] of this.outlineOf(bounds)) {
      const ends = Float64Array.from([...this.at(x + STEP, y), ...this.at(x, y + STEP)]);
      if (ends.some(Number.isNaN)) continue;
      const ground = new Projection(this.at(x, y)).apply(ends, this.system.name);
      for (const i of [0, 2]) {
        const scale = (STEP * this.metresPerUnit) / (1000 * Math.hypot(ground[i], ground[i + 1]));
        if (Math.abs(scale - 1) > Math.abs(worst - 1)) worst = scale;
      }
    }
    return worst;
  }
}
