import type { Bounds } from "../../geometry/box.js";
import { fitsDegrees } from "../../geometry/points.js";
import { InputError } from "../../support/errors.js";
import { Conversion } from "../conversion.js";
import type { System } from "../systems.js";
import type { ReadSettings } from "./settings.js";

/** What is written for a coordinate that is not known. */
const PLACEHOLDERS = new Set([0, -1, 99, -99, 999, -999, 9999, -9999, 99999, -99999, 999999, -999999]);
/** With more places than this, those numbers are ordinary coordinates. */
const MOST_SUSPECTS = 12;

export interface Sighting {
  x: number;
  y: number;
  /** The first row that has it, and how many do. */
  line: number;
  count: number;
}

type Growing = [...Bounds];

export const emptyBounds = (): Growing => [Infinity, Infinity, -Infinity, -Infinity];

export function widen(bounds: Growing, x: number, y: number): void {
  if (x < bounds[0]) bounds[0] = x;
  if (y < bounds[1]) bounds[1] = y;
  if (x > bounds[2]) bounds[2] = x;
  if (y > bounds[3]) bounds[3] = y;
}

/** What is noted of one input as it is read, to tell whether it fits the others. It keeps no points, so a stream can have one. */
export class Survey {
  /** The one that the file declares. */
  system: System | undefined;
  /** Set where the points are to be projected, and must first be converted from that system. */
  conversion: Conversion | undefined;
  /** Its format, or the names of its columns, say longitude and latitude. */
  saysDegrees = false;
  hasFractions = false;
  count = 0;
  /** Of the points that are no suspects. */
  readonly bounds = emptyBounds();
  /** The places that could be placeholders. */
  readonly suspects: Sighting[] = [];
  /** The first point that cannot be a longitude and a latitude, and how many cannot. */
  outside: Sighting | undefined;
  private takesSuspects = true;

  /** `unit` is what its rows are counted in. */
  constructor(
    readonly name: string,
    readonly unit: "line" | "feature" | "row" = "line",
  ) {}

  static of(name: string, points: ArrayLike<number>): Survey {
    const survey = new Survey(name, "row");
    survey.takesSuspects = false;
    for (let i = 0; i < points.length; i += 2) survey.add(points[i], points[i + 1], i / 2);
    return survey;
  }

  declare(system: System, { inDegrees }: ReadSettings): void {
    this.system = system;
    if (!inDegrees) return;
    this.conversion = Conversion.of(system);
    // Of a system that has only a name, the points may yet turn out to be degrees.
    if (this.conversion || system.isGeographic || !(system.epsg || system.definition)) return;
    throw new InputError(
      `${this.name} is in ${system.name}, which cannot be converted here. Save it in longitude and latitude with a GIS, or measure in its own coordinates.`,
    );
  }

  /** As it would be of the converted points, as far as their bounds tell. */
  converted(): Survey {
    const { conversion } = this;
    if (!conversion) return this;
    const survey = Survey.of(
      this.name,
      conversion.outlineOf(this.bounds).flatMap(([x, y]) => conversion.at(x, y)),
    );
    survey.saysDegrees = true;
    return survey;
  }

  /** Whether it is known to hold longitudes and latitudes. */
  get isGeographic(): boolean {
    return (this.system?.isGeographic ?? this.saysDegrees) && 2 * (this.outside?.count ?? 0) <= this.count;
  }

  /** The start of a message about a row. */
  where(line: number): string {
    return this.unit === "line" ? `${this.name}:${line}` : `${this.name}: ${this.unit} ${line}`;
  }

  add(x: number, y: number, line: number): void {
    this.count++;
    if (!fitsDegrees(x, y)) {
      this.outside ??= { x, y, line, count: 0 };
      this.outside.count++;
    }
    const isWholeX = Number.isInteger(x);
    const isWholeY = Number.isInteger(y);
    if (!isWholeX || !isWholeY) this.hasFractions = true;
    const isSuspect = this.takesSuspects && ((isWholeX && PLACEHOLDERS.has(x)) || (isWholeY && PLACEHOLDERS.has(y)));
    if (isSuspect) this.addSuspect(x, y, line);
    else widen(this.bounds, x, y);
  }

  private addSuspect(x: number, y: number, line: number): void {
    const known = this.suspects.find((other) => other.x === x && other.y === y);
    if (known) known.count++;
    else if (this.suspects.push({ x, y, line, count: 1 }) > MOST_SUSPECTS) {
      this.takesSuspects = false;
      for (const suspect of this.suspects.splice(0)) widen(this.bounds, suspect.x, suspect.y);
    }
  }
}
