import { statSync } from "node:fs";
import { InputError } from "../support/errors.js";

export const DEFAULT_DATA_DIR = "datasets";

/** A folder that was named must exist, or every data set would quietly become its stand-in. */
export function existingDataDir(named: string | undefined): string {
  if (named && !statSync(named, { throwIfNoEntry: false })?.isDirectory()) {
    throw new InputError(`The data folder ${named} does not exist. Check --data-dir and RFN_BENCH_DATA.`);
  }
  return named || DEFAULT_DATA_DIR;
}
