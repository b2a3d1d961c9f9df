import { grown } from "../../support/arrays.js";

/** The lists PL of SJB, end to end: entries of the object tree, with their least and greatest distance to the list's owner. */
export class JoinLists {
  entries: Int32Array = new Int32Array(64);
  nears: Float64Array = new Float64Array(64);
  fars: Float64Array = new Float64Array(64);
  length = 0;
  /** Of the newest list: where it starts, and equation 3 of Lu and Yiu. */
  start = 0;
  upperBound = Infinity;
  private offered = 0;

  clear(): void {
    this.length = 0;
    this.begin();
  }

  begin(): void {
    this.start = this.length;
    this.upperBound = Infinity;
    this.offered = 0;
  }

  /** Most entries fall to rule 2 by the bound so far, and need not be stored. */
  add(entry: number, near: number, far: number): void {
    this.offered++;
    if (near > this.upperBound) return;
    if (far < this.upperBound) this.upperBound = far;
    if (this.length + 1 >= this.entries.length) this.grow();
    this.entries[this.length] = entry;
    this.nears[this.length] = near;
    this.fars[this.length++] = far;
  }

  /** Applies rule 2 to the newest list, puts its nearest entry first, and returns how many entries it lost. */
  finish(): number {
    const { nears, start, length } = this;
    let nearest = start;
    for (let i = start + 1; i < length; i++) if (nears[i] < nears[nearest]) nearest = i;
    this.move(length, start);
    this.move(start, nearest);
    this.move(nearest, length);
    this.length = start + 1;
    for (let i = start + 1; i < length; i++) if (nears[i] <= this.upperBound) this.move(this.length++, i);
    return this.offered - (this.length - start);
  }

  private move(to: number, from: number): void {
    this.entries[to] = this.entries[from];
    this.nears[to] = this.nears[from];
    this.fars[to] = this.fars[from];
  }

  private grow(): void {
    const room = 2 * this.entries.length;
    this.entries = grown(this.entries, room);
    this.nears = grown(this.nears, room);
    this.fars = grown(this.fars, room);
  }
}
