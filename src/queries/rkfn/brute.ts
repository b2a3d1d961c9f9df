import { countFurther } from "../../geometry/predicates.js";
import { defineAlgorithm } from "../algorithm.js";
import { inEveryMetric } from "../beyond-plane.js";
import { nestedLoop } from "../nested-loop.js";
import { RKFN_PAPER, sourceIn } from "../papers.js";
import type { PointQuery } from "../point-query.js";

export const rkfnBrute = inEveryMetric(
  defineAlgorithm({
    query: "rkfn",
    name: "brute",
    kind: "exact",
    source: sourceIn(RKFN_PAPER, "the definition in section I"),
    prepare({ store, parameters }) {
      const facilities = store.heap("facilities");
      const loop = nestedLoop(store.heap("users"), parameters.k, countFurther);
      return (query: PointQuery, answer) => loop(facilities, query, answer);
    },
  }),
);
