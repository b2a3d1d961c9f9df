// A process that performs tasks, each within a time limit.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { ProcessTree } from "../cell/process-tree.js";
import {
  type Ended,
  JOB_VARIABLE,
  MESSAGE_DESCRIPTOR,
  type Message,
  type ProcessSettings,
  type Task,
} from "../cell/protocol.js";
import { Printed } from "./printed.js";

const PROCESS_MAIN = fileURLToPath(new URL("../cell/process-main.js", import.meta.url));
/** In characters. A program that prints more is taken to have run wild. */
const FLOOD = 64e6;
/** A process that has got away may hold the pipes open. */
const LAST_OUTPUT_MS = 2000;

export interface Ending {
  ending: Ended["ending"] | "timeout";
  note?: string;
  /** When it met the time limit, by `performance.now`. */
  stoppedAt?: number;
  printed: Printed;
}

export interface Supervision {
  seconds: number;
  onMessage(message: Message): void;
  /** Kills the process. The promise is then rejected, so that nothing is stored for it. */
  signal: AbortSignal;
}

export class SupervisedProcess {
  /** True between two tasks. */
  isWaiting = false;
  private readonly child: ChildProcess;
  private readonly tree: ProcessTree | undefined;
  /** Resolves, with how it ended, once the process is gone with all that it started. */
  private readonly closed: Promise<string>;
  private printed = new Printed();
  private ended: Omit<Ending, "printed"> | undefined;
  private hear: (message: Message) => void = () => {};

  constructor(settings: ProcessSettings) {
    const folder = settings.guest && join(tmpdir(), `rfn-bench-job-${randomUUID()}`);
    const child = spawn(
      process.execPath,
      [`--max-old-space-size=${settings.memoryMb}`, PROCESS_MAIN, JSON.stringify(settings)],
      {
        stdio: ["pipe", "pipe", "pipe", "pipe"],
        // Foreign code gets a group of processes, which can be killed as one.
        detached: folder !== undefined && process.platform !== "win32",
        env: { ...process.env, [JOB_VARIABLE]: folder },
      },
    );
    this.child = child;
    this.tree = folder && child.pid ? new ProcessTree(child.pid, folder) : undefined;
    child.on("error", (cause) => {
      this.ended ??= { ending: "error", note: cause.message };
    });
    // A process that dies before it reads its task is reported when it closes.
    child.stdin.on("error", () => {});
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (chunk) => {
        this.printed.add(chunk, stream === child.stderr);
        if (this.printed.length > FLOOD && settings.guest === "program")
          this.stop({ ending: "error", note: `it printed over ${FLOOD / 1e6} MB` });
      });
    }
    createInterface({ input: child.stdio[MESSAGE_DESCRIPTOR] as Readable }).on("line", (line) => {
      const message = parseMessage(line);
      if (message) this.hear(message);
    });
    let lastOutput: NodeJS.Timeout | undefined;
    child.on("exit", () => {
      this.isWaiting = false;
      this.tree?.kill();
      lastOutput = setTimeout(() => {
        for (const stream of [child.stdout, child.stderr]) stream.destroy();
      }, LAST_OUTPUT_MS);
    });
    this.closed = new Promise((resolve) =>
      child.on("close", (code, killedBy) => {
        clearTimeout(lastOutput);
        if (folder) rmSync(folder, { recursive: true, force: true });
        resolve(killedBy ?? `exit code ${code}`);
      }),
    );
  }

  /** Resolves once the process waits for another task, or is gone. */
  async perform(task: Task, { seconds, onMessage, signal }: Supervision): Promise<Ending> {
    [this.isWaiting, this.ended, this.printed] = [false, undefined, new Printed()];
    const waiting = new Promise<undefined>((resolve) => {
      this.hear = (message) => {
        if (message.type !== "ended") return onMessage(message);
        this.isWaiting = Boolean(message.isWaiting) && !this.ended && !signal.aborted;
        this.ended ??= { ending: message.ending, note: message.note };
        if (this.isWaiting) resolve(undefined);
      };
    });
    const timer = setTimeout(() => this.stop({ ending: "timeout", stoppedAt: performance.now() }), 1000 * seconds);
    const onExit = (): void => clearTimeout(timer);
    const kill = (): void => this.kill();
    this.child.once("exit", onExit);
    signal.addEventListener("abort", kill);
    (this.child.stdin as Writable).write(`${JSON.stringify(task)}\n`);
    const how = await Promise.race([waiting, this.closed]);
    clearTimeout(timer);
    this.child.off("exit", onExit);
    signal.removeEventListener("abort", kill);
    this.hear = () => {};
    signal.throwIfAborted();
    if (/heap out of memory/.test(this.printed.text)) this.ended ??= { ending: "out-of-memory" };
    return { ...(this.ended ?? { ending: "error", note: `its process ended with ${how}` }), printed: this.printed };
  }

  async close(): Promise<void> {
    this.child.stdin?.end();
    await this.closed;
  }

  /** Once the runner has stopped it, what the process says of the deaths around it no longer counts. */
  private stop(why: Omit<Ending, "printed">): void {
    this.ended ??= why;
    this.kill();
  }

  private kill(): void {
    if (this.child.exitCode !== null || this.child.signalCode !== null) return;
    if (this.tree) this.tree.kill();
    else this.child.kill("SIGKILL");
  }
}

/** A kill can cut the last line short. */
function parseMessage(line: string): Message | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
