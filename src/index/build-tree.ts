import { copyBox } from "../geometry/box.js";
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
  let packed = packLevel(tree, points, 0, (leaf, places, rows, own) =>
    tree.appendPoints(leaf, places, own, rows, values),
  );
  for (let level = 1; packed.nodes.length > 1; level++) {
    const { nodes, boxes, centres } = packed;
    packed = packLevel(tree, centres, level, (node, places, items) => {
      for (const place of places) tree.appendMeasured(node, nodes[items[place]], boxes, 4 * items[place]);
    });
  }
  tree.root = packed.nodes[0];
  tree.measureNode(tree.root, tree.bounds);
}

/** A loop this short keeps many cache misses in flight at once. */
function gather(points: Points, rows: Int32Array, into: Points): void {
  for (let i = 0; i < rows.length; i++) {
    into[2 * i] = points[2 * rows[i]];
    into[2 * i + 1] = points[2 * rows[i] + 1];
  }
}

/** Cuts the items into vertical slices and each slice into nodes. Nodes share evenly, so none is underfull. */
function packLevel(
  tree: RTree,
  centres: Points,
  level: number,
  fill: (node: number, places: Int32Array, items: Int32Array, centresOfItems: Points) => void,
): { nodes: Int32Array; boxes: Float64Array; centres: Points } {
  const count = countOf(centres);
  const nodes = new Int32Array(Math.ceil(count / tree.capacity));
  const nodeCentres = new Float64Array(2 * nodes.length);
  const boxes = new Float64Array(4 * nodes.length);
  const box = new Float64Array(4);
  const slices = Math.ceil(Math.sqrt(nodes.length));
  const nodeStart = (node: number): number => Math.floor((node * count) / nodes.length);
  const firstNodeOf = (slice: number): number => Math.floor((slice * nodes.length) / slices);
  const sliceStart = (slice: number): number => nodeStart(firstNodeOf(slice));
  const byX = new GroupSorter(count);
  byX.group(centres, 0, slices, sliceStart);

  const largestSlice = Math.ceil(nodes.length / slices) * tree.capacity;
  const byY = new GroupSorter(largestSlice);
  const inSlice = new Float64Array(2 * largestSlice);
  for (let slice = 0; slice < slices; slice++) {
    const first = firstNodeOf(slice);
    const items = byX.grouped.subarray(sliceStart(slice), sliceStart(slice + 1));
    const startOf = (node: number): number => nodeStart(first + node) - nodeStart(first);
    gather(centres, items, inSlice);
    byY.group(inSlice, 1, firstNodeOf(slice + 1) - first, startOf);
    for (let n = 0; first + n < firstNodeOf(slice + 1); n++) {
      const node = tree.allocateNode(level);
      nodes[first + n] = node;
      fill(node, byY.grouped.subarray(startOf(n), startOf(n + 1)), items, inSlice);
      tree.measureNode(node, box);
      copyBox(boxes, 4 * (first + n), box, 0);
      nodeCentres[2 * (first + n)] = box[0] / 2 + box[2] / 2;
      nodeCentres[2 * (first + n) + 1] = box[1] / 2 + box[3] / 2;
    }
  }
  return { nodes, boxes, centres: nodeCentres };
}
