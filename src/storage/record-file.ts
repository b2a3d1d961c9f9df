import type { PagedFile } from "./buffer-pool.js";

/** The pages of records of any one size. The page last read stays in hand, so a reader in file order asks for each once. */
export class RecordFile {
  readonly pageCount: number;
  private readonly recordsPerPage: number;
  /** The records of the page in hand. */
  private first = 0;
  private end = 0;

  constructor(
    count: number,
    recordBytes: number,
    pageSize: number,
    private readonly file: PagedFile,
  ) {
    this.recordsPerPage = Math.max(1, Math.floor(pageSize / recordBytes));
    this.pageCount = Math.ceil(count / this.recordsPerPage);
  }

  /** Call it before each query, which must not start with a page in hand. */
  release(): void {
    this.end = 0;
  }

  read(record: number): void {
    if (record >= this.end || record < this.first) this.turnTo(record);
  }

  readRun(from: number, to: number): void {
    for (let record = from; record < to; record = this.end) this.read(record);
  }

  private turnTo(record: number): void {
    const page = (record / this.recordsPerPage) | 0;
    this.file.request(page);
    this.first = page * this.recordsPerPage;
    this.end = this.first + this.recordsPerPage;
  }
}
