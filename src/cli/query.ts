import { type Command, Option } from "commander";
import { z } from "zod";
import { type PointFile, readPointFile } from "../data/point-file.js";
import { countOf } from "../geometry/points.js";
import { type Algorithm, prepareUnmetered } from "../queries/algorithm.js";
import { QUERY_PARAMETERS, type QueryType } from "../queries/query-type.js";
import { algorithmsFor, findAlgorithm, QUERY_TYPES } from "../queries/registry.js";
import { queryAt } from "../queries/reverse-query.js";
import { Store } from "../queries/store.js";
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, MIN_PAGE_SIZE } from "../storage/page-layout.js";
import { IntList } from "../support/arrays.js";
import { InputError } from "../support/errors.js";
import { anyNumber, oneOf, wholeNumber } from "../support/schema.js";
import { listFlag, valueFlag } from "./flags.js";
import { examples, printCsv, warn } from "./terminal.js";

type QueryFlags = Record<string, unknown> & {
  at?: [number, number];
  algorithm: string;
  pageSize: number;
  count?: boolean;
};

const pointSchema = z.tuple([anyNumber, anyNumber], { error: "must be two numbers, as in 3.5,7." });

function columnsFlag(flag: string): (text: string) => string[] {
  return (text) => {
    const columns = text.split(",").map((column) => column.trim());
    if (columns.length !== 2 || columns.includes(""))
      throw new InputError(`${flag}: must be two columns, as in lon,lat.`);
    return columns;
  };
}

function exampleFor({ name, inputs, parameters }: QueryType): string {
  const flags = [
    ...inputs.map((input) => `--${input} ${input}.csv`),
    ...parameters.map((parameter) => `--${parameter} 2`),
  ];
  return `query ${name} ${flags.join(" ")}`;
}

export function addQueryCommand(program: Command): void {
  const query = program
    .command("query")
    .description("answer queries on your own files")
    .addHelpText("after", examples(...QUERY_TYPES.map((type) => `${exampleFor(type)} --at 3.5,7`)));

  for (const type of QUERY_TYPES) {
    const command = query.command(type.name).description(type.summary);
    const names = algorithmsFor(type.name).flatMap(({ name, kind }) => (kind === "statistic" ? [] : [name]));
    for (const input of type.inputs)
      command.requiredOption(`--${input} <file>`, `the ${input}, as CSV or in a road-network format`);
    for (const name of type.parameters)
      command.requiredOption(`--${name} <number>`, "at least 1", valueFlag(`--${name}`, QUERY_PARAMETERS[name]));
    command
      .addOption(
        new Option("--at <x,y>", "one query point").argParser(listFlag("--at", pointSchema)).conflicts("queries"),
      )
      .option("--queries <file>", `query points; without this or --at, all the ${type.inputs[0]}`)
      .option("--count", "print the size of each answer, largest first")
      .option("--algorithm <name>", names.join(", "), valueFlag("--algorithm", oneOf(names)), type.defaultAlgorithm)
      .option(
        "--page-size <bytes>",
        "the size of a page",
        valueFlag("--page-size", wholeNumber(MIN_PAGE_SIZE, MAX_PAGE_SIZE)),
        DEFAULT_PAGE_SIZE,
      );
    for (const input of [...type.inputs, "queries"]) {
      command.option(
        `--${input}-columns <x,y>`,
        "that file's coordinate columns, by name or by number from 1",
        columnsFlag(`--${input}-columns`),
      );
    }
    command
      .addHelpText("after", examples(`${exampleFor(type)} --at 3.5,7`, `${exampleFor(type)} --count`))
      .action((flags: QueryFlags) => answerQueries(type, flags));
  }
}

function readInput(input: string, flags: QueryFlags): PointFile {
  const columns = flags[`${input}Columns`] as [string, string] | undefined;
  return readPointFile(flags[input] as string, { columns, columnsHint: `--${input}-columns X,Y`, warn });
}

async function answerQueries(type: QueryType, flags: QueryFlags): Promise<void> {
  const files = type.inputs.map((input) => readInput(input, flags));
  const reported = files[files.length - 1];
  let queries = flags.queries === undefined ? files[0] : readInput("queries", flags);
  if (flags.at) queries = { points: Float64Array.from(flags.at), idOf: String };

  const inputs = Object.fromEntries(type.inputs.map((input, i) => [input, files[i].points]));
  const parameters = Object.fromEntries(type.parameters.map((name) => [name, flags[name] as number]));
  const store = new Store(inputs, { pageSize: flags.pageSize, build: "bulk" });
  const solve = prepareUnmetered(findAlgorithm(type.name, flags.algorithm) as Algorithm, store, parameters);
  const answer = new IntList();
  const answerTo = (row: number): Int32Array => {
    answer.clear();
    solve(queryAt(queries.points, row), answer);
    return answer.view();
  };

  if (flags.count) await printCsv(["query", "count"], countRows(queries, answerTo));
  else await printCsv(["query", "id"], pairRows(queries, reported, answerTo));
}

function* pairRows(
  queries: PointFile,
  reported: PointFile,
  answerTo: (row: number) => Int32Array,
): Generator<string[]> {
  for (let query = 0; query < countOf(queries.points); query++) {
    for (const row of answerTo(query).sort()) yield [queries.idOf(query), reported.idOf(row)];
  }
}

function* countRows(queries: PointFile, answerTo: (row: number) => Int32Array): Generator<(string | number)[]> {
  const order = new Int32Array(countOf(queries.points)).map((_, query) => query);
  const counts = order.map((query) => answerTo(query).length);
  for (const query of order.sort((a, b) => counts[b] - counts[a] || a - b)) yield [queries.idOf(query), counts[query]];
}
