// Hand-written text quotes a figure of the reference by saying, in braces, where it comes from:
//   EII reads {fig14 io eii/sjb attributes=2,3 reading=random-split >1} times as much.
// That is an experiment, a measured column, an algorithm or the ratio of two, and any filters. `bfs@size=10/bfs@size=20`
// is a ratio between sweep points. `unpaired` takes each mean over all of its own queries. Each value is the geometric
// mean over the seeds, as in a claim, and several give their range. `>1` and `<100` are bounds on which the wording rests.
//
// A line is left out if the reference lacks one of its figures, so each line must make sense without the others.

import { comparisonsOf, judgeCondition } from "../../dist/analysis/claims/condition.js";
import { measurementsOf } from "../../dist/analysis/means.js";
import { MAIN_READING } from "../../dist/experiment/config/config-schema.js";
import { claimSchema } from "../../dist/experiment/config/figure-schema.js";
import { formulasUnder } from "../../dist/experiment/results/metrics.js";
import { distinct } from "../../dist/support/collections.js";
import { RISK } from "../../dist/support/intervals.js";

const QUOTED = /\{(.+?)\}/g;

const filterOf = (words) =>
  Object.fromEntries(words.map((word) => word.split("=")).map(([key, values]) => [key, values.split(",")]));
const subjectOf = (text) => filterOf(`algorithm=${text}`.split("@"));

const shown = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: value < 100 ? 2 : 3 });
const spanOf = (values) => distinct([Math.min(...values), Math.max(...values)].map(shown)).join(" to ");

function parseQuote(source) {
  const [figure, metric, subjects, ...words] = source.split(" ");
  const { reading: [reading] = [MAIN_READING], ...where } = filterOf(words.filter((word) => word.includes("=")));
  const [of, to] = subjects.split("/").map(subjectOf);
  const form = to ? { ratio: { metric, of, to } } : { bound: { metric, of } };
  const boundAfter = (sign) => words.find((word) => word.startsWith(sign))?.slice(1);
  return {
    source,
    figure,
    reading,
    condition: claimSchema.parse({ text: source, ...form, where, paired: !words.includes("unpaired") }),
    above: Number(boundAfter(">") ?? -Infinity),
    below: Number(boundAfter("<") ?? Infinity),
  };
}

export const quotesIn = (text) => [...text.matchAll(QUOTED)].map(([, source]) => parseQuote(source));

/** It is undefined unless every sweep point has a value, since a range over only some of them would mislead. */
function valuesOf({ reading, condition }, { run, rows, readings, dimensions }) {
  const judge = (own, name) =>
    judgeCondition(condition, measurementsOf(own, formulasUnder(run.config, name)), {
      dimensions,
      risk: RISK,
      conditionCount: 1,
    });
  const main = judge(rows, MAIN_READING);
  // A reading that has changed since the run is stored still, but is no longer in the config.
  const stored = run.config.readings?.[reading] && readings.find(({ name }) => name === reading);
  const result = reading === MAIN_READING ? main : stored && judge(stored.rows, reading);
  if (!result) return undefined;
  const values = comparisonsOf([result]).map(({ value }) => value);
  const isWhole =
    result.points.length >= Math.max(1, main.points.length) &&
    result.points.every(({ comparisons }) => comparisons.length > 0);
  return isWhole && values.every(Number.isFinite) ? values : undefined;
}

/** `resultsOf` gives the results of an experiment, if there are any. `report` hears of each line that is left out. */
export function withCurrentFigures(text, resultsOf, report) {
  const lines = text.split("\n").flatMap((line) => {
    const spans = new Map();
    for (const quote of quotesIn(line)) {
      const results = resultsOf(quote.figure);
      const values = results && valuesOf(quote, results);
      if (!values) {
        report.leftOut(`the reference has no {${quote.source}}, so its line is left out.`);
        return [];
      }
      if (!values.every((value) => value > quote.above && value < quote.below)) {
        report.needsEdit(`{${quote.source}} is now ${spanOf(values)}. Reword its line, which is left out until then.`);
        return [];
      }
      spans.set(quote.source, spanOf(values));
    }
    return line.replace(QUOTED, (_, source) => spans.get(source));
  });
  return lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
