// Holds charts and claims against the names that an experiment has, so a typo is refused before any work.
import { FieldError, type KeyPath, unknownName } from "../../support/schema.js";
import type { Presentation } from "./config-schema.js";
import { type Chart, CLAIM_KINDS, type Claim, type Filter, type Scalar } from "./figure-schema.js";
import type { Vocabulary } from "./vocabulary.js";

export function checkFigures({ charts, claims, percentages }: Presentation, vocabulary: Vocabulary): void {
  for (const [name, columns] of Object.entries(percentages)) {
    for (const [key, column] of Object.entries(columns))
      new NameChecker(vocabulary).metric(column, ["percentages", name, key]);
  }
  const names = new NameChecker({ ...vocabulary, metrics: [...vocabulary.metrics, ...Object.keys(percentages)] });
  for (const [i, chart] of charts.entries()) checkChart(chart, ["charts", i], names);
  for (const [i, claim] of claims.entries()) checkClaim(claim, ["claims", i], names);
}

class NameChecker {
  constructor(readonly vocabulary: Vocabulary) {}

  among(name: string | undefined, known: readonly string[], path: KeyPath): void {
    if (name === undefined || !known.includes(name)) throw new FieldError(path, unknownName(name, known));
  }

  metric(name: string | undefined, path: KeyPath): void {
    this.among(name, this.vocabulary.metrics, path);
  }

  dimension(name: string | undefined, path: KeyPath): void {
    this.among(name, [...this.vocabulary.dimensions.keys()], path);
  }

  values(dimension: string, values: Scalar | Scalar[] | undefined, path: KeyPath): void {
    for (const value of [values ?? []].flat())
      this.among(String(value), this.vocabulary.dimensions.get(dimension) ?? [], path);
  }

  filter(filter: Filter | undefined, path: KeyPath): void {
    for (const [dimension, values] of Object.entries(filter ?? {})) {
      this.dimension(dimension, [...path, dimension]);
      this.values(dimension, values, [...path, dimension]);
    }
  }
}

function checkChart(chart: Chart, path: KeyPath, names: NameChecker): void {
  names.filter(chart.where, [...path, "where"]);
  if (chart.each !== undefined) names.dimension(chart.each, [...path, "each"]);
  if (chart.data !== undefined) {
    if (chart.type !== "scatter") throw new FieldError([...path, "data"], 'goes with "type: scatter".');
    names.among(chart.data, names.vocabulary.inputs, [...path, "data"]);
    return;
  }
  if (chart.type === "scatter") names.metric(chart.x, [...path, "x"]);
  else names.dimension(chart.x, [...path, "x"]);
  for (const metric of [chart.y].flat()) names.metric(metric, [...path, "y"]);
  if (chart.band && (chart.type === "scatter" || chart.type === "stacked")) {
    throw new FieldError([...path, "band"], "goes with lines and plain bars.");
  }
}

function checkClaim(claim: Claim, path: KeyPath, names: NameChecker): void {
  const kinds = CLAIM_KINDS.filter((kind) => claim[kind]);
  if (kinds.length !== 1) throw new FieldError(path, `needs exactly one of ${CLAIM_KINDS.join(", ")}.`);
  const inner = [...path, kinds[0]];
  const { bound, payoff, ordering, trend } = claim;
  const pair = claim.ratio ?? payoff;
  names.filter(claim.where, [...path, "where"]);
  if (kinds[0] !== "payoff") names.metric(claim[kinds[0]]?.metric, [...inner, "metric"]);
  names.filter(claim[kinds[0]]?.of, [...inner, "of"]);
  names.filter(pair?.to, [...inner, "to"]);

  const hasLimit = claim.atLeast !== undefined || claim.atMost !== undefined;
  if ((pair || bound) && !hasLimit) throw new FieldError(path, 'needs "atLeast", "atMost" or both.');
  if (!pair && !bound && hasLimit)
    throw new FieldError(path, '"atLeast" and "atMost" go with a ratio, a bound or a payoff.');
  if (pair && Object.keys(pair.of).sort().join() !== Object.keys(pair.to).sort().join()) {
    throw new FieldError([...inner, "to"], 'must name the same keys as "of". Put what both share under "where".');
  }
  if (trend) names.dimension(trend.over, [...inner, "over"]);
  if (ordering) {
    names.dimension(ordering.by, [...inner, "by"]);
    const forms = (["ascending", "highest", "lowest"] as const).filter((form) => ordering[form] !== undefined);
    if (forms.length !== 1) throw new FieldError(inner, "needs exactly one of ascending, highest, lowest.");
    names.values(ordering.by, ordering[forms[0]], [...inner, forms[0]]);
  }
}
