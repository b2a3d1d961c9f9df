import { arch, availableParallelism, cpus, platform, totalmem } from "node:os";

export interface Machine {
  node: string;
  cpu: string;
  cores: number;
  memoryGb: number;
  platform: string;
}

export function thisMachine(): Machine {
  return {
    node: process.version,
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: availableParallelism(),
    memoryGb: Math.round(totalmem() / 2 ** 30),
    platform: `${platform()}-${arch()}`,
  };
}
