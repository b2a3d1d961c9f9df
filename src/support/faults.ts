// What is wrong with one value, in sentences that follow the name of its key.
import { InputError } from "./errors.js";
import { suggest } from "./suggest.js";

const MOST_SHOWN = 80;

export type KeyPath = readonly (string | number)[];

/** A fault in one value. Whoever knows the file turns the path into a line number. */
export class FieldError extends InputError {
  constructor(
    readonly path: KeyPath,
    message: string,
  ) {
    super(message);
  }
}

export function formatPath(path: KeyPath): string {
  return path.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i > 0 ? "." : ""}${key}`)).join("");
}

/** For the arguments of a call, whose keys name the place of a fault well enough. */
export function namingFaults<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof FieldError)) throw cause;
    throw new InputError(`${formatPath(cause.path) || "options"}: ${cause.message}`);
  }
}

/** A program can pass what JSON cannot spell, and lists too long to print. */
function shown(input: unknown): string {
  if (typeof input === "number") return String(input);
  if (typeof input === "bigint") return `${input}n`;
  if (ArrayBuffer.isView(input)) return `a ${input.constructor.name}`;
  const text = JSON.stringify(input) ?? `a ${typeof input}`;
  return text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}…` : text;
}

export function expected(what: string): (issue: { input?: unknown }) => string {
  return ({ input }) => {
    if (input === undefined) return `is missing. It must be ${what}.`;
    return `must be ${what}, not ${shown(input)}.`;
  };
}

export function expectedWholeNumber(least: number, most: number): (issue: { input?: unknown }) => string {
  return (issue) =>
    expected(`a whole number of ${Number(issue.input) > most ? `at most ${most}` : `at least ${least}`}`)(issue);
}

export function unknownKey(key: string, known: readonly string[]): string {
  return `is not a known key. ${suggest(key, known)}`;
}

export function unknownName(typed: unknown, known: readonly string[]): string {
  if (typeof typed !== "string") return expected(`one of ${known.join(", ")}`)({ input: typed });
  return `"${typed}" is not known. ${suggest(typed, known)}`;
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return value !== null && typeof value === "object" && !Array.isArray(value);
}
