// `run --decide`: adds seeds where the claims are still open, a look at a time, and first for the claim that is cheapest to settle.
import { isDecided } from "../../analysis/claims/condition.js";
import type { ComparisonResult } from "../../analysis/claims/estimate.js";
import { metricOf } from "../../analysis/claims/forms.js";
import { type ClaimResult, judgeClaims, type StoredExperiment } from "../../analysis/claims/judge.js";
import { comparisonsToRepeat, MOST_FORESEEN_SEEDS, seedsToSettle } from "../../analysis/claims/next-look.js";
import { needsTiming } from "../../analysis/comparability.js";
import { MAIN_READING } from "../../experiment/config/config-schema.js";
import { allCellsOf, type Cell, type Experiment, runRowKeyOf } from "../../experiment/plan/plan.js";
import { formulasUnder } from "../../experiment/results/metrics.js";
import type { CellSummary } from "../../experiment/run/cell-store.js";
import { cellsOfRow, looksOf, storedSeedsOf, withStoredSeeds } from "../../experiment/run/stored-seeds.js";
import type { Workspace } from "../../experiment/run/workspace.js";
import { unwrittenResults } from "../../experiment/run/write-results.js";
import { distinct, distinctBy } from "../../support/collections.js";
import { formatDuration, plural } from "../../support/numbers.js";
import { withSharedSentences } from "../outcomes.js";
import { batchesOf, plannedRowsOf, rowsCompared, unsettledBatches } from "./rivals.js";
import { type Need, secondsToMeet } from "./seed-costs.js";

export interface DecideProgress {
  decided: number;
  claims: number;
  /** An estimate, within the budget. */
  secondsLeft: number;
  /** The claim that gets more seeds next, with the cells of its look and of any that are measured with it. */
  claim: string;
  cells: number;
}

export interface DecideContext {
  experiments: Experiment[];
  workspace: Workspace;
  /** By `runRowKeyOf`. Only these get more seeds. */
  selectedRows: Set<string>;
  readings: boolean;
  force: boolean;
  /** By `performance.now`. */
  deadline: number;
  signal: AbortSignal;
  jobsFor(cell: Cell): number;
  measure(batches: Cell[][], signal: AbortSignal): Promise<void>;
  onStep(progress: DecideProgress): void;
}

/** The longest delay that a timer takes. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What is cheapest goes first, with its cost multiplied by these. So no one costly claim can use up a budget. */
const WEIGHTS = { headline: 0.1, readingOfMiss: 10, otherReading: 30 };
/** Judging many claims takes seconds. Cheap looks are measured together, until they take this many times as long. */
const ROUND_PER_JUDGING = 15;

/** One more look at a claim, under one reading. */
interface Step {
  claim: string;
  needs: Need[];
  seconds: number;
  rank: number;
}

/** The first step, and those after it that fit in the time. */
function firstWithin(steps: Step[], seconds: number): Step[] {
  let total = 0;
  return steps.filter((step, i) => {
    total += step.seconds;
    return i === 0 || total <= seconds;
  });
}

export class Decider {
  /** The keys of the cells that it has asked for. */
  readonly measured = new Set<string>();
  private readonly stored = new Map<string, StoredExperiment & { state: string }>();
  private readonly firstCells = new Map<string, Cell>();
  /** The first cell of each main row, by `runRowKeyOf`. */
  private readonly mainCells: Map<string, Cell>;
  /** Experiments in the folder that are not run, but score one of the same sentences. */
  private others: StoredExperiment[] | undefined;

  constructor(private readonly context: DecideContext) {
    for (const experiment of context.experiments) {
      for (const reading of [MAIN_READING, ...experiment.readings.map(({ name }) => name)]) {
        for (const { coordinates, cells } of plannedRowsOf(experiment, reading))
          this.firstCells.set(JSON.stringify([experiment.name, reading, coordinates]), cells[0]);
      }
    }
    const main = [...this.firstCells.values()].filter(({ reading }) => !reading);
    this.mainCells = new Map(main.map((cell) => [runRowKeyOf(cell), cell]));
  }

  /** Returns a line for each claim that stays open. */
  async run(): Promise<string[]> {
    const { deadline, signal, measure, onStep } = this.context;
    const secondsLeft = (): number => (deadline - performance.now()) / 1000;
    for (;;) {
      const started = performance.now();
      const sentences = this.judge();
      const steps = this.nextSteps(sentences, secondsLeft());
      const roundSeconds = (ROUND_PER_JUDGING * (performance.now() - started)) / 1000;
      const needs = firstWithin(steps, Math.min(roundSeconds, secondsLeft())).flatMap((step) => step.needs);
      const batches = needs.length > 0 ? this.batchesFor(needs) : [];
      if (batches.length === 0) return sentences.flatMap(([main]) => this.adviceOn(main));
      const foreseen = sentences.flatMap(([main]) =>
        main.outcome === "undecided" ? this.needsToSettle(main, true) : [],
      );
      onStep({
        decided: sentences.filter(([{ outcome }]) => isDecided(outcome)).length,
        claims: sentences.length,
        secondsLeft: Math.min(secondsLeft(), this.secondsFor([...foreseen, ...needs])),
        claim: steps[0].claim,
        cells: batches.flat().length,
      });
      for (const { key } of batches.flat()) this.measured.add(key);
      const budget = AbortSignal.timeout(Math.max(0, Math.min(LONGEST_TIMER_MS, Math.round(1000 * secondsLeft()))));
      await measure(batches, AbortSignal.any([signal, budget])).catch((cause) => {
        if (signal.aborted || !budget.aborted) throw cause;
      });
    }
  }

  private readonly isSettled = (cell: Cell): boolean =>
    this.context.workspace.cells.isSettled(cell, this.context.force);

  /** An experiment is read again only when its cells have changed. */
  private judge(): ClaimResult[][] {
    const { experiments, workspace } = this.context;
    const own = experiments.map((planned) => {
      const experiment = withStoredSeeds(planned, this.isSettled);
      const state = allCellsOf(experiment)
        .map((cell) => [cell.key, cell.countsOnly, workspace.cells.summaryOf(cell)?.batch])
        .join();
      if (this.stored.get(planned.name)?.state !== state)
        this.stored.set(planned.name, {
          state,
          results: unwrittenResults(experiment, workspace),
          presentation: planned.config.presentation,
        });
      return this.stored.get(planned.name) as StoredExperiment;
    });
    this.others ??= withSharedSentences(own, workspace.out).filter((one) => !own.includes(one));
    return judgeClaims([...own, ...this.others]).filter(([{ conditions }]) =>
      conditions.some(({ experiment }) => own.includes(experiment)),
    );
  }

  /** The looks that could come next, in their order. Those at close claims wait until no other fits. */
  private nextSteps(sentences: ClaimResult[][], secondsLeft: number): Step[] {
    const hasBudget = secondsLeft < Infinity;
    const stepsOf = ([{ conditions }]: ClaimResult[], looks: Need[][], weight = 1, later: Need[] = []): Step[] =>
      looks.flatMap((needs) => {
        const seconds = this.secondsFor(needs);
        const cost = later.length > 0 ? this.secondsFor([...needs, ...later]) : seconds;
        const rank = cost * weight * (conditions.some(({ claim }) => claim.headline) ? WEIGHTS.headline : 1);
        return seconds > 0 && seconds <= secondsLeft ? { claim: conditions[0].claim.text, needs, seconds, rank } : [];
      });
    const open = sentences.flatMap((sentence) => {
      const [main] = sentence;
      if (main.outcome === "undecided")
        return stepsOf(sentence, [this.needsOfNextLook(main, false)], 1, this.needsToSettle(main, true));
      if (!this.context.readings || main.outcome === "not measured") return [];
      if (main.outcome === "does not hold")
        return stepsOf(sentence, this.needsOfReadings(sentence), WEIGHTS.readingOfMiss);
      return hasBudget ? stepsOf(sentence, this.needsOfReadings(sentence), WEIGHTS.otherReading) : [];
    });
    const close = (): Step[] =>
      sentences
        .filter(([{ outcome }]) => outcome === "too close to call")
        .flatMap((sentence) => stepsOf(sentence, [this.needsOfNextLook(sentence[0], true)]));
    return (open.length === 0 && hasBudget ? close() : open).sort((a, b) => a.rank - b.rank);
  }

  /** A reading first gets the first look at all that the claim compares, and then further looks as the main one does. */
  private needsOfReadings([main, ...others]: ClaimResult[]): Need[][] {
    const figures = distinctBy(main.conditions, ({ claim }) => claim).flatMap(({ claim, experiment }) =>
      this.context.experiments
        .filter(({ name }) => name === experiment.results.run.experiment)
        .map((planned) => ({ claim, planned })),
    );
    const names = distinct([
      ...figures.flatMap(({ planned }) => planned.readings.map(({ name }) => name)),
      ...others.map(({ reading }) => reading),
    ]);
    return names.map((reading) => {
      const firstLook = figures
        .flatMap(({ claim, planned }) => rowsCompared([claim], planned, reading))
        .flatMap(({ rows, isTimed }) => rows.map(({ cells: [first] }) => ({ first, seeds: first.seeds, isTimed })))
        .filter((need) => this.isAllowed(need));
      if (this.secondsFor(firstLook) > 0) return firstLook;
      const result = others.find((other) => other.reading === reading);
      if (result?.outcome !== "undecided") return [];
      // A condition that the reading does not change is as open as under the main one.
      const unchanged = main.conditions.filter(({ condition }) =>
        result.conditions.some((own) => own.condition === condition && own.points.length === 0),
      );
      return [
        ...this.needsOfNextLook(result, false),
        ...this.needsOfNextLook({ ...main, conditions: unchanged }, false),
      ];
    });
  }

  private isAllowed({ first, isTimed }: Need): boolean {
    return this.context.selectedRows.has(runRowKeyOf(first)) && !(isTimed && first.countsOnly);
  }

  /** Empty where one of the comparison's rows is not of this run. */
  private needsOf(comparison: ComparisonResult, result: ClaimResult["conditions"][number], reading: string): Need[] {
    const { results, presentation } = result.experiment;
    // Another meaning of a sentence is judged on the main cells.
    const cellsOf = reading in presentation.readings ? reading : MAIN_READING;
    const isTimed = needsTiming(metricOf(result.condition), formulasUnder(presentation, cellsOf));
    const firsts = comparison.rows.flatMap(
      ({ coordinates }) => this.firstCells.get(JSON.stringify([results.run.experiment, cellsOf, coordinates])) ?? [],
    );
    if (firsts.length < comparison.rows.length) return [];
    const seeds = Math.min(...firsts.map((first) => this.seedsOf({ first, isTimed })));
    return firsts.map((first) => ({ first, isTimed, seeds }));
  }

  private seedsOf({ first, isTimed }: Omit<Need, "seeds">): number {
    return storedSeedsOf(first, this.isSettled)[isTimed ? "timed" : "seeds"];
  }

  private needsOfNextLook({ conditions, reading }: ClaimResult, withClose: boolean): Need[] {
    const nextLookOf = (comparison: ComparisonResult, result: (typeof conditions)[number]): Need[] => {
      const needs = this.needsOf(comparison, result, reading).map((need) => ({
        ...need,
        seeds: looksOf(need.first).find((look) => look > need.seeds) ?? 0,
      }));
      return needs.every((need) => need.seeds > 0 && this.isAllowed(need)) ? needs : [];
    };
    const open = comparisonsToRepeat(
      conditions,
      withClose,
      (comparison, result) => nextLookOf(comparison, result).length > 0,
    );
    return open.flatMap(({ comparison, result }) => nextLookOf(comparison, result));
  }

  /** With `asRun`, only as far as a run goes: to its last look, or until the claim is too close to call. */
  private needsToSettle({ conditions, reading }: ClaimResult, asRun: boolean): Need[] {
    return comparisonsToRepeat(conditions, !asRun, () => true).flatMap(({ comparison, result }) =>
      this.needsOf(comparison, result, reading).map((need) => {
        const [seeds, looks] = [seedsToSettle(comparison, asRun), looksOf(need.first)];
        return {
          ...need,
          seeds: looks.find((look) => look >= seeds) ?? (asRun ? looks[looks.length - 1] : seeds),
        };
      }),
    );
  }

  private secondsFor(needs: Need[]): number {
    return secondsToMeet(needs, this.lastCostOf, this.isSettled, this.context.jobsFor);
  }

  /** A reading that has not run yet is taken to cost what the main one does there. */
  private readonly lastCostOf = (first: Cell): CellSummary | undefined => {
    const { cells } = this.context.workspace;
    const main = this.mainCells.get(runRowKeyOf({ ...first, reading: undefined }));
    return cells.summaryOf(first) ?? (main && cells.summaryOf(main));
  };

  /** A rival that has these seeds already is timed again with the new cells. */
  private batchesFor(needs: Need[]): Cell[][] {
    const { experiments, workspace, force } = this.context;
    const added = needs.flatMap(({ first, seeds, isTimed }) =>
      cellsOfRow(first, { seeds, timed: isTimed ? seeds : 0 }),
    );
    const addedKeys = new Set(added.map(({ key }) => key));
    const timedKeys = new Set(added.flatMap(({ key, countsOnly }) => (countsOnly ? [] : key)));
    const isThere = (cell: Cell): boolean =>
      (cell.countsOnly ? addedKeys : timedKeys).has(cell.key) || this.isSettled(cell);
    const extended = experiments.map((experiment) => withStoredSeeds(experiment, isThere));
    const batches = batchesOf([...extended.flatMap(allCellsOf), ...added], extended);
    return unsettledBatches(
      batches.filter((batch) => batch.some(({ key }) => addedKeys.has(key))),
      workspace.cells,
      force,
    );
  }

  private adviceOn(main: ClaimResult): string[] {
    if (main.outcome !== "undecided" && main.outcome !== "too close to call") return [];
    const needs = this.needsToSettle(main, false);
    const seeds = Math.max(...needs.map((need) => need.seeds));
    const figures = distinct(main.conditions.map(({ experiment }) => experiment.results.run.experiment));
    const isCapped = needs.some(({ first, seeds: own }) => own > first.maxSeeds);
    const advice =
      needs.length === 0
        ? "More seeds of this run would not settle it."
        : seeds === Infinity
          ? `It would take over ${plural(MOST_FORESEEN_SEEDS, "seed")} to settle.`
          : `About ${plural(seeds, "seed")} would settle it, in about ${formatDuration(this.secondsFor(needs))}${isCapped ? ", but maxSeeds allows fewer" : ""}.`;
    return [
      `${main.outcome}: ${figures.join(", ")}: ${main.conditions[0].claim.text.replace(/\s+/g, " ").replace(/[. ]+$/, "")}. ${advice}`,
    ];
  }
}
