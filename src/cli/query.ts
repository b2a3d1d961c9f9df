import type { Command } from "commander";
import { QUERY_TYPES } from "../queries/registry.js";
import { addFlags, type QueryCommand, type QueryFlags } from "./query/common.js";
import { dominatedCommand } from "./query/dominated.js";
import { monitoringCommand } from "./query/monitoring.js";
import { reverseCommand } from "./query/reverse.js";
import { examples } from "./terminal.js";

const COMMANDS = { reverse: reverseCommand, monitoring: monitoringCommand, dominated: dominatedCommand };

export function addQueryCommand(program: Command): void {
  const commands = QUERY_TYPES.map((type): QueryCommand => COMMANDS[type.family](type));
  const query = program
    .command("query")
    .description("answer queries on your own files")
    .addHelpText("after", examples(...commands.map((own) => own.examples[0])));
  for (const own of commands) {
    const command = query.command(own.type.name).description(own.type.summary);
    addFlags(command, own);
    command.addHelpText("after", examples(...own.examples)).action((flags: QueryFlags) => own.answer(flags));
  }
}
