// Traces of moving users: CSV with time, id, x and y, or the output of Brinkhoff's generator.
import { FloatList } from "../../support/arrays.js";
import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";
import type { Dataset } from "../dataset.js";
import { namedPairs, placeOf, requirePlace } from "./columns.js";
import { looksNumeric, NumberStyle } from "./number-style.js";
import { checkedCoordinate } from "./point-collector.js";
import { BadRow, type ReadContext } from "./settings.js";
import { delimiterOf, splitLine } from "./table.js";
import { displayName, readText } from "./text-file.js";

/** Where a user is from this time on. x and y are NaN when it leaves. */
export interface Report {
  time: number;
  id: string;
  x: number;
  y: number;
}

interface Layout {
  time: number;
  id: number;
  x: number;
  y: number;
  width: number;
  delimiter: string;
  numbers: NumberStyle;
  isBrinkhoff?: boolean;
}

const BRINKHOFF_ACTION = /^(newpoint|point|disappearpoint)$/;
const MOST_TITLE_LINES = 100;

/** Takes a trace a line at a time, so that it need never be in memory. */
export class TraceParser {
  /** Whether the header says that the coordinates are longitude and latitude. */
  isGeographic = false;
  private readonly path: string;
  private layout: Layout | undefined;
  private line = 0;
  private lastTime = -Infinity;
  private readonly badLines = { count: 0, first: 0 };

  constructor(
    file: string,
    private readonly context: ReadContext,
  ) {
    this.path = displayName(file);
  }

  /** Gives nothing for a header, a line above it, an empty line, or a bad row that is skipped. */
  parse(text: string): Report | undefined {
    this.line++;
    if (/^[\s,;]*$/.test(text) || (!this.layout && !this.isFirstRow(text))) return undefined;
    let report: Report;
    try {
      report = this.reportIn(text, this.layout as Layout);
    } catch (cause) {
      if (!(cause instanceof BadRow)) throw cause;
      if (!this.context.skipBadRows)
        this.refuse(`${cause.message} To pass over such rows, use ${this.context.spell("skipBadRows")}.`);
      this.badLines.first ||= this.line;
      this.badLines.count++;
      return undefined;
    }
    if (report.time < this.lastTime)
      this.refuse(`time ${report.time} comes after time ${this.lastTime}. Sort the trace by time.`);
    this.lastTime = report.time;
    return report;
  }

  finish(): void {
    if (!this.layout) throw new InputError(`${this.path}: a trace needs the columns time, id, x and y.`);
    if (this.lastTime === -Infinity) throw new InputError(`${this.path}: the trace holds no rows.`);
    const { count, first } = this.badLines;
    if (count > 0)
      this.context.warn(
        `${this.path}: skipped ${plural(count, "row")} that could not be read, the first at line ${first}.`,
      );
  }

  private reportIn(text: string, { time, id, x, y, width, delimiter, numbers, isBrinkhoff }: Layout): Report {
    const fields = splitLine(text, delimiter);
    if (!fields) throw new BadRow("a quote in this row is not closed where a field ends.");
    if (fields.length !== width) throw new BadRow(`this row has ${plural(fields.length, "field")}, not ${width}.`);
    if (fields[id] === "") throw new BadRow("the id is empty.");
    const number = (column: number): number => {
      try {
        return checkedCoordinate(numbers.read(fields[column], this.line));
      } catch (cause) {
        throw new BadRow(`column ${column + 1}: ${(cause as BadRow).message}`);
      }
    };
    const leaves = isBrinkhoff ? fields[0] === "disappearpoint" : fields[x] === "" && fields[y] === "";
    const report = {
      time: number(time),
      id: fields[id],
      x: leaves ? Number.NaN : number(x),
      y: leaves ? Number.NaN : number(y),
    };
    // Events are printed as they come, so a doubtful number cannot wait for the end of the file.
    numbers.finish();
    return report;
  }

  /** Takes the layout from a line that shows it, and returns whether that line is data. */
  private isFirstRow(text: string): boolean {
    const delimiter = delimiterOf(text);
    const fields = splitLine(text, delimiter) ?? [];
    const base = { delimiter, width: fields.length, numbers: new NumberStyle(this.path, delimiter, this.context) };
    if (BRINKHOFF_ACTION.test(fields[0]))
      this.layout = { ...base, id: 1, time: 4, x: 5, y: 6, width: 10, isBrinkhoff: true };
    else if (fields.length === 4 && looksNumeric(fields[0])) this.layout = { ...base, time: 0, id: 1, x: 2, y: 3 };
    if (this.layout) return true;

    const time = fields.findIndex((field) => /^(time|timestamp|t)$/i.test(field));
    const id = placeOf("id", fields);
    if (time >= 0 && id >= 0) this.layout = { ...base, time, id, ...this.coordinatesIn(fields) };
    else if (this.line > MOST_TITLE_LINES || fields.filter(looksNumeric).length > 2)
      this.refuse("a trace needs the columns time, id, x and y.");
    return false;
  }

  private coordinatesIn(header: string[]): { x: number; y: number } {
    const { columns } = this.context;
    if (columns?.length === 2) {
      const [x, y] = columns.map((column) => requirePlace(column, header, `${this.path}:${this.line}`));
      return { x, y };
    }
    const [pair, other] = namedPairs(header);
    if (other || pair?.kind !== "columns")
      this.refuse(`name the two coordinate columns with ${this.context.spell("columns", "X,Y")}.`);
    this.isGeographic = pair.isGeographic;
    return { x: pair.x, y: pair.y };
  }

  private refuse(cause: string): never {
    throw new InputError(`${this.path}:${this.line}: ${cause}`);
  }
}

/** A whole trace, for experiments. Users are numbered as they first appear. */
export function readTraceFile(path: string, context: ReadContext): Dataset {
  const parser = new TraceParser(path, context);
  const users = new Map<string, number>();
  const points = new FloatList();
  const reports = new FloatList();
  for (const line of readText(path, context).text.split("\n")) {
    const report = parser.parse(line);
    if (!report) continue;
    if (!users.has(report.id)) users.set(report.id, users.size);
    points.push(report.x);
    points.push(report.y);
    reports.push(report.time);
    reports.push(users.get(report.id) as number);
  }
  parser.finish();
  return { points: points.view().slice(), reports: reports.view().slice() };
}
