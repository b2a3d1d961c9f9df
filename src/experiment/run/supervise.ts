import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { type Ended, MESSAGE_DESCRIPTOR, type Message, type Task } from "../cell/protocol.js";

const PROCESS_MAIN = fileURLToPath(new URL("../cell/process-main.js", import.meta.url));
const KEPT_OUTPUT = 4000;

export interface Ending {
  ending: Ended["ending"] | "timeout";
  note?: string;
  /** The end of what the process printed. */
  output: string;
}

export interface Supervision {
  seconds: number;
  onMessage(message: Message): void;
  /** Kills the process. The promise is then rejected, so that nothing is stored for it. */
  signal: AbortSignal;
}

/** Runs a task in a process of its own, within a time limit, and resolves once that process is gone. */
export function supervise(task: Task, { seconds, onMessage, signal }: Supervision): Promise<Ending> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const child = spawn(process.execPath, [`--max-old-space-size=${task.memoryMb}`, PROCESS_MAIN], {
      stdio: ["pipe", "pipe", "pipe", "pipe"],
      signal,
      killSignal: "SIGKILL",
    });
    let ended: Omit<Ending, "output"> | undefined;
    let output = "";
    const timer = setTimeout(() => {
      ended ??= { ending: "timeout" };
      child.kill("SIGKILL");
    }, 1000 * seconds);

    child.on("error", (cause) => {
      ended ??= { ending: "error", note: cause.message };
    });
    // A process that dies before it reads its task is reported when it closes.
    child.stdin.on("error", () => {}).end(JSON.stringify(task));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output = (output + chunk).slice(-KEPT_OUTPUT);
      });
    }
    createInterface({ input: child.stdio[MESSAGE_DESCRIPTOR] as Readable }).on("line", (line) => {
      const message = parseMessage(line);
      if (message?.type === "ended") ended = { ending: message.ending, note: message.note };
      else if (message) onMessage(message);
    });
    child.on("close", (code, killedBy) => {
      clearTimeout(timer);
      if (signal.aborted) return reject(signal.reason);
      if (/heap out of memory/.test(output)) ended ??= { ending: "out-of-memory" };
      ended ??= { ending: "error", note: `its process ended with ${killedBy ?? `exit code ${code}`}` };
      resolve({ ...ended, output });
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
