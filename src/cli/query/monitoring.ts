import { Option } from "commander";
import { lineBatchesOf } from "../../data/files/text-stream.js";
import { TraceParser } from "../../data/files/trace-file.js";
import { countOf } from "../../geometry/points.js";
import { ENTER, EVENT_WIDTH } from "../../queries/monitor/memberships.js";
import { Scene } from "../../queries/monitor/scene.js";
import type { QueryType } from "../../queries/query-type.js";
import { rann } from "../../queries/rann/definition.js";
import { IntList } from "../../support/arrays.js";
import { type CsvFields, printRows } from "../terminal.js";
import { type QueryCommand, type QueryFlags, queryPointOptions, solverFor } from "./common.js";
import { QueryInputs } from "./inputs.js";
import { AnswerMap, rowsWhere, writeMap } from "./map.js";

export function monitoringCommand(type: QueryType): QueryCommand {
  return {
    type,
    options: [
      new Option(
        "--trace <file>",
        "time,id,x,y in time order, or the output of Brinkhoff's generator",
      ).makeOptionMandatory(),
      ...queryPointOptions(type),
    ],
    furtherFiles: ["trace", "queries"],
    examples: [`query ${type.name} --facilities facilities.csv --trace trace.csv --x 1.5 --at 3.5,7`],
    answer: (flags) => monitor(type, flags),
  };
}

/** Numbers for the users that are present. A number is used again once its user has gone, so memory does not grow. */
class UserNumbers {
  readonly ids: string[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly free = new IntList();

  numberOf(id: string): number {
    const known = this.numbers.get(id);
    if (known !== undefined) return known;
    const user = this.free.length > 0 ? this.free.pop() : this.ids.length;
    // A copy, since a slice of a string keeps its whole chunk of the file alive.
    this.ids[user] = Buffer.from(id).toString();
    this.numbers.set(this.ids[user], user);
    return user;
  }

  release(user: number): void {
    this.numbers.delete(this.ids[user]);
    this.free.push(user);
  }
}

/** Prints each timestamp's events as soon as the next one begins. */
async function monitor(type: QueryType, flags: QueryFlags): Promise<void> {
  const inputs = new QueryInputs(flags);
  const facilities = inputs.read("facilities");
  const queries = inputs.queryPoints(facilities, { names: ["from", "until"], mayBeAbsent: true });
  inputs.settle([queries]);
  const solve = solverFor(type, flags, { facilities: facilities.points });
  const scene = new Scene(queries.points, queries.values);
  const users = new UserNumbers();
  const events = new IntList();
  /** The pairs that are in the answer now, as user × queries + query. Only a map needs them. */
  const members = new Set<number>();
  const queryCount = countOf(queries.points);

  function* finish(time: number): Generator<CsvFields> {
    events.clear();
    solve.stage?.(scene);
    solve(scene, events);
    const { items } = events;
    const order = new Int32Array(events.length / EVENT_WIDTH).map((_, i) => EVENT_WIDTH * i);
    for (const at of order.sort((a, b) => items[a] - items[b] || items[a + 1] - items[b + 1])) {
      if (flags.map) members[items[at + 2] === ENTER ? "add" : "delete"](items[at + 1] * queryCount + items[at]);
      yield [time, queries.idOf(items[at]), users.ids[items[at + 1]], items[at + 2] === ENTER ? "enter" : "leave"];
    }
    for (const user of scene.changedUsers.view()) if (!scene.hasUser(user)) users.release(user);
  }

  const parser = new TraceParser(flags.trace as string, inputs.contextFor("trace"));
  let time: number | undefined;
  for await (const lines of lineBatchesOf(flags.trace as string, inputs.contextFor("trace"))) {
    for (const line of lines) {
      const report = parser.parse(line);
      if (!report) continue;
      if (report.time !== time) {
        await printRows(time === undefined ? [["time", "query", "id", "event"]] : finish(time));
        time = report.time;
        scene.begin(time);
      }
      if (parser.isGeographic) inputs.noteDegrees();
      const projected = Number.isNaN(report.x)
        ? undefined
        : inputs.projection?.apply(Float64Array.of(report.x, report.y), flags.trace as string);
      scene.place(users.numberOf(report.id), projected?.[0] ?? report.x, projected?.[1] ?? report.y);
    }
    inputs.warnOfReach();
  }
  parser.finish();
  await printRows(finish(time as number));
  if (!flags.map) return;

  const map = new AnswerMap(queries, { points: scene.positions, idOf: (user) => users.ids[user] });
  for (const pair of members) map.add(pair % queryCount, Math.floor(pair / queryCount));
  const content = map.content(rann, facilities, {
    users: rowsWhere(scene.userLimit, (user) => scene.hasUser(user)),
    queries: rowsWhere(queryCount, (query) => scene.isActive[query] === 1),
  });
  await writeMap(type, flags, { ...content, caption: `At the last time of the trace, ${time}. ${content.caption}` });
}
