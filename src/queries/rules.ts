// The values that an option or a parameter may take. Algorithms also run in a browser, where zod would double their size.
import { expected, expectedWholeNumber, FieldError, type KeyPath, unknownKey, unknownName } from "../support/faults.js";

export interface Rule<Value> {
  /** Without one, a value must be given. */
  byDefault?: Value;
  /** All the values, where they are few. */
  choices?: readonly Value[];
  faultIn(value: unknown): string | undefined;
}

export type Rules<Values> = { readonly [Name in keyof Values]: Rule<Values[Name]> };
export type ValuesOf<Own> = { [Name in keyof Own]: Own[Name] extends Rule<infer Value> ? Value : never };

function ruleOf<Value>(
  isValid: (value: unknown) => boolean,
  message: (issue: { input: unknown }) => string,
): Rule<Value> {
  return { faultIn: (input) => (isValid(input) ? undefined : message({ input })) };
}

/** The first name is the default. */
export function choice<const Name extends string>(names: readonly Name[]): Rule<Name> {
  const isKnown = (value: unknown): boolean => names.includes(value as Name);
  return { ...ruleOf(isKnown, ({ input }) => unknownName(input, names)), byDefault: names[0], choices: names };
}

export function toggle(byDefault: boolean): Rule<boolean> {
  return {
    ...ruleOf((value) => typeof value === "boolean", expected("true or false")),
    byDefault,
    choices: [true, false],
  };
}

export function whole(least: number, most = 2 ** 31 - 1, byDefault?: number): Rule<number> {
  const isValid = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return { ...ruleOf(isValid, expectedWholeNumber(least, most)), byDefault };
}

export function atLeast(least: number): Rule<number> {
  return ruleOf((value) => Number.isFinite(value) && Number(value) >= least, expected(`a number of at least ${least}`));
}

/** Any value of the same kind as the default. */
export function like<Value extends number | string | boolean>(byDefault: Value): Rule<unknown> {
  if (typeof byDefault === "boolean") return toggle(byDefault);
  if (typeof byDefault === "number") return { ...ruleOf(Number.isFinite, expected("a number")), byDefault };
  return { ...ruleOf((value) => typeof value === "string", expected("text")), byDefault };
}

export function optional<Value>({ faultIn, choices }: Rule<Value>): Rule<Value | undefined> {
  return { choices, faultIn: (value) => (value === undefined ? undefined : faultIn(value)) };
}

/** Checks a value that stands at `path`, or gives the default in place of none. */
export function valueBy<Value>(rule: Rule<Value>, given: unknown, path: KeyPath): Value {
  const value = given === undefined ? rule.byDefault : given;
  const fault = rule.faultIn(value);
  if (fault) throw new FieldError(path, fault);
  return value as Value;
}

export function refuseUnknownKeys(given: object, known: readonly string[], path: KeyPath): void {
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray !== undefined) throw new FieldError([...path, stray], unknownKey(stray, known));
}

/** The same for a map of values. One that is optional and not given is left out. */
export function valuesBy<Values>(rules: Rules<Values>, given: Record<string, unknown>, path: KeyPath): Values {
  refuseUnknownKeys(given, Object.keys(rules), path);
  const values = Object.entries<Rule<unknown>>(rules).map(([name, rule]) => [
    name,
    valueBy(rule, given[name], [...path, name]),
  ]);
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}
