import { writeFileSync } from "node:fs";
import { MESSAGE_DESCRIPTOR, type Message } from "./protocol.js";
import type { Resources } from "./resources.js";

/** It writes at once, so that what was sent survives a kill in the next query. With no one listening, the process ends. */
export function sender(resources: Resources): (message: Message) => void {
  return (message) => {
    try {
      writeFileSync(MESSAGE_DESCRIPTOR, `${JSON.stringify(message)}\n`);
    } catch {
      resources.killAll();
    }
  };
}
