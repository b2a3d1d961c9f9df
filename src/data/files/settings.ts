import type { z } from "zod";
import { flag, oneOf, section, text } from "../../support/schema.js";

/** What a user can say about how a file is read: keys beside `file` in a config, and flags elsewhere. */
export const readSettingsSchema = section({
  skipBadRows: flag.optional(),
  decimal: oneOf(["point", "comma"]).optional(),
  encoding: text.optional(),
  pairOrder: oneOf(["lat-lon", "lon-lat"]).optional(),
});

export interface ReadSettings extends z.output<typeof readSettingsSchema> {
  /** The coordinate columns, by name or by number from 1. One column holds a whole point. */
  columns?: readonly string[];
  /** The column of ids, where it is not called "id". */
  idColumn?: string;
}

export interface ReadContext extends ReadSettings {
  /** How the user would give a setting, as in "--users-columns X,Y", for the message that calls for it. */
  spell(setting: keyof ReadSettings, value?: string): string;
  warn(message: string): void;
}

/** Far above real use. Past these, a file is refused at once. */
export const MAX_LINE_LENGTH = 1 << 24;
/** The longest string that Node can hold, rounded down. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;

/** A fault in one row, which `skipBadRows` may pass over. The message lacks the file and line. */
export class BadRow extends Error {}
