// NII and EII, with and without Hilbert order: Lu and Yiu, section 3.1. Line numbers are those of Algorithm 1.
import { hilbertValue } from "../../geometry/hilbert.js";
import { boundsOf, countOf } from "../../geometry/points.js";
import { sortByKey } from "../../support/sorting.js";
import { type Algorithm, defineAlgorithm } from "../algorithm.js";
import { FDL_PAPER, sourceIn } from "../papers.js";
import { METRICS } from "../signatures.js";
import { type Competence, DIRECTION, DOMINATED_QUERIES, type DominatedQuery } from "./dominance.js";
import { DominatorSearch, UNDOMINATED } from "./dominator-search.js";
import { Ranking } from "./ranking.js";
import { augmentedOptions, basicOptions, DISTANCE_COUNTER, openSpace, rTreesOf } from "./space.js";

const VARIANTS = [
  { name: "nii", isAugmented: false, inHilbertOrder: false, source: "section 3.1.1" },
  { name: "nii-hil", isAugmented: false, inHilbertOrder: true, source: "sections 3.1.1 and 3.1.3" },
  { name: "eii", isAugmented: true, inHilbertOrder: false, source: "Algorithm 1" },
  { name: "eii-hil", isAugmented: true, inHilbertOrder: true, source: "Algorithm 1 and section 3.1.3" },
];

function defineVariant(
  query: DominatedQuery,
  { name, isAugmented, inHilbertOrder, source }: (typeof VARIANTS)[number],
): Algorithm {
  return defineAlgorithm({
    query,
    name,
    kind: "exact",
    metrics: METRICS,
    source: sourceIn(FDL_PAPER, source),
    options: isAugmented ? augmentedOptions : basicOptions,
    trees: rTreesOf(),
    counters: DISTANCE_COUNTER,
    prepare({ store, parameters, options, counters }) {
      const space = openSpace(store, parameters, options, counters);
      const { objects, ruler, places } = space;
      const locations = store.heap("locations");
      const { points } = locations;
      const box = Float64Array.from(boundsOf(points));
      const search = new DominatorSearch(space, isAugmented);
      const ranking = new Ranking(places, parameters.top, DIRECTION[query]);
      const keys = new Float64Array(countOf(points));
      const order = new Int32Array(countOf(points));

      /** Lines 3 to 16. False when nothing dominates, which section 3.5 would also conclude from a distance of 0. */
      function rank(location: number, competence: Competence): boolean {
        ruler.aimAtPlace(places, location);
        const dominator = search.nearest(competence);
        if (dominator !== UNDOMINATED) ranking.offer(location, objects.refs[dominator], ruler.near);
        return dominator !== UNDOMINATED;
      }

      return (competence: Competence, answer) => {
        for (let page = 0; page < locations.pageCount; page++) {
          for (let row = locations.read(page); row < locations.end(page); row++) {
            if (inHilbertOrder) {
              keys[row] = hilbertValue(box, points[2 * row], points[2 * row + 1]);
              order[row] = row;
            } else if (!rank(row, competence)) {
              return;
            }
          }
        }
        if (inHilbertOrder) {
          sortByKey(keys, order, 0, order.length);
          for (let i = 0; i < order.length; i++) if (!rank(order[i], competence)) return;
        }
        ranking.report(answer);
      };
    },
  });
}

export const iterativeSearches = DOMINATED_QUERIES.flatMap((query) =>
  VARIANTS.map((variant) => defineVariant(query, variant)),
);
