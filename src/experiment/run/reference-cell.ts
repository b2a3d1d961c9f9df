// The cell whose answers a plugin's or a program's are held against.
import { optionsOf } from "../../queries/algorithm.js";
import { fastestFor } from "../../queries/fastest.js";
import { REFERENCE_ALGORITHM } from "../../queries/registry.js";
import type { Cell } from "../plan/plan.js";

/** A definition alone may be very slow, so it checks only as many queries as it can in this time. */
export const DEFINITION_SECONDS = 5;
const LEAST_LIMITS = { seconds: 120, memoryMb: 2048 };

/** The fastest built-in exact algorithm, or for a plugin's own query type its definition. */
export function referenceCellOf(cell: Cell): Cell {
  const { job, limits } = cell;
  const { plugin } = cell.point.settings.type;
  const fastest = fastestFor(job.query, job.parameters.metric);
  return {
    ...cell,
    job: {
      ...job,
      algorithm: fastest?.name ?? REFERENCE_ALGORITHM,
      options: fastest ? optionsOf(fastest, fastest.fastOptions ?? {}) : {},
      storage: { ...job.storage, build: "bulk" },
      plugin: plugin && { hash: plugin.hash, trees: [], exact: true },
    },
    guest: plugin?.guest,
    limits: {
      ...limits,
      seconds: plugin ? DEFINITION_SECONDS : Math.max(limits.seconds, LEAST_LIMITS.seconds),
      memoryMb: Math.max(limits.memoryMb, LEAST_LIMITS.memoryMb),
    },
  };
}

/** Whether it is a user's own algorithm that must give exact answers. */
export function isOwnAndExact({ job }: Cell): boolean {
  return Boolean(job.plugin?.exact) && job.algorithm !== REFERENCE_ALGORITHM;
}
