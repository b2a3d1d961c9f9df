import type { IntList } from "../../support/arrays.js";

/** The answer at a timestamp is a list of events, each a query, a user and one of these. */
export const LEAVE = 0;
export const ENTER = 1;
export const EVENT_WIDTH = 3;

export function addEvent(events: IntList, query: number, user: number, kind: number): void {
  events.push(query);
  events.push(user);
  events.push(kind);
}

/** Each user's qList: the queries whose answer holds it, in ascending order. Every change is reported as an event. */
export class Memberships {
  /** Most users are in no answer, and have no list. */
  private readonly lists = new Map<number, number[]>();

  /** Gives a user a new list, which this may reorder. */
  replace(user: number, queries: IntList, events: IntList): void {
    const old = this.lists.get(user);
    if (!old && queries.length === 0) return;
    const list = old ?? [];
    const fresh = queries.length > 1 ? queries.view().sort() : queries.items;
    for (let i = 0, j = 0; i < list.length || j < queries.length; ) {
      if (j === queries.length || (i < list.length && list[i] < fresh[j])) addEvent(events, list[i++], user, LEAVE);
      else if (i === list.length || fresh[j] < list[i]) addEvent(events, fresh[j++], user, ENTER);
      else {
        i++;
        j++;
      }
    }
    list.length = queries.length;
    for (let j = 0; j < queries.length; j++) list[j] = fresh[j];
    if (queries.length > 0) this.lists.set(user, list);
    else this.lists.delete(user);
  }

  add(user: number, query: number, events: IntList): void {
    const list = this.lists.get(user) ?? [];
    list.splice(list.findLastIndex((other) => other < query) + 1, 0, query);
    this.lists.set(user, list);
    addEvent(events, query, user, ENTER);
  }

  keepOnly(queries: ReadonlySet<number>, events: IntList): void {
    for (const [user, list] of this.lists)
      for (const query of list.filter((own) => !queries.has(own))) this.remove(user, query, events);
  }

  /** Does nothing if the user is not in that query's answer. */
  remove(user: number, query: number, events: IntList): void {
    const list = this.lists.get(user);
    const place = list?.indexOf(query) ?? -1;
    if (!list || place < 0) return;
    list.splice(place, 1);
    if (list.length === 0) this.lists.delete(user);
    addEvent(events, query, user, LEAVE);
  }
}
