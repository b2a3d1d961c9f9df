import { IntList } from "../../support/arrays.js";
import type { Solver } from "../algorithm.js";
import type { Scene } from "./scene.js";
import type { Server } from "./server.js";

export const MONITOR_COUNTERS = {
  location_updates: "Location updates per timestamp",
  position_requests: "Positions asked for per timestamp",
};

/**
 * The clients of a server, and the messages between them. Only this code sees the scene's true positions. Each client
 * tests its own safe zone, which is not timed, and the server is told a position only when that fails or it asks.
 */
export function clientsOf(server: Server, counters: Record<keyof typeof MONITOR_COUNTERS, number>): Solver<Scene> {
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
    for (let i = 0; i < endedQueries.length; i++) server.removeQuery(endedQueries.items[i], events);
    if (startedQueries.length > 0) server.expect(senders);
    for (let i = 0; i < startedQueries.length; i++) {
      const query = startedQueries.items[i];
      server.addQuery(query, queries[2 * query], queries[2 * query + 1], senders, events);
    }
    counters.position_requests = senders.length - counters.location_updates;
    for (let i = 0; i < senders.length; i++) {
      const user = senders.items[i];
      if (scene.hasUser(user)) server.updateUser(user, positions[2 * user], positions[2 * user + 1], events);
      else server.removeUser(user, events);
    }
  }

  return Object.assign(deliver, { stage });
}
