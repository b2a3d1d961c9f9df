// Verdicts counted by paper, for the page and the terminal.
import type { RunRecord } from "../experiment/results/format.js";
import { groupBy } from "../support/collections.js";
import { type Judgement, VERDICTS, verdictOnAll } from "./claims/judge.js";

export interface Judged {
  run: RunRecord;
  judgements: Judgement[];
}

export const OTHER_EXPERIMENTS = "Other experiments";
export const QUICK_VERDICTS = "The verdicts of a quick run are not at paper scale, and say nothing about the papers.";

/** The papers in their order, and then whatever names none. */
export function byPaper<Item extends Judged>(items: readonly Item[]): [paper: string, items: Item[]][] {
  const groups = groupBy(items, ({ run }) => run.config.source?.paper ?? OTHER_EXPERIMENTS);
  return [...groups].sort(([a], [b]) => Number(a === OTHER_EXPERIMENTS) - Number(b === OTHER_EXPERIMENTS));
}

/** How many claims got each of `VERDICTS`. A paper's sentence that is scored in several figures counts once. */
export function verdictCounts(items: readonly Judged[]): number[] {
  const scored = items.flatMap(({ run, judgements }) =>
    judgements.map((judgement) => ({ ...judgement, paper: run.config.source?.paper })),
  );
  const sentences = groupBy(scored, (one) =>
    one.paper && one.section ? [one.paper, one.section, one.claim].join() : one,
  );
  const verdicts = [...sentences.values()].map((alike) => verdictOnAll(alike.map(({ verdict }) => verdict)));
  return VERDICTS.map((verdict) => verdicts.filter((other) => other === verdict).length);
}
