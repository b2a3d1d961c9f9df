// The reverse queries on a road network. All the users on one node share a witness, so an answer is a set of nodes,
// which one search from q finds.
import { RoadNetwork } from "../../../data/road-network.js";
import { type Snapper, snapperTo } from "../../../data/snapping.js";
import { Relaxation } from "../../../geometry/relaxation.js";
import { KdTree } from "../../../index/kd-tree.js";
import { IntList } from "../../../support/arrays.js";
import { exactSums } from "../../../support/exact-sums.js";
import type { CountRequest, Solver } from "../../algorithm.js";
import type { PointQuery } from "../../point-query.js";
import { datasetIn, type Problem } from "../../query-type.js";
import { type Reach, rolesIn } from "../../reach.js";
import type { Store } from "../../store.js";
import { toKthFurthest, toKthNearest } from "./witness-distances.js";

/** Two distances, and the place of its first user. */
const NODE_BYTES = 20;
const ID_BYTES = 4;
const NEIGHBOURHOOD = 32;

/** Fills `found` with the nodes whose users are in the answer for a query on a node. */
type NodeSolver = (source: number, found: IntList) => void;

interface Placed {
  roads: RoadNetwork;
  nodesOf: Snapper;
  /** By row. */
  userNodes: Int32Array;
  usersAt: Int32Array;
  sitesAt: Int32Array;
  isMonochromatic: boolean;
}

function placeOnRoads(problem: Omit<Problem, "parameters">): Placed {
  const roads = new RoadNetwork(datasetIn(problem, "network"));
  roads.makeLengthsWhole();
  const nodesOf = problem.snap ?? snapperTo(roads.points);
  const countsOf = (nodes: Int32Array): Int32Array => {
    const counts = new Int32Array(roads.nodeCount);
    for (const node of nodes) counts[node]++;
    return counts;
  };
  const { sites, users, isMonochromatic } = rolesIn(problem.inputs);
  const userNodes = nodesOf(problem.inputs[users]);
  const usersAt = countsOf(userNodes);
  const sitesAt = isMonochromatic ? usersAt : countsOf(nodesOf(problem.inputs[sites]));
  return { roads, nodesOf, userNodes, usersAt, sitesAt, isMonochromatic };
}

/** The search goes on through a node only if some user's limit lies beyond it, so it follows the paths to the answer. */
function nearSolver({ roads, usersAt, sitesAt }: Placed, { k, x }: Reach, read: (node: number) => void): NodeSolver {
  const relaxation = new Relaxation(x);
  const limits = toKthNearest(roads, sitesAt, k).map((distance, node) =>
    usersAt[node] > 0 ? Math.min(relaxation.wholeTimes(distance), RoadNetwork.BEYOND_ANY_PATH) : -Infinity,
  );
  // For each node, the least of (distance to a user - that user's limit).
  const shortfalls = roads.spread(limits.map((limit) => -limit));
  const leadsOn = (node: number): boolean => {
    read(node);
    return roads.distanceTo(node) + shortfalls[node] <= 0;
  };
  return (source, found) => {
    for (const node of roads.searchFrom(source, leadsOn)) if (roads.distanceTo(node) <= limits[node]) found.push(node);
  };
}

/** Most nodes are too central to be anyone's furthest, and are known to have an empty answer. */
function farSolver({ roads, usersAt, sitesAt }: Placed, { k }: Reach, read: (node: number) => void): NodeSolver {
  const { distances, excesses } = toKthFurthest(roads, sitesAt, (node) => usersAt[node] > 0, k);
  return (source, found) => {
    read(source);
    if (excesses[source] < 0) return;
    for (const node of roads.searchFrom(source)) {
      read(node);
      if (usersAt[node] > 0 && roads.distanceTo(node) >= distances[node]) found.push(node);
    }
  };
}

/** `read` is told of each node whose precomputed distances a query looks at. */
function nodeSolver(placed: Placed, reach: Reach, read: (node: number) => void): (source: number) => Int32Array {
  // Every k above the number of sites gives the same answers.
  const k = Math.min(reach.k, placed.sitesAt.reduce((sum, count) => sum + count) + 1);
  const solve = (reach.direction === "nearest" ? nearSolver : farSolver)(placed, { ...reach, k }, read);
  const found = new IntList();
  return (source) => {
    found.clear();
    solve(source, found);
    // A search finds its source first.
    return found.view().subarray(placed.isMonochromatic && found.items[0] === source ? 1 : 0);
  };
}

/** The nodes' records lie in spatial order, and the users' ids in that of their nodes. The roads are in memory, as for fdl. */
export function prepareOnRoads(store: Store, reach: Reach): Solver<PointQuery> {
  const placed = placeOnRoads(store.contents);
  const { roads, nodesOf, userNodes, usersAt } = placed;
  const recordOf = new Int32Array(roads.nodeCount);
  const firstUserAt = new Int32Array(roads.nodeCount);
  let end = 0;
  for (const [record, node] of new KdTree(roads.points, NEIGHBOURHOOD).rows.entries()) {
    recordOf[node] = record;
    end += usersAt[node];
    firstUserAt[node] = end;
  }
  const rows = new Int32Array(userNodes.length);
  for (let row = 0; row < rows.length; row++) rows[--firstUserAt[userNodes[row]]] = row;

  const { users } = rolesIn(store.contents.inputs);
  const nodeRecords = store.records(users, roads.nodeCount, NODE_BYTES);
  const userRecords = store.records(users, rows.length, ID_BYTES);
  const nodesFor = nodeSolver(placed, reach, (node) => nodeRecords.read(recordOf[node]));
  return ({ x, y }, answer) => {
    nodeRecords.release();
    userRecords.release();
    for (const node of nodesFor(nodesOf(Float64Array.of(x, y))[0])) {
      userRecords.readRun(firstUserAt[node], firstUserAt[node] + usersAt[node]);
      answer.pushRun(rows, firstUserAt[node], firstUserAt[node] + usersAt[node]);
    }
  };
}

export function countOnRoads(request: CountRequest, reach: Reach): Float64Array {
  const placed = placeOnRoads(request);
  const { roads, userNodes, usersAt } = placed;
  const nodesFor = nodeSolver(placed, reach, () => {});
  const sources = placed.nodesOf(request.queries);
  const sumsOf = (amountAt: ArrayLike<number>): Float64Array => {
    const sumAt = new Float64Array(roads.nodeCount).fill(-1);
    return Float64Array.from(sources, (source) => {
      if (sumAt[source] < 0) sumAt[source] = nodesFor(source).reduce((sum, node) => sum + amountAt[node], 0);
      return sumAt[source];
    });
  };
  if (!request.weights) return sumsOf(usersAt);
  return exactSums(request.weights, (wholes) => {
    const weightAt = new Float64Array(roads.nodeCount);
    for (let row = 0; row < wholes.length; row++) weightAt[userNodes[row]] += wholes[row];
    return sumsOf(weightAt);
  });
}
