import { BALL_WIDTH, enclose, RADIUS, setCentre } from "../geometry/geodesic-bounds.js";
import { countOf, type Points } from "../geometry/points.js";
import { ALONE, sharedFloats, sharedInts, type Team } from "../support/team.js";
import { KdTree } from "./kd-tree.js";

const LEAF_SIZE = 20;
export const NO_BALL = -1;

/**
 * Places on the globe in nested balls. The first balls are the records, with a radius of 0, and the rest are the nodes of
 * a k-d tree, root first. It is plain arrays, so that threads can share it.
 */
export interface BallTree extends Pick<KdTree, "rows" | "after" | "from"> {
  balls: Float64Array;
  /** By node. The children of a leaf are records. */
  firstChildren: Int32Array;
  /** By ball. */
  nextSiblings: Int32Array;
}

export const rootOf = (tree: BallTree): number => tree.rows.length;
export const radiusOf = (tree: BallTree, ball: number): number => tree.balls[BALL_WIDTH * ball + RADIUS];
export const firstChildOf = (tree: BallTree, ball: number): number => tree.firstChildren[ball - rootOf(tree)];

/** A ball's records are those from its first up to its end. */
export const firstRecordOf = (tree: BallTree, ball: number): number =>
  ball < rootOf(tree) ? ball : tree.from[ball - rootOf(tree)];
export const endRecordOf = (tree: BallTree, ball: number): number =>
  ball < rootOf(tree) ? ball + 1 : tree.from[tree.after[ball - rootOf(tree)]];

/** The stereographic map keeps shapes, also at the poles, so its boxes are compact on the globe. It only groups the places. */
function stereographic(centres: Float64Array): Points {
  const mapped = new Float64Array((2 * centres.length) / BALL_WIDTH);
  for (let at = 0, i = 0; at < centres.length; at += BALL_WIDTH, i += 2) {
    const z = centres[at + 2];
    // These are equal, but the first would lose its digits near the south pole.
    const scale = z > 0 ? 1 / (1 + z) : (1 - z) / (centres[at] ** 2 + centres[at + 1] ** 2);
    mapped[i] = scale * centres[at];
    mapped[i + 1] = scale * centres[at + 1];
  }
  return mapped;
}

function setCentres(balls: Float64Array, places: Points): void {
  for (let row = 0; row < countOf(places); row++)
    setCentre(balls, BALL_WIDTH * row, places[2 * row], places[2 * row + 1]);
}

function reorder(balls: Float64Array, rows: Int32Array, into: Float64Array): void {
  for (let record = 0; record < rows.length; record++) {
    const from = BALL_WIDTH * rows[record];
    const to = BALL_WIDTH * record;
    for (let i = 0; i < BALL_WIDTH; i++) into[to + i] = balls[from + i];
  }
}

function fillNodes({ balls, rows, after, from, firstChildren, nextSiblings }: BallTree): void {
  const root = rows.length;
  for (let node = 0; node < after.length; node++) {
    const end = from[after[node]];
    enclose(balls, BALL_WIDTH * (root + node), BALL_WIDTH * from[node], BALL_WIDTH * end);
    if (after[node] === node + 1) {
      firstChildren[node] = from[node];
      for (let record = from[node]; record < end - 1; record++) nextSiblings[record] = record + 1;
    } else {
      firstChildren[node] = root + node + 1;
      nextSiblings[root + node + 1] = root + after[node + 1];
    }
  }
}

/** The places must have standard longitudes. With none, the tree has no root. */
export function ballTreeOf(places: Points, team: Team = ALONE): BallTree {
  const centres = new Float64Array(BALL_WIDTH * countOf(places));
  setCentres(centres, places);
  const { rows, after, from, nodeCount } = new KdTree(stereographic(centres), LEAF_SIZE);
  const shared = (source: Int32Array): Int32Array => {
    const copy = sharedInts(team, source.length);
    copy.set(source);
    return copy;
  };
  const tree: BallTree = {
    balls: sharedFloats(team, BALL_WIDTH * (rows.length + nodeCount)),
    rows: shared(rows),
    after: shared(after.subarray(0, nodeCount)),
    from: shared(from.subarray(0, nodeCount + 1)),
    firstChildren: sharedInts(team, nodeCount),
    nextSiblings: sharedInts(team, rows.length + nodeCount).fill(NO_BALL),
  };
  reorder(centres, rows, tree.balls);
  fillNodes(tree);
  return tree;
}

/** For each ball, the sum of its records' amounts. */
export function sumsByBall(tree: BallTree, amountOf: (record: number) => number, team: Team = ALONE): Float64Array {
  const sums = sharedFloats(team, tree.nextSiblings.length);
  for (let record = 0; record < rootOf(tree); record++) sums[record] = amountOf(record);
  for (let ball = sums.length - 1; ball >= rootOf(tree); ball--)
    for (let child = firstChildOf(tree, ball); child !== NO_BALL; child = tree.nextSiblings[child])
      sums[ball] += sums[child];
  return sums;
}
