// The ways to measure distance, for the algorithms that need nothing of a space but its distances.
import { HubLabels } from "../data/hub-labels.js";
import { RoadNetwork } from "../data/road-network.js";
import { GEODESIC_ERROR, geodesicDistance, sphericalDistance, standardPlaces } from "../geometry/geodesic.js";
import { boundsOf, type Points } from "../geometry/points.js";
import { memoryTreeOf } from "../index/build-tree.js";
import type { Distance } from "../index/mtree.js";
import { NearestSearch } from "../index/nearest-search.js";
import type { MetricName } from "./signatures.js";
import type { Store } from "./store.js";

/** How far an `estimate` may lie from the distance, as a share of it. */
export const ESTIMATE_ERROR = 0.01;

export interface Metric {
  /** Where points stand, as two numbers each: their coordinates or, on a network, their nearest node and 0. */
  placesOf(points: Points): Points;
  /** Between two places. It is infinite where no path joins them. */
  distance: Distance;
  /** A cheaper distance, where that one is slow. */
  estimate?: Distance;
  /** A bound on the error of a distance, where that does not shrink with the distance. */
  absoluteError?: number;
}

/** A power of two that brings the coordinates near 1, so that squares neither overflow nor underflow. It rounds nothing. */
export function unitScale(...sets: Points[]): number {
  const largest = Math.max(...sets.flatMap(boundsOf).map(Math.abs));
  return largest > 0 ? 2 ** Math.min(1000, Math.max(-1000, -Math.round(Math.log2(largest)))) : 1;
}

export function euclideanLength(dx: number, dy: number, scale: number): number {
  return Math.sqrt(dx * scale * (dx * scale) + dy * scale * (dy * scale)) / scale;
}

/** The `placesOf` of a network with these nodes. */
export function snapperTo(nodes: Points): Metric["placesOf"] {
  const tree = memoryTreeOf(nodes);
  const search = new NearestSearch(tree);
  return (points) => points.map((x, i) => (i % 2 === 0 ? tree.refs[search.nearest(x, points[i + 1])] : 0));
}

export const GEODESIC: Metric = {
  placesOf: standardPlaces,
  distance: geodesicDistance,
  estimate: sphericalDistance,
  absoluteError: GEODESIC_ERROR,
};

/** `lengths` says whether a network's lengths are summed as they are, or exactly, as whole numbers of a tiny unit. */
export function metricOf(name: MetricName | undefined, store: Store, lengths: "given" | "whole" = "given"): Metric {
  if (name === "geodesic") return GEODESIC;
  if (name === "network") {
    const { arrays } = store.shared(["network"], { name: "hub labels", lengths }, () => {
      const roads = new RoadNetwork(store.dataset("network"));
      if (lengths === "whole") roads.makeLengthsWhole();
      return { arrays: HubLabels.compute(roads) };
    });
    const labels = HubLabels.of(arrays);
    return { placesOf: snapperTo(store.inMemory("network")), distance: (from, _, to) => labels.distance(from, to) };
  }
  const placesOf = (points: Points): Points => points;
  if (name === "manhattan") return { placesOf, distance: (ax, ay, bx, by) => Math.abs(ax - bx) + Math.abs(ay - by) };
  const scale = unitScale(store.inMemory("objects"), store.inMemory("locations"));
  return { placesOf, distance: (ax, ay, bx, by) => euclideanLength(ax - bx, ay - by, scale) };
}
