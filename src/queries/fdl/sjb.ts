// The spatial-join-based algorithm: Lu and Yiu, section 3.3, and section 4.2 for NDL. Line numbers are of Algorithm 4.

import FlatQueue from "flatqueue";
import type { IntList } from "../../support/arrays.js";
import { type Context, defineAlgorithm, type Solver } from "../algorithm.js";
import { FDL_PAPER, sourceIn } from "../papers.js";
import { choice, type ValuesOf } from "../rules.js";
import { METRICS } from "../signatures.js";
import {
  addRank,
  type Competence,
  DOMINATED_QUERIES,
  type DominatedQuery,
  dominates,
  RANK_WIDTH,
} from "./dominance.js";
import { DominanceBitmap } from "./dominance-bitmap.js";
import { JoinLists } from "./join-lists.js";
import { basicOptions, DISTANCE_COUNTER, openSpace, rTreesOf } from "./space.js";

const COUNTERS = {
  ...DISTANCE_COUNTER,
  bitmap_pruned: "Entries pruned by the bitmap (rule 1)",
  locally_pruned: "Entries pruned locally (rule 2)",
  globally_pruned: "Entries pruned globally (rule 3)",
};

const OPTIONS = {
  ...basicOptions,
  /**
   * What "the previous iteration" of line 14 is: that of the loop, or the last one that took the same entry. Without
   * that clause, a group of locations stays whole until its list starts with an object.
   */
  alternation: choice(["by-iteration", "by-entry", "none"]),
};

function prepare(
  query: DominatedQuery,
  {
    store,
    parameters,
    options,
    counters,
    enter,
  }: Context<ValuesOf<typeof OPTIONS>, keyof typeof COUNTERS, "bitmap" | "join">,
): Solver<Competence> {
  const { objects, ruler, locationTree } = openSpace(store, parameters, options, counters);
  const locations = locationTree();
  const bitmap = new DominanceBitmap(objects);
  /** Holds slots of the location tree. The list PL of each is a range of `lists`, with its nearest entry first. */
  const heap = new FlatQueue<number>();
  const listStart = new Int32Array(locations.refs.length);
  const listEnd = new Int32Array(locations.refs.length);
  /** Whether a slot's list came from expanding an entry of the object tree. */
  const hasExpanded = new Uint8Array(locations.refs.length);
  const lists = new JoinLists();

  function solve(competence: Competence, answer: IntList): void {
    if (!bitmap.compute(competence)) return; // line 2, and section 3.5
    enter("join");
    heap.clear();
    lists.clear();
    forEachQualifying(objects.root, competence, addUnmeasured);
    expandLocations(locations.root, 0, lists.length);

    let expandedObjects = false;
    while (heap.length > 0 && answer.length < RANK_WIDTH * parameters.top) {
      const slot = heap.pop() as number;
      const first = listStart[slot];
      const startsWithObject = objects.holdsPoint(lists.entries[first]);
      if (options.alternation === "by-entry") expandedObjects = hasExpanded[slot] === 1;
      else if (options.alternation === "none") expandedObjects = false;
      if (locations.holdsPoint(slot) && startsWithObject) {
        // Lines 8 and 9. No other entry can be nearer than the first.
        if (lists.nears[first] < Infinity)
          addRank(answer, locations.refs[slot], objects.refs[lists.entries[first]], lists.nears[first]);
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
      lists.begin();
      ruler.aimAtEntry(locations, slot);
      for (let i = from; i < to; i++) addMeasured(lists.entries[i]);
      hasExpanded[slot] = 0;
      pruneAndQueue(slot);
    }
  }

  /** Lines 20 to 26. */
  function expandFirstEntry(slot: number, competence: Competence): void {
    const first = listStart[slot];
    lists.begin();
    for (let i = first + 1; i < listEnd[slot]; i++) lists.add(lists.entries[i], lists.nears[i], lists.fars[i]);
    ruler.aimAtEntry(locations, slot);
    forEachQualifying(objects.refs[lists.entries[first]], competence, addMeasured);
    hasExpanded[slot] = 1;
    pruneAndQueue(slot);
  }

  /** Rule 1. */
  function forEachQualifying(node: number, competence: Competence, take: (entry: number) => void): void {
    const isLeaf = objects.level(node) === 0;
    for (let entry = objects.read(node), end = objects.end(node); entry < end; entry++) {
      if (isLeaf ? dominates(objects.summaries, entry, competence) : bitmap.has(objects.refs[entry])) take(entry);
      else counters.bitmap_pruned++;
    }
  }

  /** Applies rule 2 to the newest list, and queues its owner by equation 3, or for NDL by equation 8. */
  function pruneAndQueue(slot: number): void {
    counters.locally_pruned += lists.finish();
    listStart[slot] = lists.start;
    listEnd[slot] = lists.length;
    heap.push(slot, query === "fdl" ? -lists.upperBound : lists.nears[lists.start]);
  }

  function addMeasured(entry: number): void {
    ruler.measure(entry);
    lists.add(entry, ruler.near, ruler.far);
  }

  function addUnmeasured(entry: number): void {
    lists.add(entry, 0, Infinity);
  }

  return solve;
}

export const spatialJoin = DOMINATED_QUERIES.map((query) =>
  defineAlgorithm({
    query,
    name: "sjb",
    kind: "exact",
    metrics: METRICS,
    source: sourceIn(FDL_PAPER, "Algorithm 4"),
    options: OPTIONS,
    trees: rTreesOf("locations"),
    counters: COUNTERS,
    phases: ["bitmap", "join"],
    prepare: (context) => prepare(query, context),
  }),
);
