// Yao, Li and Kumar: Reverse Furthest Neighbors in Spatial Databases, ICDE 2009, section II. Ties count for q.
import { countOf, type Points } from "../../geometry/points.js";
import { compareDistances } from "../../geometry/predicates.js";
import type { QueryType } from "../query-type.js";
import { checkMembers, fromQueries, fromRowsOf, fromSpace, type PointQuery } from "../reverse-query.js";
import { fromGroups, type GroupQuery } from "./query-groups.js";

export const RFN_PAPER = "Yao, Li, Kumar, ICDE 2009";

export function hasFewerFurtherSites(
  k: number,
  { x, y }: PointQuery,
  users: Points,
  row: number,
  sites: Points,
): boolean {
  let further = 0;
  for (let i = 0; i < sites.length && further < k; i += 2) {
    if (compareDistances(users[2 * row], users[2 * row + 1], sites[i], sites[i + 1], x, y) > 0) further++;
  }
  return further < k;
}

export const mrfn: QueryType<PointQuery> = {
  name: "mrfn",
  summary: "the points that have no other point strictly further from them than q",
  family: "reverse",
  inputs: ["points"],
  parameters: [],
  defaultAlgorithm: "chfc",
  workloads: { space: fromSpace, points: fromRowsOf("points"), queries: fromQueries },
  check(query, answer, { inputs: { points } }, random) {
    const isAtQuery = (row: number): boolean => points[2 * row] === query.x && points[2 * row + 1] === query.y;
    const belongs = (row: number): boolean => !isAtQuery(row) && hasFewerFurtherSites(1, query, points, row, points);
    return checkMembers(answer, { rows: countOf(points), cost: countOf(points), belongs }, random);
  },
};

export const brfn: QueryType<GroupQuery> = {
  name: "brfn",
  summary: "the users that have no facility strictly further from them than q",
  family: "reverse",
  inputs: ["facilities", "users"],
  parameters: [],
  defaultAlgorithm: "tuned",
  workloads: { facilities: fromRowsOf("facilities"), groups: fromGroups, space: fromSpace, queries: fromQueries },
  check(query, answer, { inputs }, random) {
    const facilities = query.group ?? inputs.facilities;
    const belongs = (row: number): boolean => hasFewerFurtherSites(1, query, inputs.users, row, facilities);
    return checkMembers(answer, { rows: countOf(inputs.users), cost: countOf(facilities), belongs }, random);
  },
};

/**
 * An MRFN answer never holds a point at q's own location. Such a point lies in q's furthest cell only when every
 * point is there, so algorithms that search the cell need test just the box of the data.
 */
export function isAllAtQuery(bounds: Float64Array, { x, y }: PointQuery): boolean {
  return bounds[0] === x && bounds[2] === x && bounds[1] === y && bounds[3] === y;
}
