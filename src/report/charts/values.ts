// A plot's values as a table. An SVG carries it, so that the report shows the numbers of the very chart that it shows.
import { groupBy } from "../../support/collections.js";
import { formatNumber, plural } from "../../support/numbers.js";
import { percentile } from "../../support/statistics.js";
import { isScatter, type Mark, type Plot, type SweepScale } from "./plot.js";
import { statusOf } from "./sweep-plot.js";

export interface ValueTable {
  /** What the chart plots against what. */
  caption: string;
  columns: string[];
  /** One for each series, and for each part of a stacked bar. */
  groups: { name: string; rows: string[][] }[];
}

type Body = Omit<ValueTable, "caption">;

const rangeOf = (ends: Mark["band"]): string => ends?.map(formatNumber).join(" to ") ?? "";

function sweepTable({ across, up, marks, parts, percentiles }: Plot): Body {
  const ticks = [...(across as SweepScale).ticks];
  const ranges = [
    { title: "95% interval", of: (mark: Mark) => mark.interval },
    ...(percentiles ? [{ title: `Percentiles ${percentiles.join(" to ")}`, of: (mark: Mark) => mark.band }] : []),
  ].filter(({ of }) => marks.some(of));
  const valueIn = (mark: Mark, value: number | undefined): string =>
    value === undefined ? statusOf(mark) : `${formatNumber(value)}${mark.status === "partial" ? " (partial)" : ""}`;

  const groups = [...groupBy(marks, ({ series }) => series)].flatMap(([series, own]) => {
    const rowsOf = (cellsOf: (mark: Mark) => string[]): string[][] =>
      ticks.flatMap(([place, name]) => own.filter(({ x }) => x === place).map((mark) => [name, ...cellsOf(mark)]));
    return [
      {
        name: series,
        rows: rowsOf((mark) => [valueIn(mark, mark.value), ...ranges.map(({ of }) => rangeOf(of(mark)))]),
      },
      ...parts.map(({ name }, i) => ({
        name: `${series}, ${name}`,
        rows: rowsOf((mark) => [valueIn(mark, mark.parts?.[i].value), ...ranges.map(() => "")]),
      })),
    ];
  });
  return { columns: [across.title, up.title, ...ranges.map(({ title }) => title)], groups };
}

const QUANTILES = Object.entries({ Least: 0, "Lower quartile": 25, Median: 50, "Upper quartile": 75, Greatest: 100 });

/** A scatter has thousands of dots, so its table says how they are spread along each axis. */
function scatterTable({ across, up, marks }: Plot): Body {
  const groups = [...groupBy(marks, ({ series }) => series)].map(([series, own]) => {
    const axes = [own.map(({ x }) => Number(x)), own.map(({ value }) => Number(value))];
    return {
      name: [series, plural(own.length, "dot")].filter(Boolean).join(", "),
      rows: QUANTILES.map(([name, percent]) => [name, ...axes.map((axis) => formatNumber(percentile(axis, percent)))]),
    };
  });
  return { columns: ["Along each axis", across.title, up.title], groups };
}

export function valuesOf(plot: Plot): ValueTable {
  const caption = [plot.title, `${plot.up.title} against ${plot.across.title}`].filter(Boolean).join(": ");
  return { caption, ...(isScatter(plot) ? scatterTable(plot) : sweepTable(plot)) };
}
