import { InputError } from "../../support/errors.js";
import type { Cell } from "./plan.js";

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count))
    throw new InputError(`--shard: "${text}" must be I/N with I from 1 to N, as in 2/4.`);
  return { index, count };
}

/** Names a batch of cells that must run on one machine. */
export function batchKeyOf(batch: readonly Cell[]): string {
  return batch.map(({ key }) => key).sort()[0];
}

/** Batches are dealt in the order of their keys, which is the same on every machine and mixes slow and fast ones. */
export function batchesOfShard(batches: readonly Cell[][], { index, count }: Shard): Cell[][] {
  const keys = batches.map(batchKeyOf).sort();
  const own = new Set(keys.filter((_, place) => place % count === index - 1));
  return batches.filter((batch) => own.has(batchKeyOf(batch)));
}
