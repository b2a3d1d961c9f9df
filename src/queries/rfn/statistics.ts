// What figures 10 and 13 of Yao, Li and Kumar show in place of a cost.
import { Hull } from "../../geometry/hull.js";
import { countOf } from "../../geometry/points.js";
import { correlation } from "../../support/statistics.js";
import { defineAlgorithm } from "../algorithm.js";
import { RFN_PAPER, sourceIn } from "../papers.js";
import type { GroupQuery } from "./query-groups.js";

export const dataShape = defineAlgorithm({
  query: "mrfn",
  name: "data-shape",
  kind: "statistic",
  source: sourceIn(RFN_PAPER, "figure 10"),
  counters: { correlation: "Correlation of x and y", hull_vertices: "Hull vertices" },
  prepare({ store, counters }) {
    const points = store.inMemory("points");
    const [xs, ys] = [0, 1].map((axis) => points.filter((_, i) => i % 2 === axis));
    const shape = { correlation: correlation(xs, ys), hull_vertices: new Hull().compute(points).size };
    return () => Object.assign(counters, shape);
  },
});

export const hullShare = defineAlgorithm({
  query: "brfn",
  name: "hull-share",
  kind: "statistic",
  source: sourceIn(RFN_PAPER, "figure 13"),
  counters: { hull_vertices: "Hull vertices", hull_percent: "Hull vertices (% of the group)" },
  prepare({ store, counters }) {
    const facilities = store.inMemory("facilities");
    const hull = new Hull();
    return ({ group = facilities }: GroupQuery) => {
      counters.hull_vertices = hull.compute(group).size;
      counters.hull_percent = (100 * hull.size) / countOf(group);
    };
  },
});
