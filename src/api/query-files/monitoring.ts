import { lineBatchesOf } from "../../data/files/text-stream.js";
import { TraceParser } from "../../data/files/trace-file.js";
import { countOf } from "../../geometry/points.js";
import { Scene } from "../../queries/monitor/scene.js";
import { rann } from "../../queries/rann/definition.js";
import type { CsvFields } from "../../support/csv-text.js";
import { Monitor } from "../prepare-query/engines.js";
import { QueryInputs } from "./inputs.js";
import { AnswerMap, rowsWhere, writeMap } from "./map.js";
import { type FileQuery, solverFor, type Table } from "./request.js";

/** Gives each timestamp's events as soon as the next one begins. */
export async function* eventTable(query: FileQuery): Table {
  const { trace } = query.files;
  const inputs = new QueryInputs(query);
  const facilities = inputs.read("facilities");
  const queries = inputs.queryPoints(facilities, { names: ["from", "until"], mayBeAbsent: true });
  inputs.settle([queries]);
  const scene = new Scene(queries.points, queries.values);
  // An id is copied, since a slice of a string keeps its whole chunk of the file alive.
  const monitor = new Monitor<string>(solverFor(query, { facilities: facilities.points }), scene, (id) =>
    Buffer.from(id).toString(),
  );
  /** The pairs that are in the answer now, as user × queries + query. Only a map needs them. */
  const members = new Set<number>();
  const queryCount = countOf(queries.points);

  function* finish(time: number): Generator<CsvFields> {
    for (const { query: asked, user, id, event } of monitor.finish()) {
      if (query.map) members[event === "enter" ? "add" : "delete"](user * queryCount + asked);
      yield [time, queries.idOf(asked), id, event];
    }
  }

  const parser = new TraceParser(trace, query.contextFor("trace"));
  let time: number | undefined;
  for await (const lines of lineBatchesOf(trace, query.contextFor("trace"))) {
    for (const line of lines) {
      const report = parser.parse(line);
      if (!report) continue;
      if (report.time !== time) {
        yield time === undefined ? [["time", "query", "id", "event"]] : finish(time);
        time = report.time;
        scene.begin(time);
      }
      if (parser.isGeographic) inputs.noteDegrees();
      const projected = Number.isNaN(report.x)
        ? undefined
        : inputs.projection?.apply(Float64Array.of(report.x, report.y), trace);
      monitor.place(report.id, projected?.[0] ?? report.x, projected?.[1] ?? report.y);
    }
    inputs.warnOfReach();
  }
  parser.finish();
  yield finish(time as number);
  if (!query.map) return;

  const map = new AnswerMap(queries, { points: scene.positions, idOf: (user) => monitor.ids[user] });
  for (const pair of members) map.add(pair % queryCount, Math.floor(pair / queryCount));
  const content = map.content(rann, facilities, {
    users: rowsWhere(scene.userLimit, (user) => scene.hasUser(user)),
    queries: rowsWhere(queryCount, (asked) => scene.isActive[asked] === 1),
  });
  await writeMap(query.map, query, {
    ...content,
    caption: `At the last time of the trace, ${time}. ${content.caption}`,
  });
}
