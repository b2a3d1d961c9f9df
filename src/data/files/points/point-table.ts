import { describeSource } from "../fields/columns.js";
import { Survey } from "../survey.js";
import { BLANKS, checkDeclaredCount, forEachRow, wrongWidth } from "../text/table.js";
import type { TextTable } from "../text/text-file.js";
import { findLayout, type Layout } from "./layout.js";
import { PointCollector, type PointFile, type ReadOptions } from "./point-collector.js";

const TOTAL_WORD = /(grand |sub)?(totals?|summe|sum|gesamt):?/i;
const TOTAL_LABEL = new RegExp(`^${TOTAL_WORD.source}$`, "i");
const DELIMITER_NAMES: Record<string, string> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
  [BLANKS]: "blanks",
};

/** A row that starts with "#" and has all its fields is data: "#7" is a fine name. */
function isComment(fields: string[], { width, header }: Layout): boolean {
  return fields[0][0] === "#" && (fields.length !== width || (/^#(\s|$|-?[\d.]+$)/.test(fields[0]) && !header));
}

/** A row of another width has most likely had its fields shifted. Only one field alone, a note or a category, is let through. */
function isShifted(fields: string[], { width, sources }: Layout): boolean {
  if (fields.length === width || fields.every((field) => field === "")) return false;
  return (
    fields.length > 1 ||
    sources.some((source) => (source.kind === "columns" ? source.x === 0 || source.y === 0 : source.column === 0))
  );
}

/** Only a file that ends with such a word is searched for it. */
export const mayEndWithTotals = (text: string): boolean => TOTAL_WORD.test(text.slice(-4096));

export function readPointTable({ name: path, text, ...reading }: TextTable, options: ReadOptions): PointFile {
  const layout = findLayout(path, text, options);
  const { header, start, width, dimacsCount } = layout;
  const where = `${path}:${start.line}`;
  const collector = new PointCollector(new Survey(path), { ...layout, where, delimiter: start.delimiter }, options);
  const mayHaveTotals = mayEndWithTotals(text);
  const isTotal = (fields: string[], line: number): boolean =>
    mayHaveTotals && fields.some((field) => TOTAL_LABEL.test(field)) && collector.holdsSums(fields, line);
  let rowCount = 0;
  forEachRow(path, text, start, (fields, line) => {
    const isData =
      dimacsCount === undefined ? (!header || line > start.line) && !isComment(fields, layout) : fields[0] === "v";
    if (!isData) return false;
    rowCount++;
    if (fields.length !== width && isShifted(fields, layout)) collector.reject(wrongWidth(fields, width), line);
    else if (isTotal(fields, line)) collector.skips.skip("of totals", line);
    else collector.add(fields, line);
    return false;
  });
  checkDeclaredCount(where, dimacsCount, rowCount, "node");
  return finishTable(path, collector, layout, reading, options);
}

export function finishTable(
  path: string,
  collector: PointCollector,
  layout: Layout,
  reading: Pick<TextTable, "format" | "encoding">,
  options: ReadOptions,
): PointFile {
  const { header, start, sources, id } = layout;
  const format = `a table separated by ${DELIMITER_NAMES[start.delimiter]}`;
  const file = collector.finish({ format, ...reading, header: header ? `line ${start.line}` : "none" });
  if (layout.isGuessed) {
    const places = describeSource(sources[0], undefined).split(",");
    const reading =
      places.length > 1
        ? `x is taken from column ${places[0]}, y from column ${places[1]}`
        : `the points are taken from column ${places[0]}`;
    options.note(
      `${path} has no header, so ${reading}, and ${id < 0 ? "the rows go by their number" : `the id from column ${id + 1}`}.`,
    );
  }
  return file;
}
