// What fits in a page. These are the sizes the cost model charges, whatever the bytes take in memory.

export const DEFAULT_PAGE_SIZE = 4096;
export const MIN_PAGE_SIZE = 512;
export const MAX_PAGE_SIZE = 1 << 20;

/** Four doubles and a 32-bit reference. */
const ENTRY_BYTES = 36;
const SUMMARY_BYTES = 8;
/** Two doubles and a 32-bit id. */
const RECORD_BYTES = 20;

export function entriesPerNode(pageSize: number, summaries: number): number {
  return Math.floor(pageSize / (ENTRY_BYTES + SUMMARY_BYTES * summaries));
}

export function recordBytes(attributes: number): number {
  return RECORD_BYTES + SUMMARY_BYTES * attributes;
}

export function recordsPerPage(pageSize: number, attributes: number): number {
  return Math.floor(pageSize / recordBytes(attributes));
}
