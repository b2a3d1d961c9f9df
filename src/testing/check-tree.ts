import { strict as assert } from "node:assert";

const COMBINE = { min: Math.min, max: Math.max, sum: (...values) => values.reduce((a, b) => a + b) };

/** Asserts every invariant of an R-tree, and returns its points by row as [x, y, ...summary values]. */
export function checkTree(tree) {
  const points = new Map();
  const seen = new Set();
  const kinds = ["min", "min", "max", "max", ...tree.summaryKinds];
  const width = tree.summaryKinds.length;

  const visit = (node, level) => {
    assert(!seen.has(node), "a node has two parents");
    seen.add(node);
    assert.equal(tree.level(node), level, "leaves lie at different depths");
    const least = node === tree.root ? 2 * Math.sign(level) : tree.minEntries;
    assert(tree.count(node) >= least && tree.count(node) <= tree.capacity, "a node is underfull or overfull");
    const entries = [];
    for (let slot = tree.first(node); slot < tree.end(node); slot++) {
      const entry = [
        ...tree.boxes.slice(4 * slot, 4 * slot + 4),
        ...tree.summaries.slice(width * slot, width * (slot + 1)),
      ];
      if (level === 0) {
        assert(entry[0] === entry[2] && entry[1] === entry[3], "a leaf entry is no point");
        assert(!points.has(tree.refs[slot]), "a row is stored twice");
        points.set(tree.refs[slot], entry.slice(2));
      } else {
        const below = visit(tree.refs[slot], level - 1);
        assert(
          entry.every((value, i) => value === below[i]),
          "an entry is not tight",
        );
      }
      entries.push(entry);
    }
    return entries.length > 0 ? kinds.map((kind, i) => COMBINE[kind](...entries.map((entry) => entry[i]))) : undefined;
  };

  const whole = visit(tree.root, tree.level(tree.root)) ?? [Infinity, Infinity, -Infinity, -Infinity];
  assert(
    tree.bounds.every((value, i) => value === whole[i]),
    "the bounds are stale",
  );
  assert.equal(points.size, tree.size, "the size is wrong");
  assert.equal(seen.size, tree.pageCount, "a page has leaked");
  return points;
}
