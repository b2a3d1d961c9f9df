import FlatQueue from "flatqueue";
import { countOf, type Points } from "../geometry/points.js";
import { IntList } from "../support/arrays.js";
import { InputError } from "../support/errors.js";
import { type Random, randomBelow } from "../support/random.js";
import type { Dataset } from "./dataset.js";

export function edgesOf({ edges }: Dataset): Float64Array {
  if (!edges) throw new InputError('this data set is no road network. Give it "edges", or name one that has them.');
  return edges;
}

/** The edges at each node, in both directions. */
export class RoadNetwork {
  /** After `makeLengthsWhole`, every shortest path is under half of this, and a few such numbers add up exactly. */
  static readonly BEYOND_ANY_PATH = 2 ** 51;
  readonly points: Points;
  readonly nodeCount: number;
  /** A node's links are firstLink[node] up to firstLink[node + 1]. */
  readonly firstLink: Int32Array;
  readonly targets: Int32Array;
  readonly lengths: Float64Array;
  private readonly queue: FlatQueue<number>;
  /** Of the last `searchFrom`. */
  private readonly reached = new IntList();
  private readonly distances: Float64Array;
  private readonly parents: Int32Array;
  private leadsOn: ((node: number) => boolean) | undefined;
  private readonly noteReached = (node: number): boolean => {
    this.reached.push(node);
    return this.leadsOn?.(node) ?? true;
  };

  constructor(dataset: Dataset) {
    const edges = edgesOf(dataset);
    this.points = dataset.points;
    this.nodeCount = countOf(dataset.points);
    const firstLink = new Int32Array(this.nodeCount + 1);
    for (let i = 0; i < edges.length; i++) if (i % 3 < 2) firstLink[edges[i]]++;
    for (let node = 1; node <= this.nodeCount; node++) firstLink[node] += firstLink[node - 1];
    this.targets = new Int32Array(firstLink[this.nodeCount]);
    this.lengths = new Float64Array(this.targets.length);
    for (let i = 0; i < edges.length; i += 3) {
      for (let end = 0; end < 2; end++) {
        const link = --firstLink[edges[i + end]];
        this.targets[link] = edges[i + 1 - end];
        this.lengths[link] = edges[i + 2];
      }
    }
    this.firstLink = firstLink;
    // A search queues each source once, and a node once for each link to it.
    this.queue = new FlatQueue(this.nodeCount + this.targets.length);
    this.distances = new Float64Array(this.nodeCount).fill(Infinity);
    this.parents = new Int32Array(this.nodeCount);
  }

  /** For each node, the first node of its connected part. `longest` is at least the length of any shortest path. */
  components(): { roots: Int32Array; longest: number } {
    const roots = new Int32Array(this.nodeCount).fill(-1);
    let longest = 0;
    for (let root = 0; root < this.nodeCount; root++) {
      if (roots[root] >= 0) continue;
      const reached = this.searchFrom(root);
      for (const node of reached) roots[node] = root;
      longest = Math.max(longest, 2 * this.distanceTo(reached[reached.length - 1]));
    }
    return { roots, longest };
  }

  /**
   * Multiplies the lengths by a power of ten, which it returns, and rounds them to whole numbers. Their sums are then
   * exact in any order, and 0.1 + 0.2 ties with 0.3. The power is the largest that allows it, which keeps about 14 digits
   * of the longest path.
   */
  makeLengthsWhole(): number {
    const { lengths } = this;
    const room = RoadNetwork.BEYOND_ANY_PATH / 2 / this.components().longest;
    const scale = Number(`1e${Math.max(-300, Math.min(300, Math.floor(Math.log10(room))))}`);
    for (let link = 0; link < lengths.length; link++)
      lengths[link] = Math.min(Math.round(lengths[link] * scale), RoadNetwork.BEYOND_ANY_PATH);
    return scale;
  }

  /**
   * The nodes that a search from one node reaches, nearest first, going on only through those for which `leadsOn` is
   * true. They and `distanceTo` are valid until the next such search.
   */
  searchFrom(source: number, leadsOn?: (node: number) => boolean): Int32Array {
    const { reached, distances, parents } = this;
    while (reached.length > 0) distances[reached.pop()] = Infinity;
    this.leadsOn = leadsOn;
    this.search([source], distances, parents, this.noteReached);
    return reached.view();
  }

  distanceTo(node: number): number {
    return this.distances[node];
  }

  /** Lowers each node's value to the least, over all nodes, of that one's value plus the distance to it. */
  spread(values: Float64Array): Float64Array {
    for (let node = 0; node < this.nodeCount; node++) if (values[node] < Infinity) this.queue.push(node, values[node]);
    this.search([], values, this.parents, () => true);
    return values;
  }

  /**
   * Dijkstra's search from all the sources at once. `distances` must be infinite wherever the search may go. `settle`
   * is told of each node in order of distance, and returns whether to go on through it.
   */
  search(
    sources: ArrayLike<number>,
    distances: Float64Array,
    parents: Int32Array,
    settle: (node: number) => boolean,
  ): void {
    const { queue, firstLink, targets, lengths } = this;
    for (let i = 0; i < sources.length; i++) {
      if (distances[sources[i]] === 0) continue;
      distances[sources[i]] = 0;
      parents[sources[i]] = sources[i];
      queue.push(sources[i], 0);
    }
    while (queue.length > 0) {
      const distance = queue.values[0];
      const node = queue.pop() as number;
      if (distance > distances[node] || !settle(node)) continue;
      for (let link = firstLink[node]; link < firstLink[node + 1]; link++) {
        const next = targets[link];
        if (distance + lengths[link] >= distances[next]) continue;
        distances[next] = distance + lengths[link];
        parents[next] = node;
        queue.push(next, distances[next]);
      }
    }
  }
}

/** The side of a generated network's square. */
const SIDE = 10_000;
/** With the edges that connect it, this gives the 1.3 edges a node that real road networks have. */
const EXTRA_EDGE_SHARE = 0.3;

/** A jittered grid. Each node joins its left or its lower neighbour, which connects them all, and some join both. */
export function generateRoads(size: number, random: Random): Dataset {
  const across = Math.ceil(Math.sqrt(size));
  const points = new Float64Array(2 * size).map((_, i) => {
    const place = i % 2 === 0 ? (i >> 1) % across : Math.floor((i >> 1) / across);
    return (SIDE * (place + 0.1 + 0.8 * random())) / across;
  });
  const edges: number[] = [];
  const join = (from: number, to: number): void => {
    edges.push(
      from,
      to,
      Math.sqrt((points[2 * from] - points[2 * to]) ** 2 + (points[2 * from + 1] - points[2 * to + 1]) ** 2),
    );
  };
  for (let node = 1; node < size; node++) {
    const neighbours = [...(node % across > 0 ? [node - 1] : []), ...(node >= across ? [node - across] : [])];
    if (random() < EXTRA_EDGE_SHARE) for (const neighbour of neighbours) join(node, neighbour);
    else join(node, neighbours[randomBelow(random, neighbours.length)]);
  }
  return { points, edges: Float64Array.from(edges) };
}

/** Writes a random place on an edge, given as its offset in `edges`. */
export function placeOnEdge(network: Dataset, edge: number, random: Random, points: Points, row: number): void {
  const edges = edgesOf(network);
  const share = random();
  for (let axis = 0; axis < 2; axis++) {
    const start = network.points[2 * edges[edge] + axis];
    points[2 * row + axis] = start + share * (network.points[2 * edges[edge + 1] + axis] - start);
  }
}

/** Points on the roads. Each edge is as likely as any other, so they are dense where the roads are, as shops are. */
export function pointsAlong(network: Dataset, size: number, random: Random): Points {
  const points = new Float64Array(2 * size);
  for (let row = 0; row < size; row++)
    placeOnEdge(network, 3 * randomBelow(random, edgesOf(network).length / 3), random, points, row);
  return points;
}
