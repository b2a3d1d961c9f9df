/** In milliseconds. */
export interface Clocks {
  cpu(): number;
  wall(): number;
}

export const PROCESS_CLOCKS: Clocks = {
  cpu() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  wall: () => performance.now(),
};

/** The step of the CPU clock: a microsecond on Linux, and 15.6 ms on Windows. */
function tickOf({ cpu }: Clocks): number {
  const stepFrom = (start: number): number => {
    let now = cpu();
    while (now === start) now = cpu();
    return now - start;
  };
  // The first reading is slow, and a thread beside this one can lengthen any.
  return Math.min(stepFrom(cpu()), stepFrom(cpu()), stepFrom(cpu()));
}

/**
 * Takes the CPU time of some work. The process's clock also counts the compiler's threads, and may be a tick short. The
 * wall clock also counts other processes. So each gives an upper bound on this thread's time, and the smaller is taken.
 */
export class Stopwatch {
  private readonly tickMs: number;
  private wallMs = 0;
  private chargedMs = 0;
  /** Called after each piece of work, with its time. */
  afterEach?: (cpuMs: number) => void;
  /** Says that the work may be done by another process, so that only the wall clock sees it. */
  waitingIsWork?: () => boolean;

  constructor(private readonly clocks: Clocks = PROCESS_CLOCKS) {
    this.tickMs = tickOf(clocks);
  }

  time<Result>(work: () => Result): { result: Result; cpuMs: number } {
    const { cpu, wall } = this.clocks;
    const cpuStart = cpu();
    const wallStart = wall();
    const result = work();
    const wallMs = wall() - wallStart;
    const cpuMs = Math.min(wallMs, this.waitingIsWork?.() ? Infinity : cpu() - cpuStart + this.tickMs);
    this.charge(cpuMs, wallMs);
    return { result, cpuMs };
  }

  /** For work that was timed elsewhere. */
  charge(cpuMs: number, wallMs: number): void {
    this.wallMs += wallMs;
    this.chargedMs += cpuMs;
    this.afterEach?.(cpuMs);
  }

  /** The share of the wall time since `forget` in which the work had no processor. */
  get disturbedPercent(): number {
    return this.wallMs > 0 ? 100 * (1 - this.chargedMs / this.wallMs) : 0;
  }

  forget(): void {
    this.wallMs = 0;
    this.chargedMs = 0;
  }
}
