// The axis of a claim's evidence.
import type { EvidenceRow } from "../../../analysis/claims/tables.js";

export interface Axis {
  /** From 0 to 100. What lies beyond the axis, such as 0 on a logarithmic one, is put at its end. */
  placeOf(value: number): number;
  ticks: number[];
  isLog: boolean;
}

const MOST_TICKS = 5;
/** An axis is logarithmic once its ends are this factor apart. */
const LOG_FROM = 5;
const MARGIN = 0.06;

/** The finest of some choices that has few enough. */
function finest(choices: number[][]): number[] {
  return choices.find(({ length }) => length <= MOST_TICKS) ?? [];
}

function multiplesOf(step: number, least: number, most: number): number[] {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}

function linearTicks(least: number, most: number): number[] {
  const power = 10 ** Math.floor(Math.log10((most - least) / MOST_TICKS));
  return finest([1, 2, 5, 10].map((factor) => multiplesOf(factor * power, least, most)));
}

/** The ends are logarithms. */
function logTicks(least: number, most: number): number[] {
  const within = (factors: number[]): number[] =>
    multiplesOf(1, least - 1, most)
      .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
      .filter((tick) => Math.log10(tick) >= least && Math.log10(tick) <= most);
  if (within([1, 2, 5]).length < 3) return linearTicks(10 ** least, 10 ** most);
  // Far below 1, the labels are long, so they get more room.
  const stride = Math.ceil((most - least) / (least < -3 ? 3 : MOST_TICKS));
  const powers = [stride, stride + 1].map((step) =>
    multiplesOf(step, least, most).map((power) => Number(`1e${power}`)),
  );
  return finest([within([1, 2, 5]), within([1, 3]), ...powers]);
}

/** It covers the figures and their bounds, and the intervals as far as those do not crowd them. */
export function axisFor(marks: EvidenceRow[]): Axis {
  const figures = marks.flatMap(({ value, at_least, at_most }) => [value, at_least, at_most]).filter(Number.isFinite);
  const ends = marks.flatMap(({ low, high }) => [low, high]);
  // The interval of a ratio is even only on a logarithmic axis, so a wide one calls for that too.
  const spread = marks[0].unit === "times" ? [...figures, ...ends] : figures;
  const positive = spread.filter((figure) => figure > 0 && figure < Infinity);
  const isLog =
    figures.every((figure) => figure >= 0) &&
    marks.every(({ at_least, at_most }) => at_least !== 0 && at_most !== 0) &&
    Math.max(...positive) >= LOG_FROM * Math.min(...positive);
  const to = isLog ? Math.log10 : Number;
  const inner = figures.map(to).filter(Number.isFinite);
  const span = Math.max(...inner) - Math.min(...inner) || Math.abs(inner[0]) || 1;
  const allowance = isLog ? Math.max(0.3, span / 4) : span;
  const shown = [...inner, ...ends.map(to).filter(Number.isFinite)];
  const low = Math.max(Math.min(...shown), Math.min(...inner) - allowance) - MARGIN * span;
  const high = Math.min(Math.max(...shown), Math.max(...inner) + allowance) + MARGIN * span;
  return {
    placeOf: (value) => {
      const share = isLog && value <= 0 ? 0 : (to(value) - low) / (high - low);
      return Math.round(1000 * Math.max(0, Math.min(1, share))) / 10;
    },
    isLog,
    ticks: isLog ? logTicks(low, high) : linearTicks(low, high),
  };
}
