// The size of every site's answer, from the users' side: each user adds one to the sites that it is near enough to.
import { countOf, type Points } from "../../geometry/points.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { type KdArrays, kdTreesOf } from "../../index/kd-parts.js";
import { IntList } from "../../support/arrays.js";
import { ALONE, type Job, sharedInts, type Team } from "../../support/team.js";
import { GroupSites } from "./group-sites.js";
import { NearSites } from "./near-sites.js";

const LEAF_SIZE = 32;
const NODES_PER_TASK = 1 << 11;
/** With fewer points, a thread takes longer to start than it saves. */
const LEAST_SHARED = 200_000;

interface Counting {
  sites: KdArrays;
  users: KdArrays;
  k: number;
  x: number;
  isMonochromatic: boolean;
  /** By record. */
  counts: Int32Array;
}

/** Counts a leaf of users at a time, and searches for a single user only where that fails. */
class Counter {
  private readonly group: GroupSites;
  private readonly near: NearSites;
  /** Atomic additions are slow, so a task makes one for each site. */
  private readonly own: Int32Array;
  private readonly touched = new IntList();
  /** The mean squared reach in the leaf before, and the multiple of it that nearly all users stay within. */
  private usualReach = 0.5;
  private readonly allowance: number;

  constructor(private readonly counting: Counting) {
    const { sites, k, x, counts } = counting;
    const relaxation = new Relaxation(x);
    this.group = new GroupSites(sites, LEAF_SIZE, k, relaxation);
    this.near = new NearSites(sites, LEAF_SIZE, k, relaxation);
    this.own = new Int32Array(counts.length);
    this.allowance = 1 + 2 / Math.sqrt(k);
  }

  perform(task: number): void {
    const { own, touched } = this;
    const { users, counts } = this.counting;
    const end = Math.min(users.after.length, (task + 1) * NODES_PER_TASK);
    for (let node = task * NODES_PER_TASK; node < end; node++) if (users.after[node] === node + 1) this.addLeaf(node);
    while (touched.length > 0) {
      const record = touched.pop();
      Atomics.add(counts, record, own[record]);
      own[record] = 0;
    }
  }

  private addLeaf(leaf: number): void {
    const { group } = this;
    const { users, isMonochromatic } = this.counting;
    group.gather(users.boxes, 4 * leaf, Math.sqrt(this.allowance * this.usualReach));
    const from = users.from[leaf];
    const to = users.from[leaf + 1];
    let reaches = 0;
    for (let user = from; user < to; user++) {
      if (!group.settle(users.points, 2 * user)) {
        reaches += this.addAlone(2 * user);
        continue;
      }
      reaches += group.reach;
      // It has counted for itself. A second site at its place would have left a doubt.
      if (isMonochromatic) this.add(user, -1);
    }
    this.usualReach = reaches / (to - from);
    for (let i = 0; i < group.length; i++) this.add(group.records[i], group.tallies[i]);
  }

  /** Returns the user's squared reach. */
  private addAlone(at: number): number {
    const { near } = this;
    const { sites, users, isMonochromatic } = this.counting;
    const x = users.points[at];
    const y = users.points[at + 1];
    if (isMonochromatic && near.arePiledAt(x, y)) return 0;
    near.find(users.points, at);
    for (let i = 0; i < near.length; i++) {
      const record = near.records[i];
      if (!isMonochromatic || sites.points[2 * record] !== x || sites.points[2 * record + 1] !== y) this.add(record, 1);
    }
    return near.reach;
  }

  private add(record: number, users: number): void {
    if (this.own[record] === 0 && users !== 0) this.touched.push(record);
    this.own[record] += users;
  }
}

export const COUNT_USERS: Job<Counting, void> = {
  name: "count users",
  start(counting) {
    const counter = new Counter(counting);
    return (task) => counter.perform(task);
  },
};

/** By row. Without `users` the sites are their own users, and none counts for a site at its own place. */
export function countUsers(sites: Points, users: Points | undefined, k: number, x: number, offered: Team): Int32Array {
  const counts = new Int32Array(countOf(sites));
  if (counts.length < k) return counts.fill(users ? countOf(users) : 0);
  const team = counts.length + countOf(users ?? sites) < LEAST_SHARED ? ALONE : offered;
  const [tree, ordered = tree] = kdTreesOf(users ? [sites, users] : [sites], LEAF_SIZE, team);
  const byRecord = sharedInts(team, counts.length);
  const counting = { sites: tree, users: ordered, k, x, isMonochromatic: !users, counts: byRecord };
  team.map(COUNT_USERS, counting, Math.ceil(ordered.after.length / NODES_PER_TASK));
  for (let record = 0; record < counts.length; record++) counts[tree.rows[record]] = byRecord[record];
  return counts;
}
