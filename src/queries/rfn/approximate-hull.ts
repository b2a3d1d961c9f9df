// Dudley's approximation of a disk-resident hull: Yao, Li and Kumar, section V-A.

import { Hull } from "../../geometry/hull.js";
import type { HeapFile } from "../../storage/heap-file.js";
import { WorkSpace } from "../../storage/work-space.js";
import { FloatList } from "../../support/arrays.js";
import { directionOf } from "../../support/portable-math.js";
import { type ValuesOf, whole } from "../rules.js";
import { ExternalHull, LEAST_HULL_PAGES } from "./external-hull.js";

export const approximationOptions = {
  /** The most vertices that the approximate hull has. */
  vertices: whole(3, 10_000, 20),
  /** The paper's M. */
  memoryPages: whole(LEAST_HULL_PAGES, 1 << 18, 100),
};

export const APPROXIMATION_COUNTERS = {
  hull_vertices: "Hull vertices",
  hausdorff_error: "Hausdorff error (share of the side)",
  memory_pages: "Pages of memory used",
};

/** Dudley's anchors lie on a circle of twice the radius of the set. */
const ANCHOR_RADII = 2;

export class ApproximateHull {
  /** Its vertices are vertices of the true hull, so it lies within that. */
  readonly hull = new Hull();
  /** The paper's ε: no point of the true hull is further than this from the approximate one. */
  error = 0;
  private side = 0;
  private readonly space: WorkSpace;
  private readonly chosen = new FloatList();
  private readonly anchors: Float64Array;
  private readonly gaps: Float64Array;

  /** Scratch pages are charged to the file of `like`. */
  constructor(like: HeapFile, { vertices, memoryPages }: ValuesOf<typeof approximationOptions>) {
    this.space = new WorkSpace(memoryPages, like.recordsPerPage, like.file);
    this.anchors = new Float64Array(2 * vertices);
    this.gaps = new Float64Array(vertices);
  }

  compute(points: HeapFile): this {
    this.space.peakPages = 0;
    this.space.scoped(() => {
      const exact = new ExternalHull(points, this.space);
      const { bounds } = exact;
      this.side = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
      this.chooseVertices(exact);
      this.hull.compute(this.chosen.view());
      this.error = 0;
      exact.forEach((x, y) => {
        this.error = Math.max(this.error, this.hull.distanceToBoundary(x, y));
      });
    });
    return this;
  }

  report(counters: Record<keyof typeof APPROXIMATION_COUNTERS, number>): void {
    counters.hull_vertices = this.hull.size;
    counters.hausdorff_error = this.error / this.side || 0;
    counters.memory_pages = this.space.peakPages;
  }

  /** Keeps the vertex nearest to each anchor, in one scan. A hull that is small enough is kept whole. */
  private chooseVertices(exact: ExternalHull): void {
    const { anchors, chosen, gaps } = this;
    const keep = (x: number, y: number): void => {
      chosen.push(x);
      chosen.push(y);
    };
    // A scan visits up to two vertices twice.
    if (exact.size <= gaps.length + 2) {
      chosen.clear();
      exact.forEach(keep);
      if (this.hull.compute(chosen.view()).size <= gaps.length) return;
    }
    this.placeAnchors(exact.bounds);
    chosen.clear();
    while (chosen.length < anchors.length) keep(0, 0);
    gaps.fill(Number.NaN);
    exact.forEach((x, y) => {
      for (let i = 0; i < gaps.length; i++) {
        const gap = (x - anchors[2 * i]) ** 2 + (y - anchors[2 * i + 1]) ** 2;
        if (gap >= gaps[i]) continue;
        gaps[i] = gap;
        chosen.items[2 * i] = x;
        chosen.items[2 * i + 1] = y;
      }
    });
  }

  private placeAnchors([minX, minY, maxX, maxY]: Float64Array): void {
    const radius = (ANCHOR_RADII * Math.hypot(maxX - minX, maxY - minY)) / 2;
    for (let i = 0; i < this.gaps.length; i++) {
      const [cosine, sine] = directionOf((2 * Math.PI * i) / this.gaps.length);
      this.anchors[2 * i] = (minX + maxX) / 2 + radius * cosine;
      this.anchors[2 * i + 1] = (minY + maxY) / 2 + radius * sine;
    }
  }
}
