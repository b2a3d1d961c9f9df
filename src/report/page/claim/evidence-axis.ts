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

function linearTicks(least: number, most: number): number[] {
  const rough = (most - least) / (MOST_TICKS - 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
}

/** The ends are logarithms. */
function logTicks(least: number, most: number): number[] {
  const powers = Array.from({ length: Math.ceil(most) - Math.floor(least) + 1 }, (_, i) => Math.floor(least) + i);
  const stride = Math.ceil((most - least) / (MOST_TICKS - 1));
  const choices = [[1, 2, 5], [1, 3], [1]].map((factors) =>
    powers
      .filter((power) => power % stride === 0)
      .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
      .filter((tick) => Math.log10(tick) >= least && Math.log10(tick) <= most),
  );
  return (stride === 1 && choices.find(({ length }) => length <= MOST_TICKS)) || choices[2];
}

/** It covers the figures and their bounds, and the intervals as far as those do not crowd them. */
export function axisFor(marks: EvidenceRow[]): Axis {
  const figures = marks.flatMap(({ value, at_least, at_most }) => [value, at_least, at_most]).filter(Number.isFinite);
  const ends = marks.flatMap(({ low, high }) => [low, high]);
  const positive = figures.filter((figure) => figure > 0);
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
    placeOf: (value) =>
      isLog && value <= 0 ? 0 : Math.max(0, Math.min(100, (100 * (to(value) - low)) / (high - low))),
    isLog,
    ticks: isLog ? logTicks(low, high) : linearTicks(low, high),
  };
}
