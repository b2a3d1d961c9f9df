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

const [LINE_END, COMMA, ZERO] = [10, 44, 48];
/** By character code: 2 for what may start a plain field, and 1 for what may only follow. */
const PLAIN = new Uint8Array(128).map(
  (_, code) => [/[.-]/, /\w/].findIndex((kind) => kind.test(String.fromCharCode(code))) + 1,
);
const ROWS_PER_PIECE = 1 << 13;
let scratch = Buffer.allocUnsafe(0);

/** The first `width` fields of each row, if none needs quotes or a guard. That spares the library, which is many times slower. */
export function plainCsv(rows: readonly (readonly unknown[])[], width?: number): string | undefined {
  let bytes = scratch;
  let at = 0;
  for (const row of rows) {
    for (let column = 0, end = width ?? row.length; column < end; column++) {
      const field = row[column];
      if (typeof field !== "number" && (typeof field !== "string" || PLAIN[field.charCodeAt(0) & 127] !== 2))
        return undefined;
      const text = String(field);
      if (at + text.length + 2 > bytes.length) bytes = scratch = Buffer.concat([bytes], 2 * (at + text.length + 2));
      for (let i = 0; i < text.length; i++) {
        const code = text.charCodeAt(i);
        if (typeof field === "string" && (code > 127 || PLAIN[code] === 0)) return undefined;
        bytes[at++] = code;
      }
      bytes[at++] = column < end - 1 ? COMMA : LINE_END;
    }
  }
  return bytes.toString("latin1", 0, at);
}

/** Columns of whole numbers from 0 up, in pieces. */
export function* wholeNumberCsv(columns: readonly Int32Array[]): Generator<string> {
  const bytes = Buffer.allocUnsafe(11 * columns.length * ROWS_PER_PIECE);
  for (let from = 0; from < columns[0].length; from += ROWS_PER_PIECE)
    yield bytes.toString("latin1", writeBackwards(columns, from, bytes));
}

/** Digits come last first, so a piece is written from the end of `bytes`. Returns where it starts. */
function writeBackwards(columns: readonly Int32Array[], from: number, bytes: Buffer): number {
  let at = bytes.length;
  for (let row = Math.min(columns[0].length, from + ROWS_PER_PIECE) - 1; row >= from; row--) {
    for (let column = columns.length - 1; column >= 0; column--) {
      bytes[--at] = column === columns.length - 1 ? LINE_END : COMMA;
      let rest = columns[column][row];
      do {
        const tens = (rest / 10) | 0;
        bytes[--at] = ZERO + rest - 10 * tens;
        rest = tens;
      } while (rest > 0);
    }
  }
  return at;
}

/** Rows as CSV. Text that could become a formula gets a leading apostrophe; a number such as -5 stays as it is. */
export function toCsv(rows: readonly (readonly unknown[])[]): string {
  return plainCsv(rows) ?? stringify(rows as unknown[][], { cast: { boolean: String, string: guarded } });
}

export type CsvFields = readonly (string | number)[];
