import { columnsOf, type Dataset, dimensionsOf } from "../../data/dataset.js";
import type { ValueColumns } from "../../data/files/points/point-collector.js";
import { type FurtherColumns, furtherColumns, withReadColumns } from "../../data/further-columns.js";
import { countOf } from "../../geometry/points.js";
import { type PointQuery, queryAt } from "../../queries/point-query.js";
import type { ReverseType } from "../../queries/reverse-query.js";
import { InputError } from "../../support/errors.js";
import { largestFirst } from "../../support/sorting.js";
import { inSpatialOrder, ReverseAnswers, withNetwork } from "../prepare-query/engines.js";
import { countMap } from "./count-map.js";
import { type Distances, distancesIn } from "./distances.js";
import { type Input, QueryInputs } from "./inputs.js";
import { AnswerMap, writeMap } from "./map.js";
import type { Row, Table } from "./output.js";
import { algorithmOf, type FileQuery } from "./request.js";
import { RoadFiles } from "./roads.js";

export interface ReverseOutput {
  /** Gives the size of each answer in place of its rows. */
  count?: boolean;
  /** The column of the users that is summed for that. */
  weight?: string;
  /** Adds the distance of each pair. */
  distances?: boolean;
}

type AnswerTo = (query: number) => Int32Array;

export async function reverseTable(given: FileQuery, { count, weight, distances }: ReverseOutput): Promise<Table> {
  const { pageSize, team, furtherColumnsOf } = given;
  const type = given.type as ReverseType;
  if (weight !== undefined && !count) throw new InputError("--weight goes with --count.");
  const inputs = new QueryInputs(given);
  const weightOf = (input: string): string | undefined => (input === type.answers ? weight : undefined);
  const files = type.inputs.map((input) =>
    inputs.read(input, valueColumnsOf(furtherColumnsOf(input), weightOf(input))),
  );
  const reported = files[type.inputs.indexOf(type.answers)];
  const facilities = files[0] === reported ? undefined : files[0];
  const queries = inputs.queryPoints(files[0], valueColumnsOf(furtherColumnsOf("queries")));
  const roads = RoadFiles.read(inputs, given);
  const query = inputs.settle(count ? [queries] : [queries, reported]);
  roads?.warnOfOffRoad([...files, queries]);
  roads?.warnOfUnreachable(files[0], reported);
  const sets = type.inputs.map((input, i) =>
    withReadColumns(files[i], furtherColumnsOf(input), weightOf(input) ? 1 : 0),
  );
  const further = query.at ? query.at.slice(2).map(String) : furtherColumnsOf("queries").further;
  const asked = queries === files[0] ? sets[0] : withReadColumns(queries, { further, values: {} });
  checkDimensions(query, [...files, queries], [...sets, asked]);
  const problem = withNetwork(
    {
      inputs: Object.fromEntries(type.inputs.map((input, i) => [input, sets[i].points])),
      extras: Object.fromEntries(type.inputs.map((input, i) => [input, sets[i]])),
      parameters: query.parameters,
      snap: roads?.snap,
    },
    roads?.network,
  );
  const queryOf = (row: number): PointQuery => queryAt(asked.points, row, asked.further);
  let algorithm = algorithmOf(query);
  if (Array.isArray(algorithm)) {
    const all = Array.from({ length: countOf(asked.points) }, (_, row) => queryOf(row));
    algorithm = await (await import("./ask-program.js")).askProgram(algorithm, type, problem, all, pageSize);
  }
  const answers = new ReverseAnswers(algorithm, problem, pageSize, team);
  const answerTo: AnswerTo = (row) => answers.to(queryOf(row)).view();
  const sums = count ? answers.counts(asked, weight === undefined ? undefined : lastValuesOf(reported)) : undefined;
  const counts = sums && (weight === undefined ? new Int32Array(sums) : printable(sums, weight, query));
  // Before any output, so that an algorithm that refuses its input leaves none.
  if (!count) answers.prepare();
  const order = counts && largestFirst(counts);

  // The map goes first, since a reader that closes the pipe ends the process.
  if (query.map && counts && order && !query.at) {
    const counted = { queries, users: reported, facilities, counts, order, weight, answerTo };
    await writeMap(query.map, query, countMap(type, { ...counted, roads: roads?.network }));
  } else if (query.map) {
    const map = new AnswerMap(queries, reported);
    for (const asked of inSpatialOrder(queries.points)) for (const row of answerTo(asked)) map.add(asked, row);
    await writeMap(query.map, query, { ...map.content(type, facilities), roads: roads?.network });
  }
  const distancesTo = distances ? distancesIn(problem, queries.points, reported.points) : undefined;
  return {
    columns: ["query", count ? "count" : "id", ...(distances ? ["distance"] : [])],
    system: inputs.systemOf(count ? queries : reported),
    batches: [counts && order ? countRows(queries, counts, order) : pairRows(queries, reported, answerTo, distancesTo)],
    ...(order && counts instanceof Int32Array && queries.idOf === String && { wholeNumbers: ranked(counts, order) }),
  };
}

/** The weight comes last. */
function valueColumnsOf(further: FurtherColumns, weight?: string): ValueColumns | undefined {
  const own = furtherColumns(further);
  if (weight === undefined) return own.names.length > 0 ? own : undefined;
  return own.names.length > 0
    ? { ...own, names: [...own.names, weight] }
    : { names: [weight], emptyHint: "Every row needs a weight.", areWeights: true };
}

function lastValuesOf({ points, values, survey }: Input): Float64Array {
  const width = values.length / countOf(points);
  const weights = columnsOf(values, width, width - 1);
  if (weights.some((weight) => weight < 0)) throw new InputError(`${survey.name}: a weight is negative.`);
  return weights;
}

function checkDimensions({ project, map }: FileQuery, files: Input[], sets: Dataset[]): void {
  const dimensions = sets.map(dimensionsOf);
  const odd = dimensions.findIndex((each) => each !== dimensions[0]);
  if (odd > 0)
    throw new InputError(
      `${files[odd].survey.name} has ${dimensions[odd]} coordinates, but ${files[0].survey.name} has ${dimensions[0]}. Name them as in --users-columns x,y,z.`,
    );
  if (dimensions[0] > 2 && (project || map))
    throw new InputError(`${map ? "--map" : "--project"} is for planar points.`);
}

/** For queries whose ids are their rows. */
function ranked(counts: Int32Array, order: Int32Array): Int32Array[] {
  const inOrder = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) inOrder[i] = counts[order[i]];
  return [order, inOrder];
}

/** To 15 digits, so that 0.1 and 0.2 make 0.3. */
function printable(sums: Float64Array, column: string, { files, type }: FileQuery): Float64Array {
  if (sums.every(Number.isFinite))
    return sums.map((sum) => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(15))));
  throw new InputError(
    `${files[(type as ReverseType).answers]}: the weights in "${column}" add up to more than the largest number, 1.8e308. Give them in a larger unit.`,
  );
}

function* pairRows(
  queries: Input,
  { idOf, ownPoints }: Input,
  answerTo: AnswerTo,
  distancesTo?: Distances,
): Generator<Row> {
  for (let query = 0; query < countOf(queries.points); query++) {
    const rows = answerTo(query).sort();
    const distances = distancesTo?.(query, rows);
    for (let i = 0; i < rows.length; i++) {
      const [name, id, x, y] = [queries.idOf(query), idOf(rows[i]), ownPoints[2 * rows[i]], ownPoints[2 * rows[i] + 1]];
      yield distances ? [name, id, distances[i], x, y] : [name, id, x, y];
    }
  }
}

function* countRows({ idOf, ownPoints }: Input, counts: ArrayLike<number>, order: Int32Array): Generator<Row> {
  for (const query of order) yield [idOf(query), counts[query], ownPoints[2 * query], ownPoints[2 * query + 1]];
}
