import { FloatList } from "./arrays.js";

/** How many of some ascending values lie below a bound. */
function rankIn({ items, length }: FloatList, bound: number): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

const LEAST_MERGED = 512;

/** A growing bag of numbers that counts those below a bound. New ones wait in a short list, so adding moves few. */
export class RankCounter {
  private readonly settled = new FloatList();
  private readonly recent = new FloatList();

  clear(): void {
    this.settled.clear();
    this.recent.clear();
  }

  countBelow(bound: number): number {
    return rankIn(this.settled, bound) + rankIn(this.recent, bound);
  }

  add(value: number): void {
    const { recent } = this;
    const place = rankIn(recent, value);
    recent.push(value);
    recent.items.copyWithin(place + 1, place, recent.length - 1);
    recent.items[place] = value;
    if (recent.length >= LEAST_MERGED + 4 * Math.sqrt(this.settled.length)) this.merge();
  }

  private merge(): void {
    const { settled, recent } = this;
    let old = settled.length - 1;
    for (let i = 0; i < recent.length; i++) settled.push(0);
    for (let to = settled.length - 1; recent.length > 0; to--) {
      const takesOld = old >= 0 && settled.items[old] > recent.items[recent.length - 1];
      settled.items[to] = takesOld ? settled.items[old--] : recent.items[--recent.length];
    }
  }
}
