import { copyBox } from "../geometry/box.js";
import { BufferPool, type PagedFile } from "../storage/buffer-pool.js";
import { entriesPerNode, MIN_ENTRIES_PER_NODE } from "../storage/page-layout.js";
import { grown, IntList } from "../support/arrays.js";
import { InputError } from "../support/errors.js";

/** How an inner entry combines one value of the entries below it. Sums are exact for whole numbers, as in counts. */
export type Summary = "min" | "max" | "sum";

/** All that a tree consists of, for storing it. */
export interface TreeImage {
  header: { pageSize: number; summaryKinds: readonly Summary[]; root: number; size: number; freeNodes: number[] };
  arrays: { boxes: Float64Array; summaries: Float64Array; refs: Int32Array; counts: Int32Array; levels: Int32Array };
}

/**
 * The pages of a tree over points. A node is a page and owns a run of slots. The entry in slot s has four numbers at
 * `boxes[4 * s]`, its summaries at `summaries[summaryKinds.length * s]`, and in `refs[s]` a child node or, in a leaf,
 * the row of a point. A search goes:
 *
 *     for (let slot = tree.read(node), end = tree.end(node); slot < end; slot++) ...
 *
 * The arrays are replaced as the tree grows, so do not hold them across an insertion or deletion.
 */
export class PagedNodes {
  readonly capacity: number;
  /** Slots per node: one spare holds the entry that overflows until the node is split. */
  protected readonly stride: number;
  root: number;
  /** The number of points. */
  size = 0;
  boxes: Float64Array = new Float64Array(0);
  summaries: Float64Array = new Float64Array(0);
  refs: Int32Array = new Int32Array(0);
  /** Where reads are counted. */
  file: PagedFile = new BufferPool().open("tree");
  protected counts: Int32Array = new Int32Array(0);
  protected levels: Int32Array = new Int32Array(0);
  protected allocated = 0;
  protected readonly freeNodes = new IntList();

  constructor(
    readonly pageSize: number,
    readonly summaryKinds: readonly Summary[] = [],
  ) {
    this.capacity = entriesPerNode(pageSize, summaryKinds.length);
    if (this.capacity < MIN_ENTRIES_PER_NODE) {
      throw new InputError(
        `A page of ${pageSize} bytes holds fewer than ${MIN_ENTRIES_PER_NODE} entries. Use larger pages.`,
      );
    }
    this.stride = this.capacity + 1;
    this.root = this.allocateNode(0);
  }

  get pageCount(): number {
    return this.allocated - this.freeNodes.length;
  }

  /** Requests a node's page and returns its first slot. */
  read(node: number): number {
    this.file.request(node);
    return node * this.stride;
  }

  /** The slot after a node's last entry. */
  end(node: number): number {
    return node * this.stride + this.counts[node];
  }

  /** 0 for a leaf. */
  level(node: number): number {
    return this.levels[node];
  }

  /** The node that owns a slot. */
  nodeOf(slot: number): number {
    return Math.floor(slot / this.stride);
  }

  /** True when the entry in a slot is a point, and false when it is a subtree. */
  holdsPoint(slot: number): boolean {
    return this.levels[this.nodeOf(slot)] === 0;
  }

  // The rest is for the code that builds and changes trees. None of it counts a request.

  first(node: number): number {
    return node * this.stride;
  }

  count(node: number): number {
    return this.counts[node];
  }

  reserve(nodes: number): void {
    if (nodes <= this.counts.length) return;
    this.boxes = grown(this.boxes, 4 * nodes * this.stride);
    this.summaries = grown(this.summaries, this.summaryKinds.length * nodes * this.stride);
    this.refs = grown(this.refs, nodes * this.stride);
    this.counts = grown(this.counts, nodes);
    this.levels = grown(this.levels, nodes);
  }

  allocateNode(level: number): number {
    const node = this.freeNodes.length > 0 ? this.freeNodes.pop() : this.allocated++;
    if (node === this.counts.length) this.reserve(Math.ceil(1.5 * node) + 1);
    this.counts[node] = 0;
    this.levels[node] = level;
    return node;
  }

  freeNode(node: number): void {
    this.freeNodes.push(node);
  }

  clearNode(node: number): void {
    this.counts[node] = 0;
  }

  appendCopy(node: number, source: number): void {
    this.copyEntry(this.addSlot(node), source);
  }

  /** Removes an entry by moving its node's last entry into the slot. */
  removeEntry(slot: number): void {
    const node = this.nodeOf(slot);
    this.copyEntry(slot, this.end(node) - 1);
    this.counts[node]--;
  }

  toImage(): TreeImage {
    const { pageSize, summaryKinds, root, size, allocated } = this;
    const slots = allocated * this.stride;
    return {
      header: { pageSize, summaryKinds, root, size, freeNodes: [...this.freeNodes.view()] },
      arrays: {
        boxes: this.boxes.subarray(0, 4 * slots),
        summaries: this.summaries.subarray(0, summaryKinds.length * slots),
        refs: this.refs.subarray(0, slots),
        counts: this.counts.subarray(0, allocated),
        levels: this.levels.subarray(0, allocated),
      },
    };
  }

  /** Becomes the tree that an image describes, and takes over the image's arrays. */
  restore({ header, arrays }: TreeImage): this {
    Object.assign(this, arrays);
    this.root = header.root;
    this.size = header.size;
    this.allocated = arrays.counts.length;
    for (const node of header.freeNodes) this.freeNode(node);
    return this;
  }

  /** Folds the summaries of the entry in `source` into those of an inner entry. */
  protected extendSummaries(slot: number, source: number): void {
    const { summaries, summaryKinds } = this;
    for (let i = 0; i < summaryKinds.length; i++) {
      const at = summaryKinds.length * slot + i;
      const value = summaries[summaryKinds.length * source + i];
      if (summaryKinds[i] === "sum") summaries[at] += value;
      else summaries[at] = summaryKinds[i] === "min" ? Math.min(summaries[at], value) : Math.max(summaries[at], value);
    }
  }

  /** Adds a leaf entry with the summary values that start at `values[from]`, and returns its slot. */
  protected appendRow(leaf: number, row: number, values: ArrayLike<number>, from: number): number {
    const slot = this.addSlot(leaf);
    const width = this.summaryKinds.length;
    this.refs[slot] = row;
    for (let i = 0; i < width; i++) this.summaries[width * slot + i] = values[from + i];
    return slot;
  }

  protected addSlot(node: number): number {
    return node * this.stride + this.counts[node]++;
  }

  protected copyEntry(slot: number, source: number): void {
    const width = this.summaryKinds.length;
    copyBox(this.boxes, 4 * slot, this.boxes, 4 * source);
    this.refs[slot] = this.refs[source];
    for (let i = 0; i < width; i++) this.summaries[width * slot + i] = this.summaries[width * source + i];
  }
}
