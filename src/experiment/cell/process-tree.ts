// The processes that a cell's process has started. Only Linux lists them, in /proc. Elsewhere there is just their group.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { JOB_VARIABLE } from "./protocol.js";

export const CAN_LIST_PROCESSES = existsSync("/proc/self/stat");
/** /proc counts CPU time in these on every Linux. */
const TICK_MS = 10;
const MOST_KILLING_ROUNDS = 20;

interface Process {
  pid: number;
  isZombie: boolean;
  parent: number;
  session: number;
  /** With that of the children it has waited for. */
  cpuMs: number;
  started: number;
}

/** Empty if the process has gone, or is another user's. */
function fileOf(pid: number | "self", name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

function processAt(pid: number): Process | undefined {
  const stat = fileOf(pid, "stat");
  if (!stat) return undefined;
  // The command's name, in brackets, may hold anything. The fields after it are those of proc(5) from the third on.
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const field = (number: number): number => Number(fields[number - 3]);
  const cpuMs = TICK_MS * (field(14) + field(15) + field(16) + field(17));
  return { pid, isZombie: fields[0] === "Z", parent: field(4), session: field(6), cpuMs, started: field(22) };
}

/** The resident memory of a process, now and at its most, in MB. */
export function memoryOf(pid: number | "self"): { now: number; peak: number } {
  const status = fileOf(pid, "status");
  const [now, peak] = [/VmRSS:\s*(\d+)/, /VmHWM:\s*(\d+)/].map((line) => Number(line.exec(status)?.[1] ?? 0) / 1024);
  return { now, peak };
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

export class ProcessTree {
  private isMember = new Map<number, boolean>();
  private readonly since = processAt(process.pid)?.started ?? 0;

  /** The leader has a session of its own, and `folder` in its environment. A daemon leaves the first, but keeps that. */
  constructor(
    private readonly leader: number,
    private readonly folder: string,
  ) {}

  get cpuMs(): number {
    return this.members().reduce((sum, { cpuMs }) => sum + cpuMs, 0);
  }

  /** What they hold together, or what one of them has held if that is more. */
  get megabytes(): number {
    const each = this.members().map(({ pid }) => memoryOf(pid));
    return Math.max(
      each.reduce((sum, { now }) => sum + now, 0),
      ...each.map(({ peak }) => peak),
    );
  }

  /** The leader goes last, since it may be the caller. */
  kill(beforeLeader?: () => void): void {
    for (let round = 0; round < MOST_KILLING_ROUNDS; round++) {
      const living = this.members().filter(({ isZombie }) => !isZombie);
      if (living.length === 0) break;
      for (const { pid } of living) kill(pid);
    }
    beforeLeader?.();
    kill(process.platform === "win32" ? this.leader : -this.leader);
  }

  /** Without the leader. */
  private members(): Process[] {
    const pids = CAN_LIST_PROCESSES ? readdirSync("/proc").map(Number).filter(Number.isInteger) : [];
    const known = this.isMember;
    this.isMember = new Map();
    return pids.flatMap((pid) => {
      const found = known.get(pid) === false || pid === this.leader ? undefined : processAt(pid);
      const isMember = found !== undefined && (known.has(pid) || this.belongs(found));
      this.isMember.set(pid, isMember);
      return isMember ? found : [];
    });
  }

  private belongs({ pid, parent, session, started }: Process): boolean {
    if (session === this.leader || parent === this.leader || this.isMember.get(parent)) return true;
    return started >= this.since && fileOf(pid, "environ").split("\0").includes(`${JOB_VARIABLE}=${this.folder}`);
  }
}
