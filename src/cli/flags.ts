// Parsers for the values of flags. They use the validators of configs, so both have the same limits.
import type { z } from "zod";
import { InputError } from "../support/errors.js";
import { parseDecimal } from "../support/numbers.js";

function validated<Value>(flag: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(`${flag}: ${result.error.issues[0].message}`);
}

function numberOrText(text: string): number | string {
  const number = parseDecimal(text.trim());
  return Number.isNaN(number) ? text : number;
}

export function valueFlag<Value>(flag: string, schema: z.ZodType<Value>): (text: string) => Value {
  return (text) => validated(flag, schema, numberOrText(text));
}

export function listFlag<Value>(flag: string, schema: z.ZodType<Value>): (text: string) => Value {
  return (text) => validated(flag, schema, text.split(",").map(numberOrText));
}

export function repeated<Value>(parse: (text: string) => Value): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}
