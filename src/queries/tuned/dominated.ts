// Branch and bound over the locations. For FDL, a group is dropped as soon as any one dominator is no further from all
// of it than the last rank is from its own. For NDL, it is dropped when its nearest dominator is no nearer than that.
import { copyBox, setBox } from "../../geometry/box.js";
import { KdTree } from "../../index/kd-tree.js";
import { defineAlgorithm, type Solver } from "../algorithm.js";
import { type Competence, DIRECTION, DOMINATED_QUERIES, type DominatedQuery } from "../fdl/dominance.js";
import { Ranking } from "../fdl/ranking.js";
import { unitScale } from "../metric.js";
import { METRICS, type QueryParameters } from "../signatures.js";
import type { Store } from "../store.js";
import { DominatorTree, NONE, type Norm } from "./dominator-tree.js";
import { rankOnGlobe } from "./globe/on-globe.js";
import { rankOnRoads } from "./roads/rank-on-roads.js";
import { TUNED_SOURCE } from "./witnessed-users.js";

const LEAF_SIZE = 8;

/** Euclidean distances are compared by their squares. `lengthOf` rounds as `euclideanLength` does. */
function normOf(store: Store, { metric }: QueryParameters): { norm: Norm; lengthOf(measure: number): number } {
  if (metric === "manhattan") return { norm: (dx, dy) => dx + dy, lengthOf: (measure) => measure };
  const scale = unitScale(store.inMemory("objects"), store.inMemory("locations"));
  return {
    norm: (dx, dy) => dx * scale * (dx * scale) + dy * scale * (dy * scale),
    lengthOf: (measure) => Math.sqrt(measure) / scale,
  };
}

function rankInPlane(query: DominatedQuery, store: Store, parameters: QueryParameters): Solver<Competence> {
  const { norm, lengthOf } = normOf(store, parameters);
  const objects = new DominatorTree(store, norm);
  const tree = new KdTree(store.inMemory("locations"), LEAF_SIZE);
  const { boxes, points } = tree;
  const nodes = store.records("locations", tree.nodeCount, 40);
  const records = store.records("locations", tree.rows.length, 20);
  const direction = DIRECTION[query];
  const ranking = new Ranking(points, parameters.top, direction);
  const aim = new Float64Array(4);
  /** The dominator last found, which is usually near the next location too. */
  let dominator = NONE;

  /** No location below a node ranks better than this. */
  function boundOf(node: number): number {
    nodes.read(node);
    if (query === "ndl") {
      copyBox(aim, 0, boxes, 4 * node);
      dominator = objects.nearest(aim, dominator, 0);
      return objects.least;
    }
    const centreX = boxes[4 * node] / 2 + boxes[4 * node + 2] / 2;
    const centreY = boxes[4 * node + 1] / 2 + boxes[4 * node + 3] / 2;
    // Even a dominator at its centre could not drop this group, so none is looked for.
    if (ranking.bar > 0 && norm(centreX - boxes[4 * node], centreY - boxes[4 * node + 1]) > ranking.bar)
      return Infinity;
    setBox(aim, 0, centreX, centreY, centreX, centreY);
    // Any dominator gives a bound, so one near the centre will do.
    dominator = objects.nearest(aim, dominator, Math.max(0, ranking.bar / 8));
    const x = objects.tree.points[2 * dominator];
    const y = objects.tree.points[2 * dominator + 1];
    return norm(
      Math.max(x - boxes[4 * node], boxes[4 * node + 2] - x),
      Math.max(y - boxes[4 * node + 1], boxes[4 * node + 3] - y),
    );
  }

  function rankLeaf(leaf: number): void {
    records.readRun(tree.from[leaf], tree.to(leaf));
    for (let record = tree.from[leaf]; record < tree.to(leaf); record++) {
      setBox(aim, 0, points[2 * record], points[2 * record + 1], points[2 * record], points[2 * record + 1]);
      dominator = objects.nearest(aim, dominator, query === "fdl" ? ranking.bar : 0);
      ranking.offer(tree.rows[record], objects.tree.rows[dominator], objects.least);
    }
  }

  function visit(node: number): void {
    if (tree.isLeaf(node)) {
      rankLeaf(node);
      return;
    }
    const second = tree.after[node + 1];
    const ofFirst = direction * boundOf(node + 1);
    const ofSecond = direction * boundOf(second);
    if (Math.min(ofFirst, ofSecond) < direction * ranking.bar) visit(ofFirst <= ofSecond ? node + 1 : second);
    if (Math.max(ofFirst, ofSecond) < direction * ranking.bar) visit(ofFirst <= ofSecond ? second : node + 1);
  }

  return (competence, answer) => {
    nodes.release();
    records.release();
    dominator = objects.reset(competence);
    if (dominator === NONE) return;
    nodes.read(0);
    visit(0);
    ranking.report(answer, lengthOf);
  };
}

const RANKERS = { euclidean: rankInPlane, manhattan: rankInPlane, geodesic: rankOnGlobe, network: rankOnRoads };

export const tunedDominated = DOMINATED_QUERIES.map((query) =>
  defineAlgorithm({
    query,
    name: "tuned",
    kind: "exact",
    source: TUNED_SOURCE,
    metrics: METRICS,
    prepare: ({ store, parameters }) => RANKERS[parameters.metric ?? "euclidean"](query, store, parameters),
  }),
);
