import { constants } from "node:os";
import type { ProgressDisplay } from "./progress.js";

/** On a signal, waits until the work has killed its processes, and exits as a shell expects. */
export async function interruptibly(
  work: (signal: AbortSignal) => Promise<void>,
  progress: ProgressDisplay,
  { force }: { force?: boolean },
): Promise<void> {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  for (const signal of signals) process.on(signal, interrupt);
  try {
    await work(interruption.signal);
  } catch (cause) {
    if (!interruption.signal.aborted) throw cause;
    progress.stop();
    const next = force
      ? "With --force, the next run starts over. Without it, the other cells keep any earlier results."
      : "The same command goes on from here.";
    console.error(`Interrupted. Finished cells are stored. ${next}`);
    process.exit(128 + constants.signals[interruption.signal.reason as NodeJS.Signals]);
  } finally {
    for (const signal of signals) process.off(signal, interrupt);
  }
}
