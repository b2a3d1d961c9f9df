// The types of `prepareQuery`. All are public, so they are written out here and do not follow the types inside.

/** `[x, y]`. */
export type Point = readonly number[];
/** A list of points, or x, y, x, y, … in one array. A point's row is its place in it, from 0. */
export type PointSet = readonly Point[] | Float64Array;

interface Choice {
  /** A name from `rfn-bench list algorithms`. The default is the fastest exact one. */
  algorithm?: string;
}

interface Measure<Metric> {
  /** The default is "euclidean". For "geodesic" a point is `[longitude, latitude]`, and distances are kilometres. */
  metric?: Metric | "euclidean" | "geodesic" | "network";
  /** For the metric "network". An edge is `[from, to, length]`, with the rows of its nodes, and runs both ways. */
  network?: { nodes: PointSet; edges: readonly (readonly number[])[] };
}

interface TwoSets extends Choice, Measure<never> {
  facilities: PointSet;
  users: PointSet;
}

interface OneSet extends Choice, Measure<never> {
  points: PointSet;
}

interface MonitorInputs extends Choice {
  facilities: PointSet;
  x: number;
  /** The points to monitor, by default the facilities. */
  queries?: PointSet;
  /** For each query, `[from, until]`: it is active for from ≤ time < until. */
  periods?: readonly (readonly number[])[];
}

interface DominatedInputs extends Choice, Measure<"manhattan"> {
  objects: PointSet;
  /** A row of values for each object. */
  attributes: readonly (readonly number[])[];
  /** For each attribute, which way is better. The default is "min". */
  better?: readonly ("min" | "max")[];
  locations: PointSet;
  /** How many locations to rank, by default 1. */
  top?: number;
}

export interface ReverseQuery {
  /** The rows of the users, or of the points, in ascending order. */
  answer(query: Point): number[];
  /** The size of the answer for each of these queries, by row. The default is the facilities, or the points. */
  counts(queries?: PointSet): number[];
}

export interface MonitorQuery {
  /**
   * Goes on to a later time, at which these users arrive, move or, with `at: null`, go. The others stay put.
   * Returns the net change in the answers. `query` is a row, and `id` a user's.
   */
  advance(
    time: number,
    moves: Iterable<{ id: string | number; at: Point | null }>,
  ): { query: number; id: string | number; event: "enter" | "leave" }[];
}

export interface DominatedQuery {
  /** The best locations for a value of each attribute, by row and best first. Empty when nothing dominates. */
  answer(competence: readonly number[]): { location: number; dominator: number; distance: number }[];
}

interface Queries {
  mrfn: [OneSet, ReverseQuery];
  brfn: [TwoSets, ReverseQuery];
  rkfn: [TwoSets & { k: number }, ReverseQuery];
  rknn: [TwoSets & { k: number }, ReverseQuery];
  rann: [TwoSets & { x: number }, ReverseQuery];
  mrann: [OneSet & { x: number }, ReverseQuery];
  "rann-monitor": [MonitorInputs, MonitorQuery];
  fdl: [DominatedInputs, DominatedQuery];
  ndl: [DominatedInputs, DominatedQuery];
}

export type PrepareQuery = <Name extends keyof Queries>(name: Name, inputs: Queries[Name][0]) => Queries[Name][1];
