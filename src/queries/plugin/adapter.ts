import { compareDistances } from "../../geometry/predicates.js";
import { Relaxation } from "../../geometry/relaxation.js";
import { IntList } from "../../support/arrays.js";
import { InputError } from "../../support/errors.js";
import { unknownName } from "../../support/faults.js";
import type { Algorithm, Context, Solver } from "../algorithm.js";
import { addRank } from "../fdl/dominance.js";
import { metricOf } from "../metric.js";
import { addEvent, ENTER, LEAVE } from "../monitor/memberships.js";
import { type PointQuery, withCoordinates } from "../point-query.js";
import { dataOf } from "../query-data.js";
import type { QueryType } from "../query-type.js";
import { isReverse } from "../reverse-query.js";
import type { PluginAlgorithm, PluginContext, PluginOptions } from "./api.js";
import { descriptionSchema, outlineOf } from "./description.js";
import { OwnFiles } from "./own-files.js";

type OwnContext = Context<Record<string, unknown>, string, string>;

function distanceIn({ store, parameters }: OwnContext): PluginContext["distance"] {
  const { placesOf, distance } = metricOf(parameters.metric, store);
  const [from, to] = ["locations", "objects"].map((input) => placesOf(store.inMemory(input)));
  return (location, object) => distance(from[2 * location], from[2 * location + 1], to[2 * object], to[2 * object + 1]);
}

function publicContext(type: QueryType, context: OwnContext, files: OwnFiles): PluginContext {
  const { store, parameters, counters, enter } = context;
  const known = (input: string): string => {
    if (!type.inputs.includes(input)) throw new InputError(`input ${unknownName(input, type.inputs)}`);
    return input;
  };
  const noDistance = (): never => {
    throw new InputError("distance() is for fdl and ndl. Use compareDistances().");
  };
  // A plugin's own query type may mean something else by x.
  const relaxation = new Relaxation(Math.max(1, Number(parameters.x) || 1));
  const data = dataOf({ ...store.contents, parameters }, type.inputs);
  return {
    ...data,
    // The public type has every built-in parameter, of which a query type sets only its own.
    parameters: parameters as PluginContext["parameters"],
    // `names.map(tree)` passes an index as the second argument.
    tree: (input, summaries) =>
      typeof summaries === "object" ? files.tree(known(input), summaries) : store.tree(known(input)),
    records: (input, count, bytesEach) => files.records(known(input), count, bytesEach),
    pages: (input, count) => files.pages(known(input), count),
    pageSize: store.pageSize,
    heap(input) {
      const heap = store.heap(known(input));
      if (data.dimensions === 2) return heap;
      return {
        points: data.points(input),
        pageCount: heap.pageCount,
        read: heap.read.bind(heap),
        end: heap.end.bind(heap),
      };
    },
    attributes: store.dataset("objects").attributes ?? new Float64Array(0),
    options: context.options as PluginOptions,
    counters,
    enter,
    compareDistances,
    prunes: (fx, fy, ux, uy, qx, qy) => relaxation.prunes(fx, fy, ux, uy, qx, qy),
    distance: type.family === "dominated" ? distanceIn(context) : noDistance,
  };
}

function solverOf(plugin: PluginAlgorithm, type: QueryType, own: OwnContext): Solver<unknown> {
  const files = new OwnFiles(own.store);
  const context = publicContext(type, own, files);
  const solve = plugin.prepare(context) as (query: unknown, answer: unknown) => unknown;
  if (typeof solve !== "function") throw new InputError("prepare must return the function that answers a query.");
  if (solve.constructor.name === "AsyncFunction") throw new InputError("a query must be answered without async.");
  let items = new IntList();
  const writer = {
    rank: (location: number, dominator: number): void =>
      addRank(items, location, dominator, context.distance(location, dominator)),
    enter: (query: number, user: number): void => addEvent(items, query, user, ENTER),
    leave: (query: number, user: number): void => addEvent(items, query, user, LEAVE),
  };
  const takesPoint = isReverse(type);
  // Wrapped, also so that a plugin cannot bring a `stage`, which is not timed.
  return (query, answer) => {
    items = answer;
    files.startQuery();
    if (takesPoint) solve(withCoordinates(query as PointQuery), answer);
    else solve(query, writer);
  };
}

export function adapt(plugin: PluginAlgorithm, type: QueryType): Algorithm {
  return { ...outlineOf(descriptionSchema.parse(plugin)), prepare: (context) => solverOf(plugin, type, context) };
}
