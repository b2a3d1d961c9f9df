import { InputError } from "../support/errors.js";
import { parseDecimal } from "../support/numbers.js";
import { suggest } from "../support/suggest.js";

/** Which fields of a row hold what. */
export interface Columns {
  /** The header's fields, or undefined when the first row is data. */
  header: string[] | undefined;
  width: number;
  x: number;
  y: number;
  /** -1 when rows go by their number. */
  id: number;
}

export interface ColumnChoice {
  /** The coordinate columns, by name or by number from 1. */
  columns?: readonly [string, string];
  /** How the user would give `columns`, such as "--users-columns X,Y". */
  columnsHint: string;
}

const COORDINATE_NAMES = [
  [/^x$/i, /^y$/i],
  [/^(lon|lng|long|longitude)$/i, /^(lat|latitude)$/i],
  [/^easting$/i, /^northing$/i],
];

const isNumber = (field: string): boolean => !Number.isNaN(parseDecimal(field.replace(",", ".")));
const placesOf = (fields: string[], name: RegExp): number[] =>
  fields.flatMap((field, i) => (name.test(field) ? [i] : []));

/** Works out the columns from the first row. `where` is the file and line, for messages. */
export function findColumns(first: string[], isCsv: boolean, where: string, choice: ColumnChoice): Columns {
  const named = COORDINATE_NAMES.flatMap(([xName, yName]) =>
    placesOf(first, xName).flatMap((x) => placesOf(first, yName).map((y) => ({ x, y }))),
  );
  const chosenByName = choice.columns?.some((column) => !/^\d+$/.test(column)) ?? false;
  const isHeader = named.length > 0 || chosenByName || first.filter(isNumber).length < 2;
  const base = { header: isHeader ? first : undefined, width: first.length };
  const id = isHeader ? (placesOf(first, /^id$/i)[0] ?? -1) : -1;
  const refuse = (cause: string): never => {
    throw new InputError(`${where}: ${cause} Name the coordinate columns with ${choice.columnsHint}.`);
  };

  if (choice.columns) {
    const [x, y] = choice.columns.map((column) => chosenColumn(column, first, where));
    return x === y ? refuse("x and y cannot be the same column.") : { ...base, x, y, id };
  }
  if (named.length === 1) return { ...base, ...named[0], id };
  if (named.length > 1) {
    refuse(`the coordinates could be ${named.map(({ x, y }) => `${first[x]},${first[y]}`).join(" or ")}.`);
  }
  if (isHeader)
    refuse(`the header (${first.join(", ").slice(0, 200)}) has neither x and y nor longitude and latitude.`);
  if (first.length === 2) return { ...base, x: 0, y: 1, id };
  // The road-network formats: "id x y" for nodes, and "category x y" for points of interest.
  if (first.length === 3 && !isCsv && /^\d+$/.test(first[0])) return { ...base, x: 1, y: 2, id: 0 };
  if (first.length === 3 && !isNumber(first[0])) return { ...base, x: 1, y: 2, id };
  return refuse(`there are ${first.length} columns and no header. Columns count from 1.`);
}

export function chosenColumn(column: string, first: string[], where: string): number {
  if (/^\d+$/.test(column)) {
    if (Number(column) >= 1 && Number(column) <= first.length) return Number(column) - 1;
    throw new InputError(`${where}: there is no column ${column}. The columns are 1 to ${first.length}.`);
  }
  const exact = first.indexOf(column);
  const place = exact >= 0 ? exact : first.findIndex((field) => field.toLowerCase() === column.toLowerCase());
  if (place < 0) throw new InputError(`${where}: there is no column "${column}". ${suggest(column, first)}`);
  return place;
}
