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
import { AnswerMap, writeMap } from "./map.js";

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
  inputs.settle(flags.count ? [queries] : [queries, files[files.length - 1]]);
  const solve = solverFor(type, flags, Object.fromEntries(type.inputs.map((input, i) => [input, files[i].points])));
  const answer = new IntList();
  const answerTo = (row: number): IntList => {
    answer.clear();
    solve(queryAt(queries.points, row), answer);
    return answer;
  };

  // The map goes first, since a reader that closes the pipe ends the process.
  if (flags.map) {
    const map = new AnswerMap(queries, files[files.length - 1]);
    for (const query of inSpatialOrder(queries)) for (const row of answerTo(query).view()) map.add(query, row);
    await writeMap(type, flags, map.content(type, files.length > 1 ? files[0] : undefined));
  }
  if (flags.count)
    await printCsv(
      ["query", "count"],
      countRows(queries, (row) => answerTo(row).length),
    );
  else await printCsv(["query", "id"], pairRows(queries, files[files.length - 1], answerTo));
}

/** Neighbours read the same parts of an index, which are then still in the processor's cache. */
function inSpatialOrder({ points }: PointFile): Int32Array {
  return new KdTree(points, QUERIES_PER_NEIGHBOURHOOD).rows;
}

function* pairRows(queries: PointFile, reported: PointFile, answerTo: (row: number) => IntList): Generator<CsvFields> {
  for (let query = 0; query < countOf(queries.points); query++) {
    for (const row of answerTo(query).view().sort()) yield [queries.idOf(query), reported.idOf(row)];
  }
}

function* countRows(queries: PointFile, sizeOfAnswer: (row: number) => number): Generator<CsvFields> {
  const counts = new Int32Array(countOf(queries.points));
  for (const query of inSpatialOrder(queries)) counts[query] = sizeOfAnswer(query);
  for (const query of largestFirst(counts)) yield [queries.idOf(query), counts[query]];
}
