// A claim under another reading, which may cover only a part of the sweep.
import type { Row } from "../../experiment/results/read-results.js";
import { keyOn } from "../selection.js";
import { type Measurements, type Trial, trialOf } from "./trial.js";
import { type Weighed, weigh } from "./weighing.js";

export interface WeighedReading {
  name: string;
  /** For a condition that the reading does not reach or does not change, this has the main one's entry. */
  conditions: Weighed[];
}

/** A reading is weighed with the main one's count of checks, so that narrowing it does not narrow its intervals. */
export function weighReading(
  reading: Measurements,
  main: Measurements,
  ofMain: Weighed[],
  dimensions: string[],
  checkCount: number,
): WeighedReading {
  const measured = { ...reading, rows: reading.rows.filter(({ status }) => status !== "missing") };
  const covered = { ...main, rows: rowsCovered(main.rows, measured.rows, dimensions) };
  const conditions = ofMain.map((whole): Weighed => {
    const { condition } = whole.trial;
    const trial = trialOf(condition, measured, dimensions);
    if (!changesAny(trial, main.rows, dimensions)) return whole;
    const own = weigh(trial, checkCount);
    // One point is enough to fail "every", and to bear out "some".
    if (own.standing === (condition.at === "every" ? "fails" : condition.at === "some" && "holds")) return own;
    const part = trialOf(condition, covered, dimensions);
    const speaksForWhole = part.cases.length === 0 || weigh(part, checkCount).standing === whole.standing;
    // What decides the main reading then lies at points that this one leaves out, where it stands for both.
    return speaksForWhole ? own : { ...own, standing: whole.standing, isExcused: whole.isExcused };
  });
  return { name: reading.name, conditions };
}

/** The main rows at a reading's points. A parameter to which the reading gives new values narrows nothing. */
function rowsCovered(main: Row[], own: Row[], dimensions: string[]): Row[] {
  const kept = dimensions.filter((dimension) =>
    own.every(({ coordinates }) => main.some((row) => row.coordinates[dimension] === coordinates[dimension])),
  );
  const places = new Set(own.map((row) => keyOn(row, kept)));
  return main.filter((row) => places.has(keyOn(row, kept)));
}

function changesAny({ cases, test: { metric } }: Trial, main: Row[], dimensions: string[]): boolean {
  const before = new Map(main.map((row) => [keyOn(row, dimensions), row]));
  const isSame = (row: Row): boolean => {
    const old = before.get(keyOn(row, dimensions));
    return old?.status === row.status && old.values[metric] === row.values[metric];
  };
  return cases.some(({ rows }) => !rows.every(isSame));
}
