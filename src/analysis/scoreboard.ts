// Outcomes counted by paper, for the report and the terminal.
import type { RunRecord } from "../experiment/results/format.js";
import { groupBy } from "../support/collections.js";
import { OUTCOMES } from "./claims/condition.js";
import type { ClaimRow } from "./claims/tables.js";
import { sentenceKey } from "./selection.js";

export interface Judged {
  run: RunRecord;
  claims: ClaimRow[];
}

export const OTHER_EXPERIMENTS = "Other experiments";
export const QUICK_OUTCOMES = "The outcomes of a quick run are not at paper scale, and say nothing about the papers.";

/** The papers in their order, and then whatever names none. */
export function byPaper<Item extends Judged>(items: readonly Item[]): [paper: string, items: Item[]][] {
  const groups = groupBy(items, ({ run }) => run.config.source?.paper ?? OTHER_EXPERIMENTS);
  return [...groups].sort(([a], [b]) => Number(a === OTHER_EXPERIMENTS) - Number(b === OTHER_EXPERIMENTS));
}

/** A claim with each figure that scores it. All of them have the same outcome. */
export type Sentence<Item> = ClaimRow & { scored: { item: Item; row: ClaimRow }[] };

export function sentencesOf<Item extends Judged>(items: readonly Item[]): Sentence<Item>[] {
  const all = items.flatMap((item) => item.claims.map((row) => ({ item, row })));
  const sentences = groupBy(all, ({ item, row }) => sentenceKey(item.run, row.claim, row.section) ?? row);
  return [...sentences.values()].map((scored) => ({ ...scored[0].row, scored }));
}

/** The sentences that an abstract or conclusion rests on, in the order of `OUTCOMES`. */
export function headlinesOf<Item extends Judged>(items: readonly Item[]): Sentence<Item>[] {
  return sentencesOf(items)
    .filter(({ headline }) => headline)
    .sort((a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome));
}

export interface Tally {
  /** Claims that were measured on a stand-in say less about the paper, so they are counted apart. */
  isOnStandIn: boolean;
  /** How many sentences got each of `OUTCOMES`. */
  counts: number[];
}

export function talliesOf(items: readonly Judged[]): Tally[] {
  const sentences = sentencesOf(items);
  return [false, true].flatMap((isOnStandIn) => {
    const own = sentences.filter(({ stand_in }) => (stand_in !== "") === isOnStandIn);
    const counts = OUTCOMES.map((outcome) => own.filter((sentence) => sentence.outcome === outcome).length);
    return own.length > 0 ? { isOnStandIn, counts } : [];
  });
}
