// The flags that each family of queries has for itself.
import { Option } from "commander";
import * as z from "zod";
import { type Qualities, rankingTable } from "../api/query-files/dominated.js";
import { eventTable } from "../api/query-files/monitoring.js";
import type { Table } from "../api/query-files/output.js";
import type { FileQuery } from "../api/query-files/request.js";
import { type ReverseOutput, reverseTable } from "../api/query-files/reverse.js";
import { parseAttributeList } from "../data/attributes.js";
import type { QueryType } from "../queries/query-type.js";
import type { ReverseType } from "../queries/reverse-query.js";
import { isBuiltIn } from "../queries/signatures.js";
import { expected } from "../support/faults.js";
import { anyNumber } from "../support/schema.js";
import { listFlag, valueFlag } from "./flags.js";
import { layerOption } from "./reading.js";

export interface QueryCommand {
  type: QueryType;
  options: Option[];
  /** Files of points besides the type's inputs, which get flags for their columns too. */
  furtherFiles: string[];
  examples: string[];
  answer(query: FileQuery, flags: Qualities & ReverseOutput): Promise<Table>;
}

const pointSchema = z.tuple([anyNumber, anyNumber], { error: "must be two numbers, as in 3.5,7." });
const missingSchema = z.union([z.literal("drop"), z.number()], { error: expected('"drop" or a number') });

function queryPointOptions(type: QueryType): Option[] {
  const { inputs } = type;
  const point = isBuiltIn(type)
    ? pointSchema
    : z.array(anyNumber).min(2, { error: "must be a number for each dimension." });
  return [
    new Option("--at <x,y>", "one query point").argParser(listFlag<number[]>("--at", point)).conflicts("queries"),
    new Option("--queries <file>", `query points; without this or --at, all the ${inputs[0]}`),
  ];
}

function roadOptions(): Option[] {
  return [
    new Option("--nodes <file>", "the nodes of the road network, for --metric network"),
    new Option("--edges <file>", "its edges: from,to,length"),
    layerOption("edges"),
  ];
}

function reverseCommand(type: QueryType): QueryCommand {
  const flags = [
    ...(isBuiltIn(type) ? [] : ["--plugin plugin.ts"]),
    ...type.inputs.map((input) => `--${input} ${input}.csv`),
    ...Object.keys(type.parameters).flatMap((name) => (name === "metric" ? [] : `--${name} 2`)),
  ];
  return {
    type,
    options: [
      ...queryPointOptions(type),
      new Option("--count", "print the size of each answer, largest first"),
      new Option("--weight <column>", `with --count, sum this column of the ${(type as ReverseType).answers}`),
      // Only a built-in type has a metric that we know.
      ...(isBuiltIn(type)
        ? [new Option("--distances", "add the distance of each pair").conflicts("count"), ...roadOptions()]
        : []),
    ],
    furtherFiles: isBuiltIn(type) ? ["queries", "nodes"] : ["queries"],
    examples: ["--at 3.5,7", "--count"].map((last) => `query ${type.name} ${flags.join(" ")} ${last}`),
    answer: reverseTable,
  };
}

function monitoringCommand(type: QueryType): QueryCommand {
  return {
    type,
    options: [
      new Option(
        "--trace <file>",
        "time,id,x,y in any order and format, or the output of Brinkhoff's generator",
      ).makeOptionMandatory(),
      ...queryPointOptions(type),
    ],
    furtherFiles: ["trace", "queries"],
    examples: [`query ${type.name} --facilities facilities.csv --trace trace.csv --x 1.5 --at 3.5,7`],
    answer: eventTable,
  };
}

function dominatedCommand(type: QueryType): QueryCommand {
  return {
    type,
    options: [
      new Option("--attributes <column:min|max,...>", "the objects' quality columns, and which way is better")
        .argParser(parseAttributeList)
        .makeOptionMandatory(),
      new Option("--competence <values>", "a value for each attribute")
        .argParser(listFlag("--competence", z.array(anyNumber)))
        .makeOptionMandatory(),
      new Option("--missing <drop|number>", "drop an object with a missing attribute, or fill it in").argParser(
        valueFlag("--missing", missingSchema),
      ),
      ...roadOptions(),
    ],
    furtherFiles: ["nodes"],
    examples: [
      `query ${type.name} --objects hotels.csv --locations plots.csv --attributes price:min,stars:max --competence 200,4`,
    ],
    answer: rankingTable,
  };
}

export const FAMILY_COMMANDS = { reverse: reverseCommand, monitoring: monitoringCommand, dominated: dominatedCommand };
