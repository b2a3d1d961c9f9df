// The distance from each node of a road network to its k-th nearest or furthest site, by one search from each site
// that can matter. Lengths are whole numbers, so every sum and comparison here is exact.
import seedrandom from "seedrandom";
import type { RoadNetwork } from "../../../data/road-network.js";
import { IntList } from "../../../support/arrays.js";
import { InputError } from "../../../support/errors.js";
import { formatNumber } from "../../../support/numbers.js";
import { randomOrder } from "../../../support/random.js";

/** They take 4 GB. */
const MOST_KEYS = 5e8;

/** The k least keys that each node has been offered, as a heap with the greatest of them on top. */
class LeastKeys {
  private readonly heaps: Float64Array;

  constructor(
    nodeCount: number,
    private readonly k: number,
  ) {
    if (nodeCount * k > MOST_KEYS)
      throw new InputError(
        `tuned keeps k distances for each of the ${formatNumber(nodeCount)} nodes, which is too many for k = ${k}. The algorithm brute keeps none.`,
      );
    this.heaps = new Float64Array(nodeCount * k).fill(Infinity);
  }

  /** Infinite until the node has had k keys. */
  kth(node: number): number {
    return this.heaps[this.k * node];
  }

  offer(node: number, key: number, times: number): void {
    const { heaps, k } = this;
    const top = k * node;
    for (let i = 0; i < times && key < heaps[top]; i++) {
      let place = 0;
      for (let child = 1; child < k; child = 2 * place + 1) {
        if (child + 1 < k && heaps[top + child + 1] > heaps[top + child]) child++;
        if (heaps[top + child] <= key) break;
        heaps[top + place] = heaps[top + child];
        place = child;
      }
      heaps[top + place] = key;
    }
  }
}

/** `sitesAt` counts the sites on each node. */
function nodesWithSites(sitesAt: Int32Array): Int32Array {
  const nodes = new IntList();
  for (let node = 0; node < sitesAt.length; node++) if (sitesAt[node] > 0) nodes.push(node);
  return nodes.view();
}

/**
 * Infinite at a node that reaches fewer than k sites. A search stops at a node that has k sites as near, since every
 * node beyond it has those too. In random order, a node is so passed about k · ln(sites / k) times.
 */
export function toKthNearest(roads: RoadNetwork, sitesAt: Int32Array, k: number): Float64Array {
  // For the nearest alone, one search from all the sites at once will do.
  if (k === 1)
    return roads.spread(new Float64Array(roads.nodeCount).map((_, node) => (sitesAt[node] > 0 ? 0 : Infinity)));
  const least = new LeastKeys(roads.nodeCount, k);
  const sources = nodesWithSites(sitesAt);
  let times = 0;
  const offer = (node: number): boolean => {
    if (roads.distanceTo(node) >= least.kth(node)) return false;
    least.offer(node, roads.distanceTo(node), times);
    return true;
  };
  for (const i of randomOrder(seedrandom.alea("sites"), sources.length, sources.length)) {
    times = sitesAt[sources[i]];
    roads.searchFrom(sources[i], offer);
  }
  return new Float64Array(roads.nodeCount).map((_, node) => least.kth(node));
}

export interface Furthest {
  /** Minus infinity at a node with no user, or that reaches fewer than k sites. */
  distances: Float64Array;
  /** For each node: at least the most by which it is further from any user than that user's witness is. */
  excesses: Float64Array;
}

/**
 * A site with no positive excess changes no witness, and needs no search. One search bounds the excess of every node by
 * the triangle inequality, as Takes and Kosters (2011) bound eccentricities. So few sites but the outermost get one.
 */
export function toKthFurthest(
  roads: RoadNetwork,
  sitesAt: Int32Array,
  hasUsers: (node: number) => boolean,
  k: number,
): Furthest {
  const least = new LeastKeys(roads.nodeCount, k);
  const excesses = new Float64Array(roads.nodeCount).fill(Infinity);
  const waiting = nodesWithSites(sitesAt);
  for (let count = waiting.length; count > 0; count--) {
    let next = 0;
    for (let i = 1; i < count; i++) if (excesses[waiting[i]] > excesses[waiting[next]]) next = i;
    const source = waiting[next];
    if (excesses[source] <= 0) break;
    waiting[next] = waiting[count - 1];

    const reached = roads.searchFrom(source);
    let excess = -Infinity;
    for (const node of reached) {
      if (!hasUsers(node)) continue;
      least.offer(node, -roads.distanceTo(node), sitesAt[source]);
      excess = Math.max(excess, roads.distanceTo(node) + least.kth(node));
    }
    for (const node of reached) excesses[node] = Math.min(excesses[node], excess + roads.distanceTo(node));
  }
  return { distances: new Float64Array(roads.nodeCount).map((_, node) => -least.kth(node)), excesses };
}
