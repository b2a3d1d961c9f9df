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

/** Rows as CSV. Text that could become a formula gets a leading apostrophe; a number such as -5 stays as it is. */
export function toCsv(rows: readonly (readonly unknown[])[]): string {
  return stringify(rows as unknown[][], { cast: { boolean: String, string: guarded } });
}
