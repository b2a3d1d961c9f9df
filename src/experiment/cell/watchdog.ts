// A thread in each cell's process. The main thread may be deep in one query, so this one holds the memory limit,
// which V8's heap limit cannot do for typed arrays, and ends the process with all that it started if the runner has died.
import { parentPort, workerData } from "node:worker_threads";
import type { ProcessSettings } from "./protocol.js";
import { Resources } from "./resources.js";
import { sender } from "./send.js";

const INTERVAL_MS = 100;
const settings = workerData as ProcessSettings;
const resources = new Resources(settings);
const send = sender(resources);

function parentIsAlive(): boolean {
  try {
    // An orphan gets a new parent, except on Windows, where the old one has to be probed.
    return process.ppid === settings.parent && process.kill(settings.parent, 0);
  } catch {
    return false;
  }
}

parentPort?.postMessage("watching");
let reportedMb = 0;
const sleeper = new Int32Array(new SharedArrayBuffer(4));
while (parentIsAlive()) {
  const { charged, limited } = resources.megabytes();
  if (Math.abs(charged - reportedMb) > 1) {
    send({ type: "memory", peakMb: charged });
    reportedMb = charged;
  }
  if (limited > settings.memoryMb) {
    send({ type: "ended", ending: "out-of-memory" });
    break;
  }
  Atomics.wait(sleeper, 0, 0, INTERVAL_MS);
}
resources.killAll();
