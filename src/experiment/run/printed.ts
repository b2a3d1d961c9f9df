// What a cell's processes print.

const KEPT_AT_EACH_END = 1 << 15;
const ERROR_END = 400;

/** Keeps the start and the end, however much there is. */
export class Printed {
  length = 0;
  private head = "";
  private tail = "";
  private errors = "";

  add(chunk: string, isError: boolean): void {
    const room = KEPT_AT_EACH_END - this.head.length;
    this.head += chunk.slice(0, room);
    this.tail = (this.tail + chunk.slice(room)).slice(-KEPT_AT_EACH_END);
    this.length += chunk.length;
    if (isError) this.errors = (this.errors + chunk).slice(-ERROR_END);
  }

  get text(): string {
    const skipped = this.length - this.head.length - this.tail.length;
    return `${this.head}${skipped > 0 ? `\n[${skipped.toLocaleString("en-US")} characters left out]\n` : ""}${this.tail}`;
  }

  /** The end of the standard error, on one line. */
  get errorEnd(): string {
    return this.errors.replace(/[\s\p{Cc}]+/gu, " ").trim();
  }
}
