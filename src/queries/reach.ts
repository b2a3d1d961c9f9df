// All six reverse queries ask one thing of a user: how q's distance compares with that of one site, its witness.
import type { Direction } from "../index/kth-search.js";
import type { QueryParameters } from "./signatures.js";

/**
 * A user's witness is its k-th site in the direction. A query for the nearest holds the user if q is at most x times as
 * far as that, and one for the furthest if q is at least as far.
 */
export interface Reach {
  direction: Direction;
  k: number;
  x: number;
}

export const REACHES: Readonly<Record<string, (parameters: QueryParameters) => Reach>> = {
  brfn: () => ({ direction: "furthest", k: 1, x: 1 }),
  rkfn: ({ k }) => ({ direction: "furthest", k, x: 1 }),
  rann: ({ x }) => ({ direction: "nearest", k: 1, x }),
  rknn: ({ k }) => ({ direction: "nearest", k, x: 1 }),
  // Each point is a site too, and so its own nearest.
  mrann: ({ x }) => ({ direction: "nearest", k: 2, x }),
  mrfn: () => ({ direction: "furthest", k: 1, x: 1 }),
};

/** The names of the inputs that are the sites and the users. In a monochromatic query they are one. */
export function rolesIn(inputs: object): { sites: string; users: string; isMonochromatic: boolean } {
  return "points" in inputs
    ? { sites: "points", users: "points", isMonochromatic: true }
    : { sites: "facilities", users: "users", isMonochromatic: false };
}
