// BRFN: Yao, Li and Kumar, section V. Line numbers are those of Algorithm 5.

import { FurthestCell } from "../../geometry/furthest-cell.js";
import { Hull } from "../../geometry/hull.js";
import { searchRegion } from "../../index/range-search.js";
import { defineAlgorithm } from "../algorithm.js";
import { RFN_PAPER, sourceIn } from "../papers.js";
import { choice } from "../rules.js";
import type { GroupQuery } from "./query-groups.js";

export const brfnByHull = defineAlgorithm({
  query: "brfn",
  name: "brfn",
  kind: "exact",
  source: sourceIn(RFN_PAPER, "Algorithm 5"),
  options: {
    /** The hull of a query's own group is always computed within that query. */
    hull: choice(["per-query", "precomputed"]),
  },
  fastOptions: { hull: "precomputed" },
  trees: ["users"],
  counters: { hull_vertices: "Hull vertices", inside_hull: "Share of queries inside the hull" },
  phases: ["cell", "range"],
  prepare({ store, options, counters, enter }) {
    const tree = store.tree("users");
    const facilities = store.inMemory("facilities");
    const precomputed = options.hull === "precomputed" ? new Hull().compute(facilities) : undefined;
    const fresh = new Hull();
    const cell = new FurthestCell();

    return ({ x, y, group }: GroupQuery, answer) => {
      const hull = group ? fresh.compute(group) : (precomputed ?? fresh.compute(facilities)); // line 1
      counters.hull_vertices = hull.size;
      if (hull.strictlyContains(x, y)) {
        counters.inside_hull = 1;
        return; // line 2
      }
      cell.reset(tree.bounds, x, y);
      cell.addVertices(hull); // line 4
      enter("range");
      searchRegion(tree, cell, answer); // line 5
    };
  },
});
