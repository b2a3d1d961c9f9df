// Where points stand on a road network: each on its nearest node, however far that is.
import { countOf, type Points } from "../geometry/points.js";
import { memoryTreeOf } from "../index/build-tree.js";
import { NearestSearch } from "../index/nearest-search.js";
import { plural } from "../support/numbers.js";
import type { RoadNetwork } from "./road-network.js";

/** Gives each point's node, by row. */
export type Snapper = (points: Points) => Int32Array;

export function snapperTo(nodes: Points): Snapper {
  const tree = memoryTreeOf(nodes);
  const search = new NearestSearch(tree);
  return (points) =>
    new Int32Array(countOf(points)).map((_, row) => tree.refs[search.nearest(points[2 * row], points[2 * row + 1])]);
}

/** Takes the nodes of the sites and of the users. In a monochromatic query they are one array. */
export function doubtAboutUnreachable(
  roads: RoadNetwork,
  sites: Int32Array,
  users: Int32Array,
  nameOf: (row: number) => string,
): string | undefined {
  const { roots } = roads.components();
  const sitesIn = new Int32Array(roots.length);
  for (const node of sites) sitesIn[roots[node]]++;
  const isCutOff = (node: number): boolean => sitesIn[roots[node]] < (sites === users ? 2 : 1);
  const count = users.filter(isCutOff).length;
  if (count === 0) return undefined;
  const [user, site] = sites === users ? ["point", "other point"] : ["user", "facility"];
  return `${plural(count, user)} can reach no ${site} by road, such as ${nameOf(users.findIndex(isCutOff))}. A ${user} is in the answer only for a query that it can reach.`;
}
