import { Option } from "commander";
import type { PointFile } from "../../data/files/point-collector.js";
import { countOf } from "../../geometry/points.js";
import type { QueryType } from "../../queries/query-type.js";
import { queryAt } from "../../queries/reverse-query.js";
import { IntList } from "../../support/arrays.js";
import { type CsvFields, printCsv } from "../terminal.js";
import { type QueryCommand, type QueryFlags, queryPointOptions, solverFor } from "./common.js";
import { QueryInputs } from "./inputs.js";

export function reverseCommand(type: QueryType): QueryCommand {
  const flags = [
    ...type.inputs.map((input) => `--${input} ${input}.csv`),
    ...type.parameters.map((name) => `--${name} 2`),
  ];
  return {
    type,
    options: [...queryPointOptions(type), new Option("--count", "print the size of each answer, largest first")],
    furtherFiles: ["queries"],
    examples: ["--at 3.5,7", "--count"].map((last) => `query ${type.name} ${flags.join(" ")} ${last}`),
    answer: (given) => answerQueries(type, given),
  };
}

async function answerQueries(type: QueryType, flags: QueryFlags): Promise<void> {
  const inputs = new QueryInputs(flags);
  const files = type.inputs.map((input) => inputs.read(input));
  const queries = inputs.queryPoints(files[0]);
  inputs.settle();
  const solve = solverFor(type, flags, Object.fromEntries(type.inputs.map((input, i) => [input, files[i].points])));
  const answer = new IntList();
  const answerTo = (row: number): Int32Array => {
    answer.clear();
    solve(queryAt(queries.points, row), answer);
    return answer.view();
  };

  if (flags.count) await printCsv(["query", "count"], countRows(queries, answerTo));
  else await printCsv(["query", "id"], pairRows(queries, files[files.length - 1], answerTo));
}

function* pairRows(
  queries: PointFile,
  reported: PointFile,
  answerTo: (row: number) => Int32Array,
): Generator<CsvFields> {
  for (let query = 0; query < countOf(queries.points); query++) {
    for (const row of answerTo(query).sort()) yield [queries.idOf(query), reported.idOf(row)];
  }
}

function* countRows(queries: PointFile, answerTo: (row: number) => Int32Array): Generator<CsvFields> {
  const order = new Int32Array(countOf(queries.points)).map((_, query) => query);
  const counts = order.map((query) => answerTo(query).length);
  for (const query of order.sort((a, b) => counts[b] - counts[a] || a - b)) yield [queries.idOf(query), counts[query]];
}
