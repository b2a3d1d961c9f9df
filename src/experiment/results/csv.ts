import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { InputError } from "../../support/errors.js";
import { readBytes, writeAtomically } from "../../support/files.js";

export type CsvRow = Record<string, string | number | boolean | undefined>;

export function writeCsv(path: string, columns: readonly string[], rows: readonly CsvRow[]): void {
  // Rows go in as lists, because the library would read a dot in a column's name as a path.
  const lists = rows.map((row) => columns.map((column) => row[column]));
  writeAtomically(path, stringify([columns, ...lists], { cast: { boolean: String } }));
}

export function readCsv(path: string): Record<string, string>[] {
  const bytes = readBytes(path);
  try {
    return parse(bytes, { columns: true, bom: true, skip_empty_lines: true });
  } catch (cause) {
    throw new InputError(`${path}: ${(cause as Error).message}.`);
  }
}
