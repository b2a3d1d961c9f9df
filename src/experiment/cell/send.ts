import { writeFileSync } from "node:fs";
import { MESSAGE_DESCRIPTOR, type Message } from "./protocol.js";

/** Writes at once, so that what was sent survives a kill in the next query. With no one listening, the process ends. */
export function send(message: Message): void {
  try {
    writeFileSync(MESSAGE_DESCRIPTOR, `${JSON.stringify(message)}\n`);
  } catch {
    process.kill(process.pid, "SIGKILL");
  }
}
