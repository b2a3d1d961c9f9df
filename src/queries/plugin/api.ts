// What a plugin sees. All of it is public, so it is written out here and does not follow the types inside.

/** An R*-tree whose page reads are counted. The entry in slot s has its box at `boxes[4 * s]`: minX, minY, maxX, maxY. */
export interface Tree {
  readonly root: number;
  readonly size: number;
  /** The box of all points, which costs no read. */
  readonly bounds: Float64Array;
  readonly boxes: Float64Array;
  /** For each slot, a child node or, in a leaf, the row of a point. */
  readonly refs: Int32Array;
  /** With c to a row, they start at `summaries[c * s]`. Unless others were asked for, they are the objects' least attributes. */
  readonly summaries: Float64Array;
  /** Requests a node's page and returns its first slot. */
  read(node: number): number;
  /** The slot after a node's last. */
  end(node: number): number;
  /** 0 for a leaf. */
  level(node: number): number;
}

/** Points in row order, whose page reads are counted. Row r is at `points[2 * r]`. */
export interface Heap {
  readonly points: Float64Array;
  readonly pageCount: number;
  /** Requests a page and returns its first row. */
  read(page: number): number;
  /** The row after a page's last. */
  end(page: number): number;
}

/** Values for each row of an input, `kinds.length` to a row. An inner entry holds the least, the greatest or the sum of those below it. */
export interface Summaries {
  readonly kinds: readonly ("min" | "max" | "sum")[];
  readonly values: ArrayLike<number>;
}

/** Pages of any layout. The content stays in the plugin's own arrays, and only the requests are counted. */
export interface Pages {
  readonly pageCount: number;
  read(page: number): void;
}

/** The same for records of one size. The page read last stays in hand until the query ends. */
export interface Records {
  readonly pageCount: number;
  /** Requests the pages of the records from `from` to before `to`, or of that one alone. */
  read(from: number, to?: number): void;
}

export interface PluginContext<Options = PluginOptions> {
  /** Inputs go by their names under `data`, such as "users". */
  tree(input: string, summaries?: Summaries): Tree;
  heap(input: string): Heap;
  /** Files for an index of the plugin's own. Their I/O is put down to `input`. */
  records(input: string, count: number, bytesEach: number): Records;
  pages(input: string, count: number): Pages;
  /** In bytes. */
  readonly pageSize: number;
  /** An input's coordinates with no I/O, for precomputing. */
  points(input: string): Float64Array;
  /** The attributes of the objects, row after row, lower being better. Empty for other query types. */
  readonly attributes: Float64Array;
  /** Only those of the query type are set. */
  readonly parameters: { readonly k: number; readonly x: number; readonly top: number; readonly metric: string };
  readonly options: Options;
  /** Set to 0 before each query, and recorded after it. */
  readonly counters: Record<string, number>;
  /** Charges what follows to a phase. A query starts in the first one. */
  enter(phase: string): void;
  /** Exactly the sign of dist(p, a) - dist(p, b). */
  compareDistances(px: number, py: number, ax: number, ay: number, bx: number, by: number): number;
  /** Exactly whether dist(u, q) > x · dist(u, f), with x = 1 where the query has none. */
  prunes(fx: number, fy: number, ux: number, uy: number, qx: number, qy: number): boolean;
  /** For `fdl` and `ndl`: the distance between two rows in the config's metric. */
  distance(location: number, object: number): number;
}

export type PluginOptions = Record<string, number | string | boolean>;

/** `group` holds the facilities when the workload gives each query its own. Rows may be pushed in any order. */
export type ReverseSolver = (
  query: { readonly x: number; readonly y: number; readonly group?: Float64Array },
  answer: { push(row: number): void },
) => void;

/** Ranks are given best first. */
export type DominatedSolver = (
  competence: { readonly values: Float64Array },
  answer: { rank(location: number, dominator: number): void },
) => void;

/** Called once for each timestamp, with every user's true position. An absent user stands at NaN. */
export type MonitoringSolver = (
  timestamp: { readonly positions: Float64Array; readonly queries: Float64Array; readonly isActive: Uint8Array },
  events: { enter(query: number, user: number): void; leave(query: number, user: number): void },
) => void;

interface Solvers {
  mrfn: ReverseSolver;
  brfn: ReverseSolver;
  rkfn: ReverseSolver;
  rknn: ReverseSolver;
  rann: ReverseSolver;
  mrann: ReverseSolver;
  fdl: DominatedSolver;
  ndl: DominatedSolver;
  "rann-monitor": MonitoringSolver;
}

export interface PluginAlgorithm<Query extends keyof Solvers = keyof Solvers, Options = PluginOptions> {
  query: Query;
  name: string;
  /** True by default. Otherwise the answers of a reverse query get a precision and a recall in place of a check. */
  exact?: boolean;
  /** The inputs whose trees are to be built once and shared with other cells. */
  trees?: readonly string[];
  /** The defaults of the options that a config can set. */
  options?: Options;
  /** Further columns, each with its title on an axis. */
  counters?: Record<string, string>;
  phases?: readonly string[];
  /** Is timed as `build_ms`, and its reads are not counted. Returns the function that answers a query. */
  prepare(context: PluginContext<Options>): Solvers[Query];
}

/** Gives a plugin's algorithm its types. */
export function defineAlgorithm<Query extends keyof Solvers, Options extends PluginOptions = Record<never, never>>(
  algorithm: PluginAlgorithm<Query, Options>,
): PluginAlgorithm<Query, Options> {
  return algorithm;
}
