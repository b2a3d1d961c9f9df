// Walks along one line of a zone, and counts the pruners of each place where other lines cross it.
import { grown, IntList } from "../../support/arrays.js";
import { sortByKey } from "../../support/sorting.js";
import { CROSSING_WIDTH, type ZoneLines } from "./zone-lines.js";

export interface CrossingVisitor {
  /**
   * Takes the place where `line` meets `other`, and any more lines. Its rounded form is in `crossings`, in the place of
   * `other`. `alongside` is the weight of all the lines through it but the heaviest.
   */
  takeCrossing(line: number, other: number, crossings: Float64Array, pruners: number, alongside: number): void;
}

export class LineSweep {
  private line = 0;
  /** By line: its crossing, how far along that lies, and whether it prunes what comes after (1) or before (-1). */
  private crossings: Float64Array = new Float64Array(0);
  private places: Float64Array = new Float64Array(0);
  private turns: Int32Array = new Int32Array(0);
  private keys: Float64Array = new Float64Array(0);
  private readonly order = new IntList();
  private readonly parallel = new IntList();

  constructor(private readonly zone: ZoneLines) {}

  /** Visits each place with fewer than k pruners, once. */
  run(line: number, k: number, visitor: CrossingVisitor): void {
    const { order, parallel, zone } = this;
    const { lines } = zone;
    this.line = line;
    this.sortCrossings();
    if (order.length === 0) return;
    const { turns } = this;

    let pruners = 0;
    let ownWeight = 0;
    let ownHeaviest = 0;
    for (let i = 0; i < order.length; i++) if (turns[order.items[i]] < 0) pruners += lines[order.items[i]].weight;
    for (let i = 0; i < parallel.length; i++) {
      const { weight } = lines[parallel.items[i]];
      const side = zone.sideOfCrossing(line, order.items[0], parallel.items[i]);
      if (side < 0) pruners += weight;
      if (side !== 0) continue;
      ownWeight += weight;
      ownHeaviest = Math.max(ownHeaviest, weight);
    }

    for (let i = 0; i < order.length; ) {
      let best = order.items[i];
      let through = ownWeight;
      let heaviest = ownHeaviest;
      let starting = 0;
      do {
        const other = order.items[i++];
        const { weight } = lines[other];
        if (turns[other] < 0) pruners -= weight;
        else starting += weight;
        through += weight;
        heaviest = Math.max(heaviest, weight);
        if (this.errorOf(other) < this.errorOf(best)) best = other;
      } while (i < order.length && this.compare(order.items[i - 1], order.items[i]) === 0);
      if (pruners < k) visitor.takeCrossing(line, best, this.crossings, pruners, through - heaviest);
      pruners += starting;
    }
  }

  private sortCrossings(): void {
    const { line, order, parallel, zone } = this;
    this.reserve(zone.count);
    const { crossings, keys, places, turns } = this;
    const { a, b } = zone.lines[line];
    order.clear();
    parallel.clear();
    for (let other = 0; other < zone.count; other++) {
      turns[other] = other === line ? 0 : zone.turn(line, other);
      if (turns[other] === 0) {
        parallel.push(other);
        continue;
      }
      zone.cross(line, other, crossings, CROSSING_WIDTH * other);
      places[other] = a * crossings[CROSSING_WIDTH * other + 1] - b * crossings[CROSSING_WIDTH * other];
      keys[order.length] = places[other];
      order.push(other);
    }
    // The rounded order is nearly always the true one, and is much quicker to find.
    sortByKey(keys, order.items, 0, order.length);
    let sorted = 1;
    while (sorted < order.length && this.compare(order.items[sorted - 1], order.items[sorted]) <= 0) sorted++;
    if (sorted < order.length) order.view().sort((first, second) => this.compare(first, second));
  }

  /** The exact order of two crossings along the line. */
  private compare(first: number, second: number): number {
    const gap = this.places[first] - this.places[second];
    if (Math.abs(gap) > this.zone.lines[this.line].doubtAt(this.errorOf(first) + this.errorOf(second)))
      return gap > 0 ? 1 : -1;
    return -this.turns[second] * this.zone.sideOfCrossing(this.line, first, second);
  }

  private errorOf(other: number): number {
    return this.crossings[CROSSING_WIDTH * other + 2];
  }

  private reserve(lines: number): void {
    if (lines <= this.turns.length) return;
    this.crossings = grown(this.crossings, 2 * CROSSING_WIDTH * lines);
    this.places = grown(this.places, 2 * lines);
    this.turns = grown(this.turns, 2 * lines);
    this.keys = grown(this.keys, 2 * lines);
  }
}
