// The point of one row, from its fields: for files of points in every format, and for traces.
import { fitsDegrees, MAX_COORDINATE } from "../../../geometry/points.js";
import { InputError } from "../../../support/errors.js";
import { epsgSystem } from "../../systems.js";
import { type CoordinateSource, describeSource } from "../fields/columns.js";
import type { Hemisphere } from "../fields/hemispheres.js";
import { looksNumeric, type NumberStyle } from "../fields/number-style.js";
import { angleIn, anglesIn, type Field, geometryIn, isEmpty, isNothing, twoNumbersIn } from "../fields/point-text.js";
import { spotOf } from "../fields/shapes.js";
import { BadRow, type ReadContext, RowInDoubt, ShapeRow } from "../settings.js";
import type { Survey } from "../survey.js";

/** Two sources of one point may be rounded differently. This is about 10 m in degrees. */
export const AGREEMENT = 1e-4;

const LOST_POINT = "A spreadsheet may have dropped the decimal point. If so, export the file again from its source.";

export interface RowShape {
  /** The names of the columns, if they have any. */
  header: string[] | undefined;
  /** The first that a row fills is used. The others must agree with it. */
  sources: CoordinateSource[];
  /** What the file's numbers are divided by. */
  unitsPerDegree?: number;
}

export const quoted = (field: Field): string =>
  `"${(typeof field === "object" ? JSON.stringify(field, (_, value) => (typeof value === "bigint" ? String(value) : value)) : String(field)).slice(0, 60)}"`;

export class RowPoint {
  x = 0;
  y = 0;
  /** Whether some geometry had a third coordinate other than 0. */
  hasHeights = false;
  private srid: number | undefined;
  /** For a column whose name gives the hemisphere: the sign of its first number. */
  private readonly firstSigns = { x: 0, y: 0 };

  constructor(
    private readonly shape: RowShape,
    private readonly numbers: NumberStyle,
    private readonly survey: Survey,
    private readonly context: ReadContext,
  ) {
    survey.saysDegrees ||= shape.sources[0].isGeographic;
  }

  /** Sets `x` and `y`, or returns false for a row that has no coordinates. */
  read(fields: readonly Field[], line: number): boolean {
    const { sources, unitsPerDegree = 1 } = this.shape;
    let first: CoordinateSource | undefined;
    let x = 0;
    let y = 0;
    for (let i = 0; i < sources.length; i++) {
      if (!this.readSource(sources[i], fields, line)) continue;
      if (first && Math.max(Math.abs(this.x - x), Math.abs(this.y - y)) > AGREEMENT)
        this.refuseDisagreement(first, sources[i], line);
      if (first) continue;
      first = sources[i];
      x = this.x;
      y = this.y;
    }
    this.x = x / unitsPerDegree;
    this.y = y / unitsPerDegree;
    if (!(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE))
      throw new BadRow(`${x},${y} is over the limit of ${MAX_COORDINATE} for a coordinate.`);
    if (this.context.inDegrees && !fitsDegrees(this.x, this.y) && !this.survey.conversion) this.refuseRange();
    return first !== undefined;
  }

  /** Call it after the last row. Columns that are named for degrees may hold something else. */
  checkDegrees(): void {
    const { survey, context } = this;
    const { sources, header } = this.shape;
    if (!sources[0].isGeographic || survey.isGeographic || !survey.outside || context.columns) return;
    const { x, y, line } = survey.outside;
    const names = describeSource(sources[0], header);
    const found = `${survey.where(line)}: the columns ${names} are named for longitude and latitude, but hold`;
    const asTheyStand = `To use them as they stand, name them with ${context.spell("columns", names)}.`;
    if (!survey.hasFractions && Math.max(Math.abs(x), Math.abs(y)) >= 1e6)
      throw new InputError(`${found} millions, such as ${x},${y}. ${LOST_POINT} ${asTheyStand}`);
    context.warn(
      `${found} numbers such as ${x},${y}, which cannot be those.${Math.abs(x) <= 90 && Math.abs(y) <= 180 ? " Are the two swapped?" : ""}`,
    );
  }

  /** `axis` lets it be an angle. */
  number(fields: readonly Field[], column: number, line: number, axis?: "x" | "y"): number {
    const field = fields[column];
    if (typeof field === "number" && Number.isFinite(field)) return field;
    const text = typeof field === "string" ? field : quoted(field).slice(1, -1);
    const value = this.numbers.read(text, line, column);
    if (!Number.isNaN(value)) return value;
    const angle = axis && angleIn(text);
    if (!angle) {
      if (axis && isNothing(field))
        throw this.badField(
          column,
          `one coordinate is ${isEmpty(field) ? "empty" : quoted(text)}, and the other is given.`,
        );
      const advice = /[\p{Sc}%]/u.test(text) ? " Remove the currency or percent sign." : "";
      throw this.badField(column, `${quoted(text)} is not a finite number.${advice}`);
    }
    if ((angle.axis ?? axis) !== axis)
      throw this.badField(column, `${text} is a ${axis === "x" ? "latitude" : "longitude"}, but is read as ${axis}.`);
    this.survey.saysDegrees = true;
    return angle.degrees;
  }

  badField(column: number, cause: string): BadRow {
    const name = this.shape.header?.[column];
    return new BadRow(
      `${this.survey.unit === "line" ? `column ${column + 1}${name ? ` (${name})` : ""}` : name}: ${cause}`,
    );
  }

  /** False when the row leaves this source empty. */
  private readSource(source: CoordinateSource, fields: readonly Field[], line: number): boolean {
    if (source.kind === "columns") {
      if (isNothing(fields[source.x]) && isNothing(fields[source.y])) return false;
      this.x = this.number(fields, source.x, line, "x");
      this.y = this.number(fields, source.y, line, "y");
      if (source.isGeographic && !fitsDegrees(this.x, this.y)) this.refuseThousands(fields, [source.x, source.y]);
      if (source.hemispheres) {
        this.x = this.signed(this.x, "x", source.hemispheres.x, fields, source.x);
        this.y = this.signed(this.y, "y", source.hemispheres.y, fields, source.y);
      }
      return true;
    }
    const field = fields[source.column];
    if (isNothing(field)) return false;
    if (source.kind === "geometry") return this.readGeometry(field, source.column);
    const pair = (source.kind === "angles" ? anglesIn : twoNumbersIn)(
      Array.isArray(field) ? field.join() : String(field),
    );
    if (!pair) throw this.badField(source.column, `${quoted(field)} is not a point.`);
    [this.x, this.y] = source.kind === "latitude first" ? pair.reverse() : pair;
    if (source.kind !== "latitude first" || fitsDegrees(this.x, this.y)) return true;
    throw this.badField(
      source.column,
      `${quoted(field)} is not a latitude and then a longitude. If x comes first, use ${this.context.spell("pairOrder", "lon-lat")}.`,
    );
  }

  /** A minus sign and a letter for the south or west say the same thing twice. */
  private signed(
    value: number,
    axis: "x" | "y",
    hemisphere: Hemisphere,
    fields: readonly Field[],
    column: number,
  ): number {
    if (hemisphere === undefined || value === 0) return value;
    if (typeof hemisphere === "string") {
      this.firstSigns[axis] ||= Math.sign(value);
      if (this.firstSigns[axis] === Math.sign(value)) return -Math.abs(value);
      const cause = `its name says ${hemisphere}, but its numbers have both signs. Give it a plain name, and make ${hemisphere} negative.`;
      throw new RowInDoubt(this.badField(column, cause).message);
    }
    const field = fields[hemisphere];
    // A column of numbers has such a name by chance.
    if (isNothing(field) || looksNumeric(String(field))) return value;
    const [positive, negative] = axis === "x" ? ["E", "W"] : ["N", "S"];
    const letter = /^([nsew])(orth|outh|ast|est)?$/i.exec(String(field).trim())?.[1].toUpperCase();
    if (letter === negative) return -Math.abs(value);
    if (letter === positive && value > 0) return value;
    const fault =
      letter === positive ? `stands beside the negative number ${value}` : `is neither ${positive} nor ${negative}`;
    throw this.badField(hemisphere, `${quoted(field)} ${fault}.`);
  }

  /** A spreadsheet that takes the point in 52.520008 for a mark of thousands writes 52.520.008. Where the point stood is lost. */
  private refuseThousands(fields: readonly Field[], columns: number[]): void {
    const column = columns.find((place) => /^[+−-]?\d{1,3}([.,]\d{3}){2,}$/.test(String(fields[place])));
    if (column === undefined || this.context.columns) return;
    throw this.badField(
      column,
      `${quoted(fields[column])} is in the millions, and so is no longitude or latitude. ${LOST_POINT}`,
    );
  }

  private readGeometry(field: Field, column: number): boolean {
    const geometry = geometryIn(field);
    if (!geometry) throw this.badField(column, `${quoted(field)} is not a point.`);
    const { srid } = geometry;
    // 0 says that the system is not known.
    if (srid && srid !== this.srid) {
      if (this.srid)
        throw this.badField(column, `this has the SRID ${srid}, and the rows before it have ${this.srid}.`);
      this.srid = srid;
      this.survey.declare(epsgSystem(srid), this.context);
    }
    const spot = spotOf(
      geometry,
      this.survey.system?.isGeographic ?? (this.survey.saysDegrees || this.context.inDegrees || undefined),
    );
    if (!spot) return false;
    if (spot.shape && !this.context.centres) throw new ShapeRow(spot.shape);
    if (spot.z) this.hasHeights = true;
    this.x = spot.x;
    this.y = spot.y;
    return true;
  }

  private refuseRange(): never {
    const { x, y, survey } = this;
    const declared = survey.system?.isGeographic === false ? ` The file declares ${survey.system.name}.` : "";
    const turned = Math.abs(x) <= 90 && Math.abs(y) <= 180 ? " Are the two swapped?" : "";
    throw new BadRow(
      `${x},${y} is not a longitude and a latitude, so it has no place on the Earth.${declared || turned}`,
    );
  }

  private refuseDisagreement(first: CoordinateSource, second: CoordinateSource, line: number): never {
    const [a, b] = [first, second].map((source) => describeSource(source, this.shape.header));
    throw new InputError(
      `${this.survey.where(line)}: the coordinates could be ${a} or ${b}, and here they differ. Choose with ${this.context.spell("columns", a)}.`,
    );
  }
}
