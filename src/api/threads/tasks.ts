import type { Job } from "../../support/team.js";

/** The places in `progress`: the next task to take, and how many are finished. */
export const [NEXT, DONE] = [0, 1];

export interface Assignment {
  job: string;
  shared: unknown;
  tasks: number;
  progress: Int32Array;
}

export type Outcome = { task: number; result: unknown } | { fault: unknown };

/** Takes tasks until none is left. So a thread that starts late, or never, holds nothing up. */
export function takeTasks(
  job: Job<unknown, unknown>,
  { shared, tasks, progress }: Assignment,
  tell: (outcome: Outcome) => void,
): void {
  let perform: ((task: number) => unknown) | undefined;
  for (let task = Atomics.add(progress, NEXT, 1); task < tasks; task = Atomics.add(progress, NEXT, 1)) {
    try {
      perform ??= job.start(shared);
      tell({ task, result: perform(task) });
    } catch (fault) {
      tell({ fault });
    }
    Atomics.add(progress, DONE, 1);
    Atomics.notify(progress, DONE);
  }
}
