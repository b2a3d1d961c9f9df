import type { Algorithm } from "./algorithm.js";
import { bestFirst } from "./fdl/bfs.js";
import { dominatedBrute } from "./fdl/brute.js";
import { fdl, ndl } from "./fdl/definition.js";
import { iterativeSearches } from "./fdl/iterative.js";
import { spatialJoin } from "./fdl/sjb.js";
import { prunedNodes } from "./fdl/statistics.js";
import { monitorBrute } from "./monitor/brute.js";
import { rannMonitor } from "./monitor/definition.js";
import { monitorInfzone } from "./monitor/infzone.js";
import { monitorVoronoi } from "./monitor/voronoi.js";
import type { QueryType } from "./query-type.js";
import { mrannBrute, rannBrute } from "./rann/brute.js";
import { mrann, rann } from "./rann/definition.js";
import { irq, rq } from "./rann/range-queries.js";
import { aggressiveFiltering, aggressivePruning, mrannStandard, standard } from "./rann/standard.js";
import { voronoi } from "./rann/voronoi.js";
import { approximateBrfn, approximateChfc } from "./rfn/approximate.js";
import { brfnByHull } from "./rfn/brfn.js";
import { brfnBrute, mrfnBrute } from "./rfn/brute.js";
import { chfc } from "./rfn/chfc.js";
import { brfn, mrfn } from "./rfn/definition.js";
import { dynamicHull } from "./rfn/dynamic-ch.js";
import { pfc } from "./rfn/pfc.js";
import { dataShape, hullShare } from "./rfn/statistics.js";
import { rkfnBrute } from "./rkfn/brute.js";
import { rkfnChfc } from "./rkfn/chfc.js";
import { contour } from "./rkfn/contour.js";
import { rkfn } from "./rkfn/definition.js";
import { contourArea, expectedCosts, prunedUsers, sweepingArea } from "./rkfn/statistics.js";
import { rknnBrute } from "./rknn/brute.js";
import { rknn } from "./rknn/definition.js";
import { finch } from "./rknn/finch.js";
import { infzone } from "./rknn/infzone.js";
import { sixRegions } from "./rknn/six-regions.js";
import { slice } from "./rknn/slice.js";
import { tpl } from "./rknn/tpl.js";
import { tunedDominated } from "./tuned/dominated.js";
import { tunedMonitor } from "./tuned/monitor.js";
import { tunedReverse } from "./tuned/reverse.js";

export const QUERY_TYPES: readonly QueryType[] = [mrfn, brfn, rkfn, rann, mrann, rknn, rannMonitor, fdl, ndl];

export const ALGORITHMS: readonly Algorithm[] = [
  mrfnBrute,
  pfc,
  chfc,
  brfnBrute,
  brfnByHull,
  approximateBrfn,
  approximateChfc,
  rkfnBrute,
  rkfnChfc,
  contour,
  rannBrute,
  aggressivePruning,
  aggressiveFiltering,
  rq,
  irq,
  standard,
  voronoi,
  mrannBrute,
  mrannStandard,
  rknnBrute,
  sixRegions,
  tpl,
  finch,
  infzone,
  slice,
  monitorBrute,
  monitorVoronoi,
  monitorInfzone,
  ...dominatedBrute,
  ...iterativeSearches,
  ...bestFirst,
  ...spatialJoin,
  dynamicHull,
  dataShape,
  hullShare,
  prunedUsers,
  contourArea,
  ...tunedReverse,
  tunedMonitor,
  ...tunedDominated,
  sweepingArea,
  prunedNodes,
  expectedCosts,
];

/** The algorithm that follows the definition most directly. It settles a tie when algorithms disagree. */
export const REFERENCE_ALGORITHM = "brute";

export function findQueryType(name: string): QueryType | undefined {
  return QUERY_TYPES.find((type) => type.name === name);
}

export function algorithmsFor(query: string): Algorithm[] {
  return ALGORITHMS.filter((algorithm) => algorithm.query === query);
}

export function findAlgorithm(query: string, name: string): Algorithm | undefined {
  return algorithmsFor(query).find((algorithm) => algorithm.name === name);
}
