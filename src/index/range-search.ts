import type { IntList } from "../support/arrays.js";
import type { RTree } from "./rtree.js";

/** A part of the plane. `containsPoint` is exact; the box tests may err toward "meets" and "does not cover". */
export interface Region {
  containsPoint(x: number, y: number): boolean;
  meetsBox(box: Float64Array, at: number): boolean;
  coversBox(box: Float64Array, at: number): boolean;
}

/** Adds the rows of the points in a region to `rows`. */
export function searchRegion(tree: RTree, region: Region, rows: IntList): void {
  if (tree.size > 0 && region.meetsBox(tree.bounds, 0)) searchNode(tree, tree.root, region, rows);
}

function searchNode(tree: RTree, node: number, region: Region, rows: IntList): void {
  if (tree.level(node) === 0) {
    searchLeaf(tree, node, region, rows);
    return;
  }
  const { boxes, refs } = tree;
  for (let slot = tree.read(node), end = tree.end(node); slot < end; slot++) {
    if (!region.meetsBox(boxes, 4 * slot)) continue;
    if (region.coversBox(boxes, 4 * slot)) collectSubtree(tree, refs[slot], rows);
    else searchNode(tree, refs[slot], region, rows);
  }
}

/** Every row is written, and kept only if it is inside. A branch would often be mispredicted. */
function searchLeaf(tree: RTree, leaf: number, region: Region, rows: IntList): void {
  const { boxes, refs } = tree;
  const items = rows.reserve(tree.capacity);
  let { length } = rows;
  for (let slot = tree.read(leaf), end = tree.end(leaf); slot < end; slot++) {
    items[length] = refs[slot];
    length += +region.containsPoint(boxes[4 * slot], boxes[4 * slot + 1]);
  }
  rows.length = length;
}

/** Adds every row below a node. That saves the tests but not the reads, since only the leaves name the rows. */
export function collectSubtree(tree: RTree, node: number, rows: IntList): void {
  const isLeaf = tree.level(node) === 0;
  for (let slot = tree.read(node), end = tree.end(node); slot < end; slot++) {
    if (isLeaf) rows.push(tree.refs[slot]);
    else collectSubtree(tree, tree.refs[slot], rows);
  }
}

/** Visits the slot of every point, for precomputation. It requests no pages. */
export function forEachLeafSlot(tree: RTree, visit: (slot: number) => void, node = tree.root): void {
  for (let slot = tree.first(node); slot < tree.end(node); slot++) {
    if (tree.level(node) === 0) visit(slot);
    else forEachLeafSlot(tree, visit, tree.refs[slot]);
  }
}
