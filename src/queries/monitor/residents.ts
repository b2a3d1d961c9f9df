import { grown } from "../../support/arrays.js";

/** The cell of a user that the server does not have. */
export const ABSENT = -2;
export const END = -1;

/** The users of each cell, and of NO_CELL, as doubly linked lists. */
export class Residents {
  private readonly heads: Int32Array;
  private cells: Int32Array = new Int32Array(0);
  private after: Int32Array = new Int32Array(0);
  private before: Int32Array = new Int32Array(0);

  constructor(cellCount: number) {
    this.heads = new Int32Array(cellCount + 1).fill(END);
  }

  cellOf(user: number): number {
    return user < this.cells.length ? this.cells[user] : ABSENT;
  }

  first(cell: number): number {
    return this.heads[cell + 1];
  }

  next(user: number): number {
    return this.after[user];
  }

  move(user: number, cell: number): void {
    const old = this.cellOf(user);
    if (old === cell) return;
    if (user >= this.cells.length) this.reserve(2 * user + 1);
    const { heads, after, before } = this;
    if (old !== ABSENT) {
      if (before[user] === END) heads[old + 1] = after[user];
      else after[before[user]] = after[user];
      if (after[user] !== END) before[after[user]] = before[user];
    }
    this.cells[user] = cell;
    if (cell === ABSENT) return;
    before[user] = END;
    after[user] = heads[cell + 1];
    if (after[user] !== END) before[after[user]] = user;
    heads[cell + 1] = user;
  }

  private reserve(users: number): void {
    this.cells = grown(this.cells, users).fill(ABSENT, this.cells.length);
    this.after = grown(this.after, users);
    this.before = grown(this.before, users);
  }
}
