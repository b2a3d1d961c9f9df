import { arch, availableParallelism, cpus, platform, totalmem } from "node:os";
import type { Machine } from "../results/format.js";

export function thisMachine(): Machine {
  return {
    node: process.version,
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: availableParallelism(),
    memoryGb: Math.round(totalmem() / 2 ** 30),
    platform: `${platform()}-${arch()}`,
  };
}
