// Findings counted by paper, for the page and the terminal.
import type { RunRecord } from "../experiment/results/format.js";
import { groupBy } from "../support/collections.js";
import { findingOfAll } from "./claims/finding.js";
import { FINDINGS, type Finding, type Judgement } from "./claims/judgement.js";

export interface Judged {
  run: RunRecord;
  judgements: Judgement[];
}

export const OTHER_EXPERIMENTS = "Other experiments";
export const QUICK_FINDINGS = "The findings of a quick run are not at paper scale, and say nothing about the papers.";

/** The papers in their order, and then whatever names none. */
export function byPaper<Item extends Judged>(items: readonly Item[]): [paper: string, items: Item[]][] {
  const groups = groupBy(items, ({ run }) => run.config.source?.paper ?? OTHER_EXPERIMENTS);
  return [...groups].sort(([a], [b]) => Number(a === OTHER_EXPERIMENTS) - Number(b === OTHER_EXPERIMENTS));
}

export interface Sentence<Item> {
  finding: Finding;
  scored: { item: Item; judgement: Judgement }[];
}

/** A paper's sentence that is scored in several figures counts once. */
export function sentencesOf<Item extends Judged>(items: readonly Item[]): Sentence<Item>[] {
  const all = items.flatMap((item) => item.judgements.map((judgement) => ({ item, judgement })));
  const sentences = groupBy(all, ({ item, judgement }) => {
    const paper = item.run.config.source?.paper;
    return paper && judgement.section ? [paper, judgement.section, judgement.claim].join() : judgement;
  });
  return [...sentences.values()].map((scored) => ({
    finding: findingOfAll(scored.map(({ judgement }) => judgement.finding)),
    scored,
  }));
}

/** How many sentences got each of `FINDINGS`. */
export function findingCounts(items: readonly Judged[]): number[] {
  const sentences = sentencesOf(items);
  return FINDINGS.map((finding) => sentences.filter((sentence) => sentence.finding === finding).length);
}
