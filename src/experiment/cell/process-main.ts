// The entry point of a process that measures cells or builds trees.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { ProcessSettings } from "./protocol.js";

const settings: ProcessSettings = JSON.parse(process.argv[2]);
// The thread starts while the algorithms load. That costs CPU time, which must be over before any timing starts.
const watching = once(new Worker(new URL("./watchdog.js", import.meta.url), { workerData: settings }), "message");
const [{ serveTasks }] = await Promise.all([import("./serve-tasks.js"), watching]);
await serveTasks(settings);
