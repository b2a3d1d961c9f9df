import seedrandom from "seedrandom";
import { grown } from "../support/arrays.js";
import { type Random, randomBelow } from "../support/random.js";

export const EVICTION_POLICIES = ["none", "lru", "random"] as const;
export type EvictionPolicy = (typeof EVICTION_POLICIES)[number];

/** Frames are numbered from 1. Frame 0 means "not buffered", and closes the ring of frames in order of use. */
const NO_FRAME = 0;

/** One file's view of the pool, with that file's share of the counts. */
export class PagedFile {
  requests = 0;
  faults = 0;
  frameOf: Int32Array = new Int32Array(0);

  constructor(
    private readonly pool: BufferPool,
    readonly name: string,
  ) {}

  /** Asks for a page. Whoever reads a page's content must have asked for it first. */
  request(page: number): void {
    this.requests++;
    if (!this.pool.fetch(this, page)) this.faults++;
  }

  /** Reads or writes a page past the buffer, for an algorithm that manages its own pages of memory. */
  transfer(): void {
    this.requests++;
    this.faults++;
  }

  /** Says that the file has new content, so that none of its buffered pages can be a hit. */
  replaceContent(): void {
    this.frameOf.fill(NO_FRAME);
  }
}

/** The buffered pages, least recently used first. */
export type BufferContents = readonly { file: PagedFile; page: number; frame: number }[];

/** Decides which page requests would reach the disk. It moves no bytes: pages stay in their files' arrays. */
export class BufferPool {
  readonly files: PagedFile[] = [];
  private policy: EvictionPolicy = "none";
  private capacity = 0;
  private used = 0;
  private fileIn: PagedFile[] = [];
  private pageIn = new Int32Array(1);
  private older = new Int32Array(1);
  private newer = new Int32Array(1);
  private seed = "";
  private random: Random | undefined;

  open(name: string): PagedFile {
    const file = new PagedFile(this, name);
    this.files.push(file);
    return file;
  }

  get requests(): number {
    return this.files.reduce((sum, file) => sum + file.requests, 0);
  }

  get faults(): number {
    return this.files.reduce((sum, file) => sum + file.faults, 0);
  }

  /** Sets the policy and the number of pages, and empties the buffer. A new pool has no buffer. */
  configure(policy: EvictionPolicy, pages: number): void {
    this.evictAll();
    this.policy = policy;
    this.capacity = policy === "none" ? 0 : pages;
  }

  /** Restarts the stream that random eviction draws from. */
  reseed(seed: string): void {
    this.seed = seed;
    this.random = undefined;
  }

  resetCounts(): void {
    for (const file of this.files) {
      file.requests = 0;
      file.faults = 0;
    }
  }

  evictAll(): void {
    for (let frame = 1; frame <= this.used; frame++) this.fileIn[frame].frameOf[this.pageIn[frame]] = NO_FRAME;
    this.used = 0;
    this.older[NO_FRAME] = NO_FRAME;
    this.newer[NO_FRAME] = NO_FRAME;
  }

  contents(): BufferContents {
    const pages = [];
    for (let frame = this.newer[NO_FRAME]; frame !== NO_FRAME; frame = this.newer[frame]) {
      pages.push({ file: this.fileIn[frame], page: this.pageIn[frame], frame });
    }
    return pages;
  }

  restore(contents: BufferContents): void {
    this.evictAll();
    for (const { file, page, frame } of contents) this.load(frame, file, page);
    this.used = contents.length;
  }

  /** Brings a page into the buffer, and returns whether it was there already. */
  fetch(file: PagedFile, page: number): boolean {
    if (this.capacity === 0) return false;
    if (page >= file.frameOf.length) file.frameOf = grown(file.frameOf, 2 * page + 1);
    const frame = file.frameOf[page];
    if (frame === NO_FRAME) {
      this.load(this.used < this.capacity ? this.addFrame() : this.evictOne(), file, page);
      return false;
    }
    this.unlink(frame);
    this.linkAsNewest(frame);
    return true;
  }

  private addFrame(): number {
    if (++this.used === this.pageIn.length) {
      this.pageIn = grown(this.pageIn, 2 * this.used);
      this.older = grown(this.older, 2 * this.used);
      this.newer = grown(this.newer, 2 * this.used);
    }
    return this.used;
  }

  private evictOne(): number {
    const frame = this.policy === "lru" ? this.newer[NO_FRAME] : this.randomFrame();
    const { frameOf } = this.fileIn[frame];
    if (frameOf[this.pageIn[frame]] === frame) frameOf[this.pageIn[frame]] = NO_FRAME;
    this.unlink(frame);
    return frame;
  }

  private randomFrame(): number {
    // Alea is quick to seed, and a query that evicts nothing does not pay even for that.
    this.random ??= seedrandom.alea(this.seed);
    return 1 + randomBelow(this.random, this.capacity);
  }

  private load(frame: number, file: PagedFile, page: number): void {
    this.fileIn[frame] = file;
    this.pageIn[frame] = page;
    file.frameOf[page] = frame;
    this.linkAsNewest(frame);
  }

  private unlink(frame: number): void {
    this.newer[this.older[frame]] = this.newer[frame];
    this.older[this.newer[frame]] = this.older[frame];
  }

  private linkAsNewest(frame: number): void {
    const newest = this.older[NO_FRAME];
    this.newer[newest] = frame;
    this.older[frame] = newest;
    this.newer[frame] = NO_FRAME;
    this.older[NO_FRAME] = frame;
  }
}
