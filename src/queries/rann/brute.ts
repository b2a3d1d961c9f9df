import { Relaxation } from "../../geometry/relaxation.js";
import { defineAlgorithm } from "../algorithm.js";
import { inEveryMetric } from "../beyond-plane.js";
import { nestedLoop, type PrunerCount } from "../nested-loop.js";
import { RRNN_PAPER, sourceIn } from "../papers.js";
import type { PointQuery } from "../point-query.js";

export function prunerCountOf(relaxation: Relaxation): PrunerCount {
  return (sites, from, to, ux, uy, qx, qy, limit) => relaxation.countPruners(sites, from, to, ux, uy, qx, qy, limit);
}

export const rannBrute = inEveryMetric(
  defineAlgorithm({
    query: "rann",
    name: "brute",
    kind: "exact",
    source: sourceIn(RRNN_PAPER, "the definition in section 2.1"),
    prepare({ store, parameters }) {
      const facilities = store.heap("facilities");
      const loop = nestedLoop(store.heap("users"), 1, prunerCountOf(new Relaxation(parameters.x)));
      return (query: PointQuery, answer) => loop(facilities, query, answer);
    },
  }),
);

export const mrannBrute = inEveryMetric(
  defineAlgorithm({
    query: "mrann",
    name: "brute",
    kind: "exact",
    source: sourceIn(RRNN_PAPER, "the definition in section 2.1"),
    prepare({ store, parameters }) {
      const points = store.heap("points");
      const loop = nestedLoop(points, 1, prunerCountOf(new Relaxation(parameters.x)), "monochromatic");
      return (query: PointQuery, answer) => loop(points, query, answer);
    },
  }),
);
