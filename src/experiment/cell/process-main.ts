// The entry point of the process that measures one cell or builds one tree.

import { once } from "node:events";
import { json } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import type { Algorithm } from "../../queries/algorithm.js";
import { adapt } from "../../queries/plugin/adapter.js";
import type { PluginAlgorithm } from "../../queries/plugin/api.js";
import { findAlgorithm } from "../../queries/registry.js";
import { treeOf } from "../../queries/store.js";
import { InputError } from "../../support/errors.js";
import { Cache } from "./cache.js";
import { codeFingerprint } from "./code-fingerprint.js";
import { measureCell, openCell } from "./measure-cell.js";
import { importPlugin, withPluginPlaces } from "./plugin-code.js";
import type { CellJob, Message, Task, TreeJob } from "./protocol.js";
import { peakMegabytes } from "./resources.js";
import { send } from "./send.js";
import { Stopwatch } from "./stopwatch.js";

function buildSharedTree(job: TreeJob, cache: Cache): Message {
  const { dataset } = cache.readData(job.points);
  const { result: tree, cpuMs } = new Stopwatch().time(() => treeOf(dataset, job));
  try {
    cache.writeTree(job, tree, cpuMs);
    return { type: "ended", ending: "done" };
  } catch (cause) {
    return { type: "ended", ending: "unwritable", note: (cause as Error).message };
  }
}

async function algorithmOf(job: CellJob, pluginCode: string | undefined): Promise<Algorithm> {
  if (pluginCode === undefined) return findAlgorithm(job.query, job.algorithm) as Algorithm;
  const exported = await importPlugin(pluginCode);
  return adapt(exported.find(({ query, name }) => query === job.query && name === job.algorithm) as PluginAlgorithm);
}

async function perform(task: Task): Promise<Message> {
  try {
    if (task.code !== codeFingerprint())
      throw new InputError("rfn-bench was rebuilt during this run. Start the run again.");
    const cache = new Cache(task.cacheFolder);
    if ("tree" in task) return buildSharedTree(task.tree, cache);
    const algorithm = await algorithmOf(task.cell, task.pluginCode);
    return measureCell(openCell(task.cell, algorithm, cache, task.notBefore), send, task.mayRestart);
  } catch (cause) {
    if (cause instanceof RangeError && /allocation failed/i.test(cause.message))
      return { type: "ended", ending: "out-of-memory" };
    const isBug = cause instanceof Error && !(cause instanceof InputError);
    if (isBug) console.error(withPluginPlaces(cause.stack ?? "", "cell" in task ? task.pluginCode : undefined));
    return { type: "ended", ending: "error", note: cause instanceof Error ? cause.message : String(cause) };
  }
}

const task = (await json(process.stdin)) as Task;
const workerData = { memoryMb: task.memoryMb, parent: task.parent };
// Starting a thread costs CPU time, which must be over before any timing starts.
await once(new Worker(new URL("./watchdog.js", import.meta.url), { workerData }), "message");
const ending = await perform(task);
send({ type: "memory", peakMb: peakMegabytes() });
send(ending);
process.exit(0);
