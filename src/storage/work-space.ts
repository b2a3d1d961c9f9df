// A fixed number of pages of memory, and scratch files on a counted disk, for algorithms that manage their own I/O.
import { FloatList } from "../support/arrays.js";
import type { PagedFile } from "./buffer-pool.js";

export class WorkSpace {
  /** The most pages that were in use at once. */
  peakPages = 0;
  private readonly memory: Float64Array;
  private usedPages = 0;

  constructor(
    readonly pages: number,
    readonly recordsPerPage: number,
    readonly disk: PagedFile,
  ) {
    this.memory = new Float64Array(2 * pages * recordsPerPage);
  }

  get freePages(): number {
    return this.pages - this.usedPages;
  }

  /** Takes pages for the points of their records, until the enclosing `scoped` ends. */
  take(pages: number): Float64Array {
    if (pages > this.freePages) throw new Error(`${pages} pages are needed and ${this.freePages} are free.`);
    const start = 2 * this.usedPages * this.recordsPerPage;
    this.usedPages += pages;
    this.peakPages = Math.max(this.peakPages, this.usedPages);
    return this.memory.subarray(start, 2 * this.usedPages * this.recordsPerPage);
  }

  scoped<Result>(work: () => Result): Result {
    const { usedPages } = this;
    const result = work();
    this.usedPages = usedPages;
    return result;
  }
}

export type PointVisitor = (x: number, y: number) => void;

/** A file of points on the disk. Its content moves only by whole pages, and each move is counted. */
export class ScratchFile {
  private readonly content = new FloatList();

  constructor(private readonly space: WorkSpace) {}

  get pageCount(): number {
    return Math.ceil(this.content.length / 2 / this.space.recordsPerPage);
  }

  /** Appends a page. Only the last one may be short. */
  writePage(memory: Float64Array, length: number): void {
    this.space.disk.transfer();
    for (let i = 0; i < length; i++) this.content.push(memory[i]);
  }

  /** Copies a page into memory, and returns how many numbers it has. */
  readPage(page: number, memory: Float64Array): number {
    this.space.disk.transfer();
    const start = 2 * page * this.space.recordsPerPage;
    const end = Math.min(start + 2 * this.space.recordsPerPage, this.content.length);
    memory.set(this.content.items.subarray(start, end));
    return end - start;
  }

  dropLastPage(): void {
    this.content.length = 2 * (this.pageCount - 1) * this.space.recordsPerPage;
  }

  forEach(visit: PointVisitor): void {
    this.space.scoped(() => {
      const memory = this.space.take(1);
      for (let page = 0; page < this.pageCount; page++) {
        for (let i = 0, length = this.readPage(page, memory); i < length; i += 2) visit(memory[i], memory[i + 1]);
      }
    });
  }
}

export const STACK_PAGES = 2;

/** A stack of points whose top is in memory. With two pages, going back and forth over a page's end costs no I/O. */
export class PagedStack {
  size = 0;
  private readonly below: ScratchFile;
  private readonly top: Float64Array;
  private readonly pageLength: number;
  private length = 0;

  constructor(space: WorkSpace) {
    this.below = new ScratchFile(space);
    this.top = space.take(STACK_PAGES);
    this.pageLength = 2 * space.recordsPerPage;
  }

  /** Of the top point at depth 0, or of the one under it at depth 1. */
  x(depth: 0 | 1): number {
    return this.top[this.length - 2 * depth - 2];
  }

  y(depth: 0 | 1): number {
    return this.top[this.length - 2 * depth - 1];
  }

  push(x: number, y: number): void {
    if (this.length === this.top.length) {
      this.below.writePage(this.top, this.pageLength);
      this.top.copyWithin(0, this.pageLength);
      this.length = this.pageLength;
    }
    this.top[this.length++] = x;
    this.top[this.length++] = y;
    this.size++;
  }

  pop(): void {
    this.length -= 2;
    this.size--;
    if (this.length >= 4 || this.below.pageCount === 0) return;
    this.top.copyWithin(this.pageLength, 0, this.length);
    this.length += this.below.readPage(this.below.pageCount - 1, this.top);
    this.below.dropLastPage();
  }

  /** From the bottom up. */
  forEach(visit: PointVisitor): void {
    this.below.forEach(visit);
    for (let i = 0; i < this.length; i += 2) visit(this.top[i], this.top[i + 1]);
  }
}
