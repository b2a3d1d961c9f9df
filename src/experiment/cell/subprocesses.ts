// Notices a plugin that hands its work to another process, whose time this process's CPU clock does not see.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";

const STARTERS = ["spawn", "spawnSync", "exec", "execSync", "execFile", "execFileSync", "fork"] as const;

let hasStarted = false;

export const hasSubprocesses = (): boolean => hasStarted;

export function watchForSubprocesses(): void {
  const noticing: ProxyHandler<() => unknown> = {
    apply(start, self, given) {
      hasStarted = true;
      return Reflect.apply(start, self, given);
    },
  };
  for (const name of STARTERS)
    Reflect.set(childProcess, name, new Proxy(childProcess[name] as () => unknown, noticing));
  syncBuiltinESMExports();
}
