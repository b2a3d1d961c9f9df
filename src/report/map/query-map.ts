import type { Points } from "../../geometry/points.js";

/** In the order of drawing. */
export const ROLES = ["crowd", "sites", "chosen", "focus"] as const;
export type Role = (typeof ROLES)[number];

export interface MapLayer {
  label: string;
  points: Points;
  /** The tooltip of a point. */
  nameOf?(row: number): string;
}

/** What `query --map` draws. */
export interface QueryMap {
  title: string;
  /** What the answer means. */
  caption: string;
  layers: Partial<Record<Role, MapLayer>>;
  /** The two ends of each line, in turn. */
  links: Points;
  /** What a close-up must show. */
  subject: Points;
  /** The unit of the axes, where it is known. */
  unit?: string;
}
