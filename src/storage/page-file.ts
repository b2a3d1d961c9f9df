import { InputError } from "../support/errors.js";
import type { PagedFile } from "./buffer-pool.js";

/** The buffer keeps a number for each page up to the highest that was requested. */
const MOST_PAGES = 2 ** 27;

/** Pages whose content is their owner's business. The owner is foreign code, so each request is checked. */
export class PageFile {
  constructor(
    readonly pageCount: number,
    private readonly file: PagedFile,
  ) {
    if (!Number.isInteger(pageCount) || pageCount < 0 || pageCount > MOST_PAGES)
      throw new InputError(`a file cannot have ${pageCount} pages`);
  }

  read(page: number): void {
    if (page >>> 0 !== page || page >= this.pageCount)
      throw new InputError(`it requested page ${page} of a file on ${this.file.name} that has ${this.pageCount}`);
    this.file.request(page);
  }
}
