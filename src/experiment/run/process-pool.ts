// Starting a process and compiling an algorithm can cost more than its queries, so work that needs no fresh process shares one.
import type { Task } from "../cell/protocol.js";
import { type Ending, SupervisedProcess, type Supervision } from "./supervise.js";

const MOST_WAITING = 12;

/** What may share a process, if anything. Each algorithm has its own, since compiled code slows down when it serves several. */
function kindOf(task: Task): string | undefined {
  if ("tree" in task) return "trees";
  const { cell, guest, countsOnly } = task;
  return !guest && (countsOnly || cell.quick) ? `${cell.query} ${cell.algorithm}` : undefined;
}

export class ProcessPool {
  /** The one that has waited longest is first. */
  private waiting: { kind: string; shared: SupervisedProcess }[] = [];

  /** `onRetry` is called when the task starts over. */
  async perform(task: Task, memoryMb: number, supervision: Supervision, onRetry = (): void => {}): Promise<Ending> {
    supervision.signal.throwIfAborted();
    const kind = kindOf(task) && `${kindOf(task)} ${memoryMb}`;
    const found = this.waiting.find((each) => each.kind === kind && each.shared.isWaiting);
    this.waiting = this.waiting.filter((each) => each !== found);
    let used = found?.shared;
    let ending = await used?.perform(task, supervision);
    // What earlier tasks left behind may have caused such an ending, so only a fresh process can confirm it.
    if (!used || !ending || ending.ending === "error" || ending.ending === "out-of-memory") {
      if (ending) onRetry();
      const guest = task.guest && ("command" in task.guest ? "program" : "plugin");
      used = new SupervisedProcess({ memoryMb, parent: process.pid, guest, isShared: kind !== undefined });
      ending = await used.perform(task, supervision);
    }
    if (kind && used.isWaiting) this.waiting.push({ kind, shared: used });
    if (this.waiting.length > MOST_WAITING) await this.waiting.shift()?.shared.close();
    return ending;
  }

  async close(): Promise<void> {
    await Promise.all(this.waiting.splice(0).map(({ shared }) => shared.close()));
  }
}
