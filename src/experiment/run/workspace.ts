import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { DataMaker } from "../../data/data-maker.js";
import type { Dataset } from "../../data/dataset.js";
import { sourcesOf } from "../../data/recipe.js";
import { distinctBy } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { Cache } from "../cell/cache.js";
import { codeFingerprint } from "../cell/code-fingerprint.js";
import type { PlannedData } from "../plan/plan.js";
import { CellStore } from "./cell-store.js";

const DAY_MS = 24 * 3600 * 1000;

/** The working files in a results folder: `_cells` holds the measurements, and `_cache` what they are made from. */
export class Workspace {
  readonly cells: CellStore;
  readonly cache: Cache;

  constructor(
    readonly out: string,
    private readonly warn: (message: string) => void,
  ) {
    this.cells = new CellStore(join(out, "_cells"));
    this.cache = new Cache(resolve(out, "_cache", codeFingerprint()));
  }

  /** Builds the data sets that the cache lacks. Real data goes first, since only that can turn out to be bad. */
  prepareData(data: readonly PlannedData[]): void {
    const maker = new DataMaker(this.warn);
    for (const set of this.uncached(data).sort((a, b) => Number(isReal(b)) - Number(isReal(a)))) {
      this.cache.writeData(set.key, make(set, maker));
    }
  }

  /** Reads the real data as `prepareData` would, and writes nothing. */
  checkData(data: readonly PlannedData[]): void {
    const maker = new DataMaker(this.warn);
    for (const set of this.uncached(data).filter(isReal)) make(set, maker);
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

  private uncached(data: readonly PlannedData[]): PlannedData[] {
    return distinctBy(data, ({ key }) => key).filter(({ key }) => !this.cache.hasData(key));
  }
}

function isReal({ recipe }: PlannedData): boolean {
  return sourcesOf(recipe).some(({ step }) => !step.startsWith("generate"));
}

function make({ recipe, place }: PlannedData, maker: DataMaker): Dataset {
  try {
    return maker.make(recipe);
  } catch (cause) {
    throw cause instanceof InputError ? new InputError(`${place}: ${cause.message}`) : cause;
  }
}
