// Reverse approximate nearest neighbours, called relaxed reverse nearest neighbours in the first of these papers:
// Hidayat, Cheema and Taniar, SSTD 2015, section 2.1; Hidayat, Yang, Cheema and Taniar, TKDE 2018, section 3.1.

import { countOf, type Points } from "../../geometry/points.js";
import { Relaxation } from "../../geometry/relaxation.js";
import type { QueryType } from "../query-type.js";
import { checkMembers, fromQueries, fromRowsOf, fromSpace, type PointQuery } from "../reverse-query.js";
import { SIGNATURES } from "../signatures.js";

function isSparedByAll(
  relaxation: Relaxation,
  query: PointQuery,
  users: Points,
  row: number,
  sites: Points,
  ownRow: number,
): boolean {
  for (let i = 0; i < sites.length; i += 2) {
    if (
      relaxation.prunes(sites[i], sites[i + 1], users[2 * row], users[2 * row + 1], query.x, query.y) &&
      i !== 2 * ownRow
    )
      return false;
  }
  return true;
}

export const rann: QueryType<PointQuery> = {
  ...SIGNATURES.rann,
  summary: "the users that are at most x times as far from q as from their nearest facility",
  workloads: { facilities: fromRowsOf("facilities"), space: fromSpace, queries: fromQueries },
  check(query, answer, { inputs: { facilities, users }, parameters }, random) {
    const relaxation = new Relaxation(parameters.x);
    const belongs = (row: number): boolean => isSparedByAll(relaxation, query, users, row, facilities, -1);
    return checkMembers(answer, { rows: countOf(users), cost: countOf(facilities), belongs }, random);
  },
};

export const mrann: QueryType<PointQuery> = {
  ...SIGNATURES.mrann,
  summary: "the points that are at most x times as far from q as from their nearest other point",
  workloads: { points: fromRowsOf("points"), space: fromSpace, queries: fromQueries },
  check(query, answer, { inputs: { points }, parameters }, random) {
    const relaxation = new Relaxation(parameters.x);
    const isAtQuery = (row: number): boolean => points[2 * row] === query.x && points[2 * row + 1] === query.y;
    const belongs = (row: number): boolean =>
      !isAtQuery(row) && isSparedByAll(relaxation, query, points, row, points, row);
    return checkMembers(answer, { rows: countOf(points), cost: countOf(points), belongs }, random);
  },
};
