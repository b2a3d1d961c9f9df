import type { PointFile } from "../../data/files/point-collector.js";
import { countOf } from "../../geometry/points.js";
import type { CsvFields } from "../../support/csv-text.js";
import { largestFirst } from "../../support/sorting.js";
import { inSpatialOrder, ReverseAnswers } from "../prepare-query/engines.js";
import { QueryInputs } from "./inputs.js";
import { AnswerMap, writeMap } from "./map.js";
import { type FileQuery, solverFor, type Table } from "./request.js";

/** With `count`, the size of each answer in place of its rows. */
export async function* reverseTable(query: FileQuery, { count }: { count?: boolean }): Table {
  const { type } = query;
  const inputs = new QueryInputs(query);
  const files = type.inputs.map((input) => inputs.read(input));
  const reported = files[files.length - 1];
  const queries = inputs.queryPoints(files[0]);
  inputs.settle(count ? [queries] : [queries, reported]);
  const answers = new ReverseAnswers(
    solverFor(query, Object.fromEntries(type.inputs.map((input, i) => [input, files[i].points]))),
  );
  const answerTo = (row: number): Int32Array => answers.at(queries.points[2 * row], queries.points[2 * row + 1]).view();

  // The map goes first, since a reader that closes the pipe ends the process.
  if (query.map) {
    const map = new AnswerMap(queries, reported);
    for (const asked of inSpatialOrder(queries.points)) for (const row of answerTo(asked)) map.add(asked, row);
    await writeMap(query.map, query, map.content(type, files.length > 1 ? files[0] : undefined));
  }
  yield [["query", count ? "count" : "id"]];
  yield count ? countRows(queries, answers.counts(queries.points)) : pairRows(queries, reported, answerTo);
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

function* countRows(queries: PointFile, counts: Int32Array): Generator<CsvFields> {
  for (const query of largestFirst(counts)) yield [queries.idOf(query), counts[query]];
}
