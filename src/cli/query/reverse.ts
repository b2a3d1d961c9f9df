import { Option } from "commander";
import type { PointFile } from "../../data/files/point-collector.js";
import { countOf } from "../../geometry/points.js";
import { KdTree } from "../../index/kd-tree.js";
import type { QueryType } from "../../queries/query-type.js";
import { queryAt } from "../../queries/reverse-query.js";
import { IntList } from "../../support/arrays.js";
import { largestFirst } from "../../support/sorting.js";
import { type CsvFields, printCsv } from "../terminal.js";
import { type QueryCommand, type QueryFlags, queryPointOptions, solverFor } from "./common.js";
import { QueryInputs } from "./inputs.js";

const QUERIES_PER_NEIGHBOURHOOD = 128;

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
  const answerTo = (row: number): IntList => {
    answer.clear();
    solve(queryAt(queries.points, row), answer);
    return answer;
  };

  if (flags.count)
    await printCsv(
      ["query", "count"],
      countRows(queries, (row) => answerTo(row).length),
    );
  else await printCsv(["query", "id"], pairRows(queries, files[files.length - 1], answerTo));
}

function* pairRows(queries: PointFile, reported: PointFile, answerTo: (row: number) => IntList): Generator<CsvFields> {
  for (let query = 0; query < countOf(queries.points); query++) {
    for (const row of answerTo(query).view().sort()) yield [queries.idOf(query), reported.idOf(row)];
  }
}

function* countRows(queries: PointFile, sizeOfAnswer: (row: number) => number): Generator<CsvFields> {
  const counts = new Int32Array(countOf(queries.points));
  // Neighbours read the same parts of an index, which are then still in the processor's cache.
  for (const query of new KdTree(queries.points, QUERIES_PER_NEIGHBOURHOOD).rows) counts[query] = sizeOfAnswer(query);
  for (const query of largestFirst(counts)) yield [queries.idOf(query), counts[query]];
}
