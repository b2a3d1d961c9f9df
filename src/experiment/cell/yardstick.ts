// A fixed piece of work, timed between a cell's queries. It tells how fast the machine is at that moment.
import { Stopwatch } from "./stopwatch.js";

/** Small enough to push little out of the processor's caches. */
const BOXES = new Float64Array(1024).map((_, i) => ((i * 7919) % 1009) + (i & 2 ? 100 : 0));
const ROUNDS = 100;

let sink = 0;

/** Like the algorithms, it reads typed arrays, multiplies and branches. Changing it makes stored times incomparable. */
function yardstick(): number {
  for (let round = 0; round < ROUNDS; round++) sink += countNear((round * 37) % 1000, (round * 91) % 1000);
  return sink;
}

function countNear(x: number, y: number): number {
  let near = 0;
  for (let at = 0; at < BOXES.length; at += 4) {
    const dx = Math.max(BOXES[at] - x, 0, x - BOXES[at + 2]);
    const dy = Math.max(BOXES[at + 1] - y, 0, y - BOXES[at + 3]);
    if (dx * dx + dy * dy < 90_000) near++;
  }
  return near;
}

const WARM_UP_RUNS = 30;
/** One run for this much measured time, so that the runs are spread as the work is. */
const RUN_EVERY_MS = 2;
const MOST_RUNS_AT_ONCE = 50;

export class Yardstick {
  private readonly stopwatch = new Stopwatch();
  private owedMs = 0;
  /** The latest is last. */
  private turns: { runs: number; ms: number }[] = [];

  constructor() {
    for (let run = 0; run < WARM_UP_RUNS; run++) yardstick();
  }

  keepPaceWith(measuredMs: number): void {
    this.owedMs += measuredMs;
    const runs = Math.min(MOST_RUNS_AT_ONCE, Math.floor(this.owedMs / RUN_EVERY_MS));
    if (runs === 0) return;
    this.owedMs %= RUN_EVERY_MS;
    const { cpuMs } = this.stopwatch.time(() => {
      for (let run = 0; run < runs; run++) yardstick();
    });
    this.turns.push({ runs, ms: cpuMs });
  }

  /** Forgets all but the runs beside so much of the latest work, since the machine may have had another speed before. */
  keepLast(measuredMs: number): void {
    let start = this.turns.length;
    for (let covered = 0; start > 0 && covered < measuredMs; ) covered += RUN_EVERY_MS * this.turns[--start].runs;
    this.turns = this.turns.slice(start);
  }

  get meanMs(): number {
    if (this.turns.length === 0) this.keepPaceWith(RUN_EVERY_MS);
    const sumOf = (key: "runs" | "ms"): number => this.turns.reduce((sum, turn) => sum + turn[key], 0);
    return sumOf("ms") / sumOf("runs");
  }
}
