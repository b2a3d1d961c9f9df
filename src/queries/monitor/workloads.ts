// The timestamps of a monitoring experiment. They are asked for in order, and `workload.count` is their number.
import { MAX_POINTS } from "../../data/generators.js";
import { Traffic } from "../../data/traffic.js";
import { countOf, type Points, pickRows } from "../../geometry/points.js";
import { InputError } from "../../support/errors.js";
import { fastStream, randomOrder } from "../../support/random.js";
import { numberFrom, positiveNumber, wholeNumber } from "../../support/schema.js";
import { datasetIn, defineWorkload, type WorkloadContext } from "../query-type.js";
import { Scene } from "./scene.js";

const monitored = wholeNumber(1, 1e6).default(1000);

/** Random facilities, or all of them if there are no more than that. */
function monitoredQueries(count: number, { inputs: { facilities }, stream }: WorkloadContext): Points {
  const size = Math.min(count, countOf(facilities));
  return pickRows(facilities, randomOrder(stream("monitored"), countOf(facilities), size).subarray(0, size));
}

export const fromTraffic = defineWorkload({
  settings: {
    monitored,
    users: wholeNumber(1, MAX_POINTS).default(100_000),
    speed: numberFrom(0).default(80),
    mobility: numberFrom(0, 100).default(80),
    widthKm: positiveNumber.default(70),
    seconds: positiveNumber.default(1),
  },
  needs: "network",
  create(settings, context) {
    const scene = new Scene(monitoredQueries(settings.monitored, context));
    const traffic = new Traffic(datasetIn(context, "network"), settings, fastStream(context.stream("traffic")));
    const report = (user: number): void =>
      scene.place(user, traffic.positions[2 * user], traffic.positions[2 * user + 1]);
    return (time) => {
      scene.begin(time);
      if (time > 0) traffic.advance(report);
      else for (let user = 0; user < settings.users; user++) report(user);
      return scene;
    };
  },
});

export const fromTrace = defineWorkload({
  settings: { monitored },
  needs: "trace",
  create(settings, context) {
    const scene = new Scene(monitoredQueries(settings.monitored, context));
    const { points, reports } = datasetIn(context, "trace");
    if (!reports) throw new InputError('data.trace is no trace. Give it as "{ trace: FILE }".');
    let at = 0;
    return () => {
      if (at === reports.length) return undefined;
      const time = reports[at];
      scene.begin(time);
      for (; at < reports.length && reports[at] === time; at += 2)
        scene.place(reports[at + 1], points[at], points[at + 1]);
      return scene;
    };
  },
});
