// The definition and the brute force of the reverse queries on the globe and on roads. Both need only a metric.
import { countOf } from "../geometry/points.js";
import { Relaxation } from "../geometry/relaxation.js";
import { HeapFile } from "../storage/heap-file.js";
import { DEFAULT_PAGE_SIZE } from "../storage/page-layout.js";
import type { Algorithm, Solver } from "./algorithm.js";
import { ESTIMATE_ERROR, type Metric, metricOf } from "./metric.js";
import { nestedLoop, type PrunerCount } from "./nested-loop.js";
import type { PointQuery } from "./point-query.js";
import type { Problem } from "./query-type.js";
import { REACHES, rolesIn } from "./reach.js";
import { metricIn, type QueryParameters, REVERSE_METRICS } from "./signatures.js";
import { Store } from "./store.js";

interface Judge {
  k: number;
  placesOf: Metric["placesOf"];
  /** Takes places. A user is in the answer when it has fewer than k pruners. */
  countPruners: PrunerCount;
}

function judgeOf(query: string, store: Store, parameters: QueryParameters): Judge {
  const { direction, k, x } = REACHES[query](parameters);
  const { isMonochromatic } = rolesIn(store.contents.inputs);
  const { placesOf, distance, estimate, absoluteError = 0 } = metricOf(parameters.metric, store, "whole");
  const relaxation = new Relaxation(x);
  const isOnRoads = parameters.metric === "network";
  const prunes = (toSite: number, toQuery: number): boolean =>
    direction === "furthest"
      ? toSite > toQuery && toSite < Infinity
      : toSite < toQuery && toQuery > (isOnRoads ? relaxation.wholeTimes(toSite) : x * toSite);

  const countPruners: PrunerCount = (sites, from, to, ux, uy, qx, qy, limit) => {
    const toQuery = distance(ux, uy, qx, qy);
    if (toQuery === Infinity || (isMonochromatic && ux === qx && uy === qy)) return limit;
    const rim = toQuery / x;
    let found = 0;
    for (let i = 2 * from; i < 2 * to && found < limit; i += 2) {
      const rough = estimate ? estimate(ux, uy, sites[i], sites[i + 1]) : rim;
      const isClear = Math.abs(rough - rim) > ESTIMATE_ERROR * rough + absoluteError;
      if (prunes(isClear ? rough : distance(ux, uy, sites[i], sites[i + 1]), toQuery)) found++;
    }
    return found;
  };
  return { k, placesOf, countPruners };
}

/** Whether a row is in the answer. */
export function definitionBeyondPlane(
  query: string,
  { inputs, extras, parameters }: Problem,
): (query: PointQuery, row: number) => boolean {
  const store = new Store(inputs, { extras, pageSize: DEFAULT_PAGE_SIZE, build: "bulk" });
  const { k, placesOf, countPruners } = judgeOf(query, store, parameters);
  const roles = rolesIn(inputs);
  const [sites, users] = [inputs[roles.sites], inputs[roles.users]].map(placesOf);
  return ({ x, y }, row) => {
    const [qx, qy] = placesOf(Float64Array.of(x, y));
    return countPruners(sites, 0, countOf(sites), users[2 * row], users[2 * row + 1], qx, qy, k) < k;
  };
}

function bruteBeyondPlane(query: string, store: Store, parameters: QueryParameters): Solver<unknown> {
  const { k, placesOf, countPruners } = judgeOf(query, store, parameters);
  const roles = rolesIn(store.contents.inputs);
  const [sites, users] = [roles.sites, roles.users].map((input) => {
    const { points, file } = store.heap(input);
    return new HeapFile(placesOf(points), store.pageSize, file);
  });
  const loop = nestedLoop(users, k, countPruners);
  return (query, answer) => {
    const asked = query as PointQuery;
    const [x, y] = placesOf(Float64Array.of(asked.x, asked.y));
    loop(sites, { x, y }, answer);
  };
}

/** A planar brute force, extended to every metric of the reverse queries. */
export function inEveryMetric(planar: Algorithm): Algorithm {
  return {
    ...planar,
    metrics: REVERSE_METRICS,
    prepare: (context) =>
      metricIn({ name: planar.query }, context.parameters) === "euclidean"
        ? planar.prepare(context)
        : bruteBeyondPlane(planar.query, context.store, context.parameters),
  };
}
