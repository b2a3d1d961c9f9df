// The hull of a disk-resident set by external sorting: Yao, Li and Kumar, section V-A. The hull itself may not fit in
// memory either, so both of its chains grow on paged stacks.
import { orientation } from "../../geometry/predicates.js";
import { LEAST_SORT_PAGES, visitSortedByX } from "../../storage/external-sort.js";
import type { HeapFile } from "../../storage/heap-file.js";
import { PagedStack, type PointVisitor, STACK_PAGES, type WorkSpace } from "../../storage/work-space.js";

export const LEAST_HULL_PAGES = LEAST_SORT_PAGES + 2 * STACK_PAGES;

/** Holds pages of the work space, so make it within `space.scoped`. */
export class ExternalHull {
  /** Of all the points. */
  readonly bounds = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
  private readonly lower: PagedStack;
  private readonly upper: PagedStack;

  constructor(input: HeapFile, space: WorkSpace) {
    this.lower = new PagedStack(space);
    this.upper = new PagedStack(space);
    // Of the points that share an x, only the lowest and the highest can be vertices.
    const column = Float64Array.of(Number.NaN, 0, 0);
    visitSortedByX(input, space, (x, y) => {
      if (x === column[0]) {
        column[1] = Math.min(column[1], y);
        column[2] = Math.max(column[2], y);
        return;
      }
      this.addColumn(column);
      column[0] = x;
      column[1] = y;
      column[2] = y;
    });
    this.addColumn(column);
  }

  /** The vertices that a scan visits. An end that both chains share counts twice. */
  get size(): number {
    return this.lower.size + this.upper.size;
  }

  /** One scan of the vertices. */
  forEach(visit: PointVisitor): void {
    this.lower.forEach(visit);
    this.upper.forEach(visit);
  }

  private addColumn(column: Float64Array): void {
    const { bounds } = this;
    if (Number.isNaN(column[0])) return;
    extendChain(this.lower, 1, column[0], column[1]);
    extendChain(this.upper, -1, column[0], column[2]);
    bounds[0] = Math.min(bounds[0], column[0]);
    bounds[1] = Math.min(bounds[1], column[1]);
    bounds[2] = column[0];
    bounds[3] = Math.max(bounds[3], column[2]);
  }
}

function extendChain(chain: PagedStack, turn: 1 | -1, x: number, y: number): void {
  while (chain.size > 1 && orientation(chain.x(1), chain.y(1), chain.x(0), chain.y(0), x, y) !== turn) chain.pop();
  chain.push(x, y);
}
