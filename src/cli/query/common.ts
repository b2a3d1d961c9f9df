// What the `query` commands of all types share: the flags for files, parameters and the algorithm.
import { type Command, Option } from "commander";
import { z } from "zod";
import { type Algorithm, prepareUnmetered, type Solver } from "../../queries/algorithm.js";
import { METRICS, QUERY_PARAMETERS, type QueryParameters, type QueryType } from "../../queries/query-type.js";
import { algorithmsFor, findAlgorithm } from "../../queries/registry.js";
import { type InputExtras, type Inputs, Store } from "../../queries/store.js";
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, MIN_PAGE_SIZE } from "../../storage/page-layout.js";
import { anyNumber, oneOf, wholeNumber } from "../../support/schema.js";
import { listFlag, refuseRepeats, valueFlag } from "../flags.js";
import { addFileFlags, addReadingFlags } from "../reading.js";
import { mapFile } from "./map.js";

export type QueryFlags = Record<string, unknown> & { at?: [number, number]; algorithm: string; pageSize: number };

export interface QueryCommand {
  type: QueryType;
  /** Its own flags. */
  options: Option[];
  /** Files of points besides the type's inputs, which get flags for their columns too. */
  furtherFiles: string[];
  examples: string[];
  answer(flags: QueryFlags): Promise<void>;
}

const PARAMETER_HELP: Record<keyof QueryParameters, string> = {
  k: "a whole number of at least 1",
  x: "the factor, at least 1",
  top: "the number of locations to rank",
  metric: METRICS.join(", "),
};

const pointSchema = z.tuple([anyNumber, anyNumber], { error: "must be two numbers, as in 3.5,7." });

export function addFlags(command: Command, { type, options, furtherFiles }: QueryCommand): void {
  for (const input of type.inputs)
    command.requiredOption(`--${input} <file>`, `the ${input}, as a table or GeoJSON; "-" for standard input`);
  for (const name of type.parameters) {
    const schema: z.ZodType = QUERY_PARAMETERS[name];
    const option = new Option(`--${name} <value>`, PARAMETER_HELP[name]).argParser(valueFlag(`--${name}`, schema));
    const { data: byDefault } = schema.safeParse(undefined);
    command.addOption(byDefault === undefined ? option.makeOptionMandatory() : option.default(byDefault));
  }
  for (const option of options) command.addOption(option);
  const names = algorithmsFor(type.name).flatMap(({ name, kind }) => (kind === "statistic" ? [] : [name]));
  command
    .option("--algorithm <name>", names.join(", "), valueFlag("--algorithm", oneOf(names)), type.defaultAlgorithm)
    .option(
      "--page-size <bytes>",
      "the size of a page",
      valueFlag("--page-size", wholeNumber(MIN_PAGE_SIZE, MAX_PAGE_SIZE)),
      DEFAULT_PAGE_SIZE,
    );
  command.option("--project", "take all inputs as longitude and latitude, and measure in kilometres");
  command.option("--map <file.svg>", "also draw the points and the answer", mapFile);
  addReadingFlags(command);
  for (const input of [...type.inputs, ...furtherFiles]) addFileFlags(command, input);
  refuseRepeats(command);
}

export function queryPointOptions({ inputs }: QueryType): Option[] {
  return [
    new Option("--at <x,y>", "one query point").argParser(listFlag("--at", pointSchema)).conflicts("queries"),
    new Option("--queries <file>", `query points; without this or --at, all the ${inputs[0]}`),
  ];
}

export function solverFor(type: QueryType, flags: QueryFlags, inputs: Inputs, extras?: InputExtras): Solver<unknown> {
  const parameters = Object.fromEntries(type.parameters.map((name) => [name, flags[name]])) as QueryParameters;
  const store = new Store(inputs, { pageSize: flags.pageSize, build: "bulk", extras });
  return prepareUnmetered(findAlgorithm(type.name, flags.algorithm) as Algorithm, store, parameters);
}
