import { Relaxation } from "../../geometry/relaxation.js";
import { NearestSearch } from "../../index/nearest-search.js";
import { IntList } from "../../support/arrays.js";
import { defineAlgorithm } from "../algorithm.js";
import { RANN_PAPER, sourceIn } from "../papers.js";
import { MONITOR_COUNTERS } from "./clients.js";
import { Memberships } from "./memberships.js";
import type { Scene } from "./scene.js";

/** Every change is reported. At each timestamp, each user's nearest facility is found and tried with every query. */
export const monitorBrute = defineAlgorithm({
  query: "rann-monitor",
  name: "brute",
  kind: "exact",
  source: sourceIn(RANN_PAPER, "Lemma 5"),
  trees: ["facilities"],
  counters: MONITOR_COUNTERS,
  prepare({ store, parameters, counters }) {
    const tree = store.tree("facilities");
    const search = new NearestSearch(tree);
    const relaxation = new Relaxation(parameters.x);
    const memberships = new Memberships();
    const holding = new IntList();

    function findHolding(x: number, y: number, { queries, isActive }: Scene): void {
      const nearest = 4 * search.nearest(x, y);
      const fx = tree.boxes[nearest];
      const fy = tree.boxes[nearest + 1];
      const reach = relaxation.reachSquared((fx - x) * (fx - x) + (fy - y) * (fy - y));
      for (let at = 0; at < queries.length; at += 2) {
        const qx = queries[at];
        const qy = queries[at + 1];
        if ((qx - x) * (qx - x) + (qy - y) * (qy - y) > reach) continue;
        if (isActive[at / 2] && !relaxation.prunes(fx, fy, x, y, qx, qy)) holding.push(at / 2);
      }
    }

    return (scene: Scene, events) => {
      counters.location_updates = scene.changedUsers.length;
      for (let user = 0; user < scene.userLimit; user++) {
        holding.clear();
        if (scene.hasUser(user)) findHolding(scene.positions[2 * user], scene.positions[2 * user + 1], scene);
        memberships.replace(user, holding, events);
      }
    };
  },
});
