import FlatQueue from "flatqueue";
import { sortByKey } from "../support/sorting.js";
import type { HeapFile } from "./heap-file.js";
import { type PointVisitor, ScratchFile, type WorkSpace } from "./work-space.js";

/** Two pages to merge from and one to write to. */
export const LEAST_SORT_PAGES = 3;

/**
 * Visits a heap file's points by ascending x, with a merge sort in the free pages of the work space. The last merge
 * feeds the visitor and is never written.
 */
export function visitSortedByX(input: HeapFile, space: WorkSpace, visit: PointVisitor): void {
  const pages = space.freePages;
  if (input.pageCount <= pages) {
    visitSortedPages(input, 0, input.pageCount, space, visit);
    return;
  }
  let runs: ScratchFile[] = [];
  for (let page = 0; page < input.pageCount; page += pages - 1) {
    const end = Math.min(page + pages - 1, input.pageCount);
    runs.push(writeRun(space, (write) => visitSortedPages(input, page, end, space, write)));
  }
  while (runs.length > pages) {
    // Merging no more runs than it takes spares the others a pass.
    const merged = runs.slice(0, Math.min(pages - 1, runs.length - pages + 1));
    runs = [...runs.slice(merged.length), writeRun(space, (write) => merge(merged, space, write))];
  }
  merge(runs, space, visit);
}

function visitSortedPages(input: HeapFile, first: number, end: number, space: WorkSpace, visit: PointVisitor): void {
  space.scoped(() => {
    // A record's 20 bytes are its x, its y and a 32-bit number, which here serves to order it.
    const memory = space.take(end - first);
    const xs = memory.subarray(0, memory.length / 2);
    const ys = memory.subarray(memory.length / 2);
    const order = new Int32Array(xs.length);
    let count = 0;
    for (let page = first; page < end; page++) {
      for (let row = input.readUnbuffered(page), last = input.end(page); row < last; row++, count++) {
        xs[count] = input.points[2 * row];
        ys[count] = input.points[2 * row + 1];
        order[count] = count;
      }
    }
    sortByKey(xs, order, 0, count);
    for (let i = 0; i < count; i++) visit(xs[i], ys[order[i]]);
  });
}

function writeRun(space: WorkSpace, produce: (write: PointVisitor) => void): ScratchFile {
  return space.scoped(() => {
    const run = new ScratchFile(space);
    const page = space.take(1);
    let length = 0;
    produce((x, y) => {
      page[length++] = x;
      page[length++] = y;
      if (length < page.length) return;
      run.writePage(page, length);
      length = 0;
    });
    if (length > 0) run.writePage(page, length);
    return run;
  });
}

function merge(runs: readonly ScratchFile[], space: WorkSpace, visit: PointVisitor): void {
  space.scoped(() => {
    const cursors = runs.map((run) => ({ run, memory: space.take(1), nextPage: 0, at: 0, length: 0 }));
    const queue = new FlatQueue<number>();
    const enqueue = (index: number): void => {
      const cursor = cursors[index];
      if (cursor.at === cursor.length) {
        if (cursor.nextPage === cursor.run.pageCount) return;
        cursor.length = cursor.run.readPage(cursor.nextPage++, cursor.memory);
        cursor.at = 0;
      }
      queue.push(index, cursor.memory[cursor.at]);
    };
    for (const index of cursors.keys()) enqueue(index);
    for (let index = queue.pop(); index !== undefined; index = queue.pop()) {
      const cursor = cursors[index];
      visit(cursor.memory[cursor.at], cursor.memory[cursor.at + 1]);
      cursor.at += 2;
      enqueue(index);
    }
  });
}
