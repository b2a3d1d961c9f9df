// The competitor of Hidayat et al. (2018), section 5.2.1: pruning circles indexed by a grid. The paper thins the circles
// by a rule in an appendix that is not available. The rule here is this project's: a grid cell that one circle covers
// holds no answer and is dropped, and only the circles that overlap some other cell are kept.

import { boxGapSquared, boxHolds, maxDistanceSquared, setBox } from "../../geometry/box.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { NearestSearch } from "../../index/nearest-search.js";
import type { RTree } from "../../index/rtree.js";
import { IntList } from "../../support/arrays.js";
import { defineAlgorithm } from "../algorithm.js";
import { INFZONE_PAPER, RANN_PAPER, sourceIn } from "../papers.js";
import { optional, whole } from "../rules.js";
import { clientsOf, MONITOR_COUNTERS } from "./clients.js";
import { frameAround, type Partition, type Standing } from "./partition.js";
import { Server } from "./server.js";

const MOST_CELLS_ALONG = 4096;

class GridPartition implements Partition {
  readonly cellCount: number;
  /** The grid's lines: x and y in turn. Cells are closed, and are defined by these very numbers. */
  private readonly lines: Float64Array;
  /** For each query, its lists end to end: a length, and then that many facility slots. A q-list entry has length 0. */
  private readonly circles: (Int32Array | undefined)[] = [];
  private readonly search: NearestSearch;
  private readonly block = new Float64Array(4);
  private readonly lists = new IntList();
  /** A cell and the offset of its list, in turn. */
  private readonly openCells = new IntList();
  private qx = 0;
  private qy = 0;

  constructor(
    readonly facilities: RTree,
    readonly frame: Float64Array,
    private readonly side: number,
    private readonly relaxation: Relaxation,
    private readonly counters: { listed_circles: number },
  ) {
    this.cellCount = side * side;
    this.search = new NearestSearch(facilities);
    this.lines = new Float64Array(2 * side + 2).map((_, i) => {
      const [low, high] = [frame[i % 2], frame[2 + (i % 2)]];
      return i >> 1 === side ? high : Math.min(high, low + ((i >> 1) / side) * (high - low));
    });
  }

  locate(x: number, y: number): number {
    return this.stripOf(1, y) * this.side + this.stripOf(0, x);
  }

  holds(cell: number, x: number, y: number): boolean {
    const column = cell % this.side;
    const row = Math.floor(cell / this.side);
    return boxHolds(this.blockOf(column, row, column + 1, row + 1), 0, x, y);
  }

  register(query: number, qx: number, qy: number, addTo: (cell: number, handle: number) => void): void {
    const { lists, openCells } = this;
    this.qx = qx;
    this.qy = qy;
    lists.clear();
    openCells.clear();
    this.listOpenCells(0, 0, this.side, this.side);
    this.circles[query] = lists.view().slice();
    this.counters.listed_circles += lists.length - openCells.length / 2;
    for (let i = 0; i < openCells.length; i += 2) addTo(openCells.items[i], openCells.items[i + 1]);
  }

  unregister(query: number): void {
    this.circles[query] = undefined;
  }

  /** A user is an answer when it is outside every circle of the list, and is safe up to the nearest rim. */
  judge(query: number, qx: number, qy: number, list: number, x: number, y: number, standing: Standing): void {
    const { relaxation } = this;
    const { boxes } = this.facilities;
    const circles = this.circles[query] as Int32Array;
    let isAnswer = true;
    let radius = Infinity;
    for (let i = list + 1, end = i + circles[list]; i < end; i++) {
      const fx = boxes[4 * circles[i]];
      const fy = boxes[4 * circles[i] + 1];
      if (isAnswer && relaxation.prunes(fx, fy, x, y, qx, qy)) isAnswer = false;
      radius = Math.min(radius, relaxation.distanceToRim(fx, fy, x, y, qx, qy));
    }
    standing.isAnswer = isAnswer;
    standing.radius = radius;
  }

  /** Halves a block of cells until the circle of the facility nearest to its centre covers it, or one cell is left. */
  private listOpenCells(left: number, bottom: number, right: number, top: number): void {
    const { lists } = this;
    const { boxes } = this.facilities;
    const block = this.blockOf(left, bottom, right, top);
    const nearest = this.search.nearest(block[0] / 2 + block[2] / 2, block[1] / 2 + block[3] / 2);
    if (this.relaxation.prunesBox(boxes[4 * nearest], boxes[4 * nearest + 1], block, 0, this.qx, this.qy)) return;
    if (right - left > top - bottom) {
      this.listOpenCells(left, bottom, (left + right) >> 1, top);
      this.listOpenCells((left + right) >> 1, bottom, right, top);
    } else if (top - bottom > 1) {
      this.listOpenCells(left, bottom, right, (bottom + top) >> 1);
      this.listOpenCells(left, (bottom + top) >> 1, right, top);
    } else {
      const start = lists.length;
      lists.push(0);
      if (this.listCircles(this.facilities.root, maxDistanceSquared(block, 0, this.qx, this.qy))) {
        lists.items[start] = lists.length - start - 1;
        this.openCells.push(bottom * this.side + left);
        this.openCells.push(start);
      } else {
        lists.length = start;
      }
    }
  }

  /** Lists the facilities whose circle overlaps the block. Returns false on meeting one whose circle covers it. */
  private listCircles(node: number, toQuery: number): boolean {
    const { facilities, relaxation, block, qx, qy } = this;
    const { boxes } = facilities;
    for (let slot = facilities.read(node), end = facilities.end(node); slot < end; slot++) {
      if (relaxation.surelySpares(boxGapSquared(block, 0, boxes, 4 * slot), toQuery)) continue;
      if (facilities.level(node) > 0) {
        if (!this.listCircles(facilities.refs[slot], toQuery)) return false;
      } else if (relaxation.prunesBox(boxes[4 * slot], boxes[4 * slot + 1], block, 0, qx, qy)) {
        return false;
      } else if (relaxation.mayPruneIn(boxes[4 * slot], boxes[4 * slot + 1], block, qx, qy)) {
        this.lists.push(slot);
      }
    }
    return true;
  }

  private blockOf(left: number, bottom: number, right: number, top: number): Float64Array {
    const { block, lines } = this;
    setBox(block, 0, lines[2 * left], lines[2 * bottom + 1], lines[2 * right], lines[2 * top + 1]);
    return block;
  }

  private stripOf(axis: number, value: number): number {
    let low = 0;
    let high = this.side;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (value < this.lines[2 * middle + axis]) high = middle;
      else low = middle;
    }
    return low;
  }
}

/** The paper tuned its 64 on its own data. On ours the best is 512 for 100,000 facilities, and this scales that. */
function tunedSide(facilities: number): number {
  let side = 1;
  while (side < MOST_CELLS_ALONG && 2 * side * side * 100_000 < 512 * 512 * facilities) side *= 2;
  return side;
}

export const monitorInfzone = defineAlgorithm({
  query: "rann-monitor",
  name: "infzone",
  kind: "exact",
  source: sourceIn(RANN_PAPER, "section 5.2.1", INFZONE_PAPER),
  options: { grid: optional(whole(1, MOST_CELLS_ALONG)) },
  trees: ["facilities"],
  counters: { ...MONITOR_COUNTERS, listed_circles: "Circles added to the cells' lists" },
  prepare({ store, parameters, options, counters }) {
    const relaxation = new Relaxation(parameters.x);
    const frame = frameAround(store.inMemory("facilities"));
    const facilities = store.tree("facilities");
    const grid = new GridPartition(facilities, frame, options.grid ?? tunedSide(facilities.size), relaxation, counters);
    return clientsOf(new Server(grid, relaxation), counters);
  },
});
