// The flags that say how files are read, for every command that takes a user's file.
import type { Command } from "commander";
import { type ReadContext, type ReadSettings, readSettingsSchema } from "../data/files/settings.js";
import { InputError } from "../support/errors.js";
import { valueFlag } from "./flags.js";
import { warn } from "./terminal.js";

export function addReadingFlags(command: Command): Command {
  return command
    .option("--skip-bad-rows", "pass over rows that cannot be read, and count them")
    .option(
      "--decimal <point|comma>",
      "the decimal mark, where a file leaves it in doubt",
      valueFlag("--decimal", readSettingsSchema.shape.decimal),
    )
    .option("--encoding <name>", "the code page of a file that is neither UTF-8 nor UTF-16, such as cp850");
}

export function addColumnsFlag(command: Command, flag: string): Command {
  return command.option(
    `${flag} <x,y>`,
    "the coordinate columns, by name or by number from 1, or one column of whole points",
    (text) => {
      const columns = text.split(",").map((column) => column.trim());
      if (columns.length > 2 || columns.includes(""))
        throw new InputError(`${flag}: must be two columns, as in lon,lat, or one.`);
      return columns;
    },
  );
}

export function readContext(
  { skipBadRows, decimal, encoding }: ReadSettings,
  columnsFlag: string,
  columns: ReadSettings["columns"],
): ReadContext {
  const flags = { columns: columnsFlag, skipBadRows: "--skip-bad-rows", decimal: "--decimal", encoding: "--encoding" };
  return {
    skipBadRows,
    decimal,
    encoding,
    columns,
    warn,
    spell: (setting, value) => [flags[setting], value].filter(Boolean).join(" "),
  };
}
