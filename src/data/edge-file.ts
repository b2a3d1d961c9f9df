import { countOf } from "../geometry/points.js";
import { FloatList } from "../support/arrays.js";
import { InputError } from "../support/errors.js";
import { parseDecimal, plural } from "../support/numbers.js";
import type { PointFile } from "./point-file.js";
import { delimiterOf, forEachRow } from "./table.js";
import { readText } from "./text-file.js";

const DIMACS_START = /^(?:c(?: .*)?\n)*p sp /;
const HEADER_NAMES = [/^(from|source|start)$/i, /^(to|target|end)$/i, /^(length|weight|distance|cost)$/i];

/** Where from, to and length stand. With no header they are the last three of "id from to length" or "a from to weight". */
function layoutOf(first: string[], where: string): { columns: number[]; isHeader: boolean } {
  const named = HEADER_NAMES.map((name) => first.findIndex((field) => name.test(field)));
  if (!named.includes(-1)) return { columns: named, isHeader: true };
  const width = first.length;
  if ((width === 3 || width === 4) && !Number.isNaN(parseDecimal(first[width - 1]))) {
    return { columns: [width - 3, width - 2, width - 1], isHeader: false };
  }
  throw new InputError(`${where}: expected the columns from, to and length, or rows of "id from to length".`);
}

function rowsById(nodes: PointFile, path: string): Map<string, number> {
  const rows = new Map<string, number>();
  for (let row = 0; row < countOf(nodes.points); row++) {
    if (rows.has(nodes.idOf(row))) throw new InputError(`${path}: its nodes have the id "${nodes.idOf(row)}" twice.`);
    rows.set(nodes.idOf(row), row);
  }
  return rows;
}

/** Reads the edges between some nodes, as from, to and length. Repeats and self-loops are kept, and do no harm. */
export function readEdgeFile(path: string, nodes: PointFile, warn: (message: string) => void): Float64Array {
  const text = readText(path, warn);
  const isDimacs = DIMACS_START.test(text);
  const rows = rowsById(nodes, path);
  const edges = new FloatList();
  let columns: number[] | undefined;
  let width = 0;
  forEachRow(path, text, isDimacs ? undefined : delimiterOf(text), (fields, line) => {
    if ((isDimacs && fields[0] !== "a") || fields.every((field) => field === "")) return;
    if (!columns) {
      const layout = layoutOf(fields, `${path}:${line}`);
      columns = layout.columns;
      width = fields.length;
      if (layout.isHeader) return;
    }
    if (fields.length !== width)
      throw new InputError(`${path}:${line}: this row has ${plural(fields.length, "field")}, not ${width}.`);
    for (const id of [fields[columns[0]], fields[columns[1]]]) {
      const row = rows.get(id);
      if (row === undefined) throw new InputError(`${path}:${line}: there is no node "${id}".`);
      edges.push(row);
    }
    const length = parseDecimal(fields[columns[2]]);
    if (!(length >= 0))
      throw new InputError(`${path}:${line}: the length must be a number of at least 0, not "${fields[columns[2]]}".`);
    edges.push(length);
  });
  if (edges.length === 0) throw new InputError(`${path}: the file holds no edges.`);
  return edges.view().slice();
}
