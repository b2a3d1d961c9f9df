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
import { InProcess } from "./in-process.js";
import { measureCell, openCell } from "./measure-cell.js";
import { importPlugin, withPluginPlaces } from "./plugin-code.js";
import type { ProcessTree } from "./process-tree.js";
import { Program } from "./program/program.js";
import type { CellJob, Message, Task, TreeJob } from "./protocol.js";
import { Resources } from "./resources.js";
import { sender } from "./send.js";
import { Stopwatch } from "./stopwatch.js";
import { watchForSubprocesses } from "./subprocesses.js";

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

async function algorithmOf(job: CellJob, code: string | undefined): Promise<Algorithm> {
  if (code === undefined) return findAlgorithm(job.query, job.algorithm) as Algorithm;
  watchForSubprocesses();
  const exported = await importPlugin(code);
  return adapt(exported.find(({ query, name }) => query === job.query && name === job.algorithm) as PluginAlgorithm);
}

async function perform(task: Task): Promise<Message> {
  const { guest } = task;
  const code = guest && "code" in guest ? guest.code : undefined;
  try {
    if (task.code !== codeFingerprint())
      throw new InputError("rfn-bench was rebuilt during this run. Start the run again.");
    const cache = new Cache(task.cacheFolder);
    if ("tree" in task) return buildSharedTree(task.tree, cache);
    const { cell: job, notBefore, mayRestart } = task;
    if (guest && "command" in guest) {
      const cell = openCell(job, job.plugin?.exact ? "exact" : "approximate", cache, notBefore);
      const host = {
        ...cell,
        folder: resources.folder as string,
        tree: resources.tree as ProcessTree,
        beforeEnd: sendMemory,
      };
      // Building a tree here leaves no trace in the program's times.
      return await measureCell(cell, () => Program.start(guest, host), send, false);
    }
    const algorithm = await algorithmOf(job, code);
    const cell = openCell(job, algorithm.kind, cache, notBefore);
    return await measureCell(cell, () => new InProcess(algorithm, cell.store, job), send, mayRestart);
  } catch (cause) {
    if (cause instanceof RangeError && /allocation failed/i.test(cause.message))
      return { type: "ended", ending: "out-of-memory" };
    const isBug = cause instanceof Error && !(cause instanceof InputError);
    if (isBug) console.error(withPluginPlaces(cause.stack ?? "", code));
    return { type: "ended", ending: "error", note: cause instanceof Error ? cause.message : String(cause) };
  }
}

/** A program can pass the limit and end between two looks of the watchdog. */
function sendMemory(): void {
  const { charged } = resources.megabytes();
  if (charged > 0) send({ type: "memory", peakMb: charged });
  if (task.guest && charged > task.memoryMb) send({ type: "ended", ending: "out-of-memory" });
}

const task = (await json(process.stdin)) as Task;
const resources = new Resources(task);
const send = sender(resources);
// Node holds back what a pipe cannot take at once, and that would be lost when the process is ended.
for (const stream of [process.stdout, process.stderr]) Reflect.get(stream, "_handle")?.setBlocking?.(true);
const workerData = { memoryMb: task.memoryMb, parent: task.parent, guest: task.guest };
// Starting a thread costs CPU time, which must be over before any timing starts.
await once(new Worker(new URL("./watchdog.js", import.meta.url), { workerData }), "message");
const ending = await perform(task);
sendMemory();
send(ending);
// The runner ends what is left too, but it may have been killed by now.
if (task.guest) resources.killAll();
process.exit(0);
