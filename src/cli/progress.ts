import { MultiBar, Presets, type SingleBar } from "cli-progress";
import type { DecideProgress } from "../api/run/decide.js";
import type { Plan, RunListener } from "../api/run/perform-run.js";
import { type Cell, describeCell } from "../experiment/plan/plan.js";
import type { CellResult } from "../experiment/run/cell-store.js";
import { formatDuration, plural } from "../support/numbers.js";

/** A bar with an ETA on a terminal, and a plain line for each finished cell otherwise. */
export class ProgressDisplay implements RunListener {
  private bars: MultiBar | undefined;
  private bar: SingleBar | undefined;
  private readonly running = new Map<Cell, number>();
  private started = 0;
  private done = 0;
  private total = 0;
  /** Set once the first seeds are measured and seeds are being added. */
  private step: DecideProgress | undefined;

  constructor(
    private readonly flags: { dryRun?: boolean; slurm?: boolean },
    private readonly onStart: () => void,
  ) {}

  note(message: string): void {
    this.print(`note: ${message}`);
  }

  warn(message: string): void {
    this.print(`warning: ${message}`);
  }

  planned({ pending: { length: total }, stored }: Plan): void {
    if (this.flags.dryRun) return;
    this.print(`${plural(total, "cell")} to measure, ${stored} stored already.`);
    if (this.flags.slurm) return;
    this.onStart();
    this.total = total;
    this.started = performance.now();
    if (total > 0) this.showBar();
  }

  deciding(step: DecideProgress): void {
    const { decided, claims, secondsLeft, claim, cells } = step;
    this.step = step;
    this.started = performance.now();
    this.total += cells;
    this.showBar();
    this.redraw("");
    if (!this.bars)
      this.print(
        `${decided} of ${plural(claims, "claim")} decided, about ${formatDuration(secondsLeft)} left. ${plural(cells, "more cell")} for: ${claim}`,
      );
  }

  private showBar(): void {
    if (!process.stderr.isTTY || this.bars) return;
    const format = "{bar} {state} | {activity}";
    this.bars = new MultiBar(
      { format, barsize: 20, clearOnComplete: true, linewrap: true, fps: 5 },
      Presets.shades_classic,
    );
    this.bar = this.bars.create(1, 0, { state: "", activity: "" });
  }

  advanced(cell: Cell, activity: string, share: number): void {
    this.running.set(cell, share);
    this.redraw(`${describeCell(cell)}: ${activity}`);
  }

  finished(cell: Cell, { status, note }: CellResult, output: string): void {
    this.running.delete(cell);
    this.done++;
    this.redraw("");
    if (this.bars && status === "ok") return;
    this.print(
      `[${this.done}/${this.total}] ${cell.experiment} ${describeCell(cell)}: ${status}${note ? ` (${note})` : ""}`,
    );
    if (status === "error" && output.trim()) this.print(output.trimEnd());
  }

  private print(line: string): void {
    if (!this.bars) {
      console.error(line);
      return;
    }
    this.bars.log(`${line}\n`);
    this.bars.update();
  }

  stop(): void {
    this.bars?.stop();
  }

  /** Cells differ a thousandfold in length, so the ETA uses the whole run's pace and not the library's recent one. */
  private redraw(activity: string): void {
    if (!this.bar) return;
    const elapsed = (performance.now() - this.started) / 1000;
    if (this.step) {
      const { decided, claims, secondsLeft } = this.step;
      const state = `${decided}/${claims} claims decided | about ${formatDuration(Math.max(0, secondsLeft - elapsed))} left`;
      this.bar.update(decided / claims, { state, activity });
      return;
    }
    const value = this.done + [...this.running.values()].reduce((sum, share) => sum + share, 0);
    const remaining = value > 0.05 ? formatDuration((elapsed * (this.total - value)) / value) : "unknown";
    this.bar.update(value / this.total, { state: `${this.done}/${this.total} cells | ETA ${remaining}`, activity });
  }
}
