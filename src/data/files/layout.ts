// Working out how a table of points is laid out: where it starts, and which fields hold what.
import { InputError } from "../../support/errors.js";
import {
  type CoordinateSource,
  chosenPair,
  describeSource,
  idLikeColumns,
  namedPairs,
  placeOf,
  requirePlace,
  wholePointSource,
} from "./columns.js";
import { looksNumeric } from "./number-style.js";
import type { ReadOptions } from "./point-collector.js";
import type { ReadContext } from "./settings.js";
import { BLANKS, dimacsStart, firstLines, forEachRow, type TableStart } from "./table.js";

export interface Layout {
  start: TableStart;
  /** The first row's fields, or undefined when it is data. */
  header: string[] | undefined;
  width: number;
  /** The first that a row fills is used. The others must agree with it. */
  sources: CoordinateSource[];
  /** -1 when rows go by their number. */
  id: number;
  /** In a DIMACS file, the first field of the rows that are points. */
  rowMark?: string;
}

/** How far down a header is looked for, and how many rows are looked at for columns that hold whole points. */
const LINES_SEARCHED = 100;

type Line = TableStart & { fields: string[] };

const columnPair = (x: number, y: number): CoordinateSource[] => [{ kind: "columns", x, y, isGeographic: false }];
const isComment = ({ fields }: Line): boolean => /^(#|\/\/|%)/.test(fields[0]);
const holdsWholePoint = (field: string): boolean => wholePointSource("", field, 0) !== undefined;

/** A title may have numbers in it too, but then among words. */
function isData(line: Line): boolean {
  const numbers = line.fields.filter(looksNumeric).length;
  const isSentence = line.delimiter === BLANKS && line.fields.length - numbers > 1;
  return !isComment(line) && ((numbers >= 2 && !isSentence) || line.fields.some(holdsWholePoint));
}

export function findLayout(path: string, text: string, context: ReadOptions): Layout {
  const lines = firstLines(path, text, LINES_SEARCHED);
  if (lines.every(isComment)) throw new InputError(`${path}: the file holds no points.`);
  const dimacs = dimacsStart(text, "aux sp co");
  if (dimacs && (context.columns || context.idColumn !== undefined))
    throw new InputError(`${path}: this is a DIMACS file, whose columns cannot be chosen.`);
  if (dimacs) return { start: dimacs, header: undefined, width: 4, sources: columnPair(2, 3), id: 1, rowMark: "v" };

  const names = context.columns?.filter((column) => !/^\d+$/.test(column)) ?? [];
  const namesCoordinates = ({ fields }: Line): boolean =>
    names.length > 0 ? names.every((name) => placeOf(name, fields) >= 0) : namedPairs(fields).length > 0;
  const firstData = lines.findIndex((line) => isData(line) && !namesCoordinates(line));
  const above = firstData < 0 ? lines : lines.slice(0, firstData);
  const data: Line | undefined = lines[firstData];
  // A title or a comment may name coordinates too, so a header must be split as the data is.
  const fits = (line: Line): boolean =>
    !data ||
    (line.delimiter === data.delimiter && (line.delimiter !== BLANKS || line.fields.length === data.fields.length));
  const header =
    above.findLast((line) => namesCoordinates(line) && fits(line) && !isComment(line)) ??
    above.findLast(
      (line) => namesCoordinates(line) && (fits(line) || (line.delimiter !== BLANKS && !isComment(line))),
    ) ??
    above.findLast(
      (line) =>
        !isComment(line) &&
        (!data ||
          line.fields.length === data.fields.length ||
          (line.fields.length === 1 && data.fields.some(holdsWholePoint))),
    );
  // A header of one name shows no delimiter.
  if (header?.fields.length === 1 && data) header.delimiter = data.delimiter;
  if (header) return withHeader(path, text, header, context);

  // In "category x y", a row with no coordinates is one word.
  const isCategory = (line: Line): boolean =>
    data?.fields.length === 3 && !looksNumeric(data.fields[0]) && line.fields.length === 1;
  const titles = above.filter((line) => !isComment(line) && !isCategory(line));
  if (titles.length > 0) context.warn(`${path}:${titles[0].line}: this line is taken for a title.`);
  return withoutHeader(path, data as Line, above.find(isCategory) ?? (data as Line), context);
}

function refuse(where: string, cause: string, context: ReadContext): never {
  throw new InputError(`${where}: ${cause} Name the coordinate columns with ${context.spell("columns", "X,Y")}.`);
}

/** The first filled field of each column. */
function sampleRow(path: string, text: string, header: Line): string[] {
  const firstFilled: string[] = [];
  forEachRow(path, text, header, (fields, line) => {
    if (line > header.line) for (const [column, field] of fields.entries()) firstFilled[column] ||= field;
    return line > header.line + LINES_SEARCHED;
  });
  return firstFilled;
}

/** The sources that the user chose, or else all that the names and a row show. Names are empty without a header. */
function sourcesIn(names: string[], row: string[], where: string, context: ReadContext): CoordinateSource[] {
  const { columns, pairOrder, spell } = context;
  if (columns?.length === 2) return [chosenPair(names, where, context)];
  const chosen = columns && requirePlace(columns[0], names, where);
  const whole = row
    .flatMap((field, column) =>
      column === (chosen ?? column) ? (wholePointSource(names[column] ?? "", field, column, pairOrder) ?? []) : [],
    )
    .sort((a, b) => Number(b.kind === "geometry") - Number(a.kind === "geometry"));
  if (columns && whole.length === 0) refuse(where, `column ${columns[0]} holds no whole points.`, context);
  const certain = [...(columns ? [] : namedPairs(names)), ...whole.filter(({ kind }) => kind !== "either order")];
  if (certain.length > 0 || whole.length === 0) return certain;
  throw new InputError(
    `${where}: the pairs in column ${describeSource(whole[0], names)} may have the longitude or the latitude first. ` +
      `Say which with ${spell("pairOrder", "lon-lat")} or ${spell("pairOrder", "lat-lon")}.`,
  );
}

function idPlace(names: string[], where: string, { idColumn, takesLikelyId }: ReadOptions): number {
  if (idColumn !== undefined) return requirePlace(idColumn, names, where);
  const likely = takesLikelyId ? idLikeColumns(names) : [];
  return likely.length === 1 ? names.indexOf(likely[0]) : placeOf("id", names);
}

function withHeader(path: string, text: string, line: Line, context: ReadOptions): Layout {
  // The row is split again, since a quoted name may hold a line end.
  let header = line.fields;
  forEachRow(path, text, line, (fields) => {
    header = fields.map((field, i) => (i === 0 ? field.replace(/^#\s*/, "") : field));
    return true;
  });
  const where = `${path}:${line.line}`;
  const sources = sourcesIn(header, sampleRow(path, text, line), where, context);
  if (sources.length === 0) {
    refuse(
      where,
      `the header (${header.join(", ").slice(0, 200)}) has neither x and y nor longitude and latitude.`,
      context,
    );
  }
  return { start: line, header, width: header.length, sources, id: idPlace(header, where, context) };
}

function withoutHeader(path: string, data: Line, start: Line, context: ReadOptions): Layout {
  const { fields, delimiter } = data;
  const where = `${path}:${data.line}`;
  const names = fields.map(() => "");
  const id = idPlace(names, where, context);
  const base = { start: { ...start, delimiter }, header: undefined, width: fields.length, id };
  const sources = sourcesIn(names, fields, where, context);
  if (sources.length > 0) return { ...base, sources };
  const others = [...fields.keys()].filter((place) => place !== id);
  if (others.length === 2) return { ...base, sources: columnPair(others[0], others[1]) };
  // The road-network formats: "id x y" for nodes, and "category x y" for points of interest.
  const isSpaced = delimiter === BLANKS || delimiter === "\t";
  if (fields.length === 3 && isSpaced && /^\d+$/.test(fields[0])) return { ...base, sources: columnPair(1, 2), id: 0 };
  if (fields.length === 3 && !looksNumeric(fields[0])) return { ...base, sources: columnPair(1, 2) };
  return refuse(where, `there are ${fields.length} columns and no header. Columns count from 1.`, context);
}
