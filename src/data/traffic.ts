// Moving objects on a road network, in the manner of Brinkhoff's generator: trips along shortest paths.
import { boundsOf, type Points } from "../geometry/points.js";
import { type Random, randomBelow } from "../support/random.js";
import type { Dataset } from "./dataset.js";
import { edgesOf, placeOnEdge, RoadNetwork } from "./road-network.js";

export interface TrafficSettings {
  users: number;
  /** In km/h. */
  speed: number;
  /** The percentage of the users that move between two timestamps. */
  mobility: number;
  /** The map's scale: the length of the longer side of the network's box. */
  widthKm: number;
  /** Between two timestamps. */
  seconds: number;
}

/** Trips end at one of this many random nodes, so that one tree of shortest paths for each serves all the users. */
const DESTINATIONS = 256;
const UNREACHED = -1;
/** Ends a step that makes no headway, as among edges of length 0 or on an island with no other destination. */
const MOST_LEGS = 10_000;

export class Traffic {
  /** Where each user is now. */
  readonly positions: Points;
  private readonly nodes: Points;
  /** For each destination, the next node toward it from every node. */
  private readonly nextHops: Int32Array[];
  private readonly heading: Int32Array;
  private readonly destination: Int32Array;
  private readonly stride: number;

  constructor(
    network: Dataset,
    private readonly settings: TrafficSettings,
    private readonly random: Random,
  ) {
    const roads = new RoadNetwork(network);
    const [minX, minY, maxX, maxY] = boundsOf(network.points);
    this.stride = ((settings.speed * settings.seconds) / 3600 / settings.widthKm) * Math.max(maxX - minX, maxY - minY);
    this.nodes = network.points;
    const distances = new Float64Array(roads.nodeCount);
    this.nextHops = Array.from({ length: DESTINATIONS }, () => {
      const hops = new Int32Array(roads.nodeCount).fill(UNREACHED);
      roads.search([randomBelow(random, roads.nodeCount)], distances.fill(Infinity), hops, () => true);
      return hops;
    });

    const edges = edgesOf(network);
    this.positions = new Float64Array(2 * settings.users);
    this.heading = new Int32Array(settings.users);
    this.destination = new Int32Array(settings.users);
    for (let user = 0; user < settings.users; user++) {
      const edge = 3 * randomBelow(random, edges.length / 3);
      placeOnEdge(network, edge, random, this.positions, user);
      this.destination[user] = randomBelow(random, DESTINATIONS);
      const turnsBack = this.nextHops[this.destination[user]][edges[edge + 1]] === edges[edge];
      this.heading[user] = edges[turnsBack ? edge : edge + 1];
    }
  }

  /** Goes on by one timestamp, and names each user that moves. */
  advance(moved: (user: number) => void): void {
    for (let user = 0; user < this.settings.users; user++) {
      if (100 * this.random() >= this.settings.mobility) continue;
      this.drive(user);
      moved(user);
    }
  }

  private drive(user: number): void {
    const { positions, nodes, heading, destination } = this;
    let left = this.stride;
    for (let leg = 0; leg < MOST_LEGS; leg++) {
      const node = heading[user];
      const dx = nodes[2 * node] - positions[2 * user];
      const dy = nodes[2 * node + 1] - positions[2 * user + 1];
      const gap = Math.sqrt(dx * dx + dy * dy);
      if (gap > left) {
        positions[2 * user] += (dx * left) / gap;
        positions[2 * user + 1] += (dy * left) / gap;
        return;
      }
      left -= gap;
      positions[2 * user] = nodes[2 * node];
      positions[2 * user + 1] = nodes[2 * node + 1];
      const next = this.nextHops[destination[user]][node];
      if (next === node || next === UNREACHED) destination[user] = randomBelow(this.random, DESTINATIONS);
      else heading[user] = next;
    }
  }
}
