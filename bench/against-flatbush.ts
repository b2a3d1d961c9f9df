import Flatbush from "flatbush";
import { countOf, type Points } from "../dist/geometry/points.js";
import { buildTree } from "../dist/index/build-tree.js";
import { NearestSearch } from "../dist/index/nearest-search.js";
import type { RTree } from "../dist/index/rtree.js";
import { type Comparison, interleavedMedians, millisecondsOf, requireAgreement } from "./rounds.js";
import { type Sample, samples, searchWindows } from "./samples.js";

const ROUNDS = 7;
/** Ours, and flatbush's default. */
const NODE_SIZES = [113, 16];

function bulkLoaded(points: Points): RTree {
  return buildTree(points, { pageSize: 4096, build: "bulk" });
}

function flatbushOf(points: Points, nodeSize: number): Flatbush {
  const index = new Flatbush(countOf(points), nodeSize);
  for (let i = 0; i < points.length; i += 2) index.add(points[i], points[i + 1]);
  index.finish();
  return index;
}

function flatbushWindows(index: Flatbush, windows: Float64Array): number {
  let found = 0;
  for (let at = 0; at < windows.length; at += 4)
    found += index.search(windows[at], windows[at + 1], windows[at + 2], windows[at + 3]).length;
  return found;
}

/** The sum of the squared distances from the probes to their nearest points. */
function sumOfNearest({ points, probes }: Sample, nearestRow: (x: number, y: number) => number): number {
  let sum = 0;
  for (let i = 0; i < probes.length; i += 2) {
    const row = nearestRow(probes[i], probes[i + 1]);
    sum += (points[2 * row] - probes[i]) ** 2 + (points[2 * row + 1] - probes[i + 1]) ** 2;
  }
  return sum;
}

/** `sides` are ours and then flatbush at each node size. Their first run checks them and warms them up. */
function compare(work: string, sides: (() => number)[]): Comparison[] {
  requireAgreement(
    work,
    sides.map((side) => side()),
  );
  const [ours, ...theirs] = interleavedMedians(
    ROUNDS,
    sides.map((side) => () => millisecondsOf(side)),
  );
  return NODE_SIZES.map((size, i) => ({
    work,
    peer: `flatbush, ${size}`,
    unit: "ms",
    ours,
    theirs: theirs[i],
    atMost: 1,
  }));
}

export function againstFlatbush(): Comparison[] {
  return samples(1_000_000, 10_000).flatMap((sample) => {
    const { name, points, windows } = sample;
    const tree = bulkLoaded(points);
    const search = new NearestSearch(tree);
    const peers = NODE_SIZES.map((size) => flatbushOf(points, size));
    return [
      ...compare(`bulk load, ${name}`, [
        () => bulkLoaded(points).size,
        ...NODE_SIZES.map((size) => () => flatbushOf(points, size).numItems),
      ]),
      ...compare(`windows, ${name}`, [
        () => searchWindows(tree, windows),
        ...peers.map((peer) => () => flatbushWindows(peer, windows)),
      ]),
      ...compare(`nearest, ${name}`, [
        () => sumOfNearest(sample, (x, y) => tree.refs[search.nearest(x, y)]),
        ...peers.map((peer) => () => sumOfNearest(sample, (x, y) => peer.neighbors(x, y, 1)[0])),
      ]),
    ];
  });
}
