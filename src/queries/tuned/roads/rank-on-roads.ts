// On a road network, one Dijkstra search from all the dominators at once reaches every location.
import { RoadNetwork } from "../../../data/road-network.js";
import { countOf } from "../../../geometry/points.js";
import { IntList } from "../../../support/arrays.js";
import type { Solver } from "../../algorithm.js";
import { type Competence, DIRECTION, type DominatedQuery, dominates } from "../../fdl/dominance.js";
import { Ranking } from "../../fdl/ranking.js";
import { attributesOf } from "../../fdl/space.js";
import { metricOf } from "../../metric.js";
import type { QueryParameters } from "../../signatures.js";
import type { Store } from "../../store.js";

/** Two sums of one path's edges differ by less than this share. */
const SUM_ERROR = 2 ** -30;

export function rankOnRoads(query: DominatedQuery, store: Store, { top }: QueryParameters): Solver<Competence> {
  const attributes = attributesOf(store);
  const objects = store.heap("objects");
  const locations = store.heap("locations");
  const roads = new RoadNetwork(store.dataset("network"));
  const { placesOf, distance } = metricOf("network", store);
  const [objectPlaces, places] = [objects.points, locations.points].map(placesOf);
  const direction = DIRECTION[query];
  const rough = new Ranking(places, top, direction);
  const ranking = new Ranking(places, top, direction);
  const distances = new Float64Array(roads.nodeCount);
  const parents = new Int32Array(roads.nodeCount);
  /** The dominator from which the search reached each node. */
  const origins = new Int32Array(roads.nodeCount);
  const sources = new IntList();
  const dominators = new IntList();
  const passOriginOn = (node: number): boolean => {
    origins[node] = origins[parents[node]];
    return true;
  };

  function searchFromDominators(competence: Competence): void {
    sources.clear();
    dominators.clear();
    for (let page = 0; page < objects.pageCount; page++) {
      for (let row = objects.read(page), end = objects.end(page); row < end; row++) {
        if (!dominates(attributes, row, competence)) continue;
        origins[objectPlaces[2 * row]] = row;
        sources.push(objectPlaces[2 * row]);
        dominators.push(row);
      }
    }
    roads.search(sources.view(), distances.fill(Infinity), parents, passOriginOn);
  }

  /** The search adds edges in another order than the shared distance function, whose last digits the answer must have. */
  function rankByDistanceFunction(location: number): void {
    const node = places[2 * location];
    let nearest = origins[node];
    let least = distance(node, 0, objectPlaces[2 * nearest], 0);
    for (let i = 0; i < dominators.length && least > 0 && (query === "ndl" || least > ranking.bar); i++) {
      const length = distance(node, 0, sources.items[i], 0);
      if (length >= least) continue;
      nearest = dominators.items[i];
      least = length;
    }
    ranking.offer(location, nearest, least);
  }

  return (competence, answer) => {
    searchFromDominators(competence);
    rough.clear();
    for (let page = 0; page < locations.pageCount; page++) {
      for (let row = locations.read(page), end = locations.end(page); row < end; row++)
        rough.offer(row, 0, distances[places[2 * row]]);
    }
    const limit = direction * rough.bar * (1 + direction * SUM_ERROR);
    for (let row = 0; row < countOf(places); row++) {
      const reach = distances[places[2 * row]];
      if (reach < Infinity && direction * reach <= limit) rankByDistanceFunction(row);
    }
    ranking.report(answer);
  };
}
