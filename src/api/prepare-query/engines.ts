// Answering queries on checked inputs, for `prepareQuery` and for the `query` command alike.
import type { Dataset } from "../../data/dataset.js";
import { countOf, type Points } from "../../geometry/points.js";
import { KdTree } from "../../index/kd-tree.js";
import { type Algorithm, prepareUnmetered, type Solver } from "../../queries/algorithm.js";
import { type Competence, ranksIn } from "../../queries/fdl/dominance.js";
import { ENTER, EVENT_WIDTH } from "../../queries/monitor/memberships.js";
import type { Scene } from "../../queries/monitor/scene.js";
import { type PointQuery, queryAt } from "../../queries/point-query.js";
import type { Problem } from "../../queries/query-type.js";
import { Store } from "../../queries/store.js";
import { DEFAULT_PAGE_SIZE } from "../../storage/page-layout.js";
import { IntList } from "../../support/arrays.js";
import { compensatedSum } from "../../support/exact-sums.js";
import { ALONE, type Team } from "../../support/team.js";

const QUERIES_PER_NEIGHBOURHOOD = 128;
/** Counting for all queries at once costs about as much as listing so many rows for each point. */
const ROWS_PER_POINT = 50;

export function solverOf(
  algorithm: Algorithm,
  { inputs, extras, parameters }: Problem,
  pageSize = DEFAULT_PAGE_SIZE,
): Solver<unknown> {
  return prepareUnmetered(algorithm, new Store(inputs, { pageSize, build: "bulk", extras }), parameters);
}

export function withNetwork(problem: Problem, network: Dataset | undefined): Problem {
  if (!network) return problem;
  return { ...problem, inputs: { ...problem.inputs, network: network.points }, extras: { ...problem.extras, network } };
}

/** Neighbours read the same parts of an index, which are then still in the processor's cache. */
export function inSpatialOrder(points: Points): Int32Array {
  return points.length > 0 ? new KdTree(points, QUERIES_PER_NEIGHBOURHOOD).rows : new Int32Array(0);
}

/** Answers one query at a time, or counts for many. The solver is prepared when it is first needed. */
export class ReverseAnswers {
  private readonly answer = new IntList();
  private solve?: Solver<unknown>;

  constructor(
    private readonly algorithm: Algorithm,
    private readonly problem: Problem,
    private readonly pageSize?: number,
    private readonly team: Team = ALONE,
  ) {}

  prepare(): Solver<unknown> {
    this.solve ??= solverOf(this.algorithm, this.problem, this.pageSize);
    return this.solve;
  }

  /** The rows in any order. Valid until the next query. */
  to(query: PointQuery): IntList {
    this.answer.clear();
    this.prepare()(query, this.answer);
    return this.answer;
  }

  /** The size of each answer, or the sum of its rows' weights. */
  counts({ points: queries, further }: Dataset, weights?: Float64Array): Float64Array {
    const { algorithm, problem, team } = this;
    const sets = Object.values(problem.inputs);
    const atOnce = (): Float64Array | undefined => algorithm.countAll?.({ ...problem, queries, weights, team });
    // A few other queries are answered sooner one by one, unless their answers turn out to be large.
    const mostRows = algorithm.countAll ? ROWS_PER_POINT * Math.max(...sets.map(countOf)) : Infinity;
    return (
      (queries === sets[0] && atOnce()) ||
      this.oneByOne({ points: queries, further }, weights, mostRows) ||
      (atOnce() as Float64Array)
    );
  }

  private oneByOne(
    { points: queries, further }: Dataset,
    weights: Float64Array | undefined,
    mostRows: number,
  ): Float64Array | undefined {
    const counts = new Float64Array(countOf(queries));
    let rows = 0;
    for (const query of inSpatialOrder(queries)) {
      const answer = this.to(queryAt(queries, query, further));
      counts[query] = weights ? compensatedSum(weights, answer) : answer.length;
      rows += answer.length;
      if (rows > mostRows) return undefined;
    }
    return counts;
  }
}

export function ranksFor(solve: Solver<unknown>, competence: Competence): ReturnType<typeof ranksIn> {
  const answer = new IntList();
  solve(competence, answer);
  return ranksIn(answer.view());
}

export interface MonitorEvent<Id> {
  query: number;
  /** The user's number in the scene, and its id. */
  user: number;
  id: Id;
  event: "enter" | "leave";
}

/** Takes users by their ids. A timestamp is `scene.begin`, any number of `place`, and `finish`. */
export class Monitor<Id> {
  /** By a user's number, which is used again once that user has gone, so that memory does not grow. */
  readonly ids: Id[] = [];
  private readonly numbers = new Map<Id, number>();
  private readonly free = new IntList();
  private readonly events = new IntList();

  /** `keep` makes the copy of an id that is stored. */
  constructor(
    private readonly solve: Solver<unknown>,
    readonly scene: Scene,
    private readonly keep: (id: Id) => Id = (id) => id,
  ) {}

  /** NaN removes the user. Returns its number. */
  place(id: Id, x: number, y: number): number {
    let user = this.numbers.get(id);
    if (user === undefined) {
      user = this.free.length > 0 ? this.free.pop() : this.ids.length;
      this.ids[user] = this.keep(id);
      this.numbers.set(this.ids[user], user);
    }
    this.scene.place(user, x, y);
    return user;
  }

  /** The events by query, and then by user. They must all be taken. */
  *finish(): Generator<MonitorEvent<Id>> {
    const { events, ids, scene } = this;
    events.clear();
    this.solve.stage?.(scene);
    this.solve(scene, events);
    const { items } = events;
    const order = new Int32Array(events.length / EVENT_WIDTH).map((_, i) => EVENT_WIDTH * i);
    for (const at of order.sort((a, b) => items[a] - items[b] || items[a + 1] - items[b + 1])) {
      const user = items[at + 1];
      yield { query: items[at], user, id: ids[user], event: items[at + 2] === ENTER ? "enter" : "leave" };
    }
    for (const user of scene.changedUsers.view()) {
      if (scene.hasUser(user)) continue;
      this.numbers.delete(ids[user]);
      this.free.push(user);
    }
  }
}
