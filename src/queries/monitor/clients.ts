import type { Points } from "../../geometry/points.js";
import { IntList } from "../../support/arrays.js";
import type { Solver } from "../algorithm.js";
import type { Scene } from "./scene.js";

export const MONITOR_COUNTERS = {
  location_updates: "Location updates per timestamp",
  position_requests: "Positions asked for per timestamp",
};

export interface MonitoringServer {
  /** The test that a client makes with the zone it was sent. */
  isInSafeZone(user: number, x: number, y: number): boolean;
  endQueries(queries: IntList, events: IntList): void;
  /** `senders` are the users whose positions are on their way. It adds those that it must ask. */
  startQueries(queries: IntList, places: Points, senders: IntList, events: IntList): void;
  updateUser(user: number, x: number, y: number, events: IntList): void;
  removeUser(user: number, events: IntList): void;
}

/** Whether a step from the centre of a zone surely ends within its radius. */
export function isInCircle(dx: number, dy: number, radius: number): boolean {
  return (
    (dx === 0 && dy === 0) || radius === Infinity || (dx * dx + dy * dy) * (1 + 2 ** -46) + 2 ** -1000 < radius * radius
  );
}

/**
 * The clients of a server, and the messages between them. Only this code sees the scene's true positions. Each client
 * tests its own safe zone, which is not timed, and the server is told a position only when that fails or it asks.
 */
export function clientsOf(
  server: MonitoringServer,
  counters: Record<keyof typeof MONITOR_COUNTERS, number>,
): Solver<Scene> {
  const senders = new IntList();

  function stage(scene: Scene): void {
    senders.clear();
    for (let i = 0; i < scene.changedUsers.length; i++) {
      const user = scene.changedUsers.items[i];
      const isSilent =
        scene.hasUser(user) && server.isInSafeZone(user, scene.positions[2 * user], scene.positions[2 * user + 1]);
      if (!isSilent) senders.push(user);
    }
  }

  /** Queries go first, so that no pair changes twice and no user is asked who has spoken anyway. */
  function deliver(scene: Scene, events: IntList): void {
    const { positions, queries, startedQueries, endedQueries } = scene;
    counters.location_updates = senders.length;
    if (endedQueries.length > 0) server.endQueries(endedQueries, events);
    if (startedQueries.length > 0) server.startQueries(startedQueries, queries, senders, events);
    counters.position_requests = senders.length - counters.location_updates;
    for (let i = 0; i < senders.length; i++) {
      const user = senders.items[i];
      if (scene.hasUser(user)) server.updateUser(user, positions[2 * user], positions[2 * user + 1], events);
      else server.removeUser(user, events);
    }
  }

  return Object.assign(deliver, { stage });
}
