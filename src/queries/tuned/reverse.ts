// Our own algorithm for each reverse query. One engine for each metric serves all six.
import { type Algorithm, type CountRequest, defineAlgorithm, type Solver } from "../algorithm.js";
import type { PointQuery } from "../point-query.js";
import { REACHES, type Reach } from "../reach.js";
import { type MetricName, type QueryParameters, REVERSE_METRICS } from "../signatures.js";
import type { Store } from "../store.js";
import { countUsers } from "./count-users.js";
import { prepareFar } from "./far.js";
import { countOnGlobe, prepareOnGlobe } from "./globe/on-globe.js";
import { prepareNear } from "./near.js";
import { countOnRoads, prepareOnRoads } from "./roads/on-roads.js";
import { TUNED_SOURCE } from "./witnessed-users.js";

interface Engine {
  prepare(store: Store, reach: Reach): Solver<PointQuery>;
  count(request: CountRequest, reach: Reach): Float64Array;
}

const ENGINES: Partial<Record<MetricName, Engine>> = {
  euclidean: {
    prepare: (store, reach) => (reach.direction === "nearest" ? prepareNear : prepareFar)(store, reach),
    count: countUsers,
  },
  geodesic: { prepare: prepareOnGlobe, count: countOnGlobe },
  network: { prepare: prepareOnRoads, count: countOnRoads },
};

const engineFor = ({ metric = "euclidean" }: QueryParameters): Engine => ENGINES[metric] as Engine;

export const tunedReverse: readonly Algorithm[] = Object.entries(REACHES).map(([query, reachOf]) =>
  defineAlgorithm({
    query,
    name: "tuned",
    kind: "exact",
    source: TUNED_SOURCE,
    metrics: REVERSE_METRICS,
    countAll: (request) => engineFor(request.parameters).count(request, reachOf(request.parameters)),
    prepare: ({ store, parameters }) => engineFor(parameters).prepare(store, reachOf(parameters)),
  }),
);
