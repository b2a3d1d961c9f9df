// Traces of moving users: CSV with time, id, x and y, or the output of Brinkhoff's generator.
import { parse } from "csv-parse/sync";
import { FloatList } from "../support/arrays.js";
import { InputError } from "../support/errors.js";
import { parseDecimal, plural } from "../support/numbers.js";
import { type ColumnChoice, findColumns } from "./columns.js";
import type { Dataset } from "./dataset.js";
import { delimiterOf } from "./table.js";
import { readText } from "./text-file.js";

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
  isBrinkhoff?: boolean;
}

const BRINKHOFF_ACTION = /^(newpoint|point|disappearpoint)$/;
const BRINKHOFF: Layout = { id: 1, time: 4, x: 5, y: 6, width: 10, isBrinkhoff: true };

/** Takes a trace a line at a time, so that it need never be in memory. */
export class TraceParser {
  private layout: Layout | undefined;
  private delimiter: string | undefined;
  private line = 0;
  private lastTime = -Infinity;

  constructor(
    private readonly path: string,
    private readonly choice: ColumnChoice,
  ) {}

  /** Gives nothing for a header, a comment above it, or an empty line. */
  parse(text: string): Report | undefined {
    this.line++;
    if (/^[\s,;]*$/.test(text) || (!this.layout && /^\s*#/.test(text))) return undefined;
    if (!this.layout) this.delimiter = delimiterOf(text);
    const fields = this.split(text);
    if (!this.layout && this.takeLayout(fields)) return undefined;

    const { time, id, x, y, width, isBrinkhoff } = this.layout as Layout;
    if (fields.length !== width) this.refuse(`this row has ${plural(fields.length, "field")}, not ${width}.`);
    const now = this.number(fields[time], "time");
    if (now < this.lastTime) this.refuse(`time ${now} comes after time ${this.lastTime}. Sort the trace by time.`);
    this.lastTime = now;
    if (fields[id] === "") this.refuse("the id is empty.");
    const leaves = isBrinkhoff ? fields[0] === "disappearpoint" : fields[x] === "" && fields[y] === "";
    if (leaves) return { time: now, id: fields[id], x: Number.NaN, y: Number.NaN };
    return { time: now, id: fields[id], x: this.number(fields[x], "x"), y: this.number(fields[y], "y") };
  }

  finish(): void {
    if (this.lastTime === -Infinity) throw new InputError(`${this.path}: the trace holds no rows.`);
  }

  /** Returns whether the first row is a header. */
  private takeLayout(fields: string[]): boolean {
    if (BRINKHOFF_ACTION.test(fields[0])) this.layout = BRINKHOFF;
    else if (fields.length === 4 && !Number.isNaN(parseDecimal(fields[0])))
      this.layout = { time: 0, id: 1, x: 2, y: 3, width: 4 };
    if (this.layout) return false;
    const time = fields.findIndex((field) => /^(time|timestamp|t)$/i.test(field));
    if (time < 0 || !fields.some((field) => /^id$/i.test(field)))
      this.refuse("a trace needs the columns time, id, x and y.");
    this.layout = { ...findColumns(fields, true, `${this.path}:${this.line}`, this.choice), time };
    return true;
  }

  private split(text: string): string[] {
    const { delimiter } = this;
    if (delimiter === undefined) return text.trim().split(/\s+/);
    try {
      const fields = text.includes('"')
        ? parse(text, { delimiter, relax_quotes: true, trim: true })[0]
        : text.split(delimiter);
      return fields.map((field) => field.trim());
    } catch {
      return this.refuse("a quote in this row is not closed where a field ends.");
    }
  }

  private number(field: string, name: string): number {
    const value = parseDecimal(field);
    return Number.isNaN(value) ? this.refuse(`${name}: "${field.slice(0, 60)}" is not a finite number.`) : value;
  }

  private refuse(cause: string): never {
    throw new InputError(`${this.path}:${this.line}: ${cause}`);
  }
}

/** A whole trace, for experiments. Users are numbered as they first appear. */
export function readTraceFile(path: string, choice: ColumnChoice, warn: (message: string) => void): Dataset {
  const parser = new TraceParser(path, choice);
  const users = new Map<string, number>();
  const points = new FloatList();
  const reports = new FloatList();
  for (const line of readText(path, warn).split("\n")) {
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
