// The map of `--count`: how many each query has, and who they are for the leading ones.

import { countOf, joinPoints, pickRows } from "../../geometry/points.js";
import type { QueryType } from "../../queries/query-type.js";
import { isBuiltIn } from "../../queries/signatures.js";
import { MOST_LEADERS } from "../../report/map/query-map.js";
import { formatNumber } from "../../support/numbers.js";
import { inSpatialOrder } from "../prepare-query/engines.js";
import { layerOf, type MapContent, type NamedPoints, rowsWhere } from "./map.js";

export interface Counted {
  queries: NamedPoints;
  users: NamedPoints;
  /** A monochromatic query has none. */
  facilities: NamedPoints | undefined;
  counts: Int32Array | Float64Array;
  /** The queries, from the largest count down. */
  order: Int32Array;
  weight: string | undefined;
  answerTo(query: number): Int32Array;
  roads?: MapContent["roads"];
}

export function countMap(
  type: QueryType,
  { queries, users, facilities, counts, order, weight, answerTo, roads }: Counted,
): MapContent {
  const leaders = [...order.subarray(0, MOST_LEADERS)].filter((query) => counts[query] > 0);
  const [other, none] = [leaders.length, leaders.length + 1];
  const groups = new Uint8Array(countOf(users.points)).fill(none);
  // In a built-in type, each user is in the answer of its own nearest or furthest facility, unless no road leads to one.
  if (queries === facilities && !roads && isBuiltIn(type)) groups.fill(other);
  else for (const query of inSpatialOrder(queries.points)) for (const row of answerTo(query)) groups[row] = other;
  for (const [rank, query] of [...leaders.entries()].reverse()) for (const row of answerTo(query)) groups[row] = rank;

  const isEverySite = queries === (facilities ?? users);
  const [one, many] = isEverySite
    ? facilities
      ? ["facility", "Facilities"]
      : ["point", "Points"]
    : ["query", "Queries"];
  const people = facilities ? "Users" : "Points";
  const asked = layerOf(many, queries);
  const ofLeaders = rowsWhere(groups.length, (row) => groups[row] < other);
  const firstOwn = ofLeaders.filter((row) => groups[row] === 0);
  return {
    caption:
      `Each ${one} q is a disc, whose size shows ${weight ? `the sum of ${weight} in` : "the number of points in"} its answer: ${type.summary}. ` +
      `The largest discs are named, and the ${people.toLowerCase()} in their answers have their colours.`,
    layers: {
      crowd: layerOf(people, users),
      ...(facilities && !isEverySite && { sites: layerOf("Facilities", facilities) }),
    },
    tally: {
      points: queries.points,
      label: many,
      nameOf: (query) => `${asked.nameOf?.(query)} (${formatNumber(counts[query])})`,
      counts,
      order,
      leaders: leaders.map((row) => ({ row, name: queries.idOf(row) })),
      groups,
    },
    roads,
    links: new Float64Array(0),
    subject: joinPoints([
      pickRows(queries.points, Int32Array.from(leaders.slice(0, 1))),
      pickRows(users.points, firstOwn),
    ]),
  };
}
