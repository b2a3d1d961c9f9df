// "rfn-bench/queries". It needs nothing of Node's, so it runs in a browser too.
import { FASTEST } from "../queries/fastest.js";
import { preparerOf } from "./prepare-query/prepare-query.js";
import type { PrepareQuery } from "./prepare-query/types.js";

/** Copies the points, and precomputes what the answers need. It has the default algorithm of each query type. */
export const prepareQuery: PrepareQuery = preparerOf(FASTEST, ' The others come with "rfn-bench" itself.');
