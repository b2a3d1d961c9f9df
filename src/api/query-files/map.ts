// `--map`: what a query's map shows, and writing it.

import { countOf, joinPoints, type Points, pickRows } from "../../geometry/points.js";
import type { QueryType } from "../../queries/query-type.js";
import { metricIn } from "../../queries/signatures.js";
import type { MapLayer, QueryMap } from "../../report/map/query-map.js";
import { IntList } from "../../support/arrays.js";
import { writeAtomically } from "../../support/files.js";
import type { FileQuery } from "./request.js";

export interface NamedPoints {
  points: Points;
  idOf(row: number): string;
}

export type MapContent = Omit<QueryMap, "title" | "unit">;

/** More lines than this would hide the points. */
const MOST_LINKS = 500;
const PNG_ZOOM = 2;

export function rowsWhere(count: number, isKept: (row: number) => boolean): Int32Array {
  return new Int32Array(count).map((_, row) => row).filter(isKept);
}

export function layerOf(label: string, { points, idOf }: NamedPoints, rows?: Int32Array): MapLayer {
  return {
    label,
    points: rows ? pickRows(points, rows) : points,
    nameOf: (i) => `${label}: ${idOf(rows ? rows[i] : i)}`,
  };
}

/** The lines from rows of one set to rows of another, or none where there are too many. */
function linksBetween(from: Points, to: Points, pairs: readonly (readonly [number, number])[]): Points {
  const pointAt = (points: Points, row: number): number[] => [points[2 * row], points[2 * row + 1]];
  return Float64Array.from(
    pairs.length > MOST_LINKS ? [] : pairs.flatMap(([a, b]) => [...pointAt(from, a), ...pointAt(to, b)]),
  );
}

/** Gathers the answers of a reverse query, pair by pair. */
export class AnswerMap {
  private readonly isReported: Uint8Array;
  private readonly reportedRows = new IntList();
  private readonly pairs: [number, number][] = [];

  constructor(
    private readonly queries: NamedPoints,
    private readonly users: NamedPoints,
  ) {
    this.isReported = new Uint8Array(countOf(users.points));
  }

  add(query: number, user: number): void {
    if (this.pairs.length <= MOST_LINKS) this.pairs.push([query, user]);
    if (!this.isReported[user]) this.reportedRows.push(user);
    this.isReported[user] = 1;
  }

  /** A monochromatic query has no facilities. `rows` are the users and queries to draw, where not all are present. */
  content(
    type: QueryType,
    facilities: NamedPoints | undefined,
    rows: { users?: Int32Array; queries?: Int32Array } = {},
  ): MapContent {
    const { queries, users } = this;
    const isEverySite = queries === (facilities ?? users);
    const asked = layerOf("Query", queries, rows.queries);
    const isSingle = countOf(asked.points) === 1;
    const chosen = layerOf(isSingle ? "In the answer" : "In some answer", users, this.reportedRows.view());
    const links = linksBetween(queries.points, users.points, this.pairs);
    const whichQueries = isEverySite ? `Every ${facilities ? "facility" : "point"} is a query q. ` : "";
    // A user that is drawn in both layers could be thinned out of the upper one, and pass for one in no answer.
    const present = rows.users ?? rowsWhere(countOf(users.points), () => true);
    const unreported = layerOf(
      facilities ? "Users" : "Points",
      users,
      present.filter((row) => !this.isReported[row]),
    );
    const lines = links.length > 0 ? " A line joins q to each of them." : "";
    return {
      caption: `${whichQueries}An answer holds ${type.summary}.${lines}`,
      layers: {
        crowd: { ...unreported, total: present.length },
        ...(facilities && { sites: layerOf("Facilities", facilities) }),
        chosen,
        ...(!isEverySite && { focus: { ...asked, label: isSingle ? "Query q" : "Queries q" } }),
      },
      links,
      subject: joinPoints([asked.points, chosen.points]),
    };
  }
}

export function rankingMap(
  type: QueryType,
  objects: NamedPoints,
  dominators: Int32Array,
  locations: NamedPoints,
  ranks: readonly { location: number; dominator: number }[],
): MapContent {
  const links = linksBetween(
    locations.points,
    objects.points,
    ranks.map(({ location, dominator }) => [location, dominator]),
  );
  const ranked: MapLayer = {
    label: "Ranked locations",
    points: pickRows(
      locations.points,
      Int32Array.from(ranks, ({ location }) => location),
    ),
    nameOf: (i) => `Rank ${i + 1}: ${locations.idOf(ranks[i].location)}`,
  };
  const lines = links.length > 0 ? " A straight line joins each to that dominator." : "";
  return {
    caption: `The answer holds ${type.summary}.${lines}`,
    layers: {
      crowd: layerOf("Objects", objects),
      sites: layerOf("Locations", locations),
      chosen: layerOf("Dominators", objects, dominators),
      focus: ranked,
    },
    links,
    subject: joinPoints([ranked.points, links]),
  };
}

/** Says what the lines are, where they are not the straight paths that were measured. */
function captionOf({ caption, links, roads }: MapContent, isOnGlobe: boolean): string {
  if (links.length === 0) return caption;
  if (isOnGlobe) return `${caption.replace("A straight line", "A line")} Each line is the shortest path on the globe.`;
  return roads ? `${caption} Distances are by road, and the lines do not show the routes.` : caption;
}

export async function writeMap(
  path: string,
  { type, parameters, project }: Pick<FileQuery, "type" | "parameters" | "project">,
  content: MapContent,
): Promise<void> {
  const { drawMap } = await import("../../report/map/draw-map.js");
  const settings = Object.entries(parameters)
    .filter(([name, value]) => !(name === "metric" && value === "euclidean"))
    .map(([name, value]) => `${name} = ${value}`);
  const isOnGlobe = metricIn(type, parameters) === "geodesic";
  const map = {
    ...content,
    title: [type.name, ...settings].join(", "),
    caption: captionOf(content, isOnGlobe),
    unit: project ? "kilometres" : undefined,
  };
  const svg = drawMap(map, isOnGlobe ? (await import("../../report/map/globe.js")).globePanels(map) : undefined);
  if (/\.svg$/i.test(path)) return writeAtomically(path, svg);
  const { renderPdf, renderPng } = await import("../../report/charts/render.js");
  writeAtomically(path, /\.png$/i.test(path) ? renderPng(svg, PNG_ZOOM) : await renderPdf(svg));
}
