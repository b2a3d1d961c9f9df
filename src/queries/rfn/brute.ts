// The brute-force search (BFS) of Yao, Li and Kumar, sections VI-A and VI-B, over heap files.

import { countOf, type Points } from "../../geometry/points.js";
import { countFurther, isSurelyBelow } from "../../geometry/predicates.js";
import type { HeapFile } from "../../storage/heap-file.js";
import type { IntList } from "../../support/arrays.js";
import { defineAlgorithm, type Solver } from "../algorithm.js";
import { inEveryMetric } from "../beyond-plane.js";
import { RFN_PAPER, sourceIn } from "../papers.js";
import type { PointQuery } from "../point-query.js";
import { choice, toggle } from "../rules.js";
import type { GroupQuery } from "./query-groups.js";

type Sites = Pick<HeapFile, "points" | "pageCount" | "read" | "end">;

/** In place of a distance, for a user that is known to be no answer. */
const DROPPED = -1;

function inMemory(points: Points): Sites {
  return { points, pageCount: 1, read: () => 0, end: () => countOf(points) };
}

/** The rounded squared distance from u to the furthest of some sites that is not at q, or `least` if that is more. */
function furthestSquared(
  sites: Points,
  from: number,
  to: number,
  ux: number,
  uy: number,
  query: PointQuery,
  least: number,
): number {
  let furthest = least;
  for (let i = 2 * from; i < 2 * to; i += 2) {
    const squared = (sites[i] - ux) * (sites[i] - ux) + (sites[i + 1] - uy) * (sites[i + 1] - uy);
    if (squared > furthest && (sites[i] !== query.x || sites[i + 1] !== query.y)) furthest = squared;
  }
  return furthest;
}

/** Whether q is at least as far from u as the furthest other site. Only a near tie takes another look at the sites. */
function isFurthest({ x, y }: PointQuery, ux: number, uy: number, furthest: number, sites: Points): boolean {
  const toQuery = (x - ux) * (x - ux) + (y - uy) * (y - uy);
  if (isSurelyBelow(toQuery, furthest)) return false;
  return isSurelyBelow(furthest, toQuery) || countFurther(sites, 0, countOf(sites), ux, uy, x, y, 1) === 0;
}

/** Scans the sites once for each user, or once for each page of users. */
function bruteForceSearch(
  users: HeapFile,
  { innerScan, earlyExit }: { innerScan: string; earlyExit: boolean },
  kind?: "monochromatic",
): (sites: Sites, query: PointQuery, answer: IntList) => void {
  const { points } = users;
  const usersPerScan = innerScan === "by-page" ? users.recordsPerPage : 1;
  const furthest = new Float64Array(usersPerScan);

  function scanFor(first: number, end: number, sites: Sites, query: PointQuery, answer: IntList): void {
    const { x, y } = query;
    let open = 0;
    for (let row = first; row < end; row++) {
      const isQuery = kind !== undefined && points[2 * row] === x && points[2 * row + 1] === y;
      furthest[row - first] = isQuery ? DROPPED : 0;
      if (!isQuery) open++;
    }
    for (let page = 0; page < sites.pageCount && open > 0; page++) {
      const from = sites.read(page);
      const to = sites.end(page);
      for (let row = first; row < end; row++) {
        if (furthest[row - first] === DROPPED) continue;
        const ux = points[2 * row];
        const uy = points[2 * row + 1];
        if (!earlyExit) {
          furthest[row - first] = furthestSquared(sites.points, from, to, ux, uy, query, furthest[row - first]);
        } else if (countFurther(sites.points, from, to, ux, uy, x, y, 1) > 0) {
          furthest[row - first] = DROPPED;
          open--;
        }
      }
    }
    for (let row = first; row < end && open > 0; row++) {
      if (furthest[row - first] === DROPPED) continue;
      if (earlyExit || isFurthest(query, points[2 * row], points[2 * row + 1], furthest[row - first], sites.points))
        answer.push(row);
    }
  }

  return (sites, query, answer) => {
    for (let page = 0; page < users.pageCount; page++) {
      for (let row = users.read(page), end = users.end(page); row < end; row += usersPerScan)
        scanFor(row, Math.min(end, row + usersPerScan), sites, query, answer);
    }
  };
}

/** A point is dropped at the first other point that is further from it than q. */
export const mrfnBrute = inEveryMetric(
  defineAlgorithm({
    query: "mrfn",
    name: "brute",
    kind: "exact",
    source: sourceIn(RFN_PAPER, "section VI-A (BFS)"),
    options: {
      /** Section II counts n²/B I/Os, which is a scan of the file for each point. */
      innerScan: choice(["by-point", "by-page", "free"]),
    },
    fastOptions: { innerScan: "free" },
    prepare({ store, options: { innerScan } }) {
      const heap = store.heap("points");
      const sites = innerScan === "free" ? inMemory(heap.points) : heap;
      const search = bruteForceSearch(heap, { innerScan, earlyExit: true }, "monochromatic");
      return (query: PointQuery, answer) => search(sites, query, answer);
    },
  }),
);

/** Finds each user's furthest facility, and reports the user if that is q. */
export const brfnBrute = inEveryMetric(
  defineAlgorithm({
    query: "brfn",
    name: "brute",
    kind: "exact",
    source: sourceIn(RFN_PAPER, "section VI-B (BFS)"),
    options: {
      facilities: choice(["in-memory", "on-disk"]),
      /** Section II counts mn/B I/Os for facilities on disk, which is a scan of them for each user. */
      innerScan: choice(["by-point", "by-page"]),
      /** The paper gives only MRFN's search this exit. */
      earlyExit: toggle(false),
    },
    fastOptions: { earlyExit: true },
    prepare({ store, options }): Solver<GroupQuery> {
      const search = bruteForceSearch(store.heap("users"), options);
      const sitesOf =
        options.facilities === "on-disk"
          ? store.heapPerQuery("facilities")
          : (group = store.inMemory("facilities")): Sites => inMemory(group);
      return (query, answer) => search(sitesOf(query.group), query, answer);
    },
  }),
);
