import { distinct } from "../../support/collections.js";
import { parseDecimal } from "../../support/numbers.js";
import { textWidth } from "./font.js";
import { FONT_SIZE, PLOT_WIDTH, type Spec } from "./frame.js";
import { shortNumber, type Wording } from "./wording.js";

export interface ValueAxis {
  /** The channel's scale and axis. */
  encoding: Spec;
  /** Where a value is drawn. */
  place(value: number): number;
  /** Where bars start. */
  base: number;
  /** Set when a log axis has zeros: the place of the break between them and the scale proper. */
  zeroBreak?: number;
}

export const ZERO_NOTE = "Zero is drawn apart, past the dotted line.";
const MOST_LOG_TICKS = 11;

function labelled(ticks: Map<number, string>): Spec {
  return { values: [...ticks.keys()], labelExpr: `${JSON.stringify(Object.fromEntries(ticks))}[datum.value]` };
}

export function valueAxis(
  values: number[],
  scale: "linear" | "zoomed" | "log",
  title: string,
  forBars = false,
): ValueAxis {
  if (scale === "log") return logAxis(values, title, forBars);
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const axis = { title, tickCount: 5, labelExpr: `format(datum.value, "${largest >= 1e4 ? "~s" : ",~r"}")` };
  return {
    encoding: {
      type: "quantitative",
      scale:
        scale === "zoomed"
          ? { zero: false, padding: 6 }
          : { zero: true, domainMax: largest * (forBars ? 1.08 : 1.05) || 1 },
      axis,
    },
    place: (value) => value,
    base: 0,
  };
}

function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/./g, (character) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(character)] ?? "⁻")}`;
}

/** Zero has no logarithm, so it gets a tick of its own one step below the lowest. */
function logAxis(values: number[], title: string, forBars: boolean): ValueAxis {
  const positive = values.filter((value) => value > 0).sort((a, b) => a - b);
  const hasZero = positive.length < values.length;
  // A bar whose value is the start of the axis would have no height.
  const low = Math.floor(Math.log10((positive[0] ?? 1) / (forBars && !hasZero ? 1.5 : 1)));
  const top = Math.log10(positive.at(-1) ?? 1);
  // Bars have their signs above them.
  const high = Math.max(low + 1, Math.ceil(forBars ? top + (top - low + 1) / 20 : top));
  const step = Math.ceil((high - low + 1) / MOST_LOG_TICKS);
  const power = (exponent: number): number => Number(`1e${exponent}`);

  const ticks = new Map<number, string>(hasZero ? [[power(low - step), "0"]] : []);
  for (let exponent = low; exponent <= high; exponent += step) {
    ticks.set(power(exponent), low < -3 ? powerOfTen(exponent) : shortNumber(power(exponent), high > 4));
  }
  const zero = power(low - step);
  const base = hasZero ? zero / 2.5 ** step : power(low);
  return {
    encoding: {
      type: "quantitative",
      scale: { type: "log", domain: [base, power(high)], nice: false },
      axis: { title, ...labelled(ticks) },
    },
    place: (value) => (value > 0 ? Math.max(value, base) : hasZero ? zero : base),
    base,
    zeroBreak: hasZero ? zero * 10 ** (step / 2) : undefined,
  };
}

export interface SweepAxis {
  encoding: Spec;
  place(value: string): number | string;
}

export function areNumbers(values: readonly string[]): boolean {
  return values.every((value) => !Number.isNaN(parseDecimal(value)));
}

/** Numbers go in their order and, for lines, at their distance. Names keep the order of the config. */
export function sweepAxis(
  swept: string[],
  scale: "linear" | "log" | "bands",
  title: string,
  wording: Wording,
): SweepAxis {
  const isNumeric = areNumbers(swept);
  const values = isNumeric ? distinct(swept).sort((a, b) => Number(a) - Number(b)) : distinct(swept);
  const useUnits = values.some((value) => Number(value) >= 1e4);
  const nameOf = (value: string): string => (isNumeric ? shortNumber(Number(value), useUnits) : wording.value(value));

  if (isNumeric && scale !== "bands" && values.length > 1 && (scale === "linear" || Number(values[0]) > 0)) {
    const ticks = labelled(new Map(values.map((value) => [Number(value), nameOf(value)])));
    const axis = { title, grid: false, labelOverlap: "greedy", labelSeparation: 3, labelFlush: false, ...ticks };
    return {
      encoding: {
        type: "quantitative",
        scale: {
          type: scale,
          domain: [Number(values[0]), Number(values.at(-1))],
          nice: false,
          padding: 9,
          ...(scale === "linear" ? { zero: false } : {}),
        },
        axis,
      },
      place: Number,
    };
  }
  const names = values.map(nameOf);
  const isCrowded = names.some((name) => textWidth(name, FONT_SIZE) > PLOT_WIDTH / names.length - 3);
  return {
    encoding: { type: "ordinal", scale: { domain: names }, axis: { title, labelAngle: isCrowded ? -35 : 0 } },
    place: nameOf,
  };
}
