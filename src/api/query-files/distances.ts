// `--distances`: how far each row of an answer is from its query.
import { RoadNetwork } from "../../data/road-network.js";
import { snapperTo } from "../../data/snapping.js";
import { countOf, type Points } from "../../geometry/points.js";
import { euclideanLength, GEODESIC, unitScale } from "../../queries/metric.js";
import { datasetIn, type Problem } from "../../queries/query-type.js";

/** Takes the row of a query and the rows of its answer. */
export type Distances = (query: number, rows: Int32Array) => Float64Array;

/** By a search that ends at the last of the rows. The sums are the exact ones that decided the answer. */
function byRoad(problem: Problem, queries: Points, users: Points): Distances {
  const roads = new RoadNetwork(datasetIn(problem, "network"));
  const scale = roads.makeLengthsWhole();
  const [sources, targets] = [queries, users].map(problem.snap ?? snapperTo(roads.points));
  const wantedBy = new Int32Array(countOf(roads.points)).fill(-1);
  return (query, rows) => {
    let lacking = 0;
    for (const row of rows) {
      if (wantedBy[targets[row]] !== query) lacking++;
      wantedBy[targets[row]] = query;
    }
    roads.searchFrom(sources[query], (node) => {
      if (wantedBy[node] === query) lacking--;
      return lacking > 0;
    });
    return Float64Array.from(rows, (row) => roads.distanceTo(targets[row]) / scale);
  };
}

export function distancesIn(problem: Problem, queries: Points, users: Points): Distances {
  const { metric } = problem.parameters;
  if (metric === "network") return byRoad(problem, queries, users);
  if (metric === "geodesic") {
    const [to, from] = [queries, users].map(GEODESIC.placesOf);
    return (query, rows) =>
      Float64Array.from(rows, (row) =>
        GEODESIC.distance(from[2 * row], from[2 * row + 1], to[2 * query], to[2 * query + 1]),
      );
  }
  const scale = unitScale(queries, users);
  return (query, rows) =>
    Float64Array.from(rows, (row) =>
      euclideanLength(users[2 * row] - queries[2 * query], users[2 * row + 1] - queries[2 * query + 1], scale),
    );
}
