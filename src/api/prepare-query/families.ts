// What `prepareQuery` makes of the inputs of each family of queries.
import { oriented } from "../../data/attributes.js";
import type { Dataset } from "../../data/dataset.js";
import { countOf, type Points } from "../../geometry/points.js";
import type { Algorithm } from "../../queries/algorithm.js";
import { Scene } from "../../queries/monitor/scene.js";
import { choice, refuseUnknownKeys, valueBy, whole } from "../../queries/rules.js";
import type { QueryParameters, Signature } from "../../queries/signatures.js";
import type { Inputs } from "../../queries/store.js";
import { expected, FieldError, isMap, namingFaults } from "../../support/faults.js";
import { plural } from "../../support/numbers.js";
import { faultInNumber, inSpaceOf, listAt, numberAt, pointAt, pointsAt, somePointsAt, tableAt } from "./arguments.js";
import { Monitor, ReverseAnswers, ranksFor, solverOf, withNetwork } from "./engines.js";
import type { DominatedQuery, MonitorQuery, ReverseQuery } from "./types.js";

interface Preparation {
  signature: Signature;
  given: Record<string, unknown>;
  /** The signature's own, checked and copied. */
  inputs: Inputs;
  algorithm: Algorithm;
  parameters: QueryParameters;
}

function prepareReverse({ signature, given, algorithm, inputs, parameters }: Preparation): ReverseQuery {
  const { metric } = parameters;
  const answers = new ReverseAnswers(algorithm, withNetwork({ inputs, parameters }, networkIn(given)));
  answers.prepare();
  return {
    answer(query) {
      const { x, y } = namingFaults(() => pointAt(query, ["query"], metric));
      return Array.from(answers.to({ x, y }).view().sort());
    },
    counts(queries) {
      const points =
        queries === undefined
          ? inputs[signature.inputs[0]]
          : namingFaults(() => inSpaceOf(metric, pointsAt(queries, ["queries"]), ["queries"]));
      return Array.from(answers.counts({ points }));
    },
  };
}

function rowsFor(given: unknown, key: string, points: Points, whose: string): readonly unknown[] {
  const rows = listAt(given, [key], `a list with a row for each ${whose}`);
  if (rows.length === countOf(points)) return rows;
  throw new FieldError(
    [key],
    `has ${plural(rows.length, "row")}, and needs one for each ${whose}: ${countOf(points)}.`,
  );
}

function movesIn(moves: unknown): { id: string | number; x: number; y: number }[] {
  if (typeof Object(moves)[Symbol.iterator] !== "function")
    throw new FieldError(["moves"], expected("a list of { id, at }")({ input: moves }));
  return Array.from(moves as Iterable<unknown>, (move, i) => {
    if (!isMap(move)) throw new FieldError(["moves", i], expected("{ id, at }")({ input: move }));
    const { id, at } = move;
    if (typeof id !== "string" && !Number.isFinite(id))
      throw new FieldError(["moves", i, "id"], expected("text or a number")({ input: id }));
    const place = at === null ? { x: Number.NaN, y: Number.NaN } : pointAt(at, ["moves", i, "at"]);
    return { id: id as string | number, ...place };
  });
}

function prepareMonitor({ given, algorithm, inputs, parameters }: Preparation): MonitorQuery {
  const queries = given.queries === undefined ? inputs.facilities : somePointsAt(given.queries, ["queries"]);
  const periods =
    given.periods === undefined
      ? undefined
      : tableAt(rowsFor(given.periods, "periods", queries, "query"), 2, ["periods"], "[from, until]", (value) =>
          value === Infinity || value === -Infinity ? undefined : faultInNumber(value),
        );
  const monitor = new Monitor<string | number>(
    solverOf(algorithm, { inputs, parameters }),
    new Scene(queries, periods),
  );
  let last = -Infinity;
  return {
    advance(time, moves) {
      // All is checked first, so that a call that fails has changed nothing.
      const checked = namingFaults(() => {
        if (numberAt(time, ["time"]) < last)
          throw new FieldError(["time"], `must not fall, and ${time} is before ${last}.`);
        return movesIn(moves);
      });
      last = time;
      monitor.scene.begin(time);
      for (const { id, x, y } of checked) monitor.place(id, x, y);
      return Array.from(monitor.finish(), ({ query, id, event }) => ({ query, id, event }));
    },
  };
}

function networkIn({ metric, network }: Record<string, unknown>): Dataset | undefined {
  if (metric !== "network") {
    if (network === undefined) return undefined;
    throw new FieldError(["network"], 'goes with the metric "network".');
  }
  if (!isMap(network)) throw new FieldError(["network"], expected("{ nodes, edges }")({ input: network }));
  refuseUnknownKeys(network, ["nodes", "edges"], ["network"]);
  const nodes = somePointsAt(network.nodes, ["network", "nodes"]);
  const node = whole(0, countOf(nodes) - 1);
  const rows = listAt(network.edges, ["network", "edges"], "a list of [from, to, length]");
  const edges = tableAt(rows, 3, ["network", "edges"], "[from, to, length]", (value, column) => {
    if (column < 2) return node.faultIn(value);
    return faultInNumber(value) ?? ((value as number) < 0 ? `the length ${value} is negative.` : undefined);
  });
  return { points: nodes, edges };
}

const DIRECTION = choice(["min", "max"]);

function prepareDominated({ given, algorithm, inputs, parameters }: Preparation): DominatedQuery {
  const rows = rowsFor(given.attributes, "attributes", inputs.objects, "object");
  const width = Object(rows[0]).length || 1;
  const valueEach = (list: unknown, key: string): readonly unknown[] => {
    const values = listAt(list, [key], "a list with a value for each attribute");
    if (values.length === width) return values;
    throw new FieldError([key], `needs a value for each of the ${plural(width, "attribute")}.`);
  };
  const values = tableAt(rows, width, ["attributes"], `a list of ${plural(width, "number")}`, faultInNumber);
  const columns = Array.from(valueEach(given.better ?? Array(width), "better"), (way, i) => ({
    better: valueBy(DIRECTION, way, ["better", i]),
  }));
  const extras = { objects: { attributes: oriented(values, columns) } };
  const solve = solverOf(algorithm, withNetwork({ inputs, extras, parameters }, networkIn(given)));
  return {
    answer(competence) {
      const wanted = namingFaults(() =>
        Float64Array.from(valueEach(competence, "competence"), (value, i) => numberAt(value, ["competence", i])),
      );
      return ranksFor(solve, { values: oriented(wanted, columns) });
    },
  };
}

/** With the keys that each takes besides those of its signature. */
export const FAMILIES = {
  reverse: { keys: ["network"], prepare: prepareReverse },
  monitoring: { keys: ["queries", "periods"], prepare: prepareMonitor },
  dominated: { keys: ["attributes", "better", "network"], prepare: prepareDominated },
};
