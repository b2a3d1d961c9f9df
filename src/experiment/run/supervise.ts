import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { ProcessTree } from "../cell/process-tree.js";
import { type Ended, JOB_VARIABLE, MESSAGE_DESCRIPTOR, type Message, type Task } from "../cell/protocol.js";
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

/** Runs a task in a process of its own, within a time limit, and resolves once that is gone with all that it started. */
export function supervise(task: Task, { seconds, onMessage, signal }: Supervision): Promise<Ending> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const folder = task.guest && join(tmpdir(), `rfn-bench-job-${randomUUID()}`);
    const child = spawn(process.execPath, [`--max-old-space-size=${task.memoryMb}`, PROCESS_MAIN], {
      stdio: ["pipe", "pipe", "pipe", "pipe"],
      // Foreign code gets a group of processes, which can be killed as one.
      detached: folder !== undefined && process.platform !== "win32",
      env: { ...process.env, [JOB_VARIABLE]: folder },
    });
    const tree = folder && child.pid ? new ProcessTree(child.pid, folder) : undefined;
    const kill = (): void => void (tree ? tree.kill() : child.kill("SIGKILL"));
    let ended: Omit<Ending, "printed"> | undefined;
    /** Once the runner has stopped it, what the process says of the deaths around it no longer counts. */
    let isStopped = false;
    const stop = (why: typeof ended): void => {
      if (isStopped) return;
      isStopped = true;
      ended ??= why;
      kill();
    };
    const printed = new Printed();
    let timer = setTimeout(() => stop({ ending: "timeout", stoppedAt: performance.now() }), 1000 * seconds);
    signal.addEventListener("abort", kill);

    child.on("error", (cause) => {
      ended ??= { ending: "error", note: cause.message };
    });
    // A process that dies before it reads its task is reported when it closes.
    child.stdin.on("error", () => {}).end(JSON.stringify(task));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (chunk) => {
        printed.add(chunk, stream === child.stderr);
        if (printed.length > FLOOD && task.guest && "command" in task.guest)
          stop({ ending: "error", note: `it printed over ${FLOOD / 1e6} MB` });
      });
    }
    createInterface({ input: child.stdio[MESSAGE_DESCRIPTOR] as Readable }).on("line", (line) => {
      const message = parseMessage(line);
      if (message?.type === "ended") ended ??= { ending: message.ending, note: message.note };
      else if (message) onMessage(message);
    });
    child.on("exit", () => {
      tree?.kill();
      clearTimeout(timer);
      timer = setTimeout(() => {
        for (const stream of [child.stdout, child.stderr]) stream.destroy();
      }, LAST_OUTPUT_MS);
    });
    child.on("close", (code, killedBy) => {
      clearTimeout(timer);
      signal.removeEventListener("abort", kill);
      if (folder) rmSync(folder, { recursive: true, force: true });
      if (signal.aborted) return reject(signal.reason);
      if (/heap out of memory/.test(printed.text)) ended ??= { ending: "out-of-memory" };
      ended ??= { ending: "error", note: `its process ended with ${killedBy ?? `exit code ${code}`}` };
      resolve({ ...ended, printed });
    });
  });
}

/** A kill can cut the last line short. */
function parseMessage(line: string): Message | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
