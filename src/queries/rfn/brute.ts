// The brute-force search (BFS) of Yao, Li and Kumar, sections VI-A and VI-B, over heap files.

import { countOf } from "../../geometry/points.js";
import { countFurther } from "../../geometry/predicates.js";
import { oneOf, section } from "../../support/schema.js";
import { defineAlgorithm, type Solver } from "../algorithm.js";
import { nestedLoop } from "../nested-loop.js";
import type { PointQuery } from "../reverse-query.js";
import { RFN_PAPER } from "./definition.js";
import type { GroupQuery } from "./query-groups.js";

export const mrfnBrute = defineAlgorithm({
  query: "mrfn",
  name: "brute",
  kind: "exact",
  source: `${RFN_PAPER}, section VI-A (BFS)`,
  prepare({ store }) {
    const heap = store.heap("points");
    const loop = nestedLoop(heap, 1, countFurther, "monochromatic");
    return (query: PointQuery, answer) => loop(heap, query, answer);
  },
});

/** One scan of the users. A user is dropped at the first facility further than q. */
export const brfnBrute = defineAlgorithm({
  query: "brfn",
  name: "brute",
  kind: "exact",
  source: `${RFN_PAPER}, section VI-B (BFS)`,
  options: section({ facilities: oneOf(["in-memory", "on-disk"]).default("in-memory") }),
  prepare({ store, options }): Solver<GroupQuery> {
    const heap = store.heap("users");
    if (options.facilities === "on-disk") {
      const heapOf = store.heapPerQuery("facilities");
      const loop = nestedLoop(heap, 1, countFurther);
      return (query, answer) => loop(heapOf(query.group), query, answer);
    }
    const users = heap.points;
    const facilities = store.inMemory("facilities");

    return ({ x, y, group = facilities }, answer) => {
      const size = countOf(group);
      for (let page = 0; page < heap.pageCount; page++) {
        for (let row = heap.read(page), end = heap.end(page); row < end; row++) {
          if (countFurther(group, 0, size, users[2 * row], users[2 * row + 1], x, y, 1) === 0) answer.push(row);
        }
      }
    };
  },
});
