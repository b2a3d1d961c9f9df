// The brute-force search (BFS) of Yao, Li and Kumar, sections VI-A and VI-B, over heap files.
import { countOf } from "../../geometry/points.js";
import { countFurther } from "../../geometry/predicates.js";
import { defineAlgorithm } from "../algorithm.js";
import type { PointQuery } from "../reverse-query.js";
import { RFN_PAPER } from "./definition.js";
import type { GroupQuery } from "./query-groups.js";

/** A block nested loop: one scan serves a whole page of points, and ends once each has met a point further than q. */
export const mrfnBrute = defineAlgorithm({
  query: "mrfn",
  name: "brute",
  kind: "exact",
  source: `${RFN_PAPER}, section VI-A (BFS)`,
  prepare({ store }) {
    const heap = store.heap("points");
    const { points } = heap;
    const undecided = new Int32Array(heap.recordsPerPage);

    return ({ x, y }: PointQuery, answer) => {
      for (let outer = 0; outer < heap.pageCount; outer++) {
        let count = 0;
        for (let row = heap.read(outer), end = heap.end(outer); row < end; row++) {
          if (points[2 * row] !== x || points[2 * row + 1] !== y) undecided[count++] = row;
        }
        for (let inner = 0; inner < heap.pageCount && count > 0; inner++) {
          const from = heap.read(inner);
          const to = heap.end(inner);
          let kept = 0;
          for (let i = 0; i < count; i++) {
            const row = undecided[i];
            if (countFurther(points, from, to, points[2 * row], points[2 * row + 1], x, y, 1) === 0)
              undecided[kept++] = row;
          }
          count = kept;
        }
        for (let i = 0; i < count; i++) answer.push(undecided[i]);
      }
    };
  },
});

/** One scan of the users, with the facilities in memory. A user is dropped at the first facility further than q. */
export const brfnBrute = defineAlgorithm({
  query: "brfn",
  name: "brute",
  kind: "exact",
  source: `${RFN_PAPER}, section VI-B (BFS)`,
  prepare({ store }) {
    const heap = store.heap("users");
    const users = heap.points;
    const facilities = store.inMemory("facilities");

    return ({ x, y, group = facilities }: GroupQuery, answer) => {
      const size = countOf(group);
      for (let page = 0; page < heap.pageCount; page++) {
        for (let row = heap.read(page), end = heap.end(page); row < end; row++) {
          if (countFurther(group, 0, size, users[2 * row], users[2 * row + 1], x, y, 1) === 0) answer.push(row);
        }
      }
    };
  },
});
