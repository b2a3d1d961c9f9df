import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { DataMaker } from "../../data/data-maker.js";
import type { ReadContext } from "../../data/files/settings.js";
import { sourcesOf } from "../../data/recipe.js";
import { doubtsAboutSets } from "../../data/recipe-fit.js";
import { distinct, distinctBy } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { Cache, summaryOf } from "../cell/cache.js";
import { FINGERPRINTS } from "../cell/code-fingerprint.js";
import type { Cell, PlannedData } from "../plan/plan.js";
import { CellStore } from "./cell-store.js";

const DAY_MS = 24 * 3600 * 1000;

type Needs = Pick<Cell, "data">;

/** The working files in a results folder: `_cells` holds the measurements, and `_cache` what they are made from. */
export class Workspace {
  readonly cells: CellStore;
  readonly cache: Cache;
  private readonly checksums = new Map<string, string>();
  private readonly quietMaker = new DataMaker({ warn() {}, note() {} });

  constructor(
    readonly out: string,
    private readonly listener: Pick<ReadContext, "warn" | "note">,
  ) {
    this.cells = new CellStore(join(out, "_cells"), (set) => this.checksumOf(set));
    this.cache = new Cache(resolve(out, "_cache", FINGERPRINTS.all));
  }

  /** Builds the data sets that the cache lacks. Real data goes first, since only that can turn out to be bad. */
  prepareData(cells: readonly Needs[]): void {
    const maker = this.checkedMaker(cells);
    for (const set of this.uncached(cells).sort((a, b) => Number(isReal(b)) - Number(isReal(a)))) {
      this.cache.writeData(
        set.key,
        atPlace(set, () => maker.make(set.recipe)),
      );
    }
  }

  /** Reads the real data as `prepareData` would, and writes nothing. */
  checkData(cells: readonly Needs[]): void {
    const maker = this.checkedMaker(cells);
    for (const set of this.uncached(cells).filter(isReal)) atPlace(set, () => maker.make(set.recipe));
  }

  /** Removes what other versions of the code have cached, and files that a killed run left half written. */
  tidyCache(): void {
    const filesIn = (folder: string): string[] =>
      existsSync(folder) ? readdirSync(folder).map((name) => resolve(folder, name)) : [];
    const isAbandoned = (path: string): boolean =>
      (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < Date.now() - DAY_MS;
    const outdated = filesIn(join(this.out, "_cache")).filter(
      (path) => /[0-9a-f]{24}$/.test(path) && path !== this.cache.folder,
    );
    const drafts = filesIn(this.cache.folder).filter((path) => path.endsWith(".tmp") && isAbandoned(path));
    for (const path of [...outdated, ...drafts]) rmSync(path, { recursive: true, force: true });
  }

  /** It writes nothing, since a dry run asks too. */
  private checksumOf(set: PlannedData): string {
    if (!this.checksums.has(set.key)) {
      const { sha256 } = this.cache.hasData(set.key)
        ? this.cache.readData(set.key).summary
        : summaryOf(atPlace(set, () => this.quietMaker.make(set.recipe)));
      this.checksums.set(set.key, sha256);
    }
    return this.checksums.get(set.key) as string;
  }

  /** Has read the files of the cells that have new data, and has checked that each cell's sets fit together. */
  private checkedMaker(cells: readonly Needs[]): DataMaker {
    const maker = new DataMaker(this.listener);
    const lacking = new Set(this.uncached(cells).map(({ key }) => key));
    const combinations = distinctBy(cells, ({ data }) => data.map(({ key }) => key).join())
      .map(({ data }) => data)
      .filter((sets) => sets.some(isReal) && sets.some(({ key }) => lacking.has(key)));
    const doubts = combinations.flatMap((sets) => {
      // Each alone first, so that a fault in a file is told with its own place.
      for (const set of sets) atPlace(set, () => doubtsAboutSets([set], maker));
      return atPlace(sets[0], () => doubtsAboutSets(sets, maker));
    });
    for (const doubt of distinct(doubts)) this.listener.warn(doubt);
    return maker;
  }

  private uncached(cells: readonly Needs[]): PlannedData[] {
    const sets = distinctBy(
      cells.flatMap(({ data }) => data),
      ({ key }) => key,
    );
    return sets.filter(({ key }) => !this.cache.hasData(key));
  }
}

function isReal({ recipe }: PlannedData): boolean {
  return sourcesOf(recipe).some(({ step }) => !step.startsWith("generate"));
}

function atPlace<Result>({ place }: PlannedData, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(`${place}: ${cause.message}`) : cause;
  }
}
