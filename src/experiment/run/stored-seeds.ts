// Under `run --decide`, a row has as many seeds as are stored for it, in whole looks. So a run resumes from its stored cells alone.
import { distinct, distinctBy } from "../../support/collections.js";
import { LOOKS } from "../../support/intervals.js";
import { type Cell, type Experiment, rowKeyOf } from "../plan/plan.js";

export interface SeedCounts {
  seeds: number;
  /** So many of the first seeds have times. The others have only counts. */
  timed: number;
}

export type IsSettled = (cell: Cell) => boolean;

/** The numbers of seeds that a row may have, from the cell of its first seed as it was planned. */
export function looksOf({ seeds, maxSeeds }: Cell): number[] {
  return distinct([seeds, ...LOOKS.filter((look) => look > seeds && look <= maxSeeds)]);
}

export function cellsOfRow(first: Cell, { seeds, timed }: SeedCounts): Cell[] {
  const { reading, limits } = first;
  return Array.from({ length: seeds }, (_, step) => ({
    ...first.repeat(step),
    reading,
    limits,
    seeds,
    countsOnly: step >= timed,
  }));
}

export function storedSeedsOf(first: Cell, isSettled: IsSettled): SeedCounts {
  const looks = looksOf(first);
  const storedLook = (countsOnly: boolean): number => {
    let count = 0;
    while (count < looks[looks.length - 1] && isSettled({ ...first.repeat(count), limits: first.limits, countsOnly }))
      count++;
    return looks.findLast((look) => look <= count) ?? 0;
  };
  return { seeds: storedLook(true), timed: first.countsOnly ? 0 : storedLook(false) };
}

/** A main row keeps at least its planned seeds. That of another reading is left out until it has a whole look. */
export function withStoredSeeds(experiment: Experiment, isSettled: IsSettled): Experiment {
  const extended = (cells: Cell[]): Cell[] =>
    distinctBy(cells, rowKeyOf).flatMap((first) => {
      const { seeds, timed } = storedSeedsOf(first, isSettled);
      const least = first.reading ? 0 : first.seeds;
      return cellsOfRow(first, { seeds: Math.max(seeds, least), timed: first.countsOnly ? 0 : Math.max(timed, least) });
    });
  const mainKeys = new Set(experiment.cells.map(({ key }) => key));
  const hasOwn = (cells: Cell[]): boolean => distinctBy(cells, rowKeyOf).some(({ key }) => !mainKeys.has(key));
  const readings = experiment.readings.flatMap((reading) => {
    const cells = extended(reading.cells);
    return hasOwn(reading.cells) && !hasOwn(cells) ? [] : { ...reading, cells };
  });
  return { ...experiment, cells: extended(experiment.cells), readings };
}
