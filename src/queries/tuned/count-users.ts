// The size of every site's answer, from the users' side: each user adds one to the sites that it is near enough to.
import { countOf, type Points } from "../../geometry/points.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { type KdArrays, kdTreesOf } from "../../index/kd-parts.js";
import { IntList } from "../../support/arrays.js";
import { ALONE, type Job, sharedInts, type Team } from "../../support/team.js";
import { NearSites } from "./near-sites.js";

const LEAF_SIZE = 16;
/** Users need only be near the one before them. */
const USERS_PER_LEAF = 6;
const USERS_PER_TASK = 1 << 14;
/** With fewer points, a thread takes longer to start than it saves. */
const LEAST_SHARED = 200_000;

interface Counting {
  sites: KdArrays;
  /** In spatial order. */
  users: Points;
  k: number;
  x: number;
  isMonochromatic: boolean;
  /** By record. */
  counts: Int32Array;
}

export const COUNT_USERS: Job<Counting, void> = {
  name: "count users",
  start({ sites, users, k, x, isMonochromatic, counts }) {
    const near = new NearSites(sites, LEAF_SIZE, k, new Relaxation(x));
    const { points } = sites;
    // Atomic additions are slow, so a task makes one for each site.
    const own = new Int32Array(counts.length);
    const touched = new IntList();
    const add = (at: number): void => {
      if (isMonochromatic && near.arePiledAt(users[at], users[at + 1])) return;
      near.find(users, at);
      const { records, length } = near;
      for (let i = 0; i < length; i++) {
        const record = records[i];
        if (isMonochromatic && points[2 * record] === users[at] && points[2 * record + 1] === users[at + 1]) continue;
        if (own[record]++ === 0) touched.push(record);
      }
    };
    return (task) => {
      const end = Math.min(users.length, 2 * (task + 1) * USERS_PER_TASK);
      for (let at = 2 * task * USERS_PER_TASK; at < end; at += 2) add(at);
      while (touched.length > 0) {
        const record = touched.pop();
        Atomics.add(counts, record, own[record]);
        own[record] = 0;
      }
    };
  },
};

/** By row. Without `users` the sites are their own users, and none counts for a site at its own place. */
export function countUsers(sites: Points, users: Points | undefined, k: number, x: number, offered: Team): Int32Array {
  const counts = new Int32Array(countOf(sites));
  if (counts.length < k) return counts.fill(users ? countOf(users) : 0);
  const team = counts.length + countOf(users ?? sites) < LEAST_SHARED ? ALONE : offered;
  const [tree, ordered = tree] = kdTreesOf(
    [
      { points: sites, leafSize: LEAF_SIZE, needsNodes: true },
      ...(users ? [{ points: users, leafSize: USERS_PER_LEAF, needsNodes: false }] : []),
    ],
    team,
  );
  const byRecord = sharedInts(team, counts.length);
  const counting = { sites: tree, users: ordered.points, k, x, isMonochromatic: !users, counts: byRecord };
  team.map(COUNT_USERS, counting, Math.ceil(ordered.rows.length / USERS_PER_TASK));
  for (let record = 0; record < counts.length; record++) counts[tree.rows[record]] = byRecord[record];
  return counts;
}
