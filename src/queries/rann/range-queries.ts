// The two baselines of Hidayat, Cheema and Taniar, section 5.1: RQ, and IRQ, which first tries to prune whole leaves.
import { Relaxation } from "../../geometry/relaxation.js";
import { RangeCount } from "../../index/range-count.js";
import type { IntList } from "../../support/arrays.js";
import { flag, oneOf, section } from "../../support/schema.js";
import { defineAlgorithm, type Solver } from "../algorithm.js";
import type { PointQuery } from "../reverse-query.js";
import type { Store } from "../store.js";
import { RRNN_PAPER } from "./definition.js";
import { EntryTest, type SkipRule } from "./entry-test.js";

const COUNTERS = { candidates: "Candidates per query" };

/** Verifies every user that is not below a pruned entry. Entries are tested on the levels up to `testedLevels`. */
function verifyUsers(
  store: Store,
  x: number,
  testedLevels: number,
  counters: { candidates: number },
  skip?: SkipRule,
): Solver<PointQuery> {
  const facilities = store.tree("facilities");
  const users = store.tree("users");
  const { boxes, refs } = users;
  const relaxation = new Relaxation(x);
  const range = new RangeCount(facilities, relaxation);
  const entryTest = new EntryTest(facilities, relaxation, skip);

  function visit(node: number, query: PointQuery, answer: IntList): void {
    const level = users.level(node);
    for (let slot = users.read(node), end = users.end(node); slot < end; slot++) {
      if (level === 0) {
        counters.candidates++;
        if (!range.reaches(1, boxes[4 * slot], boxes[4 * slot + 1], query)) answer.push(refs[slot]);
      } else if (level > testedLevels || !entryTest.isPruned(boxes, 4 * slot, query)) {
        visit(refs[slot], query, answer);
      }
    }
  }

  return (query, answer) => visit(users.root, query, answer);
}

export const rq = defineAlgorithm({
  query: "rann",
  name: "rq",
  kind: "exact",
  source: `${RRNN_PAPER}, section 5.1 (RQ)`,
  trees: ["facilities", "users"],
  counters: COUNTERS,
  prepare: ({ store, parameters, counters }) => verifyUsers(store, parameters.x, 0, counters),
});

export const irq = defineAlgorithm({
  query: "rann",
  name: "irq",
  kind: "exact",
  source: `${RRNN_PAPER}, section 5.1 (IRQ)`,
  options: section({ leafOnly: flag.default(true), skip: oneOf(["mindist", "least-maxdist"]).default("mindist") }),
  trees: ["facilities", "users"],
  counters: COUNTERS,
  prepare: ({ store, parameters, options, counters }) =>
    verifyUsers(store, parameters.x, options.leafOnly ? 1 : Infinity, counters, options.skip),
});
