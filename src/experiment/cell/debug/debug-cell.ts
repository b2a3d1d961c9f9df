// What a cell's process does in place of measuring: it looks for a wrong answer, or gets a known one again.
import { fromCoordinates } from "../../../data/dataset.js";
import { countOf } from "../../../geometry/points.js";
import { fastestFor } from "../../../queries/fastest.js";
import { type PointQuery, withCoordinates } from "../../../queries/point-query.js";
import type { Problem } from "../../../queries/query-type.js";
import type { ReverseType } from "../../../queries/reverse-query.js";
import type { GroupQuery } from "../../../queries/rfn/query-groups.js";
import { Store } from "../../../queries/store.js";
import { WriteError } from "../../../support/errors.js";
import { exactAnswers } from "../accuracy.js";
import type { Prepare } from "../answerer.js";
import { type OpenCell, workloadOf } from "../measure-cell.js";
import type { Fault, Message } from "../protocol.js";
import { type Case, firstFault, placesOf, problemOf, queriesOf, toSent } from "./case.js";
import { shrink } from "./shrink.js";
import { drawsFromInput, smallCases } from "./small-cases.js";

type Send = (message: Message) => void;

function definedAnswers(type: ReverseType, problem: Problem): (query: PointQuery) => number[] {
  const isInAnswer = type.define(problem);
  const rows = Array.from({ length: countOf(problem.inputs[type.answers]) }, (_, row) => row);
  return (query) => rows.filter((row) => isInAnswer(query, row));
}

/** Answers the workload up to a query that was wrong, and sends the rows that make it so. */
export async function replayCell(cell: OpenCell, prepare: Prepare, wrongQuery: number, send: Send): Promise<void> {
  const { job, problem, store } = cell;
  const type = cell.type as ReverseType;
  const queryAt = workloadOf(cell);
  const queries = Array.from({ length: wrongQuery + 1 }, (_, index) => queryAt(index) as GroupQuery);
  const { group } = queries[wrongQuery];
  // Only the last query's own facilities can be kept as a data set.
  const places = queries.slice(group ? -1 : 0).map((query) => withCoordinates(query).at);
  const kept = fromCoordinates(Float64Array.from(places.flatMap((at) => [...at])), places[0].length);
  const sets = { ...(group && { [type.inputs[0]]: { points: group } }), queries: kept };
  const sent = toSent({ sets, parameters: job.parameters });
  send({ type: "case", sent });
  const rightAnswerTo = (
    job.algorithm === fastestFor(type.name, job.parameters.metric)?.name ? definedAnswers : exactAnswers
  )(type, problem);
  const fault = await firstFault(await prepare(store, job), queries, rightAnswerTo, wrongQuery);
  if (fault) send({ type: "fault", sent, fault: { ...fault, query: places.length - 1 } });
}

/** Tries small cases until one fails, and shrinks that. Each step is sent at once, as the next may hang or end the process. */
export async function checkCell(cell: OpenCell, prepare: Prepare, send: Send): Promise<void> {
  const { job } = cell;
  const type = cell.type as ReverseType;
  const { supplies } = type.workloads[job.workload.from];
  async function faultIn(tried: Case): Promise<Fault | undefined> {
    const problem = problemOf(tried);
    const queries = queriesOf(tried).map((query) => (supplies ? { ...query, group: problem.inputs[supplies] } : query));
    // A definition that throws ends the check, since nothing can be held against it.
    const rightAnswerTo = definedAnswers(type, problem);
    const right = new Map(queries.map((query) => [query, rightAnswerTo(query)]));
    try {
      const store = new Store(problem.inputs, { ...job.storage, extras: problem.extras });
      const answerer = await prepare(store, { ...job, parameters: tried.parameters });
      const fault = await firstFault(answerer, queries, (query) => right.get(query) as number[]);
      await answerer.finish?.();
      return fault;
    } catch (cause) {
      if (cause instanceof WriteError) throw cause;
      const crash = `it failed: ${cause instanceof Error ? cause.message : cause}`.replace(/\.$/, "");
      return { query: queries.length - 1, missing: [], extra: [], crash };
    }
  }
  function areQueriesOnSites({ sets }: Case): boolean {
    const sites = new Set(placesOf(sets[type.inputs[0]]).map(String));
    return placesOf(sets.queries).every((place) => sites.has(String(place)));
  }

  for (const { layout, drawn } of smallCases(cell)) {
    send({ type: "case", sent: toSent(drawn), layout });
    const first = await faultIn(drawn);
    if (!first) continue;
    send({ type: "fault", sent: toSent(drawn), fault: first });
    const kindOf = ({ crash }: Fault): string | undefined => crash?.replace(/[\d.,]+/g, "");
    return shrink(drawn, type.parameters, async (candidate) => {
      const fault = (!drawsFromInput(cell) || areQueriesOnSites(candidate)) && (await faultIn(candidate));
      // A smaller case may fail for quite another reason.
      if (!fault || kindOf(fault) !== kindOf(first)) return false;
      send({ type: "fault", sent: toSent(candidate), fault });
      return true;
    });
  }
}
