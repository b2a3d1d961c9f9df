import { HubLabels } from "../../data/hub-labels.js";
import { RoadNetwork } from "../../data/road-network.js";
import { boundsOf, type Points } from "../../geometry/points.js";
import { memoryTreeOf } from "../../index/build-tree.js";
import type { Distance } from "../../index/mtree.js";
import { NearestSearch } from "../../index/nearest-search.js";
import type { QueryParameters } from "../signatures.js";
import type { Store } from "../store.js";

export interface Metric {
  /** Where points stand, as two numbers each: their coordinates or, on a network, their nearest node and 0. */
  placesOf(points: Points): Points;
  distance: Distance;
}

/** A power of two that brings the coordinates near 1, so that squares neither overflow nor underflow. It rounds nothing. */
export function unitScale(...sets: Points[]): number {
  const largest = Math.max(...sets.flatMap(boundsOf).map(Math.abs));
  return largest > 0 ? 2 ** Math.min(1000, Math.max(-1000, -Math.round(Math.log2(largest)))) : 1;
}

export function euclideanLength(dx: number, dy: number, scale: number): number {
  return Math.sqrt(dx * scale * (dx * scale) + dy * scale * (dy * scale)) / scale;
}

export function nearestNodes(network: Points, points: Points): Points {
  const nodes = memoryTreeOf(network);
  const search = new NearestSearch(nodes);
  return points.map((x, i) => (i % 2 === 0 ? nodes.refs[search.nearest(x, points[i + 1])] : 0));
}

export function metricOf(name: QueryParameters["metric"], store: Store): Metric {
  if (name === "network") {
    const { arrays } = store.shared(["network"], { name: "hub labels" }, () => ({
      arrays: HubLabels.compute(new RoadNetwork(store.dataset("network"))),
    }));
    const labels = HubLabels.of(arrays);
    return {
      placesOf: (points) => nearestNodes(store.inMemory("network"), points),
      distance: (from, _, to) => labels.distance(from, to),
    };
  }
  const placesOf = (points: Points): Points => points;
  if (name === "manhattan") return { placesOf, distance: (ax, ay, bx, by) => Math.abs(ax - bx) + Math.abs(ay - by) };
  const scale = unitScale(store.inMemory("objects"), store.inMemory("locations"));
  return { placesOf, distance: (ax, ay, bx, by) => euclideanLength(ax - bx, ay - by, scale) };
}
