// A plugin with an index of its own, for reverse approximate nearest neighbours. A user answers every query within x times
// the distance to its nearest facility. A grid lists each user in the cells that this circle meets, so a query reads one cell.
import { defineAlgorithm, type Tree } from "rfn-bench";

/** A cell's first entry and its length; a user's row and place, and that of its nearest facility. */
const [CELL_BYTES, ENTRY_BYTES] = [8, 36];
/** Distances are rounded, so a circle is taken this much wider. The exact test settles the rest. */
const MARGIN = 1 + 1e-9;

type Compare = (px: number, py: number, ax: number, ay: number, bx: number, by: number) => number;

/** The place of the facility nearest to a point. */
function nearestIn(tree: Tree, x: number, y: number, compareDistances: Compare): [number, number] {
  const { boxes } = tree;
  let nearest: [number, number] | undefined;
  let reach = Infinity;
  const gapTo = (at: number): number =>
    Math.hypot(Math.max(boxes[at] - x, 0, x - boxes[at + 2]), Math.max(boxes[at + 1] - y, 0, y - boxes[at + 3]));
  function visit(node: number): void {
    const near: [slot: number, gap: number][] = [];
    for (let slot = tree.read(node); slot < tree.end(node); slot++) near.push([slot, gapTo(4 * slot)]);
    for (const [slot, gap] of near.sort((a, b) => a[1] - b[1])) {
      if (gap > reach) break;
      if (tree.level(node) > 0) visit(tree.refs[slot]);
      else if (!nearest || compareDistances(x, y, boxes[4 * slot], boxes[4 * slot + 1], ...nearest) < 0)
        [nearest, reach] = [[boxes[4 * slot], boxes[4 * slot + 1]], gap * MARGIN];
    }
  }
  visit(tree.root);
  return nearest ?? [x, y];
}

export default defineAlgorithm({
  query: "rann",
  name: "grid",
  trees: ["facilities"],
  options: { side: 128 },

  prepare({ tree, points, records, parameters, options: { side }, compareDistances, prunes }) {
    const facilities = tree("facilities");
    const users = points("users");
    const { bounds } = facilities;
    /** The outer cells reach on for ever. */
    const placeOn = (axis: number, value: number): number =>
      Math.max(
        0,
        Math.min(side - 1, Math.floor((side * (value - bounds[axis])) / (bounds[axis + 2] - bounds[axis] || 1))),
      );

    const nearest: [number, number][] = [];
    const cells = Array.from({ length: side * side }, (): number[] => []);
    for (let row = 0; row < users.length / 2; row++) {
      const [x, y] = users.subarray(2 * row, 2 * row + 2);
      nearest.push(nearestIn(facilities, x, y, compareDistances));
      const radius = parameters.x * Math.hypot(nearest[row][0] - x, nearest[row][1] - y) * MARGIN;
      for (let j = placeOn(1, y - radius); j <= placeOn(1, y + radius); j++)
        for (let i = placeOn(0, x - radius); i <= placeOn(0, x + radius); i++) cells[side * j + i].push(row);
    }
    const starts = [0];
    for (const [cell, { length }] of cells.entries()) starts.push(starts[cell] + length);

    // The lists stay in memory. These two files say what they would take on pages, and count the reads.
    const directory = records("users", cells.length, CELL_BYTES);
    const entries = records("users", starts[cells.length], ENTRY_BYTES);

    return ({ x, y }, answer) => {
      const cell = side * placeOn(1, y) + placeOn(0, x);
      directory.read(cell);
      entries.read(starts[cell], starts[cell + 1]);
      for (const row of cells[cell])
        if (!prunes(nearest[row][0], nearest[row][1], users[2 * row], users[2 * row + 1], x, y)) answer.push(row);
    };
  },
});
