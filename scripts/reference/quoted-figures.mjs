// A figure in the docs follows a comment that says where it comes from:
//   <!--fig14 io eii/sjb attributes=2,3 reading=random-split-->33 to 226
// That is an experiment, a metric, an algorithm or the ratio of two, and any filters. `bfs@size=10/bfs@size=20` is a
// ratio between sweep points. `unpaired` takes each mean over all of its own queries. Several values give their range.
// Each is the geometric mean over the seeds, as in a claim.

import { comparisonsOf, judgeCondition } from "../../dist/analysis/claims/condition.js";
import { measurementsOf } from "../../dist/analysis/means.js";
import { claimSchema } from "../../dist/experiment/config/figure-schema.js";
import { formulasUnder } from "../../dist/experiment/results/metrics.js";
import { distinct } from "../../dist/support/collections.js";
import { RISK } from "../../dist/support/intervals.js";

const NUMBER = /\d+(?:,\d{3})*(?:\.\d+)?/.source;
const QUOTED = new RegExp(`<!--(\\S.*?)-->(?:${NUMBER}(?: to ${NUMBER})?)?`, "g");

const filterOf = (words) =>
  Object.fromEntries(words.map((word) => word.split("=")).map(([key, values]) => [key, values.split(",")]));
const subjectOf = (text) => filterOf(`algorithm=${text}`.split("@"));

const shown = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: value < 100 ? 2 : 3 });

function valuesOf(source, resultsOf) {
  const [figure, metric, subjects, ...words] = source.split(" ");
  const { reading: [name] = ["main"], ...where } = filterOf(words.filter((word) => word !== "unpaired"));
  const { run, rows, readings, dimensions } = resultsOf(figure);
  const own = name === "main" ? rows : (readings.find((reading) => reading.name === name)?.rows ?? []);
  const [of, to] = subjects.split("/").map(subjectOf);
  const form = to ? { ratio: { metric, of, to } } : { bound: { metric, of } };
  const condition = claimSchema.parse({ text: source, ...form, where, paired: !words.includes("unpaired") });
  const measurements = measurementsOf(own, formulasUnder(run.config, name));
  const result = judgeCondition(condition, measurements, { dimensions, risk: RISK, conditionCount: 1 });
  return comparisonsOf([result]).map(({ value }) => value);
}

export function withCurrentFigures(text, resultsOf) {
  return text.replace(QUOTED, (_, source) => {
    const values = valuesOf(source, resultsOf);
    if (values.length === 0 || !values.every(Number.isFinite)) throw new Error(`The reference has no "${source}".`);
    return `<!--${source}-->${distinct([Math.min(...values), Math.max(...values)].map(shown)).join(" to ")}`;
  });
}
