import { InputError } from "../../support/errors.js";
import { fingerprint } from "../../support/hash.js";
import { codeFingerprint } from "../cell/code-fingerprint.js";
import type { Message, TreeJob, Work } from "../cell/protocol.js";
import { sharedTreesOf } from "../cell/shared-trees.js";
import type { Limits } from "../config/settings.js";
import type { Cell } from "../plan/plan.js";
import type { CellResult } from "./cell-store.js";
import { thisMachine } from "./machine.js";
import { type Ending, supervise } from "./supervise.js";
import type { Workspace } from "./workspace.js";

const SHOWN_OUTPUT = 4000;

export interface Progress {
  /** `share` runs from 0 to 1, by queries finished or by time used, whichever is further. */
  advanced(cell: Cell, activity: "building its index" | "measuring", share: number): void;
  finished(cell: Cell, result: CellResult, output: string): void;
}

export interface RunnerOptions {
  jobs: number;
  /** Build each shared tree or structure anew, once, so that its time is measured again too. */
  rebuildTrees: boolean;
  progress: Progress;
}

/** Measures cells, each in a process of its own, and stores each result the moment it is there. */
export class CellRunner {
  private readonly trees = new Map<string, Promise<Ending | undefined>>();
  private readonly created = Date.now();

  constructor(
    private readonly workspace: Workspace,
    private readonly options: RunnerOptions,
  ) {}

  /** Settles only when none of its processes is left, also after an abort or a failure to store. */
  async run(cells: readonly Cell[], interruption: AbortSignal): Promise<void> {
    interruption.throwIfAborted();
    const stop = new AbortController();
    const onInterruption = (): void => stop.abort(interruption.reason);
    interruption.addEventListener("abort", onInterruption);
    const queue = cells.values();
    const work = async (): Promise<void> => {
      for (const cell of queue) await this.runCell(cell, stop.signal);
    };
    const lanes = Array.from({ length: Math.min(this.options.jobs, cells.length) }, () =>
      work().catch((cause) => stop.abort(cause)),
    );
    await Promise.all(lanes);
    interruption.removeEventListener("abort", onInterruption);
    stop.signal.throwIfAborted();
  }

  private async runCell(cell: Cell, signal: AbortSignal): Promise<void> {
    const { progress } = this.options;
    const result: CellResult = { status: "ok", records: [], data: {}, limits: cell.limits, machine: thisMachine() };
    const failedBuild = await this.buildTrees(cell, signal);
    const started = performance.now();
    let running: { index: number; since: number } | undefined;
    const onMessage = (message: Message): void => {
      if (message.type === "begun") running = { index: message.index, since: performance.now() };
      if (message.type === "prepared") Object.assign(result, { buildMs: message.buildMs, data: message.data });
      if (message.type === "memory") result.peakMb = Math.max(result.peakMb ?? 0, message.peakMb);
      if (message.type === "timing") result.timing = message.timing;
      if (message.type === "guest") Object.assign(result, { runtime: message.runtime, hasFiles: message.hasFiles });
      if (message.type === "query") result.records[message.index] = message.record;
      const timeShare = (performance.now() - started) / (1000 * cell.limits.seconds);
      progress.advanced(
        cell,
        "measuring",
        Math.min(1, Math.max(result.records.length / cell.job.workload.count, timeShare)),
      );
    };
    const work = {
      cell: cell.job,
      guest: cell.guest,
      notBefore: this.options.rebuildTrees ? this.created : undefined,
    };
    const measure = (mayRestart: boolean): Promise<Ending> =>
      this.launch({ ...work, mayRestart }, cell.limits, cell.limits.seconds, onMessage, signal);
    let ending = failedBuild ?? (await measure(true));
    if (ending.ending === "built") {
      result.peakMb = undefined;
      ending = await measure(false);
    }
    Object.assign(result, statusOf(ending, result.records.length, cell, failedBuild !== undefined));
    if (ending.stoppedAt && running?.index === result.records.length)
      result.censoredMs = Math.max(0, ending.stoppedAt - running.since);
    const { text, errorEnd } = ending.printed;
    if (cell.guest && text) result.printed = text;
    const isProgram = cell.guest !== undefined && "command" in cell.guest;
    if (isProgram && result.note && errorEnd) result.note += `. Its standard error ends: ${errorEnd}`;
    this.workspace.cells.write(cell, result);
    progress.finished(cell, result, isProgram ? "" : text.slice(-SHOWN_OUTPUT));
  }

  /** Returns the ending of a build that failed. It builds what no other lane has begun, and only then waits for those. */
  private async buildTrees(cell: Cell, signal: AbortSignal): Promise<Ending | undefined> {
    const trees = [...sharedTreesOf(cell.job).values()].map((tree) => ({ tree, key: fingerprint(tree) }));
    for (const { tree, key } of trees) {
      if (this.trees.has(key)) continue;
      this.trees.set(key, this.buildTree(tree, cell, signal));
      if (await this.trees.get(key)) break;
    }
    return (await Promise.all(trees.map(({ key }) => this.trees.get(key)))).find((failure) => failure);
  }

  private async buildTree(tree: TreeJob, cell: Cell, signal: AbortSignal): Promise<Ending | undefined> {
    if (!this.options.rebuildTrees && this.workspace.cache.hasTree(tree)) return undefined;
    this.options.progress.advanced(cell, "building its index", 0);
    const ending = await this.launch({ tree }, cell.limits, cell.limits.buildSeconds, () => {}, signal);
    return ending.ending === "done" ? undefined : ending;
  }

  private async launch(
    work: Work,
    { memoryMb }: Limits,
    seconds: number,
    onMessage: (message: Message) => void,
    signal: AbortSignal,
  ): Promise<Ending> {
    const task = {
      ...work,
      cacheFolder: this.workspace.cache.folder,
      code: codeFingerprint(),
      memoryMb,
      parent: process.pid,
    };
    const ending = await supervise(task, { seconds, onMessage, signal });
    // A full disk is no result of the cell, and must not take its place in the tables.
    if (ending.ending === "unwritable") throw new InputError(ending.note ?? "");
    return ending;
  }
}

function statusOf(
  { ending, note }: Ending,
  finished: number,
  { job, limits }: Cell,
  inBuild: boolean,
): Pick<CellResult, "status" | "note"> {
  const when = inBuild ? " while building the index" : "";
  if (ending === "out-of-memory") return { status: ending, note: `over the limit of ${limits.memoryMb} MB${when}` };
  if (ending === "wrong" || ending === "error") return { status: ending, note: `${note}${when}` };
  if (ending === "done" || finished === job.workload.count) return { status: "ok" };
  const limit = `the limit of ${inBuild ? limits.buildSeconds : limits.seconds} s${when}`;
  if (finished === 0) return { status: "timeout", note: `no query finished within ${limit}` };
  return { status: "partial", note: `${finished} of ${job.workload.count} queries within ${limit}` };
}
