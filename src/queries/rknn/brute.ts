import { STRICTLY_NEARER } from "../../geometry/relaxation.js";
import { defineAlgorithm } from "../algorithm.js";
import { inEveryMetric } from "../beyond-plane.js";
import { nestedLoop } from "../nested-loop.js";
import type { PointQuery } from "../point-query.js";
import { prunerCountOf } from "../rann/brute.js";

export const rknnBrute = inEveryMetric(
  defineAlgorithm({
    query: "rknn",
    name: "brute",
    kind: "exact",
    source: { text: "The definition", papers: [] },
    prepare({ store, parameters }) {
      const facilities = store.heap("facilities");
      const loop = nestedLoop(store.heap("users"), parameters.k, prunerCountOf(STRICTLY_NEARER));
      return (query: PointQuery, answer) => loop(facilities, query, answer);
    },
  }),
);
