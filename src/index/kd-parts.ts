// k-d trees that several threads build: the top levels first, and then the subtree below each of those leaves.
import { countOf, type Points } from "../geometry/points.js";
import { type Job, sharedFloats, sharedInts, type Team } from "../support/team.js";
import { KdTree } from "./kd-tree.js";

type Nodes = Pick<KdTree, "boxes" | "after" | "from">;
export type KdArrays = Nodes & Pick<KdTree, "points" | "rows">;

interface Part {
  points: Points;
  rows: Int32Array;
  leafSize: number;
}

/** A part of this size stays in the processor's cache while it is built. */
const PART_SIZE = 1 << 16;

export const KD_PARTS: Job<Part[], Nodes> = {
  name: "k-d parts",
  start: (parts) => (task) => {
    const { points, rows, leafSize } = parts[task];
    const { boxes, after, from, nodeCount } = new KdTree(points, leafSize, rows);
    return {
      boxes: boxes.slice(0, 4 * nodeCount),
      after: after.slice(0, nodeCount),
      from: from.slice(0, nodeCount + 1),
    };
  },
};

const leavesOf = ({ after }: Nodes): number[] => [...after.keys()].filter((node) => after[node] === node + 1);

/** The trees are the same for any number of threads. Each set must have a point. */
export function kdTreesOf(sets: readonly Points[], leafSize: number, team: Team): KdArrays[] {
  const wholes = sets.map((set): Part => {
    const points = sharedFloats(team, set.length);
    points.set(set);
    const rows = sharedInts(team, countOf(points));
    for (let row = 0; row < rows.length; row++) rows[row] = row;
    return { points, rows, leafSize: PART_SIZE };
  });
  const tops = team.map(KD_PARTS, wholes, wholes.length);
  const parts = tops.flatMap((top, i) =>
    leavesOf(top).map((leaf) => {
      const [from, to] = top.from.subarray(leaf);
      return {
        leafSize,
        points: wholes[i].points.subarray(2 * from, 2 * to),
        rows: wholes[i].rows.subarray(from, to),
      };
    }),
  );
  const subtrees = team.map(KD_PARTS, parts, parts.length);
  return tops.map((top, i) => {
    const own = subtrees.splice(0, leavesOf(top).length);
    return {
      points: wholes[i].points,
      rows: wholes[i].rows,
      ...grafted(top, own, team),
    };
  });
}

/** Puts the subtrees in the places of the leaves. */
function grafted(top: Nodes, subtrees: Nodes[], team: Team): Nodes {
  const count = subtrees.reduce((sum, { after }) => sum + after.length - 1, top.after.length);
  const [boxes, after, from] = [sharedFloats(team, 4 * count), sharedInts(team, count), sharedInts(team, count + 1)];
  let next = 0;
  let taken = 0;
  function copy(node: number): void {
    const at = next;
    if (top.after[node] === node + 1) {
      const subtree = subtrees[taken++];
      boxes.set(subtree.boxes, 4 * at);
      for (let i = 0; i < subtree.after.length; i++) {
        after[next] = at + subtree.after[i];
        from[next++] = top.from[node] + subtree.from[i];
      }
      return;
    }
    boxes.set(top.boxes.subarray(4 * node, 4 * node + 4), 4 * at);
    from[next++] = top.from[node];
    copy(node + 1);
    copy(top.after[node + 1]);
    after[at] = next;
  }
  copy(0);
  from[count] = top.from[top.after.length];
  return { boxes, after, from };
}
