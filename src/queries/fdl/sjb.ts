// The spatial-join-based algorithm: Lu and Yiu, section 3.3, and section 4.2 for NDL. Line numbers are of Algorithm 4.
import FlatQueue from "flatqueue";
import { FloatList, IntList } from "../../support/arrays.js";
import { type Context, defineAlgorithm, type Solver } from "../algorithm.js";
import { DOMINATED_QUERIES, FDL_PAPER } from "./definition.js";
import { addRank, type Competence, type DominatedQuery, dominates, RANK_WIDTH } from "./dominance.js";
import { DominanceBitmap } from "./dominance-bitmap.js";
import { DISTANCE_COUNTER, openSpace, rTreesOf } from "./space.js";

const COUNTERS = {
  ...DISTANCE_COUNTER,
  bitmap_pruned: "Entries pruned by the bitmap (rule 1)",
  locally_pruned: "Entries pruned locally (rule 2)",
  globally_pruned: "Entries pruned globally (rule 3)",
};

function prepare(
  query: DominatedQuery,
  { store, parameters, counters, enter }: Context<unknown, keyof typeof COUNTERS, "bitmap" | "join">,
): Solver<Competence> {
  const { objects, ruler, locationTree } = openSpace(store, parameters, counters);
  const locations = locationTree();
  const bitmap = new DominanceBitmap(objects);
  /** Holds slots of the location tree. The list PL of each is a range of `entries`, with its nearest entry first. */
  const heap = new FlatQueue<number>();
  const listStart = new Int32Array(locations.refs.length);
  const listEnd = new Int32Array(locations.refs.length);
  const entries = new IntList();
  const nears = new FloatList();
  const fars = new FloatList();

  function solve(competence: Competence, answer: IntList): void {
    if (!bitmap.compute(competence)) return; // line 2, and section 3.5
    enter("join");
    heap.clear();
    truncate(0);
    forEachQualifying(objects.root, competence, addUnmeasured);
    expandLocations(locations.root, 0, entries.length);

    let expandedObjects = false;
    while (heap.length > 0 && answer.length < RANK_WIDTH * parameters.top) {
      const slot = heap.pop() as number;
      const first = listStart[slot];
      const startsWithObject = objects.holdsPoint(entries.items[first]);
      if (locations.holdsPoint(slot) && startsWithObject) {
        // Lines 8 and 9. No other entry can be nearer than the first.
        if (nears.items[first] < Infinity)
          addRank(answer, locations.refs[slot], objects.refs[entries.items[first]], nears.items[first]);
      } else if (!locations.holdsPoint(slot) && (startsWithObject || expandedObjects)) {
        expandLocations(locations.refs[slot], first, listEnd[slot]);
        expandedObjects = false;
      } else {
        expandFirstEntry(slot, competence);
        expandedObjects = true;
      }
    }
    // Rule 3: what is still queued has a bound that the answer beats.
    counters.globally_pruned = heap.length;
  }

  /** Lines 15 to 18. */
  function expandLocations(node: number, from: number, to: number): void {
    for (let slot = locations.read(node), end = locations.end(node); slot < end; slot++) {
      const start = entries.length;
      ruler.aimAtEntry(locations, slot);
      for (let i = from; i < to; i++) addMeasured(entries.items[i]);
      pruneAndQueue(slot, start);
    }
  }

  /** Lines 20 to 26. */
  function expandFirstEntry(slot: number, competence: Competence): void {
    const first = listStart[slot];
    const start = entries.length;
    for (let i = first + 1; i < listEnd[slot]; i++) add(entries.items[i], nears.items[i], fars.items[i]);
    ruler.aimAtEntry(locations, slot);
    forEachQualifying(objects.refs[entries.items[first]], competence, addMeasured);
    pruneAndQueue(slot, start);
  }

  /** Rule 1. */
  function forEachQualifying(node: number, competence: Competence, take: (entry: number) => void): void {
    const isLeaf = objects.level(node) === 0;
    for (let entry = objects.read(node), end = objects.end(node); entry < end; entry++) {
      if (isLeaf ? dominates(objects.summaries, entry, competence) : bitmap.has(objects.refs[entry])) take(entry);
      else counters.bitmap_pruned++;
    }
  }

  /** Applies rule 2 to the list from `start` on, and queues its owner by equation 3, or for NDL by equation 8. */
  function pruneAndQueue(slot: number, start: number): void {
    let upperBound = Infinity;
    let nearest = start;
    for (let i = start; i < entries.length; i++) {
      upperBound = Math.min(upperBound, fars.items[i]);
      if (nears.items[i] < nears.items[nearest]) nearest = i;
    }
    add(entries.items[start], nears.items[start], fars.items[start]);
    move(start, nearest);
    move(nearest, entries.length - 1);
    let end = start + 1;
    for (let i = start + 1; i < entries.length - 1; i++) if (nears.items[i] <= upperBound) move(end++, i);
    counters.locally_pruned += entries.length - 1 - end;
    truncate(end);
    listStart[slot] = start;
    listEnd[slot] = end;
    heap.push(slot, query === "fdl" ? -upperBound : nears.items[start]);
  }

  function addMeasured(entry: number): void {
    ruler.measure(entry);
    add(entry, ruler.near, ruler.far);
  }

  function addUnmeasured(entry: number): void {
    add(entry, 0, Infinity);
  }

  function add(entry: number, near: number, far: number): void {
    entries.push(entry);
    nears.push(near);
    fars.push(far);
  }

  function move(to: number, from: number): void {
    entries.items[to] = entries.items[from];
    nears.items[to] = nears.items[from];
    fars.items[to] = fars.items[from];
  }

  function truncate(length: number): void {
    entries.length = length;
    nears.length = length;
    fars.length = length;
  }

  return solve;
}

export const spatialJoin = DOMINATED_QUERIES.map((query) =>
  defineAlgorithm({
    query,
    name: "sjb",
    kind: "exact",
    source: `${FDL_PAPER}, Algorithm 4`,
    trees: rTreesOf("objects", "locations"),
    counters: COUNTERS,
    phases: ["bitmap", "join"],
    prepare: (context) => prepare(query, context),
  }),
);
