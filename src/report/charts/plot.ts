// What a chart shows, before it has a size. `figure.ts` lays plots out, and Vega-Lite and pgfplots both draw from that.
import type { Row } from "../../experiment/results/read-results.js";
import type { Look } from "./looks.js";

/** An entry of the legend. */
export interface Key {
  name: string;
  look: Look;
}

export interface Mark {
  series: string;
  /** A number, or the name of a band. */
  x: number | string;
  /** Undefined where there is no result. */
  value: number | undefined;
  /** `not reported` is for a cell that ran, and has no value in the chart's column. */
  status: Row["status"] | "not reported";
  band?: [low: number, high: number];
  /** The 95% interval of its value. Where the band is that interval, the two are the same. */
  interval?: [low: number, high: number];
  /** Of a stacked bar, from the bottom. */
  parts?: { value: number; tip: string; interval?: Mark["interval"] }[];
  /** What it says when it is pointed at. */
  tip?: string;
  /** Half of the 95% interval of its value, over the seeds if it has several. */
  halfWidth?: number;
  hasSeeds?: boolean;
  /** It is the mean of only the first queries. */
  isLimited?: boolean;
  /** Marks with the same contest differ in their algorithm alone. */
  contest?: string;
  /** Its value is the sum of these metrics of this row. */
  source?: { row: Row; metrics: string[] };
}

export interface Scale {
  title: string;
  /** `zoomed` is linear and need not start at 0. */
  kind: "linear" | "zoomed" | "log";
  /** Bars above this are cut. */
  most?: number;
}

/** A swept parameter has a tick at each of its values. */
export interface SweepScale {
  title: string;
  kind: "linear" | "log" | "bands";
  ticks: Map<Mark["x"], string>;
}

export interface Plot {
  /** The last two are scatters: of the queries' costs, and of a data set. */
  kind: "line" | "bar" | "stacked" | "queries" | "points";
  title: string;
  /** What stands after its letter in a figure, if the config says. False keeps it out of the figure. */
  panel?: string | false;
  across: Scale | SweepScale;
  up: Scale;
  /** Where it is known which value is best. */
  best?: "lowest" | "highest";
  /** Set for lines whose ranges are error bars, and not shaded bands. */
  hasErrorBars?: boolean;
  /** Set where the ranges are percentiles of the queries. */
  percentiles?: [low: number, high: number];
  series: Key[];
  /** Of stacked bars. */
  parts: Key[];
  marks: Mark[];
  /** These explain its signs. */
  notes: string[];
  /** These say what its values can be taken for. */
  cautions: string[];
}

export type Drawing = Omit<Plot, "title" | "panel" | "cautions">;

export const hasBars = ({ kind }: Pick<Plot, "kind">): boolean => kind === "bar" || kind === "stacked";
export const isScatter = ({ kind }: Pick<Plot, "kind">): boolean => kind === "queries" || kind === "points";
