import { rmSync, writeFileSync } from "node:fs";
import { memoryOf, ProcessTree } from "./process-tree.js";
import { JOB_VARIABLE, type ProcessSettings } from "./protocol.js";

/** What a task's process holds: its memory, and the processes and folder of a plugin or program. */
export class Resources {
  readonly tree: ProcessTree | undefined;
  readonly folder: string | undefined;
  private readonly isProgram: boolean;

  constructor({ guest }: ProcessSettings) {
    this.folder = guest && process.env[JOB_VARIABLE];
    this.tree = this.folder ? new ProcessTree(process.pid, this.folder) : undefined;
    this.isProgram = guest === "program";
  }

  /** A program is not charged with the harness's copy of the data, but that is held to the limit too. */
  megabytes(): { charged: number; limited: number } {
    // On Linux, getrusage would include the parent's peak at the time of the fork.
    const own = memoryOf("self").peak || process.resourceUsage().maxRSS / 1024;
    const others = this.tree?.megabytes ?? 0;
    const charged = this.isProgram ? others : own + others;
    return { charged, limited: Math.max(own, charged) };
  }

  /** Only Linux can. Elsewhere the peak is that of all the process's tasks so far. */
  forgetPeak(): void {
    try {
      writeFileSync("/proc/self/clear_refs", "5");
    } catch {
      // The peak stays.
    }
  }

  /** This process too. The runner may be gone, so nothing is left for it to tidy. */
  killAll(): void {
    this.tree?.kill(() => rmSync(this.folder as string, { recursive: true, force: true, maxRetries: 3 }));
    process.kill(process.pid, "SIGKILL");
  }
}
