import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";
import { type CoordinateSource, describeSource, idLikeColumns, placeOf, requirePlace } from "./columns.js";
import { findLayout, type Layout } from "./layout.js";
import { NumberStyle } from "./number-style.js";
import { checkedCoordinate, EMPTY_VALUE, PointCollector, type PointFile, type ReadOptions } from "./point-collector.js";
import { geometryIn, twoNumbersIn } from "./point-text.js";
import { BadRow } from "./settings.js";
import { BLANKS, forEachRow } from "./table.js";
import { GUESSED_ENCODING } from "./text-file.js";

/** Two sources of one point may be rounded differently. This is about 10 m in degrees. */
const AGREEMENT = 1e-4;
const TOTAL_LABEL = /^(grand |sub)?(totals?|sum|summe|gesamt):?$/i;
const DELIMITER_NAMES: Record<string, string> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
  [BLANKS]: "blanks",
};

class TableReader {
  readonly collector: PointCollector;
  private readonly numbers: NumberStyle;
  private readonly valuePlaces: number[];
  /** The point that `readSource` last found. */
  private x = 0;
  private y = 0;
  private totalLine = 0;

  constructor(
    private readonly path: string,
    private readonly layout: Layout,
    private readonly options: ReadOptions,
  ) {
    this.collector = new PointCollector(path, options);
    this.numbers = new NumberStyle(path, layout.start.delimiter, options);
    const names = layout.header ?? Array<string>(layout.width).fill("");
    this.valuePlaces = (options.valueColumns?.names ?? []).map((name) =>
      options.valueColumns?.mayBeAbsent
        ? placeOf(name, names)
        : requirePlace(name, names, `${path}:${layout.start.line}`),
    );
  }

  read(text: string): void {
    const { header, start, rowMark } = this.layout;
    let last: string[] = [];
    forEachRow(this.path, text, start, (fields, line) => {
      const isData = rowMark ? fields[0] === rowMark : (!header || line > start.line) && !this.isComment(fields);
      if (!isData) return false;
      try {
        if (this.readRow(fields, line)) last = fields;
      } catch (cause) {
        this.collector.reject(cause, `${this.path}:${line}`, `line ${line}`);
      }
      return false;
    });
    this.numbers.finish();
    if (last.some((field) => TOTAL_LABEL.test(field)) && this.endsWithSums())
      this.collector.withdraw("of totals", `line ${this.totalLine}`);
  }

  /** A row that starts with "#" and has all its fields is data: "#7" is a fine name. */
  private isComment(fields: string[]): boolean {
    return (
      fields[0][0] === "#" &&
      (fields.length !== this.layout.width || (/^#(\s|$|-?[\d.]+$)/.test(fields[0]) && !this.layout.header))
    );
  }

  /** Returns whether the row gave a point. */
  private readRow(fields: string[], line: number): boolean {
    const { sources, id } = this.layout;
    this.checkWidth(fields);
    let first: CoordinateSource | undefined;
    let x = 0;
    let y = 0;
    for (let i = 0; i < sources.length; i++) {
      if (!this.readSource(sources[i], fields, line)) continue;
      if (first && Math.max(Math.abs(this.x - x), Math.abs(this.y - y)) > AGREEMENT)
        this.refuseDisagreement(first, sources[i], line);
      if (first) continue;
      first = sources[i];
      x = checkedCoordinate(this.x);
      y = checkedCoordinate(this.y);
    }
    if (!first) {
      this.collector.skip("with no coordinates", `line ${line}`);
      return false;
    }
    const idField = id < 0 ? undefined : (fields[id] ?? "");
    for (let i = 0; i < this.valuePlaces.length; i++) {
      const column = this.valuePlaces[i];
      if (!EMPTY_VALUE.test(fields[column] ?? "")) this.collector.values.push(this.number(fields, column, line));
      else
        this.collector.addEmptyValue(
          this.layout.header?.[column] ?? `column ${column + 1}`,
          `${this.path}:${line}`,
          idField,
        );
    }
    this.collector.add(x, y, idField);
    this.totalLine = line;
    return true;
  }

  /** A row of another width has most likely had its fields shifted. Only one field alone, a note or a category, is let through. */
  private checkWidth(fields: string[]): void {
    const { width } = this.layout;
    if (
      fields.length === width ||
      (fields.length === 1 &&
        !this.layout.sources.some((source) =>
          source.kind === "columns" ? source.x === 0 || source.y === 0 : source.column === 0,
        ))
    )
      return;
    if (fields.every((field) => field === "")) return;
    const advice = fields.length > width ? " Does a field with the delimiter in it lack its quotes?" : "";
    throw new BadRow(`this row has ${plural(fields.length, "field")}, not ${width}.${advice}`);
  }

  /** False when the row leaves this source empty. */
  private readSource(source: CoordinateSource, fields: string[], line: number): boolean {
    if (source.kind === "columns") {
      if (!fields[source.x] && !fields[source.y]) return false;
      this.x = this.number(fields, source.x, line);
      this.y = this.number(fields, source.y, line);
      return true;
    }
    const field = fields[source.column];
    if (!field || /^(null|point empty)$/i.test(field)) return false;
    const pair = source.kind === "geometry" ? geometryIn(field) : twoNumbersIn(field);
    if (!pair) throw this.badField(source.column, `"${field.slice(0, 60)}" is not a point.`);
    [this.x, this.y] = source.kind === "latitude first" ? pair.reverse() : pair;
    if (source.kind !== "latitude first" || (Math.abs(this.x) <= 360 && Math.abs(this.y) <= 90)) return true;
    throw this.badField(
      source.column,
      `"${field}" is not a latitude and then a longitude. If x comes first, use ${this.options.spell("pairOrder", "lon-lat")}.`,
    );
  }

  private number(fields: string[], column: number, line: number): number {
    if (fields[column] === "") throw this.badField(column, "one coordinate is empty.");
    try {
      return this.numbers.read(fields[column], line, column);
    } catch (cause) {
      throw this.badField(column, (cause as BadRow).message);
    }
  }

  private badField(column: number, cause: string): BadRow {
    const name = this.layout.header?.[column];
    return new BadRow(`column ${column + 1}${name ? ` (${name})` : ""}: ${cause}`);
  }

  private refuseDisagreement(first: CoordinateSource, second: CoordinateSource, line: number): never {
    const [a, b] = [first, second].map((source) => describeSource(source, this.layout.header));
    throw new InputError(
      `${this.path}:${line}: the coordinates could be ${a} or ${b}, and here they differ. Choose with ${this.options.spell("columns", a)}.`,
    );
  }

  private endsWithSums(): boolean {
    const { items, length } = this.collector.coordinates;
    return (
      length > 2 &&
      [0, 1].every((axis) => {
        let sum = 0;
        for (let i = axis; i < length - 2; i += 2) sum += items[i];
        return Math.abs(sum - items[length - 2 + axis]) <= AGREEMENT * Math.abs(sum);
      })
    );
  }
}

export function readPointTable(path: string, text: string, encoding: string, options: ReadOptions): PointFile {
  const layout = findLayout(path, text, options);
  const reader = new TableReader(path, layout, options);
  reader.read(text);
  if (encoding === GUESSED_ENCODING && !options.encoding && reader.collector.hasIdBeyondAscii()) {
    options.warn(
      `${path} is not UTF-8, so its ids are read as Windows-1252. If they look wrong, use ${options.spell("encoding", "NAME")}.`,
    );
  }
  const reading = {
    format: `a table set apart by ${DELIMITER_NAMES[layout.start.delimiter]}`,
    encoding,
    header: layout.header ? `line ${layout.start.line}` : "none",
    coordinates: describeSource(layout.sources[0], layout.header),
    ids: layout.id < 0 ? "row numbers" : `column ${layout.header?.[layout.id] ?? layout.id + 1}`,
  };
  const { isGeographic } = layout.sources[0];
  return reader.collector.finish({ isGeographic, idLikeColumns: idLikeColumns(layout.header ?? []), reading });
}
