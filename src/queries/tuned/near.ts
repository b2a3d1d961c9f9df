// A user is in the answer just when q lies in a disc around it, whose radius is x times the distance to its witness.
// So a query stabs the boxes of those discs, as in the RNN-tree of Korn and Muthukrishnan (SIGMOD 2000).
import { setBox } from "../../geometry/box.js";
import { countOf } from "../../geometry/points.js";
import { Relaxation } from "../../geometry/relaxation.js";
import type { Solver } from "../algorithm.js";
import type { PointQuery } from "../point-query.js";
import { type Reach, rolesIn } from "../reach.js";
import type { Store } from "../store.js";
import { everyUserIfShortOf, witnessedUsers } from "./witnessed-users.js";

const LEAF_SIZE = 16;
/** A box, the next node and the first record. */
const NODE_BYTES = 40;

/** Points that are their own users are their own nearest too, and none is reported at q's place. */
function prepare(store: Store, k: number, factor: number, input: "users" | "points" = "users"): Solver<PointQuery> {
  const isMonochromatic = input === "points";
  const { tree, witnesses, records } = witnessedUsers(store, k, "nearest", LEAF_SIZE, input);
  const { points, rows, after, from, nodeCount } = tree;
  const nodes = store.records(input, nodeCount, NODE_BYTES);
  const relaxation = new Relaxation(factor);
  const reachSquared = (record: number): number => {
    const dx = witnesses[2 * record] - points[2 * record];
    const dy = witnesses[2 * record + 1] - points[2 * record + 1];
    return relaxation.reachSquared(dx * dx + dy * dy);
  };
  // Rounding is monotone and q is a double, so a rounded side never cuts off a q that the true side lets in.
  const discs = tree.boxesAround((record, box) => {
    const radius = Math.sqrt(reachSquared(record)) || Infinity;
    const x = points[2 * record];
    const y = points[2 * record + 1];
    setBox(box, 0, x - radius, y - radius, x + radius, y + radius);
  });

  return ({ x, y }, answer) => {
    nodes.release();
    records.release();
    for (let node = 0; node < nodeCount; ) {
      nodes.read(node);
      const at = 4 * node;
      if (+(x < discs[at]) | +(y < discs[at + 1]) | +(x > discs[at + 2]) | +(y > discs[at + 3])) {
        node = after[node];
      } else if (after[node] === ++node) {
        records.readRun(from[node - 1], from[node]);
        for (let i = from[node - 1], to = from[node]; i < to; i++) {
          if (relaxation.prunes(witnesses[2 * i], witnesses[2 * i + 1], points[2 * i], points[2 * i + 1], x, y))
            continue;
          if (!isMonochromatic || points[2 * i] !== x || points[2 * i + 1] !== y) answer.push(rows[i]);
        }
      }
    }
  };
}

/** A lone point has no other to be nearer to. */
function prepareLone(store: Store): Solver<PointQuery> {
  const heap = store.heap("points");
  return ({ x, y }, answer) => {
    if (heap.pageCount > 0 && (heap.points[heap.read(0)] !== x || heap.points[1] !== y)) answer.push(0);
  };
}

export function prepareNear(store: Store, { k, x }: Reach): Solver<PointQuery> {
  if (!rolesIn(store.contents.inputs).isMonochromatic) return everyUserIfShortOf(k, store) ?? prepare(store, k, x);
  return countOf(store.inMemory("points")) < k ? prepareLone(store) : prepare(store, k, x, "points");
}
