import { type CsvError, parse } from "csv-parse/sync";
import { InputError } from "../support/errors.js";

/** Receives a row's trimmed fields, and its line number from 1. */
export type RowVisitor = (fields: string[], line: number) => void;

/** The delimiter that the first row uses most, or undefined for fields set apart by blanks. */
export function delimiterOf(text: string): string | undefined {
  const firstRow = /^[ \t]*[^#\s].*$/m.exec(text)?.[0] ?? "";
  const unquoted = firstRow.replace(/"[^"]*"/g, "");
  const uses = (delimiter: string): number => unquoted.split(delimiter).length - 1;
  const best = ["\t", ";", ","].reduce((a, b) => (uses(b) > uses(a) ? b : a));
  // Between semicolons or tabs, commas are decimal commas, and there can be one more of them.
  const other = best === "," ? ["\t", ";"].find((delimiter) => uses(delimiter) >= Math.max(1, uses(",") - 1)) : best;
  return uses(best) > 0 ? (other ?? best) : undefined;
}

/** Visits the rows of a table. Empty lines are no rows, and neither are the lines with "#" above the first row. */
export function forEachRow(path: string, text: string, delimiter: string | undefined, visit: RowVisitor): void {
  const preamble = /^(?:[ \t]*(?:#.*)?\n)*/.exec(text)?.[0] ?? "";
  const linesAbove = preamble.split("\n").length - 1;
  const body = text.slice(preamble.length);
  if (delimiter !== undefined && body.includes('"')) {
    forEachQuotedRow(path, body, delimiter, linesAbove, visit);
    return;
  }
  for (let start = 0, line = linesAbove + 1; start < body.length; line++) {
    const lineEnd = body.indexOf("\n", start);
    const end = lineEnd < 0 ? body.length : lineEnd;
    const row = body.slice(start, end);
    start = end + 1;
    const fields = delimiter ? row.split(delimiter).map((field) => field.trim()) : row.trim().split(/\s+/);
    if (fields.length > 1 || fields[0] !== "") visit(fields, line);
  }
}

function forEachQuotedRow(path: string, text: string, delimiter: string, linesAbove: number, visit: RowVisitor): void {
  let lastLine = 0;
  try {
    parse(text, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record: (record: string[], { lines }) => {
        const fields = record.map((field) => field.trim());
        if (fields.length > 1 || fields[0] !== "") visit(fields, linesAbove + lastLine + 1);
        lastLine = lines;
        return null;
      },
    });
  } catch (cause) {
    if (!(cause as CsvError).code?.startsWith("CSV_")) throw cause;
    throw new InputError(`${path}:${linesAbove + lastLine + 1}: a quote in this row is not closed where a field ends.`);
  }
}
