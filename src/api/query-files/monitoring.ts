import { compareTimes, type Time, TimeReader } from "../../data/files/traces/times.js";
import { openTrace, type Trace } from "../../data/files/traces/trace-file.js";
import { countOf } from "../../geometry/points.js";
import { Scene } from "../../queries/monitor/scene.js";
import { rann } from "../../queries/rann/definition.js";
import { Monitor } from "../prepare-query/engines.js";
import { type Input, QueryInputs } from "./inputs.js";
import { AnswerMap, rowsWhere, writeMap } from "./map.js";
import type { Row, Table } from "./output.js";
import { type FileQuery, solverFor } from "./request.js";

/** The times at which queries start and end. A scene compares doubles, so it gets their ranks, which are exact. */
class Periods {
  private readonly read: Time[] = [];
  private sorted: Time[] = [];
  private passed = 0;

  constructor(private readonly times: TimeReader) {}

  readonly parse = (text: string, asNumber: () => number): number =>
    this.read.push(this.times.read(text, asNumber)) - 1;

  /** Takes what `parse` gave. */
  ranksOf(values: Float64Array): Float64Array {
    this.sorted = this.read.toSorted(compareTimes);
    const ranks = new Map(this.sorted.map((time, rank) => [time, rank]));
    return values.map((place) => ranks.get(this.read[place]) ?? Number.NaN);
  }

  /** The rank of the last of them that is not after a time. Times must come in order. */
  rankAt(time: Time): number {
    while (this.passed < this.sorted.length && compareTimes(this.sorted[this.passed], time) <= 0) this.passed++;
    return this.passed - 1;
  }
}

/** Gives each timestamp's events as soon as the next one begins. */
export async function eventTable(query: FileQuery): Promise<Table> {
  const inputs = new QueryInputs(query);
  const times = new TimeReader(inputs.contextFor("trace"));
  const periods = new Periods(times);
  const facilities = inputs.read("facilities");
  const queries = inputs.queryPoints(facilities, { names: ["from", "until"], mayBeAbsent: true, parse: periods.parse });
  inputs.settle([queries]);
  const scene = new Scene(queries.points, periods.ranksOf(queries.values));
  const solve = solverFor(query, { inputs: { facilities: facilities.points }, parameters: query.parameters });
  // An id is copied, since a slice of a string keeps its whole chunk of the file alive.
  const monitor = new Monitor<string>(solve, scene, (id) => Buffer.from(id).toString());
  const trace = await openTrace(query.files.trace, inputs.contextFor("trace"), times);
  return {
    columns: ["time", "query", "id", "event"],
    system: inputs.systemOf(trace),
    batches: eventsOf(query, { inputs, facilities, queries, periods, monitor, trace }),
  };
}

interface Monitored {
  inputs: QueryInputs;
  facilities: Input;
  queries: Input;
  periods: Periods;
  monitor: Monitor<string>;
  trace: Trace;
}

async function* eventsOf(
  query: FileQuery,
  { inputs, facilities, queries, periods, monitor, trace: { survey, batches } }: Monitored,
): AsyncGenerator<Iterable<Row>> {
  const { scene } = monitor;
  /** The pairs that are in the answer now, as user × queries + query. Only a map needs them. */
  const members = new Set<number>();
  const queryCount = countOf(queries.points);
  /** Each user's x and y as the trace has them. */
  const ownPoints: number[] = [];

  function* finish({ text }: Time): Generator<Row> {
    for (const { query: asked, user, id, event } of monitor.finish()) {
      if (query.map) members[event === "enter" ? "add" : "delete"](user * queryCount + asked);
      yield [text, queries.idOf(asked), id, event, ownPoints[2 * user], ownPoints[2 * user + 1]];
    }
  }

  let time: Time | undefined;
  let checkedCount = 0;
  for await (const reports of batches) {
    if (survey.count > 2 * checkedCount) {
      inputs.checkFit(survey);
      checkedCount = survey.count;
    }
    for (const { time: next, id, x, y } of reports) {
      if (next !== time) {
        yield time ? finish(time) : [];
        time = next;
        scene.begin(periods.rankAt(time));
      }
      const projected = Number.isNaN(x) || !query.project ? undefined : inputs.projected(Float64Array.of(x, y), survey);
      const user = monitor.place(id, projected?.[0] ?? x, projected?.[1] ?? y);
      ownPoints[2 * user] = x;
      ownPoints[2 * user + 1] = y;
    }
    inputs.warnOfStretch(2);
  }
  inputs.warnOfStretch();
  inputs.checkFit(survey);
  yield finish(time as Time);
  if (!query.map) return;

  const map = new AnswerMap(queries, { points: scene.positions, idOf: (user) => monitor.ids[user] });
  for (const pair of members) map.add(pair % queryCount, Math.floor(pair / queryCount));
  const content = map.content(rann, facilities, {
    users: rowsWhere(scene.userLimit, (user) => scene.hasUser(user)),
    queries: rowsWhere(queryCount, (asked) => scene.isActive[asked] === 1),
  });
  await writeMap(query.map, query, {
    ...content,
    caption: `At the last time of the trace, ${time?.text}. ${content.caption}`,
  });
}
