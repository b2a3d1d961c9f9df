import { countOf, type Points } from "../geometry/points.js";
import { GroupSorter } from "../support/group-sorter.js";
import type { Summary } from "./paged-nodes.js";
import { RStarUpdater } from "./rstar-updater.js";
import { RTree } from "./rtree.js";

export const BUILD_METHODS = ["insert", "bulk"] as const;
export type BuildMethod = (typeof BUILD_METHODS)[number];

export interface TreeOptions {
  pageSize: number;
  build: BuildMethod;
  /** What each entry summarises, and the points' own values, `kinds.length` to a row. */
  summaries?: { kinds: readonly Summary[]; values: Float64Array };
}

export function buildTree(points: Points, { pageSize, build, summaries }: TreeOptions): RTree {
  const tree = new RTree(pageSize, summaries?.kinds);
  const values = summaries?.values ?? new Float64Array(0);
  if (build === "bulk") bulkLoad(tree, points, values);
  else insertAll(tree, points, values);
  return tree;
}

/** Nodes of 14 entries, which suit a search in memory. */
const MEMORY_PAGE_SIZE = 512;

/** A main-memory R-tree. It has a buffer pool of its own, so reading it costs a query no I/O. */
export function memoryTreeOf(points: Points): RTree {
  return buildTree(points, { pageSize: MEMORY_PAGE_SIZE, build: "bulk" });
}

function insertAll(tree: RTree, points: Points, values: Float64Array): void {
  const updater = new RStarUpdater(tree);
  const width = tree.summaryKinds.length;
  for (let row = 0; row < countOf(points); row++) {
    updater.insert(points[2 * row], points[2 * row + 1], row, values, width * row);
  }
}

/** Sort-Tile-Recursive packing (Leutenegger, Lopez and Edgington, ICDE 1997), a level at a time from the leaves. */
function bulkLoad(tree: RTree, points: Points, values: Float64Array): void {
  tree.size = countOf(points);
  if (tree.size === 0) return;
  tree.freeNode(tree.root);
  tree.reserve(Math.ceil(tree.size / (tree.capacity - 1)) + 8);
  const width = tree.summaryKinds.length;
  let nodes = packLevel(tree, points, 0, (leaf, row) =>
    tree.appendPoint(leaf, points[2 * row], points[2 * row + 1], row, values, width * row),
  );
  for (let level = 1; nodes.length > 1; level++) {
    const children = nodes;
    nodes = packLevel(tree, centresOf(tree, children), level, (node, i) => tree.appendChild(node, children[i]));
  }
  tree.root = nodes[0];
  tree.measureNode(tree.root, tree.bounds);
}

function centresOf(tree: RTree, nodes: Int32Array): Points {
  const centres = new Float64Array(2 * nodes.length);
  const box = new Float64Array(4);
  for (let i = 0; i < nodes.length; i++) {
    tree.measureNode(nodes[i], box);
    centres[2 * i] = box[0] / 2 + box[2] / 2;
    centres[2 * i + 1] = box[1] / 2 + box[3] / 2;
  }
  return centres;
}

/** Cuts the items into vertical slices and each slice into nodes. Nodes share evenly, so none is underfull. */
function packLevel(tree: RTree, centres: Points, level: number, add: (node: number, item: number) => void): Int32Array {
  const count = countOf(centres);
  const nodes = new Int32Array(Math.ceil(count / tree.capacity));
  const slices = Math.ceil(Math.sqrt(nodes.length));
  const nodeStart = (node: number): number => Math.floor((node * count) / nodes.length);
  const firstNodeOf = (slice: number): number => Math.floor((slice * nodes.length) / slices);
  const sorter = new GroupSorter(count);
  const { keys, items, grouped } = sorter;
  for (let i = 0; i < count; i++) {
    items[i] = i;
    keys[i] = centres[2 * i];
  }
  sorter.group(0, slices, (slice) => nodeStart(firstNodeOf(slice)));

  for (let slice = 0; slice < slices; slice++) {
    const first = firstNodeOf(slice);
    const end = firstNodeOf(slice + 1);
    for (let i = nodeStart(first), last = nodeStart(end); i < last; i++) {
      items[i] = grouped[i];
      keys[i] = centres[2 * grouped[i] + 1];
    }
    sorter.group(first, end, nodeStart);
    for (let n = first; n < end; n++) {
      nodes[n] = tree.allocateNode(level);
      for (let i = nodeStart(n), last = nodeStart(n + 1); i < last; i++) add(nodes[n], grouped[i]);
    }
  }
  return nodes;
}
