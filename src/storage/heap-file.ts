import { countOf, type Points } from "../geometry/points.js";
import type { PagedFile } from "./buffer-pool.js";
import { recordsPerPage } from "./page-layout.js";

/** Points in row order, cut into pages. */
export class HeapFile {
  readonly pageCount: number;
  readonly recordsPerPage: number;

  constructor(
    readonly points: Points,
    pageSize: number,
    readonly file: PagedFile,
    attributes = 0,
  ) {
    this.recordsPerPage = recordsPerPage(pageSize, attributes);
    this.pageCount = Math.ceil(countOf(points) / this.recordsPerPage);
  }

  /** Requests a page and returns its first row. */
  read(page: number): number {
    this.file.request(page);
    return page * this.recordsPerPage;
  }

  /** The same past the buffer, for an algorithm that manages its own pages of memory. */
  readUnbuffered(page: number): number {
    this.file.transfer();
    return page * this.recordsPerPage;
  }

  /** The row after the last one of a page. */
  end(page: number): number {
    return Math.min((page + 1) * this.recordsPerPage, countOf(this.points));
  }
}
