// Working out how a table of points is laid out: where it starts, and which fields hold what.
import { fitsDegrees } from "../../../geometry/points.js";
import { groupBy } from "../../../support/collections.js";
import { InputError } from "../../../support/errors.js";
import {
  type CoordinateSource,
  idPlace,
  namedPairs,
  placeOf,
  refuseColumns,
  sourcesIn,
  wholePointSource,
} from "../fields/columns.js";
import { looksNumeric } from "../fields/number-style.js";
import { angleIn, isNothing } from "../fields/point-text.js";
import { BLANKS, type DimacsStart, dimacsStart, firstLines, forEachRow, type TableStart } from "../text/table.js";
import type { ReadOptions } from "./point-collector.js";
import type { RowShape } from "./row-point.js";

export interface Layout extends RowShape {
  start: TableStart;
  width: number;
  /** -1 when rows go by their number. */
  id: number;
  /** Set where neither a header nor the user says which columns hold what. */
  isGuessed?: boolean;
  /** The number of nodes that a DIMACS file declares. */
  dimacsCount?: number;
}

/** How far down a header is looked for, and how many rows are looked at for columns that hold whole points. */
const LINES_SEARCHED = 100;

type Line = TableStart & { fields: string[] };

const columnPair = (x: number, y: number): CoordinateSource[] => [{ kind: "columns", x, y, isGeographic: false }];
const isComment = ({ fields }: Line): boolean => /^(#|\/\/|%)/.test(fields[0]);
const holdsWholePoint = (field: string): boolean => wholePointSource("", field, 0) !== undefined;

/** A title may have numbers in it too, but then among words. */
function isData(line: Line): boolean {
  const numbers = line.fields.filter(
    (field) => looksNumeric(field) || angleIn(field) || (field && isNothing(field)),
  ).length;
  const isSentence = line.delimiter === BLANKS && line.fields.length - numbers > 1;
  return !isComment(line) && ((numbers >= 2 && !isSentence) || line.fields.some(holdsWholePoint));
}

export function findLayout(path: string, text: string, context: ReadOptions): Layout {
  const lines = firstLines(path, text, LINES_SEARCHED);
  if (lines.every(isComment)) throw new InputError(`${path}: the file holds no points.`);
  const dimacs = dimacsStart(text, "aux sp co");
  if (dimacs && (context.columns || context.idColumn !== undefined))
    throw new InputError(`${path}: this is a DIMACS file, whose columns cannot be chosen.`);
  if (dimacs) return dimacsLayout(dimacs, text, context);
  const numbered = numberedHeaderLayout(path, lines, context);
  if (numbered) return numbered;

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
    above[data ? "findLast" : "find"]((line) => namesCoordinates(line) && fits(line) && !isComment(line)) ??
    above.findLast(
      (line) => namesCoordinates(line) && (fits(line) || (line.delimiter !== BLANKS && !isComment(line))),
    ) ??
    (data
      ? above.findLast(
          (line) =>
            !isComment(line) &&
            (line.fields.length === data.fields.length ||
              (line.fields.length === 1 && data.fields.some(holdsWholePoint))),
        )
      : firstOfTable(path, lines, context));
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

/** Where no row has coordinates, the header is the first line that splits as most do. */
function firstOfTable(path: string, lines: Line[], context: ReadOptions): Line {
  const shapes = groupBy(
    lines.filter((line) => !isComment(line)),
    ({ delimiter, fields }) => `${delimiter}${fields.length}`,
  );
  const [table] = [...shapes.values()].sort((a, b) => b.length - a.length);
  if (table.length > 1 && (table[0].delimiter !== BLANKS || context.columns)) return table[0];
  throw new InputError(
    `${path}: the file holds no points: no line of its first ${lines.length} has two numbers or a whole point.`,
  );
}

/** The road networks of the DIMACS challenge are in millionths of a degree. */
function dimacsLayout(start: DimacsStart, text: string, { inDegrees }: ReadOptions): Layout {
  const [, x, y] = /^v \S+ (-?\d+) (-?\d+)$/m.exec(text.slice(start.offset, start.offset + 100_000)) ?? [];
  const unitsPerDegree = inDegrees && x && !fitsDegrees(Number(x), Number(y)) ? 1e6 : 1;
  return {
    start,
    header: undefined,
    width: 4,
    sources: columnPair(2, 3),
    id: 1,
    dimacsCount: start.count,
    unitsPerDegree,
  };
}

/** pandas names columns 0, 1 and so on, after an empty name for its index. Such a line could be a point too. */
function numberedHeaderLayout(path: string, [first, ...rest]: Line[], context: ReadOptions): Layout | undefined {
  const hasIndex = first.fields[0] === "";
  const names = first.fields.slice(Number(hasIndex));
  if (first.delimiter === BLANKS || names.length < 2 || names.some((name, i) => name !== String(i))) return undefined;
  const where = `${path}:${first.line}`;
  const typed = first.fields.join(first.delimiter);
  const isUnlike = hasIndex || rest.some(({ fields }) => fields.some((field) => !/^-?\d+$/.test(field)));
  if (rest.length > 0)
    context.warn(
      isUnlike
        ? `${where}: "${typed}" is taken for a header, as pandas writes it. If it is a point, put a header above it.`
        : `${where}: "${typed}" is taken for a point. If it is a header, as pandas writes it, call the columns x and y.`,
    );
  if (!isUnlike || rest.length === 0) return undefined;
  const layout = withoutHeader(
    path,
    rest[0],
    rest[0],
    hasIndex ? { ...context, idColumn: context.idColumn ?? "1" } : context,
  );
  return { ...layout, isGuessed: false };
}

/** The first filled field of each column. */
function sampleRow(path: string, text: string, header: Line): string[] {
  const firstFilled: string[] = [];
  forEachRow(path, text, header, (fields, line) => {
    if (line > header.line)
      for (const [column, field] of fields.entries()) if (!isNothing(field)) firstFilled[column] ||= field;
    return line > header.line + LINES_SEARCHED;
  });
  return firstFilled;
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
    refuseColumns(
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
  const base = {
    start: { ...start, delimiter },
    header: undefined,
    width: fields.length,
    id,
    isGuessed: !context.columns,
  };
  const sources = sourcesIn(names, fields, where, context);
  if (sources.length > 0) return { ...base, sources };
  const others = [...fields.keys()].filter((place) => place !== id);
  if (others.length === 2) return { ...base, sources: columnPair(others[0], others[1]) };
  // The road-network formats: "id x y" for nodes, and "category x y" for points of interest.
  const isSpaced = delimiter === BLANKS || delimiter === "\t";
  if (fields.length === 3 && isSpaced && /^\d+$/.test(fields[0])) return { ...base, sources: columnPair(1, 2), id: 0 };
  if (fields.length === 3 && !looksNumeric(fields[0])) return { ...base, sources: columnPair(1, 2) };
  return refuseColumns(where, `there are ${fields.length} columns and no header. Columns count from 1.`, context);
}
