// A plugin for reverse k furthest neighbours. It skips each node of users that k facilities are surely further from
// than q is, and counts the further facilities of the users that are left.
import { defineAlgorithm } from "rfn-bench";

/** Bounds are rounded, so they decide only with this much to spare. The exact test settles the rest. */
const MARGIN = 1 + 1e-9;

function squared(dx: number, dy: number): number {
  return dx * dx + dy * dy;
}

export default defineAlgorithm({
  query: "rkfn",
  name: "thresholds",
  trees: ["facilities", "users"],
  counters: { candidates: "Candidates per query" },

  prepare({ tree, parameters: { k }, counters, compareDistances }) {
    const facilities = tree("facilities");
    const users = tree("users");

    /** Counts, up to `wanted`, the facilities below a node that are further than q from all of the box at `at`. */
    function countFurther(node: number, at: number, x: number, y: number, wanted: number): number {
      const box = users.boxes;
      const { boxes } = facilities;
      const isUser = box[at] === box[at + 2] && box[at + 1] === box[at + 3];
      const toQuery = squared(Math.max(x - box[at], box[at + 2] - x), Math.max(y - box[at + 1], box[at + 3] - y));
      let found = 0;
      for (let slot = facilities.read(node); slot < facilities.end(node) && found < wanted; slot++) {
        const left = box[at] - boxes[4 * slot];
        const below = box[at + 1] - boxes[4 * slot + 1];
        const right = boxes[4 * slot + 2] - box[at + 2];
        const above = boxes[4 * slot + 3] - box[at + 3];
        const reach = squared(Math.max(left, 0, right), Math.max(below, 0, above));
        if (reach * MARGIN < toQuery) continue;
        if (facilities.level(node) > 0) found += countFurther(facilities.refs[slot], at, x, y, wanted - found);
        else if (!isUser) found += Number(reach > toQuery * MARGIN);
        else found += Number(compareDistances(box[at], box[at + 1], boxes[4 * slot], boxes[4 * slot + 1], x, y) > 0);
      }
      return found;
    }

    function visit(node: number, x: number, y: number, answer: { push(row: number): void }): void {
      const isLeaf = users.level(node) === 0;
      for (let slot = users.read(node); slot < users.end(node); slot++) {
        if (isLeaf) counters.candidates++;
        if (countFurther(facilities.root, 4 * slot, x, y, k) === k) continue;
        if (isLeaf) answer.push(users.refs[slot]);
        else visit(users.refs[slot], x, y, answer);
      }
    }

    return ({ x, y }, answer) => visit(users.root, x, y, answer);
  },
});
