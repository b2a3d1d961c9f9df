// Working out which fields of a trace hold what, from the lines at its top.
import { InputError } from "../../support/errors.js";
import { chosenPair, idLikeColumns, namedPairs, placeOf, requirePlace, wordsOf } from "./columns.js";
import { looksNumeric } from "./number-style.js";
import type { ReadContext } from "./settings.js";
import { delimiterOf, splitLine } from "./table.js";

export interface TraceLayout {
  time: number;
  id: number;
  x: number;
  y: number;
  width: number;
  delimiter: string;
  /** Whether the header says that the coordinates are longitude and latitude. */
  isGeographic: boolean;
  isBrinkhoff?: boolean;
  /** Otherwise the line that showed the layout is the first row. */
  isShownByHeader?: boolean;
}

interface Line {
  fields: string[];
  delimiter: string;
  where: string;
}

export const TRACE_COLUMNS = "a trace needs the columns time, id, x and y.";
const BRINKHOFF_ACTION = /^(newpoint|point|disappearpoint)$/;
const TIME = /^(time|timestamp|datetime|ts|t)$/i;
const MOST_TITLE_LINES = 100;

/** Takes the lines that are not empty, until one of them shows the layout. */
export class TraceLayoutFinder {
  private readonly above: Line[] = [];

  constructor(private readonly context: ReadContext) {}

  take(text: string, where: string): TraceLayout | undefined {
    const delimiter = delimiterOf(text);
    const line = { fields: splitLine(text, delimiter) ?? [], delimiter, where };
    const { fields } = line;
    if (BRINKHOFF_ACTION.test(fields[0]) && looksNumeric(fields[1] ?? "")) return this.ofBrinkhoff(line);
    if (this.namesAll(fields)) return { ...this.ofHeader(line), isShownByHeader: true };
    if (fields.filter(looksNumeric).length < 2 && !looksNumeric(fields[0] ?? "")) return this.passOver(line);

    // A line above that splits like the data is its header, even with unknown names. Reading by position would ignore it.
    const header = this.above.findLast(
      (other) => other.delimiter === delimiter && other.fields.length === fields.length,
    );
    if (header) return this.ofHeader(header);
    if (fields.length === 4) return this.ofPositions(line);
    if (fields.filter(looksNumeric).length > 2) throw new InputError(`${where}: ${TRACE_COLUMNS}`);
    return this.passOver(line);
  }

  private passOver(line: Line): undefined {
    if (this.above.push(line) > MOST_TITLE_LINES) throw new InputError(`${line.where}: ${TRACE_COLUMNS}`);
    return undefined;
  }

  private namesAll(fields: string[]): boolean {
    const hasCoordinates =
      this.context.columns?.every((column) => placeOf(column, fields) >= 0) ?? namedPairs(fields).length > 0;
    return hasCoordinates && !fields.some(looksNumeric) && timePlace(fields) >= 0 && this.idPlace(fields) >= 0;
  }

  private idPlace(header: string[]): number {
    const place = placeOf(this.context.idColumn ?? "id", header);
    if (place >= 0 || this.context.idColumn !== undefined) return place;
    const candidates = idLikeColumns(header);
    return candidates.length === 1 ? header.indexOf(candidates[0]) : -1;
  }

  private ofHeader({ fields, delimiter, where }: Line): TraceLayout {
    const { columns, idColumn, spell } = this.context;
    const lacking = `${where}: ${TRACE_COLUMNS} The header (${fields.join(", ").slice(0, 200)}) does not show`;
    const time = timePlace(fields);
    if (time < 0) throw new InputError(`${lacking} which is the time. Call that column "time".`);
    const id = idColumn === undefined ? this.idPlace(fields) : requirePlace(idColumn, fields, where);
    if (id < 0) throw new InputError(`${lacking} which is the id. Name it with ${spell("idColumn", "NAME")}.`);
    const [pair, other] = columns?.length === 2 ? [chosenPair(fields, where, this.context)] : namedPairs(fields);
    if (other || !pair || columns?.length === 1) this.refuseCoordinates(where);
    const { x, y, isGeographic } = pair;
    return { time, id, x, y, width: fields.length, delimiter, isGeographic };
  }

  /** The time comes before the id, in the columns that are not spoken for. */
  private ofPositions({ fields, delimiter, where }: Line): TraceLayout {
    const { columns, idColumn } = this.context;
    const unnamed = fields.map(() => "");
    if (columns?.length === 1) this.refuseCoordinates(where);
    const { x, y } = columns ? chosenPair(unnamed, where, this.context) : { x: 2, y: 3 };
    const rest = [...fields.keys()].filter((place) => place !== x && place !== y);
    const id = idColumn === undefined ? rest[1] : requirePlace(idColumn, unnamed, where);
    if (!rest.includes(id)) this.refuseCoordinates(where);
    const time = rest[0] === id ? rest[1] : rest[0];
    return { time, id, x, y, width: 4, delimiter, isGeographic: false };
  }

  private ofBrinkhoff({ delimiter, where }: Line): TraceLayout {
    const { columns, idColumn } = this.context;
    if (columns || idColumn !== undefined)
      throw new InputError(`${where}: this is the output of Brinkhoff's generator, whose columns cannot be chosen.`);
    return { id: 1, time: 4, x: 5, y: 6, width: 10, delimiter, isGeographic: false, isBrinkhoff: true };
  }

  private refuseCoordinates(where: string): never {
    throw new InputError(`${where}: name the two coordinate columns with ${this.context.spell("columns", "X,Y")}.`);
  }
}

/** A plain name, or else the only one with such a word in it, as in "gps_time". -1 if there is neither. */
function timePlace(header: string[]): number {
  const plain = header.findIndex((name) => TIME.test(name));
  const worded = header.filter((name) => wordsOf(name).some((word) => TIME.test(word)));
  return plain < 0 && worded.length === 1 ? header.indexOf(worded[0]) : plain;
}
