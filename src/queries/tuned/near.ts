// A user is in the answer just when q lies in a disc around it, whose radius is x times the distance to its witness.
// So a query stabs the boxes of those discs, as in the RNN-tree of Korn and Muthukrishnan (SIGMOD 2000).
import { setBox } from "../../geometry/box.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { defineAlgorithm, type Solver } from "../algorithm.js";
import type { PointQuery } from "../reverse-query.js";
import type { Store } from "../store.js";
import { everyUserIfShortOf, TUNED_SOURCE, witnessedUsers } from "./witnessed-users.js";

const LEAF_SIZE = 16;
/** A box, the next node and the first record. */
const NODE_BYTES = 40;

function prepare(store: Store, k: number, factor: number): Solver<PointQuery> {
  const { tree, witnesses, records } = witnessedUsers(store, k, "nearest", LEAF_SIZE);
  const { points, rows, after, from, nodeCount } = tree;
  const nodes = store.records("users", nodeCount, NODE_BYTES);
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
          if (!relaxation.prunes(witnesses[2 * i], witnesses[2 * i + 1], points[2 * i], points[2 * i + 1], x, y))
            answer.push(rows[i]);
        }
      }
    }
  };
}

export const tunedRann = defineAlgorithm({
  query: "rann",
  name: "tuned",
  kind: "exact",
  source: TUNED_SOURCE,
  prepare: ({ store, parameters }) => everyUserIfShortOf(1, store) ?? prepare(store, 1, parameters.x),
});

export const tunedRknn = defineAlgorithm({
  query: "rknn",
  name: "tuned",
  kind: "exact",
  source: TUNED_SOURCE,
  prepare: ({ store, parameters: { k } }) => everyUserIfShortOf(k, store) ?? prepare(store, k, 1),
});
