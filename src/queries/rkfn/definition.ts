// Wang, Cheema, Lin, Zhang and Liu: Efficiently Computing Reverse k Furthest Neighbors, ICDE 2016, section I.

import { countOf } from "../../geometry/points.js";
import type { QueryType } from "../query-type.js";
import { checkMembers, fromQueries, fromRowsOf, fromSpace, type PointQuery } from "../reverse-query.js";
import { hasFewerFurtherSites } from "../rfn/definition.js";
import { SIGNATURES } from "../signatures.js";
import { nonFutileQueries } from "./non-futile.js";

export const rkfn: QueryType<PointQuery> = {
  ...SIGNATURES.rkfn,
  summary: "the users that have fewer than k facilities strictly further from them than q",
  workloads: {
    facilities: fromRowsOf("facilities"),
    "non-futile": nonFutileQueries,
    space: fromSpace,
    queries: fromQueries,
  },
  check(query, answer, { inputs: { facilities, users }, parameters: { k } }, random) {
    const belongs = (row: number): boolean => hasFewerFurtherSites(k, query, users, row, facilities);
    return checkMembers(answer, { rows: countOf(users), cost: countOf(facilities), belongs }, random);
  },
};
