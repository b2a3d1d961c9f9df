import { stringify } from "csv-stringify/sync";
import { parseDecimal } from "./numbers.js";

/** What a spreadsheet would run, with any guards that the text had before, so that guarding can be undone exactly. */
const FORMULA = /^'*\s*[=+\-@]|^'*[\t\r]/;

function guarded(text: string): string {
  return FORMULA.test(text) && Number.isNaN(parseDecimal(text)) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** Needs neither quotes nor a guard, and so not the library, which is several times slower. */
function isPlain(field: unknown): boolean {
  return typeof field === "number" || (typeof field === "string" && /^\w[\w.-]*$/.test(field));
}

/** Rows as CSV. Text that could become a formula gets a leading apostrophe; a number such as -5 stays as it is. */
export function toCsv(rows: readonly (readonly unknown[])[]): string {
  if (rows.every((row) => row.every(isPlain))) return rows.map((row) => `${row.join(",")}\n`).join("");
  return stringify(rows as unknown[][], { cast: { boolean: String, string: guarded } });
}

export type CsvFields = readonly (string | number)[];
