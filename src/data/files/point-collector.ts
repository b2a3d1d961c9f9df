import type { Points } from "../../geometry/points.js";
import { MAX_COORDINATE } from "../../geometry/points.js";
import { FloatList, IntList } from "../../support/arrays.js";
import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";
import { BadRow, type ReadContext } from "./settings.js";

export interface PointFile {
  points: Points;
  /** The `valueColumns` of each point. NaN where a value is empty or its column absent. */
  values: Float64Array;
  /** A point's id: its id field, or else its number among the data rows, skipped ones included. */
  idOf(row: number): string;
  hasIds: boolean;
  /** The columns whose names suggest ids. */
  idLikeColumns: string[];
  skipped: number;
  /** Whether the file says that its coordinates are longitude and latitude. */
  isGeographic: boolean;
  /** How it was read, for people. */
  reading: Record<string, string>;
}

export interface ReadOptions extends ReadContext {
  /** Further numeric columns to read. With `emptyHint`, an empty value is an error that gives that advice. */
  valueColumns?: { names: readonly string[]; mayBeAbsent?: boolean; emptyHint?: string };
  /** Takes a column such as "node_id" for the ids, if it is the only one of its kind. */
  takesLikelyId?: boolean;
}

export const EMPTY_VALUE = /^(|na|n\/a|null)$/i;

export function checkedCoordinate(value: number): number {
  if (Math.abs(value) <= MAX_COORDINATE) return value;
  throw new BadRow(`${value} is over the limit of ${MAX_COORDINATE} for a coordinate.`);
}

/** Gathers the points of one file, whatever its format, and keeps count of the rows that give none. */
export class PointCollector {
  readonly coordinates = new FloatList();
  readonly values = new FloatList();
  private readonly numbers = new IntList();
  private readonly ids: (string | undefined)[] = [];
  private readonly skips = new Map<string, { count: number; first: string }>();
  private rowNumber = 0;

  constructor(
    private readonly path: string,
    private readonly options: ReadOptions,
  ) {}

  /** Call it last for a row, after pushing the row's values. */
  add(x: number, y: number, id: string | undefined): void {
    this.coordinates.push(x);
    this.coordinates.push(y);
    if (id !== undefined) this.ids[this.numbers.length] = id;
    this.numbers.push(this.rowNumber++);
  }

  /** `place` is as in "line 7". */
  skip(reason: string, place: string): void {
    const skip = this.skips.get(reason) ?? { count: 0, first: place };
    this.skips.set(reason, skip);
    skip.count++;
    this.rowNumber++;
  }

  /** Takes back the last point, whose row turned out to be none. */
  withdraw(reason: string, place: string): void {
    this.coordinates.length -= 2;
    this.numbers.pop();
    this.dropLooseValues();
    this.skip(reason, place);
  }

  /** Skips a bad row if that was asked for, and otherwise refuses the file. `where` is as in "a.csv:7". */
  reject(cause: unknown, where: string, place: string): void {
    if (!(cause instanceof BadRow)) throw cause;
    if (!this.options.skipBadRows)
      throw new InputError(
        `${where}: ${cause.message} To pass over such rows, use ${this.options.spell("skipBadRows")}.`,
      );
    this.dropLooseValues();
    this.skip("that could not be read", place);
  }

  /** For an empty value of a row that is about to be added. */
  addEmptyValue(name: string, where: string, id: string | undefined): void {
    const hint = this.options.valueColumns?.emptyHint;
    if (hint !== undefined)
      throw new InputError(`${where}: ${id ? `the row "${id}"` : "this row"} has no ${name}. ${hint}`);
    this.values.push(Number.NaN);
  }

  hasIdBeyondAscii(): boolean {
    return this.ids.some((id) => id !== undefined && /[^\p{ASCII}]/u.test(id));
  }

  /** A file with no points is refused. */
  finish(facts: Pick<PointFile, "isGeographic" | "idLikeColumns" | "reading">): PointFile {
    const { ids, numbers, path } = this;
    const skipped = [...this.skips.values()].reduce((sum, { count }) => sum + count, 0);
    if (numbers.length === 0)
      throw new InputError(
        `${path}: the file holds no points${skipped > 0 ? `, only ${plural(skipped, "skipped row")}` : ""}.`,
      );
    for (const [reason, { count, first }] of this.skips)
      this.options.warn(`${path}: skipped ${plural(count, "row")} ${reason}, the first at ${first}.`);
    const idOf = (row: number): string => ids[row] ?? String(numbers.items[row]);
    return {
      points: this.coordinates.view().slice(),
      values: this.values.view().slice(),
      idOf,
      hasIds: ids.length > 0,
      skipped,
      ...facts,
    };
  }

  private dropLooseValues(): void {
    this.values.length = this.numbers.length * (this.options.valueColumns?.names.length ?? 0);
  }
}
