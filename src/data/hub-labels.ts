// Shortest-path distances by pruned landmark labelling (Akiba, Iwata and Yoshida, SIGMOD 2013). Each node gets its
// distances to a few hubs, such that every shortest path passes through a hub that both of its ends have.

import FlatQueue from "flatqueue";
import seedrandom from "seedrandom";
import { IntList } from "../support/arrays.js";
import { log } from "../support/portable-math.js";
import { randomBelow } from "../support/random.js";
import type { RoadNetwork } from "./road-network.js";

const SAMPLED_TREES = 48;
/** Another seed would pick other hubs, and so change the last digits of stored distances. */
const SEED = "e35b8c50520bf7394c4328e8";

/**
 * The nodes, those on most shortest paths first, as sampled trees tell. Paths through a chosen node no longer count
 * for the others, or a whole main road would be chosen node by node.
 */
function byImportance(network: RoadNetwork): Int32Array {
  const { nodeCount } = network;
  const random = seedrandom(SEED);
  const distances = new Float64Array(nodeCount);
  const scores = new Float64Array(nodeCount);
  const trees = Array.from({ length: SAMPLED_TREES }, () => {
    const parents = new Int32Array(nodeCount);
    const below = new Int32Array(nodeCount);
    const settled = new IntList();
    network.search([randomBelow(random, nodeCount)], distances.fill(Infinity), parents, (node) => {
      settled.push(node);
      return true;
    });
    while (settled.length > 0) {
      const node = settled.pop();
      scores[node] += ++below[node];
      if (parents[node] !== node) below[parents[node]] += below[node];
    }
    return { parents, below };
  });

  const stack = new IntList();
  const cutOut = (hub: number, { parents, below }: (typeof trees)[number]): void => {
    const paths = below[hub];
    if (paths === 0) return;
    for (let node = hub; parents[node] !== node; node = parents[node]) {
      below[parents[node]] -= paths;
      scores[parents[node]] -= paths;
    }
    for (stack.push(hub); stack.length > 0; ) {
      const node = stack.pop();
      scores[node] -= below[node];
      below[node] = 0;
      for (let link = network.firstLink[node]; link < network.firstLink[node + 1]; link++) {
        if (below[network.targets[link]] > 0 && parents[network.targets[link]] === node)
          stack.push(network.targets[link]);
      }
    }
  };

  // Scores only fall, so a node whose queued score is still right is the best. Once the samples are used up,
  // junctions and busy nodes go first, with some chance, so that a long road is halved and not walked.
  const queue = new FlatQueue<number>();
  const degreeOf = (node: number): number => network.firstLink[node + 1] - network.firstLink[node];
  const tieBreaks = scores.map((score, node) => 1 / (2 + log(1 + score) * (degreeOf(node) - 1) * (1 + random())));
  for (let node = 0; node < nodeCount; node++) queue.push(node, tieBreaks[node] - scores[node]);
  const order = new IntList();
  while (queue.length > 0) {
    const queued = queue.values[0];
    const node = queue.pop() as number;
    if (queued !== tieBreaks[node] - scores[node]) {
      queue.push(node, tieBreaks[node] - scores[node]);
      continue;
    }
    order.push(node);
    for (const tree of trees) cutOut(node, tree);
  }
  return order.view();
}

/** The nodes' labels end to end. That of a node runs from `starts[node]` to `starts[node + 1]`. */
export type LabelArrays = { starts: Int32Array; hubs: Int32Array; lengths: Float64Array };

export class HubLabels {
  /** The label of the last source, spread out by hub. */
  private readonly fromSource: Float64Array;
  private source = 0;

  private constructor(
    private readonly hubs: ArrayLike<number>[],
    private readonly lengths: ArrayLike<number>[],
  ) {
    this.fromSource = new Float64Array(hubs.length).fill(Infinity);
    this.spread(0);
  }

  static of({ starts, hubs, lengths }: LabelArrays): HubLabels {
    const cut = (array: Int32Array | Float64Array): ArrayLike<number>[] =>
      Array.from(starts.subarray(1), (end, node) => array.subarray(starts[node], end));
    return new HubLabels(cut(hubs), cut(lengths));
  }

  static compute(network: RoadNetwork): LabelArrays {
    const { nodeCount } = network;
    const [hubs, lengths] = [0, 1].map(() => Array.from({ length: nodeCount }, (): number[] => []));
    const soFar = new HubLabels(hubs, lengths);
    for (const [hub, start] of byImportance(network).entries()) {
      soFar.spread(start);
      network.searchFrom(start, (node) => {
        if (node !== start && soFar.distanceFromSource(node) <= network.distanceTo(node)) return false;
        hubs[node].push(hub);
        lengths[node].push(network.distanceTo(node));
        return true;
      });
    }
    const starts = new Int32Array(nodeCount + 1);
    for (let node = 0; node < nodeCount; node++) starts[node + 1] = starts[node] + hubs[node].length;
    const arrays = { starts, hubs: new Int32Array(starts[nodeCount]), lengths: new Float64Array(starts[nodeCount]) };
    for (let node = 0; node < nodeCount; node++) {
      arrays.hubs.set(hubs[node], starts[node]);
      arrays.lengths.set(lengths[node], starts[node]);
    }
    return arrays;
  }

  /** Infinite between nodes that no path joins. A run of calls with one `from` is fastest. */
  distance(from: number, to: number): number {
    if (from !== this.source) this.spread(from);
    return this.distanceFromSource(to);
  }

  private spread(source: number): void {
    const { fromSource } = this;
    const old = this.hubs[this.source];
    for (let i = 0; i < old.length; i++) fromSource[old[i]] = Infinity;
    const hubs = this.hubs[source];
    const lengths = this.lengths[source];
    for (let i = 0; i < hubs.length; i++) fromSource[hubs[i]] = lengths[i];
    this.source = source;
  }

  private distanceFromSource(node: number): number {
    const { fromSource } = this;
    const hubs = this.hubs[node];
    const lengths = this.lengths[node];
    let least = Infinity;
    for (let i = 0; i < hubs.length; i++) {
      const distance = fromSource[hubs[i]] + lengths[i];
      if (distance < least) least = distance;
    }
    return least;
  }
}
