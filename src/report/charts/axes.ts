// An axis with its range and ticks settled, so that every way of drawing it gives the same picture. A unit is a point.

import { shortNumber } from "../../analysis/wording.js";
import { FONT_SIZE, textWidth } from "./font.js";
import type { Mark, Scale, SweepScale } from "./plot.js";

export interface Axis {
  kind: "linear" | "log" | "bands";
  /** Bands stand at 0, 1, 2 and so on. Bars start at the lower end, or at 0 if that is within. */
  domain: [number, number];
  ticks: Map<number, string>;
  /** Where a value is drawn. */
  place(value: Mark["x"]): number;
  /** Set when a log axis has zeros: the place of the break between them and the scale proper. */
  zeroBreak?: number;
  /** Its labels need more room than they have side by side. */
  isSlanted?: boolean;
}

export const ZERO_NOTE = "Zero is drawn apart, past the dotted line.";
const LOG_TICK_ROOM = 11;
const LINEAR_TICK_ROOM = 24;
const FINE_DECADES = 2;
const LABEL_GAP = 3;

/** How far along an axis a place is, from 0 to 1. */
export function shareOf({ kind, domain: [low, high] }: Pick<Axis, "kind" | "domain">, place: number): number {
  return kind === "log" ? Math.log(place / low) / Math.log(high / low) : (place - low) / (high - low);
}

/** The range whose ends lie `padding` beyond these. */
function padded(kind: Axis["kind"], low: number, high: number, padding: number, length: number): [number, number] {
  const share = padding / (length - 2 * padding);
  return kind === "log"
    ? [low / (high / low) ** share, high * (high / low) ** share]
    : [low - (high - low) * share, high + (high - low) * share];
}

/** Drops each label that would touch the one before it. */
export function withoutOverlap(axis: Axis, length: number): Axis {
  let taken = -Infinity;
  const ticks = [...axis.ticks].map(([place, label]): [number, string] => {
    const [middle, reach] = [length * shareOf(axis, place), textWidth(label, FONT_SIZE) / 2];
    if (middle - reach < taken + LABEL_GAP) return [place, ""];
    taken = middle + reach;
    return [place, label];
  });
  return { ...axis, ticks: new Map(ticks) };
}

export function valueAxis(values: number[], { kind, most = Infinity }: Scale, length: number, forBars: boolean): Axis {
  if (kind === "log") return logAxis(values, length, forBars);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const largest = Math.min(
    most,
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  );
  const headroom = 1 + (forBars ? 11 : 7) / length;
  const domain: Axis["domain"] =
    kind === "zoomed" && least < largest
      ? padded("linear", least, largest, 6, length)
      : [Math.min(0, least * headroom), Math.max(0, largest * headroom) || 1];
  return { kind: "linear", domain, ticks: linearTicks(domain, length), place: Number };
}

/** At the multiples of 1, 2 or 5 times a power of ten. */
function linearTicks([low, high]: Axis["domain"], length: number): Map<number, string> {
  const leastStep = (0.7 * (high - low)) / Math.max(3, length / LINEAR_TICK_ROOM);
  const power = 10 ** Math.floor(Math.log10(leastStep));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= leastStep) ?? 10);
  const first = Math.ceil(low / step);
  const places = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(12)),
  );
  const useUnits = places.some((place) => Math.abs(place) >= 1e4);
  return new Map(places.map((place) => [place, shortNumber(place, useUnits)]));
}

function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (character) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(character)] ?? "⁻")}`;
}

/** Zero has no logarithm, so it gets a tick of its own one step below the lowest. */
function logAxis(values: number[], length: number, forBars: boolean): Axis {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  const hasZero = positive.length < values.length;
  // A bar whose value is the start of the axis would have no height.
  const start = (positive[0] ?? 1) / (forBars && !hasZero ? 1.5 : 1);
  const low = Math.floor(Math.log10(start));
  const [least, top] = [positive[0], positive.at(-1)].map((value) => Math.log10(value ?? 1));
  if (!hasZero && top - low < FINE_DECADES && low >= -3) return fineLogAxis(start, 10 ** top, length, forBars);
  const perPoint = (Math.max(top, low + 1) - low + (hasZero ? 1.4 : 0)) / length;
  // Bars have their signs above them.
  const high = Math.max(low + 1, top + perPoint * (forBars ? 10 : 7));
  const step = Math.ceil((high - low + 1) / Math.floor(length / LOG_TICK_ROOM));
  const power = (exponent: number): number => Number(`1e${exponent}`);

  const ticks = new Map<number, string>(hasZero ? [[power(low - step), "0"]] : []);
  for (let exponent = low; exponent <= high; exponent += step) {
    ticks.set(power(exponent), low < -3 ? powerOfTen(exponent) : shortNumber(power(exponent), high >= 4));
  }
  const zero = power(low - step);
  const base = hasZero ? zero / 2.5 ** step : forBars ? power(low) : 10 ** Math.min(low, least - 5 * perPoint);
  return {
    kind: "log",
    domain: [base, 10 ** high],
    ticks,
    place: (value) => (Number(value) > 0 ? Math.max(Number(value), base) : hasZero ? zero : base),
    zeroBreak: hasZero ? zero * 10 ** (step / 2) : undefined,
  };
}

/** For so few powers of ten that their doubles and fivefolds get ticks too. */
function fineLogAxis(least: number, largest: number, length: number, forBars: boolean): Axis {
  const low = Math.floor(Math.log10(least));
  const all = Array.from({ length: 12 }, (_, i) => Number(`${[1, 2, 5][i % 3]}e${low + Math.floor(i / 3)}`));
  const [first, , third] = all.slice(all.findLastIndex((place) => place <= least));
  const end = Math.max(largest, third);
  const room = (points: number): number => (end / first) ** (points / length);
  const domain: Axis["domain"] = [
    forBars ? first : Math.min(first, least / room(5)),
    Math.max(end, largest * room(forBars ? 10 : 7)),
  ];
  const places = all.filter((place) => place >= first && place <= domain[1]);
  const ticks = new Map(places.map((place) => [place, shortNumber(place, domain[1] >= 1e4)]));
  return { kind: "log", domain, ticks, place: (value) => Math.max(Number(value), domain[0]) };
}

export function sweepAxis({ kind, ticks }: SweepScale, length: number, padding: number): Axis {
  if (kind !== "bands") {
    const sorted = [...ticks]
      .map(([value, label]): [number, string] => [Number(value), label])
      .sort(([a], [b]) => a - b);
    const domain = padded(kind, sorted[0][0], sorted[sorted.length - 1][0], padding, length);
    return withoutOverlap({ kind, domain, ticks: new Map(sorted), place: Number }, length);
  }
  const names = [...ticks.values()];
  return {
    kind,
    domain: [-0.5, names.length - 0.5],
    ticks: new Map(names.entries()),
    place: (name) => names.indexOf(String(name)),
    isSlanted: names.some((name) => textWidth(name, FONT_SIZE) > length / names.length - 1.5),
  };
}
