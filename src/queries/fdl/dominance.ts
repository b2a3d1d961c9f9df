import type { IntList } from "../../support/arrays.js";

/** A query is a design competence: a value for each attribute, lower being better. */
export interface Competence {
  values: Float64Array;
}

/** True when the attributes of `row` are no worse than the competence anywhere, and better somewhere. */
export function dominates(attributes: Float64Array, row: number, { values }: Competence): boolean {
  let isBetter = false;
  for (let i = 0, at = values.length * row; i < values.length; i++, at++) {
    if (attributes[at] > values[i]) return false;
    if (attributes[at] < values[i]) isBetter = true;
  }
  return isBetter;
}

/** An answer lists its rows best first. Each is a location, its nearest dominator, and the bits of their distance. */
export const RANK_WIDTH = 4;

const distanceBits = new Float64Array(1);
const distanceWords = new Int32Array(distanceBits.buffer);

export function addRank(answer: IntList, location: number, dominator: number, distance: number): void {
  distanceBits[0] = distance;
  answer.push(location);
  answer.push(dominator);
  answer.push(distanceWords[0]);
  answer.push(distanceWords[1]);
}

export function ranksIn(answer: Int32Array): { location: number; dominator: number; distance: number }[] {
  return Array.from({ length: answer.length / RANK_WIDTH }, (_, rank) => {
    const [location, dominator, ...words] = answer.subarray(RANK_WIDTH * rank, RANK_WIDTH * (rank + 1));
    distanceWords.set(words);
    return { location, dominator, distance: distanceBits[0] };
  });
}

/** Which way a query type ranks: a queue that gives its least key first takes distances times this. */
export const DIRECTION = { fdl: -1, ndl: 1 } as const;
export type DominatedQuery = keyof typeof DIRECTION;
export const DOMINATED_QUERIES = Object.keys(DIRECTION) as DominatedQuery[];
