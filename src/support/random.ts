import seedrandom from "seedrandom";
import { log } from "./portable-math.js";

/** Returns numbers that are uniform in [0, 1). */
export type Random = () => number;

/** A faster generator of 32-bit numbers, seeded from a stream, for loops that draw many millions. */
export function fastStream(random: Random): Random {
  return seedrandom.alea(String(random()));
}

export function randomBelow(random: Random, limit: number): number {
  return Math.floor(random() * limit);
}

/** A standard normal number, by Marsaglia's polar method, which needs no trigonometry. */
export function randomNormal(random: Random): number {
  for (;;) {
    const u = 2 * random() - 1;
    const v = 2 * random() - 1;
    const square = u * u + v * v;
    if (square > 0 && square < 1) return u * Math.sqrt((-2 * log(square)) / square);
  }
}

/** The numbers below `total`, of which the first `drawn` are a uniform sample without replacement. */
export function randomOrder(random: Random, total: number, drawn: number): Int32Array {
  const order = new Int32Array(total).map((_, i) => i);
  for (let i = 0; i < drawn; i++) {
    const j = i + randomBelow(random, total - i);
    const held = order[i];
    order[i] = order[j];
    order[j] = held;
  }
  return order;
}
