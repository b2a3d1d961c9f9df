import { parse } from "csv-parse/sync";
import { toCsv, unguarded } from "../../support/csv-text.js";
import { InputError } from "../../support/errors.js";
import { readBytes, writeAtomically } from "../../support/files.js";

export type CsvRow = Record<string, string | number | boolean | undefined>;

export function writeCsv(path: string, columns: readonly string[], rows: readonly CsvRow[]): void {
  // Rows go in as lists, because the library would read a dot in a column's name as a path.
  const lists = rows.map((row) => columns.map((column) => row[column]));
  writeAtomically(path, toCsv([columns, ...lists]));
}

export function readCsv(path: string): Record<string, string>[] {
  const bytes = readBytes(path);
  try {
    const [header = [], ...rows] = parse(bytes, { bom: true, skip_empty_lines: true });
    return rows.map((row) => Object.fromEntries(header.map((column, i) => [unguarded(column), unguarded(row[i])])));
  } catch (cause) {
    throw new InputError(`${path}: ${(cause as Error).message}.`);
  }
}
