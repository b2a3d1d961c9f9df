import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { type Command, Option } from "commander";
import { answeringNames } from "../api/prepare-query/prepare-query.js";
import { chooseAlgorithm, withPluginNamed } from "../api/query-files/choose-algorithm.js";
import type { Qualities } from "../api/query-files/dominated.js";
import { OUTPUT_FORMATS, textOf } from "../api/query-files/output.js";
import type { FileQuery } from "../api/query-files/request.js";
import type { ReverseOutput } from "../api/query-files/reverse.js";
import { WorkerTeam } from "../api/threads/worker-team.js";
import { ALGORITHMS, QUERY_TYPES } from "../queries/registry.js";
import { isBuiltIn, metricIn, parametersOf } from "../queries/signatures.js";
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, MIN_PAGE_SIZE } from "../storage/page-layout.js";
import { InputError } from "../support/errors.js";
import { oneOf, wholeNumber } from "../support/schema.js";
import { ALONE } from "../support/team.js";
import { refuseRepeats, ruleFlag, valueFlag } from "./flags.js";
import { FAMILY_COMMANDS, type QueryCommand } from "./query-families.js";
import { addFileFlags, addReadingFlags, addValuesFlag, furtherColumnsIn, readContext } from "./reading.js";
import { examples, note, print, warn } from "./terminal.js";

type QueryFlags = Record<string, unknown> &
  Qualities &
  ReverseOutput &
  Pick<FileQuery, "at" | "pageSize" | "project" | "map"> & {
    threads?: number;
    format: (typeof OUTPUT_FORMATS)[number];
  };

const TEXT = { type: "string" } as const;

const PARAMETER_HELP: Record<string, string> = {
  k: "a whole number of at least 1",
  x: "the factor, at least 1",
  top: "the number of locations to rank",
  metric: "how to measure distance",
};

export async function addQueryCommand(program: Command, args: readonly string[]): Promise<void> {
  // A plugin may define the query type, and with it the flags, so it is loaded before they are parsed.
  const { values } = parseArgs({ args: [...args], options: { algorithm: TEXT, plugin: TEXT }, strict: false });
  const choice = withPluginNamed(
    Object.fromEntries(Object.entries(values).filter(([, value]) => typeof value === "string")),
  );
  const loaded =
    args[0] === "query" && choice.plugin !== undefined
      ? await (await import("../api/query-files/load-plugin.js")).loadPlugin(choice.plugin)
      : undefined;
  const commands = [...QUERY_TYPES, ...(loaded?.types ?? [])].map((type) => FAMILY_COMMANDS[type.family](type));
  const query = program
    .command("query")
    .description("answer queries on your own files")
    .showHelpAfterError("A query type of your own needs --plugin FILE.")
    .addHelpText("after", examples(...commands.map((own) => own.examples[0])));
  for (const own of commands) {
    const command = query.command(own.type.name).description(own.type.summary).showHelpAfterError(false);
    addFlags(command, own, answeringNames([...ALGORITHMS, ...(loaded?.algorithms ?? [])], own.type.name));
    command.addHelpText("after", examples(...own.examples)).action((flags: QueryFlags) => {
      const parameters = parametersOf(own.type, flags, []);
      const algorithm = chooseAlgorithm(own.type, metricIn(own.type, parameters), choice, loaded);
      return answer(own, { parameters, algorithm }, flags);
    });
  }
}

/** The ending keeps a slip from overwriting an input. */
function mapFile(path: string): string {
  if (/\.(svg|png|pdf)$/i.test(path)) return path;
  throw new InputError(`--map: the name must end in .svg, .png or .pdf, which "${path}" does not.`);
}

function addFlags(command: Command, { type, options, furtherFiles }: QueryCommand, algorithms: string[]): void {
  const isOwn = !isBuiltIn(type);
  for (const input of type.inputs)
    command.requiredOption(
      `--${input} <file>`,
      `the ${input}, as a table, spreadsheet, GeoJSON, Shapefile, GeoPackage or Parquet; "-" for standard input`,
    );
  for (const [name, rule] of Object.entries(type.parameters)) {
    const help = isOwn
      ? "a parameter of the definition"
      : [PARAMETER_HELP[name], ...(rule.choices ? [rule.choices.join(", ")] : [])].join(": ");
    const option = new Option(`--${name} <value>`, help).argParser(ruleFlag(`--${name}`, rule));
    command.addOption(option.default(rule.byDefault).makeOptionMandatory(rule.faultIn(rule.byDefault) !== undefined));
  }
  for (const option of options) command.addOption(option);
  const byDefault = isOwn ? "the plugin's own" : "the fastest exact one";
  command
    .option(
      "--algorithm <name>",
      `${algorithms.join(", ")}, a plugin's path, or a program's command (default: ${byDefault})`,
    )
    .option("--plugin <file>", "a module with algorithms or query types of your own")
    .option(
      "--page-size <bytes>",
      "the size of a page",
      valueFlag("--page-size", wholeNumber(MIN_PAGE_SIZE, MAX_PAGE_SIZE)),
      DEFAULT_PAGE_SIZE,
    )
    .option("--threads <n>", "for large inputs (default: all cores)", valueFlag("--threads", wholeNumber(1, 256)))
    .option("--project", "measure in kilometres; inputs are longitude and latitude, unless they declare a system")
    .option("--format <csv|geojson>", "the format of the answer", valueFlag("--format", oneOf(OUTPUT_FORMATS)), "csv")
    .option("--map <file>", "also draw the points and the answer, as .svg, .png or .pdf", mapFile);
  addReadingFlags(command);
  for (const input of [...type.inputs, ...furtherFiles]) addFileFlags(command, input, isOwn);
  for (const input of isOwn ? type.inputs : []) addValuesFlag(command, input);
  refuseRepeats(command);
}

async function answer(
  { type, furtherFiles, answer: tableOf }: QueryCommand,
  chosen: Pick<FileQuery, "parameters" | "algorithm">,
  flags: QueryFlags,
): Promise<void> {
  const { at, pageSize, project, map, threads = availableParallelism() } = flags;
  const given = [...type.inputs, ...furtherFiles, "edges"].filter((input) => flags[input] !== undefined);
  const query: FileQuery = {
    type,
    ...chosen,
    files: Object.fromEntries(given.map((input) => [input, flags[input] as string])),
    contextFor: (input) => readContext(flags, input),
    furtherColumnsOf: (input) => furtherColumnsIn(flags, input),
    at,
    team: threads > 1 ? new WorkerTeam(threads) : ALONE,
    pageSize,
    project,
    map,
    warn,
    note,
  };
  for await (const text of textOf(await tableOf(query, flags), flags.format)) await print(text);
}
