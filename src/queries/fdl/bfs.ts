// Best-first search over the tree of locations: Lu and Yiu, section 3.2, Algorithm 3, and section 4.2 for NDL.
import FlatQueue from "flatqueue";
import { defineAlgorithm } from "../algorithm.js";
import { FDL_PAPER, sourceIn } from "../papers.js";
import { METRICS } from "../signatures.js";
import { addRank, type Competence, DIRECTION, DOMINATED_QUERIES, RANK_WIDTH } from "./dominance.js";
import { DominatorSearch, UNDOMINATED } from "./dominator-search.js";
import { augmentedOptions, DISTANCE_COUNTER, openSpace, rTreesOf } from "./space.js";

export const bestFirst = DOMINATED_QUERIES.map((query) =>
  defineAlgorithm({
    query,
    name: "bfs",
    kind: "exact",
    metrics: METRICS,
    source: sourceIn(FDL_PAPER, `Algorithms 3 and ${query === "fdl" ? 2 : 5}`),
    options: augmentedOptions,
    trees: rTreesOf("locations"),
    counters: DISTANCE_COUNTER,
    prepare({ store, parameters, options, counters }) {
      const space = openSpace(store, parameters, options, counters);
      const { objects, ruler } = space;
      const locations = space.locationTree();
      const search = new DominatorSearch(space, true);
      const heap = new FlatQueue<number>();
      const dominatorOf = new Int32Array(locations.refs.length);

      /** Scores and queues a node's entries. False when nothing dominates (section 3.5). */
      function expand(node: number, competence: Competence): boolean {
        const stopLevel = query === "ndl" && locations.level(node) > 0 ? 1 : 0;
        for (let slot = locations.read(node), end = locations.end(node); slot < end; slot++) {
          ruler.aimAtEntry(locations, slot);
          dominatorOf[slot] = search.nearest(competence, stopLevel);
          if (dominatorOf[slot] === UNDOMINATED) return false;
          // Lemma 2 gives the upper bound, and Algorithm 5 the lower.
          heap.push(slot, query === "fdl" ? -ruler.far : ruler.near);
        }
        return true;
      }

      return (competence: Competence, answer) => {
        heap.clear();
        if (!expand(locations.root, competence)) return;
        while (heap.length > 0 && answer.length < RANK_WIDTH * parameters.top) {
          const score = DIRECTION[query] * heap.values[0];
          const slot = heap.pop() as number;
          if (!locations.holdsPoint(slot)) {
            if (!expand(locations.refs[slot], competence)) return;
          } else if (score < Infinity) {
            addRank(answer, locations.refs[slot], objects.refs[dominatorOf[slot]], score);
          }
        }
      };
    },
  }),
);
