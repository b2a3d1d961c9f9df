import type { Points } from "../../geometry/points.js";

/** In the order of drawing. */
export const ROLES = ["crowd", "sites", "chosen", "focus"] as const;
export type Role = (typeof ROLES)[number];

export interface MapLayer {
  label: string;
  points: Points;
  /** What the legend counts, where some of its points are drawn in a layer above. */
  total?: number;
  /** The tooltip of a point. */
  nameOf?(row: number): string;
}

export const MOST_LEADERS = 6;

/** Queries with their counts. */
export interface Tally extends MapLayer {
  counts: ArrayLike<number>;
  /** The rows, from the largest count down. */
  order: Int32Array;
  leaders: { row: number; name: string }[];
  /** For each of the crowd: the rank of its leader, or the next number if it is in other answers only, or the next if in none. */
  groups: Uint8Array;
}

export interface Drawn {
  markup: string;
  /** Only a sample of its points is drawn. */
  isThinned: boolean;
  /** Only the queries with the largest counts are. */
  isCut?: boolean;
  /** A sentence for the caption. */
  note?: string;
}

export interface LegendEntry {
  text: string;
  /** A symbol from its centre on, and the attributes that paint it. */
  path: string;
  paint: string;
}

/** What `query --map` draws. */
export interface QueryMap {
  title: string;
  /** What the answer means. */
  caption: string;
  layers: Partial<Record<Role, MapLayer>>;
  tally?: Tally;
  /** The two ends of each line, in turn. */
  links: Points;
  /** In the plane only. Each edge is the rows of its two nodes, and a length. */
  roads?: { points: Points; edges: Float64Array };
  /** Words to print beside some places. */
  names?: { x: number; y: number; text: string }[];
  /** What a close-up must show. */
  subject: Points;
  /** The unit of the axes, where it is known. */
  unit?: string;
}
