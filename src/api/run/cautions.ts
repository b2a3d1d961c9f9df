// What `run` says when its results could mislead, or would replace ones that it cannot make again.

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { DataFinder } from "../../data/data-finder.js";
import { MOST_CHARGED_FACTOR, type Timing } from "../../experiment/cell/protocol.js";
import { type Cell, changedCellsOf, describeCell, type Experiment } from "../../experiment/plan/plan.js";
import { executableOf } from "../../experiment/plugins/guest-files.js";
import { columnOf } from "../../experiment/results/columns.js";
import { readCsv } from "../../experiment/results/csv.js";
import { type MeasuredCell, questionOf } from "../../experiment/run/agreement.js";
import { hasFailed, isUncounted } from "../../experiment/run/cell-store.js";
import { DEFINITION_SECONDS, isOwnAndExact } from "../../experiment/run/reference-cell.js";
import type { Workspace } from "../../experiment/run/workspace.js";
import { REFERENCE_ALGORITHM } from "../../queries/registry.js";
import { distinct, distinctBy, groupBy } from "../../support/collections.js";
import { InputError } from "../../support/errors.js";
import { plural } from "../../support/numbers.js";

export function standInWarnings(cells: Cell[], { dataDir }: DataFinder): string[] {
  const replaced = cells.flatMap(({ data }) => data).filter(({ standIn }) => standIn);
  const messages = replaced.map(
    ({ name, standIn }) => `the folder "${dataDir}" lacks files of ${name}, so a stand-in is used: ${standIn}.`,
  );
  // Configs call one set both "na" and "NA".
  return distinctBy(messages, (text) => text.toLowerCase());
}

/** A reading that changes nothing would pass for one under which the findings stand. */
export function idleReadings(experiments: Experiment[]): string[] {
  if (experiments.every(({ readings }) => readings.length === 0)) return ["--readings: no config has any."];
  return experiments.flatMap((experiment) =>
    experiment.readings.flatMap((reading) => {
      const { metrics, percentages } = experiment.config.presentation.readings[reading.name];
      const hasFormula = Object.keys({ ...metrics, ...percentages }).length > 0;
      const isAtWork = hasFormula || changedCellsOf(reading, experiment).length > 0;
      // A quick sweep may lack the points that a reading is tried on.
      const isIdle = reading.cells.length > 0 ? !isAtWork : !experiment.quick;
      return isIdle ? `${experiment.name}: the reading ${reading.name} changes no cell of this run.` : [];
    }),
  );
}

/** Tables are made from stored cells, so after `--only` a row stays only if its cell is stored. */
export function guardUnselectedRows(
  { name, cells }: Experiment,
  selected: Set<Cell>,
  workspace: Workspace,
  force: boolean,
  warn: (message: string) => void,
): void {
  const table = join(workspace.out, name, "results.csv");
  const absent = cells.filter((cell) => !selected.has(cell) && !workspace.cells.read(cell));
  if (absent.length === 0 || !existsSync(table)) return;
  const rows = readCsv(table);
  const dropped = absent.filter(({ coordinates }) =>
    rows.some((row) => Object.entries(coordinates).every(([key, value]) => row[columnOf(key)] === String(value))),
  );
  if (dropped.length === 0) return;
  const loss = `${table} has ${plural(dropped.length, "row")} that --only leaves out`;
  if (force || workspace.cells.exists()) warn(`${loss}, from other settings or code. The new table will lack them.`);
  else
    throw new InputError(
      `${loss}, and no _cells folder to make them from. Use another --out, or --force to drop them.`,
    );
}

/** In some of the papers' workloads nearly every answer is empty, and in a small run all may be. */
export function untestedPlugins({ name }: Experiment, measured: readonly MeasuredCell[]): string[] {
  const ofPlugins = measured.filter(({ cell }) => isOwnAndExact(cell));
  const isEmpty = ({ result }: MeasuredCell): boolean =>
    result.status === "ok" && result.records.every(({ values }) => values.result_size === 0);
  return [...groupBy(ofPlugins, ({ cell }) => cell.job.algorithm)]
    .filter(([, own]) => own.every(isEmpty))
    .map(
      ([algorithm]) =>
        `${name}: every right answer is empty, so ${algorithm} would pass by reporting nothing. More queries may help, as with --set workload.count=200, unless a parameter does not fit the scale of the coordinates.`,
    );
}

/** Only a right answer in full shows a single missing row, and a definition may be too slow to give them all. */
export function partlyChecked({ name }: Experiment, measured: readonly MeasuredCell[]): string[] {
  const references = groupBy(
    measured.filter(({ cell }) => cell.job.algorithm === REFERENCE_ALGORITHM),
    questionOf,
  );
  const checkedIn = (each: MeasuredCell): number => {
    const byReference = (references.get(questionOf(each)) ?? []).map(({ result }) => result.records.length);
    return Math.min(each.result.records.length, Math.max(each.result.checked ?? 0, ...byReference));
  };
  const own = measured.filter(({ cell, result }) => isOwnAndExact(cell) && !hasFailed(result));
  return [...groupBy(own, ({ cell }) => cell.coordinates.algorithm)].flatMap(([label, cells]) => {
    const checked = cells.reduce((sum, each) => sum + checkedIn(each), 0);
    const all = cells.reduce((sum, { result }) => sum + result.records.length, 0);
    const cause = cells[0].cell.job.definition ? `The definition gets ${DEFINITION_SECONDS} s for each cell. ` : "";
    return checked < all
      ? `${name}: ${checked} of the ${plural(all, "answer")} of ${label} were checked in full, and the rest at most by a sample of rows. ${cause}List brute among the algorithms to check more.`
      : [];
  });
}

/** What makes the costs of a plugin or program other than they seem. */
export function doubtfulGuests({ name }: Experiment, measured: readonly MeasuredCell[]): string[] {
  const messages = measured.flatMap(({ cell: { guest, coordinates }, result }) => {
    const doubts = [
      isUncounted(result) && "reads no page, so its I/O is not counted, and no claim is scored on it.",
      guest &&
        "code" in guest &&
        result.runtime &&
        'starts other processes, so it is charged wall time. Give a program as a "command".',
      (result.timing?.chargedFactor ?? 0) > MOST_CHARGED_FACTOR &&
        "used much more CPU time than it reported. It should report that of all its threads.",
    ];
    return doubts.flatMap((doubt) => (doubt ? `${name}: ${coordinates.algorithm} ${doubt}` : []));
  });
  return distinct(messages);
}

export function missingPrograms(cells: Cell[]): string[] {
  const messages = cells.flatMap(({ guest, experiment }) => {
    if (!guest || !("command" in guest) || executableOf(guest)) return [];
    const [file] = guest.command;
    const isHere = executableOf({ ...guest, command: [`./${file}`] });
    const advice = isHere ? `A bare name is looked for on the PATH, so write ./${file}.` : "Is it built?";
    return `${experiment}: there is no program ${file} from ${guest.folder}. ${advice}`;
  });
  return distinct(messages);
}

/** Above this, other processes have also taken a share of the caches and of the core. */
const MOST_DISTURBED_PERCENT = 20;

/** For the cells that were just measured. A quick run's times are not for quoting anyway. */
export function doubtfulTimes({ name, quick }: Experiment, measured: readonly MeasuredCell[]): string[] {
  const doubts: [(timing: Timing) => boolean, string][] = [
    [({ disturbedPercent }) => disturbedPercent > MOST_DISTURBED_PERCENT, "had to share a processor with other work"],
    [({ isSteady }) => isSteady === false, "never reached a steady time in the warm-up"],
  ];
  return doubts.flatMap(([applies, what]) => {
    const own = measured.filter(({ result }) => !quick && result.timing && applies(result.timing));
    if (own.length === 0) return [];
    const which =
      own.length > 1 ? `${own.length} cells, such as ${describeCell(own[0].cell)},` : describeCell(own[0].cell);
    return `${name}: ${which} ${what}, so CPU times may be off. Counts are not affected. --force measures again.`;
  });
}
