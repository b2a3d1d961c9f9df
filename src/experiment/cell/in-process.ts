import { type Algorithm, type Solver, zeroCounters } from "../../queries/algorithm.js";
import type { Store } from "../../queries/store.js";
import { IntList } from "../../support/arrays.js";
import type { Answerer, Costs } from "./answerer.js";
import { type Passes, passesOf } from "./passes.js";
import { PhaseClock } from "./phase-clock.js";
import type { CellJob } from "./protocol.js";
import { Stopwatch } from "./stopwatch.js";
import { hasSubprocesses } from "./subprocesses.js";

/** A built-in algorithm or a plugin's. */
export class InProcess implements Answerer {
  readonly prepareMs: number;
  readonly stopwatch = new Stopwatch();
  readonly phases: readonly string[];
  readonly stage: Answerer["stage"];
  private readonly solve: Solver<unknown>;
  private readonly counters: Record<string, number>;
  private readonly clock: PhaseClock;

  constructor(algorithm: Algorithm, store: Store, { parameters, options }: CellJob) {
    this.phases = algorithm.phases ?? [];
    const clock = new PhaseClock(this.phases, store.pool);
    this.clock = clock;
    this.counters = zeroCounters(algorithm);
    const context = {
      store,
      parameters,
      options,
      counters: this.counters,
      enter: (phase: string) => clock.enter(phase),
    };
    this.stopwatch.waitingIsWork = hasSubprocesses;
    const prepared = this.stopwatch.time(() => algorithm.prepare(context));
    this.solve = prepared.result;
    this.stage = this.solve.stage;
    this.prepareMs = prepared.cpuMs;
  }

  get runtime(): string | undefined {
    return hasSubprocesses() ? "Node with other processes, by the wall clock" : undefined;
  }

  answer(query: unknown, answer: IntList): Costs {
    const { clock, counters } = this;
    for (const name in counters) counters[name] = 0;
    const { cpuMs } = this.stopwatch.time(() => {
      clock.start();
      this.solve(query, answer);
      clock.stop();
    });
    return { cpuMs, byPhase: clock.columns(cpuMs), counters };
  }

  passesOver(queries: readonly unknown[], start: (i: number) => void): Passes {
    const answer = new IntList();
    return passesOf(this.stopwatch, queries.length, (i) => {
      answer.clear();
      start(i);
      this.solve(queries[i], answer);
    });
  }
}
