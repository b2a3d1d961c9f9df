// The server of Hidayat et al. (2018), section 4.4, for any partition of the space. It knows of a user only the last
// position it was told, and the safe zone it gave: a circle around that position, cut by the user's cell.
import { boxHolds } from "../../geometry/box.js";
import type { Points } from "../../geometry/points.js";
import type { Relaxation } from "../../geometry/relaxation.js";
import { Marks } from "../../index/marks.js";
import { NearestSearch } from "../../index/nearest-search.js";
import { grown, IntList } from "../../support/arrays.js";
import { isInCircle, type MonitoringServer } from "./clients.js";
import { Memberships } from "./memberships.js";
import { NO_CELL, type Partition, Standing } from "./partition.js";
import { ABSENT, END, Residents } from "./residents.js";

const ROUNDING = 2 ** -46;

export class Server implements MonitoringServer {
  /** For each user: the centre of its safe zone, and the radius. */
  private zones: Float64Array = new Float64Array(0);
  private readonly residents: Residents;
  /** For each cell, a query and its handle in turn: the paper's sigList, or its q-list and c-list. */
  private readonly cellLists: (number[] | undefined)[];
  /** For each active query, the cells that list it. */
  private readonly queries = new Map<number, number[]>();
  private queryPlaces: Float64Array = new Float64Array(0);
  private readonly memberships = new Memberships();
  /** The users whose position is on its way, and whose zones no longer count. */
  private readonly expected = new Marks();
  private readonly search: NearestSearch;
  private readonly standing = new Standing();
  private readonly holding = new IntList();

  constructor(
    private readonly partition: Partition,
    private readonly relaxation: Relaxation,
  ) {
    this.residents = new Residents(partition.cellCount);
    this.cellLists = Array.from({ length: partition.cellCount }, () => undefined);
    this.search = new NearestSearch(partition.facilities);
  }

  isInSafeZone(user: number, x: number, y: number): boolean {
    const cell = this.residents.cellOf(user);
    if (cell === ABSENT) return false;
    const dx = x - this.zones[3 * user];
    const dy = y - this.zones[3 * user + 1];
    if (dx === 0 && dy === 0) return true;
    return isInCircle(dx, dy, this.zones[3 * user + 2]) && (cell === NO_CELL || this.partition.holds(cell, x, y));
  }

  endQueries(queries: IntList, events: IntList): void {
    for (const query of queries.view()) this.removeQuery(query, events);
  }

  startQueries(queries: IntList, places: Points, senders: IntList, events: IntList): void {
    this.expected.clear();
    for (let i = 0; i < senders.length; i++) this.expected.add(senders.items[i]);
    for (const query of queries.view()) this.addQuery(query, places[2 * query], places[2 * query + 1], senders, events);
  }

  /**
   * Algorithm 3, corrected. The paper judges each user by its position, which the server does not have. Where the new
   * query cuts through a safe zone, that user is added to `toAsk`, and gets a new zone when it answers.
   */
  private addQuery(query: number, qx: number, qy: number, toAsk: IntList, events: IntList): void {
    const cells: number[] = [];
    this.queries.set(query, cells);
    if (2 * query >= this.queryPlaces.length) this.queryPlaces = grown(this.queryPlaces, 4 * query + 2);
    this.queryPlaces[2 * query] = qx;
    this.queryPlaces[2 * query + 1] = qy;
    const judgeUsersOf = (cell: number, handle: number): void => {
      for (let user = this.residents.first(cell); user !== END; user = this.residents.next(user)) {
        if (this.expected.has(user)) continue;
        const x = this.zones[3 * user];
        const y = this.zones[3 * user + 1];
        if (cell === NO_CELL) this.judgeOutside(query, x, y, this.search.nearest(x, y));
        else this.partition.judge(query, qx, qy, handle, x, y, this.standing);
        if (this.standing.radius < this.zones[3 * user + 2]) {
          this.expected.add(user);
          toAsk.push(user);
        } else if (this.standing.isAnswer) {
          this.memberships.add(user, query, events);
        }
      }
    };
    this.partition.register(query, qx, qy, (cell, handle) => {
      cells.push(cell);
      this.cellLists[cell] ??= [];
      this.cellLists[cell].push(query, handle);
      judgeUsersOf(cell, handle);
    });
    judgeUsersOf(NO_CELL, 0);
  }

  /** Section 4.4.3. Safe zones are left as they are, though some could grow. */
  private removeQuery(query: number, events: IntList): void {
    for (const cell of [NO_CELL, ...(this.queries.get(query) ?? [])]) {
      const list = this.cellLists[cell];
      list?.splice(
        list.findIndex((item, i) => i % 2 === 0 && item === query),
        2,
      );
      for (let user = this.residents.first(cell); user !== END; user = this.residents.next(user))
        this.memberships.remove(user, query, events);
    }
    this.queries.delete(query);
    this.partition.unregister(query);
  }

  removeUser(user: number, events: IntList): void {
    this.residents.move(user, ABSENT);
    this.holding.clear();
    this.memberships.replace(user, this.holding, events);
  }

  /** Algorithm 4, for a new user or one that has moved. Its line 7 is reversed here: the radius is the minimum. */
  updateUser(user: number, x: number, y: number, events: IntList): void {
    const { holding, partition, queryPlaces, standing } = this;
    if (3 * user >= this.zones.length) this.zones = grown(this.zones, 6 * user + 3);
    const cell = boxHolds(partition.frame, 0, x, y)
      ? partition.locate(x, y, Math.max(NO_CELL, this.residents.cellOf(user)))
      : NO_CELL;
    this.residents.move(user, cell);
    holding.clear();
    let radius = Infinity;
    if (cell === NO_CELL) {
      const nearest = this.search.nearest(x, y);
      for (const query of this.queries.keys()) {
        this.judgeOutside(query, x, y, nearest);
        if (standing.isAnswer) holding.push(query);
        radius = Math.min(radius, standing.radius);
      }
    } else {
      const list = this.cellLists[cell];
      for (let i = 0; list && i < list.length; i += 2) {
        const query = list[i];
        partition.judge(query, queryPlaces[2 * query], queryPlaces[2 * query + 1], list[i + 1], x, y, standing);
        if (standing.isAnswer) holding.push(query);
        radius = Math.min(radius, standing.radius);
      }
    }
    this.zones[3 * user] = x;
    this.zones[3 * user + 1] = y;
    this.zones[3 * user + 2] = radius;
    this.memberships.replace(user, holding, events);
  }

  /** With no cell, the nearest facility may change. But a step changes dist(u, q) - x · NNdist(u) by at most 1 + x times its length. */
  private judgeOutside(query: number, x: number, y: number, nearest: number): void {
    const { relaxation } = this;
    const fx = this.partition.facilities.boxes[4 * nearest];
    const fy = this.partition.facilities.boxes[4 * nearest + 1];
    const qx = this.queryPlaces[2 * query];
    const qy = this.queryPlaces[2 * query + 1];
    const toQuery = Math.hypot(qx - x, qy - y);
    const allowed = relaxation.x * Math.hypot(fx - x, fy - y);
    this.standing.isAnswer = !relaxation.prunes(fx, fy, x, y, qx, qy);
    this.standing.radius =
      Math.max(0, Math.abs(toQuery - allowed) - ROUNDING * (toQuery + allowed)) / (1 + relaxation.x) || 0;
  }
}
