import type { Points } from "../geometry/points.js";
import { FloatList, IntList } from "../support/arrays.js";
import { InputError } from "../support/errors.js";
import { parseDecimal, plural } from "../support/numbers.js";
import { type ColumnChoice, type Columns, chosenColumn, findColumns } from "./columns.js";
import { delimiterOf, forEachRow } from "./table.js";
import { readText } from "./text-file.js";

export interface PointFile {
  points: Points;
  /** The `valueColumns` of each point. NaN where a value is empty or its column absent. */
  values: Float64Array;
  /** A point's id: its id field, or else its number among the data rows, skipped ones included. */
  idOf(row: number): string;
}

export interface ReadOptions extends ColumnChoice {
  /** Further numeric columns to read. With `emptyHint`, an empty value is an error that gives that advice. */
  valueColumns?: { names: readonly string[]; mayBeAbsent?: boolean; emptyHint?: string };
  warn(message: string): void;
}

/** Comment lines, then the problem line of a DIMACS coordinate file, whose nodes are "v id x y". */
const DIMACS_START = /^(?:c(?: .*)?\n)*p aux sp co /;
const DIMACS_COLUMNS: Columns = { header: undefined, width: 4, id: 1, x: 2, y: 3 };

const EMPTY_VALUE = /^(|na|n\/a|null)$/i;

/** Collects the data rows of one file. */
class PointCollector {
  readonly coordinates = new FloatList();
  readonly numbers = new IntList();
  readonly values = new FloatList();
  readonly ids: string[] = [];
  private readonly valuePlaces: number[];
  skipped = 0;
  firstSkippedLine = 0;

  constructor(
    private readonly path: string,
    readonly columns: Columns,
    private readonly valueColumns: ReadOptions["valueColumns"],
  ) {
    const { header = [] } = columns;
    this.valuePlaces = (valueColumns?.names ?? []).map((name) => {
      if (valueColumns?.mayBeAbsent) return header.findIndex((field) => field.toLowerCase() === name);
      return chosenColumn(name, columns.header ?? Array<string>(columns.width).fill(""), path);
    });
  }

  add(fields: string[], line: number): void {
    const { x, y, id, width } = this.columns;
    if (!fields[x] && !fields[y] && fields.length <= width && (fields.length === 1 || fields.length > Math.min(x, y))) {
      this.firstSkippedLine ||= line;
      this.skipped++;
      return;
    }
    if (fields.length !== width) {
      throw new InputError(`${this.path}:${line}: this row has ${plural(fields.length, "field")}, not ${width}.`);
    }
    this.coordinates.push(this.number(fields, x, line));
    this.coordinates.push(this.number(fields, y, line));
    this.numbers.push(this.numbers.length + this.skipped);
    if (id >= 0) this.ids.push(fields[id]);
    for (const column of this.valuePlaces) this.values.push(this.value(fields, column, line));
  }

  private value(fields: string[], column: number, line: number): number {
    if (column >= 0 && !EMPTY_VALUE.test(fields[column])) return this.number(fields, column, line);
    const hint = this.valueColumns?.emptyHint;
    if (hint === undefined) return Number.NaN;
    const name = this.columns.header?.[column] ?? `column ${column + 1}`;
    throw new InputError(
      `${this.path}:${line}: row ${this.numbers.items[this.numbers.length - 1]} has no ${name}. ${hint}`,
    );
  }

  private number(fields: string[], column: number, line: number): number {
    const field = fields[column];
    const value = parseDecimal(field);
    if (!Number.isNaN(value)) return value;
    const name = this.columns.header ? ` (${this.columns.header[column]})` : "";
    const advice = /^-?\d+,\d+$/.test(field) ? " Write numbers with a decimal point." : "";
    const cause = field === "" ? "one coordinate is empty." : `"${field.slice(0, 60)}" is not a finite number.`;
    throw new InputError(`${this.path}:${line}: column ${column + 1}${name}: ${cause}${advice}`);
  }
}

/** Reads CSV, a table set apart by blanks, or one of the road-network formats. A file with no points is refused. */
export function readPointFile(path: string, options: ReadOptions): PointFile {
  const text = readText(path, options.warn);
  const isDimacs = DIMACS_START.test(text);
  const delimiter = isDimacs ? undefined : delimiterOf(text);
  let collector = isDimacs ? new PointCollector(path, DIMACS_COLUMNS, options.valueColumns) : undefined;
  forEachRow(path, text, delimiter, (fields, line) => {
    if (isDimacs && (fields[0] === "c" || fields[0] === "p")) return;
    if (!collector) {
      if (fields.every((field) => field === "")) return;
      const isCsv = delimiter === "," || delimiter === ";";
      collector = new PointCollector(
        path,
        findColumns(fields, isCsv, `${path}:${line}`, options),
        options.valueColumns,
      );
      if (collector.columns.header) return;
    }
    collector.add(fields, line);
  });

  if (!collector || collector.numbers.length === 0) throw new InputError(`${path}: the file holds no points.`);
  const { coordinates, numbers, values, ids, skipped, firstSkippedLine } = collector;
  if (skipped > 0) {
    options.warn(
      `${path}: skipped ${plural(skipped, "row")} with no coordinates, the first at line ${firstSkippedLine}.`,
    );
  }
  return {
    points: coordinates.view().slice(),
    values: values.view().slice(),
    idOf: (row) => ids[row] ?? String(numbers.items[row]),
  };
}
