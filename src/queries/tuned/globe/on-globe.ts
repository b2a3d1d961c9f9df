import { geodesicDistance, standardPlaces } from "../../../geometry/geodesic.js";
import { countOf, type Points } from "../../../geometry/points.js";
import { type CountRequest, prepareUnmetered, type Solver } from "../../algorithm.js";
import { dominatedBrute } from "../../fdl/brute.js";
import type { Competence, DominatedQuery } from "../../fdl/dominance.js";
import type { PointQuery } from "../../point-query.js";
import { type Reach, rolesIn } from "../../reach.js";
import type { QueryParameters } from "../../signatures.js";
import type { Inputs, Store } from "../../store.js";

function answersBy(inputs: Inputs, { direction, k, x }: Reach): (query: Points) => number[] {
  const roles = rolesIn(inputs);
  const [sites, users] = [inputs[roles.sites], inputs[roles.users]].map((points) => standardPlaces(points));
  const sign = direction === "nearest" ? 1 : -1;
  const key = (user: number, to: Points, row: number): number =>
    sign * geodesicDistance(users[2 * user], users[2 * user + 1], to[2 * row], to[2 * row + 1]);
  const rows = Array.from({ length: countOf(users) }, (_, row) => row);
  const limits = rows.map(
    (user) => x * (new Float64Array(countOf(sites)).map((_, site) => key(user, sites, site)).sort()[k - 1] ?? Infinity),
  );
  return (query) => {
    const at = standardPlaces(query);
    const isAt = (user: number): boolean => users[2 * user] === at[0] && users[2 * user + 1] === at[1];
    return rows.filter((user) => key(user, at, 0) <= limits[user] && !(roles.isMonochromatic && isAt(user)));
  };
}

export function prepareOnGlobe(store: Store, reach: Reach): Solver<PointQuery> {
  const answerTo = answersBy(store.contents.inputs, reach);
  return ({ x, y }, answer) => {
    for (const row of answerTo(Float64Array.of(x, y))) answer.push(row);
  };
}

export function countOnGlobe({ inputs, queries, weights }: CountRequest, reach: Reach): Float64Array {
  const answerTo = answersBy(inputs, reach);
  return new Float64Array(countOf(queries)).map((_, query) =>
    answerTo(queries.subarray(2 * query, 2 * query + 2)).reduce((sum, row) => sum + (weights?.[row] ?? 1), 0),
  );
}

export function rankOnGlobe(query: DominatedQuery, store: Store, parameters: QueryParameters): Solver<Competence> {
  return prepareUnmetered(dominatedBrute[query === "fdl" ? 0 : 1], store, parameters);
}
