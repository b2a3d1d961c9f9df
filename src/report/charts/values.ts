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

/** A whole mark, or one part of a stacked bar. */
type Measure = Partial<Pick<Mark, "value" | "interval" | "band">>;

function sweepTable({ across, up, marks, parts, percentiles }: Plot): Body {
  const ticks = [...(across as SweepScale).ticks];
  const ranges = [
    { title: "95% interval", of: ({ interval }: Measure) => interval },
    ...(percentiles ? [{ title: `Percentiles ${percentiles.join(" to ")}`, of: ({ band }: Measure) => band }] : []),
  ].filter(({ of }) => marks.some(of));
  const cellsOf = (mark: Mark, measure: Measure = {}): string[] => [
    measure.value === undefined
      ? statusOf(mark)
      : formatNumber(measure.value) + (mark.status === "partial" ? " (partial)" : ""),
    ...ranges.map(({ of }) => rangeOf(of(measure))),
  ];

  const groups = [...groupBy(marks, ({ series }) => series)].flatMap(([series, own]) => {
    const rowsOf = (measureOf: (mark: Mark) => Measure | undefined): string[][] =>
      ticks.flatMap(([place, name]) =>
        own.filter(({ x }) => x === place).map((mark) => [name, ...cellsOf(mark, measureOf(mark))]),
      );
    return [
      { name: series, rows: rowsOf((mark) => mark) },
      ...parts.map(({ name }, i) => ({ name: `${series}, ${name}`, rows: rowsOf((mark) => mark.parts?.[i]) })),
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
