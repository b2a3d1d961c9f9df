// A user u is in the answer just when |uq|² ≥ |uw|², where w is its witness. Neighbours have much the same witness, so
// each node keeps one of them, v, and the range of the excess |uw|² - |uv|² below it. What is left, |uq|² - |uv|², is
// linear in u, and the corners of the node's box bound it exactly. Most subtrees are so accepted or dropped whole.
import { maxDistanceSquared } from "../../geometry/box.js";
import { countOf, type Points } from "../../geometry/points.js";
import { compareDistances } from "../../geometry/predicates.js";
import type { KdTree } from "../../index/kd-tree.js";
import { type Algorithm, prepareUnmetered, type Solver } from "../algorithm.js";
import type { PointQuery } from "../point-query.js";
import { type Reach, rolesIn } from "../reach.js";
import { brfnByHull } from "../rfn/brfn.js";
import { chfc } from "../rfn/chfc.js";
import type { QueryParameters } from "../signatures.js";
import type { Store } from "../store.js";
import { everyUserIfShortOf, witnessedUsers } from "./witnessed-users.js";

const LEAF_SIZE = 16;
/** A box, a witness, the range of the excess, the next node and the first record. */
const NODE_BYTES = 72;
/** Far more than the error of a few sums of squares, as a share of their sizes. */
const ROUNDING = 2 ** -47;
const UNDERFLOW = 2 ** -1000;

/** For each node: v, and the least and greatest excess widened by rounding. The range is 0..0 only when v is everyone's witness. */
function summarise(tree: KdTree, witnesses: Points): Float64Array {
  const { points } = tree;
  const summaries = new Float64Array(4 * tree.nodeCount);
  for (let node = 0; node < tree.nodeCount; node++) {
    const to = tree.to(node);
    const middle = (tree.from[node] + to) >> 1;
    const vx = witnesses[2 * middle];
    const vy = witnesses[2 * middle + 1];
    let least = 0;
    let greatest = 0;
    for (let i = 2 * tree.from[node]; i < 2 * to; i += 2) {
      if (witnesses[i] === vx && witnesses[i + 1] === vy) continue;
      const toOwn = (witnesses[i] - points[i]) ** 2 + (witnesses[i + 1] - points[i + 1]) ** 2;
      const toShared = (vx - points[i]) ** 2 + (vy - points[i + 1]) ** 2;
      const error = ROUNDING * (toOwn + toShared) + UNDERFLOW;
      least = Math.min(least, toOwn - toShared - error);
      greatest = Math.max(greatest, toOwn - toShared + error);
    }
    summaries[4 * node] = vx;
    summaries[4 * node + 1] = vy;
    summaries[4 * node + 2] = least;
    summaries[4 * node + 3] = greatest;
  }
  return summaries;
}

/** 1 when all users below a node are in the answer, -1 when none is, and 0 when that is open, as after an overflow. */
function verdictOn(boxes: Float64Array, summaries: Float64Array, at: number, { x, y }: PointQuery): number {
  const vx = summaries[at];
  const vy = summaries[at + 1];
  if (vx === x && vy === y && summaries[at + 2] === 0 && summaries[at + 3] === 0) return 1;
  const left = (x - boxes[at]) ** 2 - (vx - boxes[at]) ** 2;
  const bottom = (y - boxes[at + 1]) ** 2 - (vy - boxes[at + 1]) ** 2;
  const right = (x - boxes[at + 2]) ** 2 - (vx - boxes[at + 2]) ** 2;
  const top = (y - boxes[at + 3]) ** 2 - (vy - boxes[at + 3]) ** 2;
  const error = ROUNDING * (maxDistanceSquared(boxes, at, x, y) + maxDistanceSquared(boxes, at, vx, vy)) + UNDERFLOW;
  if (Math.max(left, right) + Math.max(bottom, top) + error < summaries[at + 2]) return -1;
  return Math.min(left, right) + Math.min(bottom, top) - error > summaries[at + 3] ? 1 : 0;
}

function prepare(store: Store, k: number): Solver<PointQuery> {
  const { tree, witnesses, records } = witnessedUsers(store, k, "furthest", LEAF_SIZE);
  const { points, rows, boxes, after, from, nodeCount } = tree;
  const nodes = store.records("users", nodeCount, NODE_BYTES);
  const summaries = summarise(tree, witnesses);

  return (query, answer) => {
    const { x, y } = query;
    nodes.release();
    records.release();
    for (let node = 0; node < nodeCount; ) {
      nodes.read(node);
      const verdict = verdictOn(boxes, summaries, 4 * node, query);
      if (verdict === 0 && !tree.isLeaf(node)) {
        node++;
        continue;
      }
      const first = from[node];
      node = after[node];
      if (verdict < 0) continue;
      const end = from[node];
      records.readRun(first, end);
      if (verdict > 0) {
        answer.pushRun(rows, first, end);
        continue;
      }
      for (let i = first; i < end; i++) {
        if (compareDistances(points[2 * i], points[2 * i + 1], witnesses[2 * i], witnesses[2 * i + 1], x, y) <= 0)
          answer.push(rows[i]);
      }
    }
  };
}

/** The planar methods of Yao, Li and Kumar serve two cases, and need no parameters. */
export function prepareFar(store: Store, { k }: Reach): Solver<PointQuery> {
  const byPaper = (algorithm: Algorithm): Solver<PointQuery> =>
    prepareUnmetered(algorithm, store, {} as QueryParameters);
  if (rolesIn(store.contents.inputs).isMonochromatic) return byPaper(chfc);
  // Where each query brings its own facilities, there is nothing to precompute.
  if (countOf(store.inMemory("facilities")) === 0) return byPaper(brfnByHull);
  return everyUserIfShortOf(k, store) ?? prepare(store, k);
}
