import type { Image, Shelf } from "../../queries/store.js";
import { fingerprint } from "../../support/hash.js";
import type { Cache } from "./cache.js";
import type { CellJob } from "./protocol.js";
import { Stopwatch } from "./stopwatch.js";

/** Shares what an algorithm precomputes through the cache. The first cell that needs a structure builds it. */
export class CachedShelf implements Shelf {
  hasBuilt = false;
  /** What building the loaded structures took, beyond loading them. */
  savedMs = 0;
  /** Set when the cache could not be written, which is no result of the cell. */
  writeFault: string | undefined;

  /** A structure that was built before the time `notBefore` is built again. */
  constructor(
    private readonly cache: Cache,
    private readonly job: CellJob,
    private readonly notBefore = 0,
  ) {}

  obtain<Own extends Image>(inputs: readonly string[], settings: unknown, build: () => Own): Own {
    const key = fingerprint([inputs.map((input) => this.job.inputs[input]), settings]);
    const stopwatch = new Stopwatch();
    const { result: stored, cpuMs: loadMs } = stopwatch.time(() => this.cache.readImage(key));
    if (stored && stored.builtAt >= this.notBefore) {
      this.savedMs += stored.buildMs - loadMs;
      return stored.image as Own;
    }
    const { result: image, cpuMs: buildMs } = stopwatch.time(build);
    this.hasBuilt = true;
    try {
      this.cache.writeImage(key, image, buildMs);
    } catch (cause) {
      this.writeFault = (cause as Error).message;
    }
    return image;
  }
}
