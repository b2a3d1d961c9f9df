// Traces of moving users: CSV with time, id, x and y, or the output of Brinkhoff's generator.
import { FloatList } from "../../support/arrays.js";
import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";
import type { Dataset } from "../dataset.js";
import { looksNumeric, NumberStyle } from "./number-style.js";
import { checkedCoordinate } from "./point-collector.js";
import { BadRow, type ReadContext } from "./settings.js";
import { splitLine } from "./table.js";
import { displayName, readText } from "./text-file.js";
import { TRACE_COLUMNS, type TraceLayout, TraceLayoutFinder } from "./trace-layout.js";

/** Where a user is from this time on. x and y are NaN when it leaves. */
export interface Report {
  time: number;
  id: string;
  x: number;
  y: number;
}

const DATE_OR_CLOCK = /^\d{1,4}([-/.]\d{1,2}[-/.]\d|:\d\d)/;

/** Takes a trace a line at a time, so that it need never be in memory. */
export class TraceParser {
  private readonly path: string;
  private readonly finder: TraceLayoutFinder;
  private layout: (TraceLayout & { numbers: NumberStyle }) | undefined;
  private line = 0;
  private lastTime = -Infinity;
  private readonly badLines = { count: 0, first: 0 };

  constructor(
    file: string,
    private readonly context: ReadContext,
  ) {
    this.path = displayName(file);
    this.finder = new TraceLayoutFinder(context);
  }

  get isGeographic(): boolean {
    return this.layout?.isGeographic ?? false;
  }

  /** Gives nothing for a header, a line above it, an empty line, or a bad row that is skipped. */
  parse(text: string): Report | undefined {
    this.line++;
    if (/^[\s,;]*$/.test(text)) return undefined;
    if (!this.layout) {
      const found = this.finder.take(text, `${this.path}:${this.line}`);
      this.layout = found && { ...found, numbers: new NumberStyle(this.path, found.delimiter, this.context) };
      if (!this.layout || this.layout.isShownByHeader) return undefined;
    }
    let report: Report;
    try {
      report = this.reportIn(text, this.layout, this.layout.numbers);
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
    if (!this.layout) throw new InputError(`${this.path}: ${TRACE_COLUMNS}`);
    if (this.lastTime === -Infinity) throw new InputError(`${this.path}: the trace holds no rows.`);
    const { count, first } = this.badLines;
    if (count > 0)
      this.context.warn(
        `${this.path}: skipped ${plural(count, "row")} that could not be read, the first at line ${first}.`,
      );
  }

  private reportIn(
    text: string,
    { time, id, x, y, width, delimiter, isBrinkhoff }: TraceLayout,
    numbers: NumberStyle,
  ): Report {
    const fields = splitLine(text, delimiter);
    if (!fields) throw new BadRow("a quote in this row is not closed where a field ends.");
    if (fields.length !== width) throw new BadRow(`this row has ${plural(fields.length, "field")}, not ${width}.`);
    if (fields[id] === "") throw new BadRow("the id is empty.");
    if (DATE_OR_CLOCK.test(fields[time]) && !looksNumeric(fields[time]))
      this.refuse(
        `the time "${fields[time].slice(0, 60)}" is not a number. Convert dates to numbers, such as seconds.`,
      );
    const number = (column: number): number => {
      try {
        return checkedCoordinate(numbers.read(fields[column], this.line, column));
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
