import { countFurther } from "../../geometry/predicates.js";
import type { HeapFile } from "../../storage/heap-file.js";
import type { IntList } from "../../support/arrays.js";
import type { PointQuery } from "../reverse-query.js";

/**
 * Finds the users with fewer than k sites further than q, by a block nested loop over two heap files. One scan of the
 * sites serves a whole page of users, and ends once each of them has met k.
 */
export function nestedLoop(
  users: HeapFile,
  k: number,
  usersAtQuery: "included" | "excluded",
): (sites: HeapFile, query: PointQuery, answer: IntList) => void {
  const { points } = users;
  const undecided = new Int32Array(users.recordsPerPage);
  const stillNeeded = new Int32Array(users.recordsPerPage);

  return (sites, { x, y }, answer) => {
    for (let outer = 0; outer < users.pageCount; outer++) {
      let count = 0;
      for (let row = users.read(outer), end = users.end(outer); row < end; row++) {
        if (usersAtQuery === "included" || points[2 * row] !== x || points[2 * row + 1] !== y) undecided[count++] = row;
      }
      stillNeeded.fill(k);
      for (let inner = 0; inner < sites.pageCount && count > 0; inner++) {
        const from = sites.read(inner);
        const to = sites.end(inner);
        let kept = 0;
        for (let i = 0; i < count; i++) {
          const row = undecided[i];
          const needed =
            stillNeeded[i] -
            countFurther(sites.points, from, to, points[2 * row], points[2 * row + 1], x, y, stillNeeded[i]);
          if (needed === 0) continue;
          undecided[kept] = row;
          stillNeeded[kept++] = needed;
        }
        count = kept;
      }
      for (let i = 0; i < count; i++) answer.push(undecided[i]);
    }
  };
}
