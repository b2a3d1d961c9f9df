// Judges stored experiments, together with the others in their folder that score one of their sentences.
import { join, resolve } from "node:path";
import { judgeClaims, type StoredExperiment } from "../analysis/claims/judge.js";
import { CLAIMS_TABLE, claimRowsOf, writeClaims } from "../analysis/claims/tables.js";
import { sentenceKey } from "../analysis/selection.js";
import { hasTable, readCsv } from "../experiment/results/csv.js";
import { findResultFolders, readResults, readRunRecord } from "../experiment/results/read-results.js";
import { InputError } from "../support/errors.js";
import { currentPresentation, tableLackedByClaims } from "./stored-config.js";

/** A damaged folder is reported when the page is written. */
function unlessDamaged<Result>(read: () => Result[]): Result[] {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof InputError) return [];
    throw cause;
  }
}

/** The experiments, and those below `root` that share a sentence with one of them, and so on. */
export function withSharedSentences(experiments: StoredExperiment[], root: string): StoredExperiment[] {
  const keysOf = ({ results, presentation }: StoredExperiment): string[] =>
    presentation.claims.flatMap(({ text, section }) => sentenceKey(results.run, text, section) ?? []);
  if (experiments.flatMap(keysOf).length === 0) return experiments;
  const others = new Set(
    findResultFolders(root)
      .filter((folder) => !experiments.some(({ results }) => resolve(results.folder) === resolve(folder)))
      .flatMap((folder) =>
        unlessDamaged(() => {
          const run = readRunRecord(folder);
          const claims = hasTable(join(folder, CLAIMS_TABLE)) ? readCsv(join(folder, CLAIMS_TABLE)) : [];
          return [{ folder, keys: claims.map(({ claim, section }) => sentenceKey(run, claim, section)) }];
        }),
      ),
  );
  const all = [...experiments];
  for (const experiment of all) {
    const keys = keysOf(experiment);
    for (const other of [...others].filter((one) => keys.some((key) => one.keys.includes(key)))) {
      others.delete(other);
      const found = unlessDamaged(() => {
        const results = readResults(other.folder);
        const stored = { results, presentation: currentPresentation(results, () => {}) };
        return tableLackedByClaims(stored) ? [] : [stored];
      });
      all.push(...found);
    }
  }
  // The parts of a sentence keep their numbers, whichever of its figures ran last.
  return all.sort((a, b) => a.results.run.experiment.localeCompare(b.results.run.experiment, "en", { numeric: true }));
}

/** Writes claims.csv and its evidence for each of them, so that a sentence has one outcome everywhere. */
export function writeOutcomes(experiments: StoredExperiment[], root: string): void {
  const all = withSharedSentences(experiments, root);
  const sentences = judgeClaims(all);
  for (const experiment of all) writeClaims(experiment.results.folder, claimRowsOf(experiment, sentences));
}
