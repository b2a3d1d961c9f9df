// What the Voronoi algorithm precomputes about the facilities: Hidayat et al. (2018), section 4.3.
import { distinctRows } from "../../data/transforms.js";
import { minDistanceSquared } from "../../geometry/box.js";
import { countOf, pickRows } from "../../geometry/points.js";
import { isSurelyBelow } from "../../geometry/predicates.js";
import { memoryTreeOf } from "../../index/build-tree.js";
import { collectSubtree } from "../../index/range-search.js";
import type { RTree } from "../../index/rtree.js";
import { VoronoiCell } from "../../index/voronoi-cell.js";
import { IntList } from "../../support/arrays.js";
import type { PointQuery } from "../reverse-query.js";
import type { Store } from "../store.js";

/** A facility at the place of an earlier one owns no cell. Nothing is near enough to it to be significant. */
const NO_CELL = -1;
/** Covers the rounding of the radius and of x. */
const SLACK = 1 + 2 ** -40;

export class VoronoiDiagram {
  /** The F-tree. An entry's summary is the square of its MaxMaxDist. */
  readonly tree: RTree;
  /** The locations of the facilities, once each, in memory. */
  readonly sites: RTree;
  /** The facility that each site stands for. */
  readonly facilityOfSite: Int32Array;

  /** Cells are cut off at the frame, so it must hold every user. */
  constructor(store: Store, frame: Float64Array, onCell?: (facility: number, cell: VoronoiCell) => void) {
    const facilities = store.inMemory("facilities");
    this.facilityOfSite = distinctRows(facilities);
    const locations = pickRows(facilities, this.facilityOfSite);
    this.sites = memoryTreeOf(locations);
    const cell = new VoronoiCell(this.sites);
    const values = new Float64Array(countOf(facilities)).fill(NO_CELL);
    for (const site of rowsInLeafOrder(this.sites)) {
      values[this.facilityOfSite[site]] = cell.compute(
        locations[2 * site],
        locations[2 * site + 1],
        frame,
      ).radiusSquared;
      onCell?.(this.facilityOfSite[site], cell);
    }
    this.tree = store.summarisedTree("facilities", { kinds: ["max"], values });
  }

  /** Lines 1 to 8 of Algorithm 3: adds the leaf slots of the facilities whose cell may reach out of their circle. */
  findSignificant(query: PointQuery, x: number, slots: IntList, node = this.tree.root): void {
    const { boxes, refs, summaries } = this.tree;
    const isLeaf = this.tree.level(node) === 0;
    for (let slot = this.tree.read(node), end = this.tree.end(node); slot < end; slot++) {
      // Lemmas 8 and 9. The added term keeps a radius that has underflowed from reading as 0.
      const reach = (summaries[slot] + 2 ** -1000) * (x + 1) * (x + 1) * SLACK;
      if (reach < 0 || isSurelyBelow(reach, minDistanceSquared(boxes, 4 * slot, query.x, query.y))) continue;
      if (isLeaf) slots.push(slot);
      else this.findSignificant(query, x, slots, refs[slot]);
    }
  }
}

/** Neighbours in space come close together in this order. */
export function rowsInLeafOrder(tree: RTree): Int32Array {
  const rows = new IntList();
  collectSubtree(tree, tree.root, rows);
  return rows.view();
}
