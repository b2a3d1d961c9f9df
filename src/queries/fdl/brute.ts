import { IntList } from "../../support/arrays.js";
import { defineAlgorithm } from "../algorithm.js";
import { metricOf } from "../metric.js";
import { FDL_PAPER, sourceIn } from "../papers.js";
import { METRICS } from "../signatures.js";
import { type Competence, DIRECTION, DOMINATED_QUERIES, dominates } from "./dominance.js";
import { Ranking } from "./ranking.js";
import { attributesOf, DISTANCE_COUNTER } from "./space.js";

/** One scan finds the dominators, and another tries each location with them all. */
export const dominatedBrute = DOMINATED_QUERIES.map((query) =>
  defineAlgorithm({
    query,
    name: "brute",
    kind: "exact",
    metrics: METRICS,
    source: sourceIn(FDL_PAPER, "the definitions"),
    counters: DISTANCE_COUNTER,
    prepare({ store, parameters, counters }) {
      const attributes = attributesOf(store);
      const objects = store.heap("objects");
      const locations = store.heap("locations");
      const { placesOf, distance } = metricOf(parameters.metric, store);
      const [objectPlaces, places] = [objects.points, locations.points].map(placesOf);
      const ranking = new Ranking(places, parameters.top, DIRECTION[query]);
      const dominators = new IntList();

      function rank(location: number): void {
        let nearest = -1;
        let least = Infinity;
        for (let i = 0; i < dominators.length; i++) {
          const row = dominators.items[i];
          const length = distance(
            places[2 * location],
            places[2 * location + 1],
            objectPlaces[2 * row],
            objectPlaces[2 * row + 1],
          );
          if (length >= least) continue;
          nearest = row;
          least = length;
        }
        counters.distance_computations += dominators.length;
        ranking.offer(location, nearest, least);
      }

      return (competence: Competence, answer) => {
        dominators.clear();
        for (let page = 0; page < objects.pageCount; page++) {
          for (let row = objects.read(page); row < objects.end(page); row++)
            if (dominates(attributes, row, competence)) dominators.push(row);
        }
        for (let page = 0; page < locations.pageCount && dominators.length > 0; page++) {
          for (let row = locations.read(page); row < locations.end(page); row++) rank(row);
        }
        ranking.report(answer);
      };
    },
  }),
);
