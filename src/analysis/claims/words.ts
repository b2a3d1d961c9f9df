// A comparison in the words of the charts.
import type { Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { formatNumber } from "../../support/numbers.js";
import { keyOn, namingOf, varyingIn } from "../selection.js";
import { Wording } from "../wording.js";
import type { Range } from "./comparison.js";
import type { ComparisonResult } from "./estimate.js";
import { metricOf } from "./forms.js";
import type { ClaimResult } from "./judge.js";

type Scored = ClaimResult["conditions"][number];

export function describeRange({ least, most, isStrict }: Range, spelt = formatNumber): string {
  if (most === Infinity) return `${isStrict ? "above" : "at least"} ${spelt(least)}`;
  return least === -Infinity ? `at most ${spelt(most)}` : `from ${spelt(least)} to ${spelt(most)}`;
}

const inFull = (value: number, digits = 4): string =>
  value.toLocaleString("en-US", { maximumSignificantDigits: digits });

/** With enough digits to tell it from the bounds. */
export function formatBeside(value: number, { least, most }: Range): string {
  const isLikeBound = [least, most].some((bound) => bound !== value && formatNumber(bound) === formatNumber(value));
  return isLikeBound ? inFull(value, 6) : formatNumber(value);
}

/** The words for a condition's comparisons. */
export class ConditionWords {
  private readonly wording: Wording;
  private readonly dimensions: string[];
  private readonly naming: string[];

  constructor(private readonly result: Scored) {
    const { presentation, results } = result.experiment;
    this.wording = new Wording(presentation.labels, results);
    // The only algorithm needs no name. That of a part is no label, so it is used only where nothing else tells rows apart.
    const rows = distinct(result.points.flatMap((point) => point.rows));
    const others = results.dimensions.filter((dimension) => dimension !== "part");
    const isPartNeeded = distinct(rows.map((row) => keyOn(row, others))).length < rows.length;
    this.dimensions = varyingIn(results.rows, isPartNeeded ? results.dimensions : others);
    this.naming = namingOf(result.points, this.dimensions);
  }

  private names(row: Row, dimensions: string[]): string {
    const present = dimensions.filter(
      (dimension) => row.coordinates[dimension] !== "" && this.dimensions.includes(dimension),
    );
    return present.map((dimension) => this.wording.namedValue(dimension, row.coordinates[dimension])).join(", ");
  }

  private apart({ of, to, base }: ComparisonResult): string[] {
    return varyingIn([of, to ?? base ?? of], this.dimensions);
  }

  /** As in " of PFC for k = 10". */
  private subject(row: Row, dimensions: string[]): string {
    const place = this.names(
      row,
      dimensions.filter((dimension) => dimension !== "algorithm"),
    );
    const algorithm = dimensions.includes("algorithm") ? this.names(row, ["algorithm"]).replace(/.* .*/s, '"$&"') : "";
    return `${algorithm && ` of ${algorithm}`}${place && ` for ${place}`}`;
  }

  /** The sweep point, where there are several. */
  place(comparison: ComparisonResult): string {
    const said = ["algorithm", ...this.apart(comparison), ...[this.result.condition.trend?.over ?? []].flat()];
    return this.names(
      comparison.of,
      this.naming.filter((dimension) => !said.includes(dimension)),
    );
  }

  /** A short name, as in "BFS / PFC, UN". */
  label(comparison: ComparisonResult): string {
    const { of, to, base } = comparison;
    const apart = this.apart(comparison);
    const algorithms = apart.includes("algorithm")
      ? []
      : [of, to && base].flatMap((row) => (row ? this.names(row, ["algorithm"]) : []));
    const sides = [of, to ?? base].flatMap((row) => (row ? this.names(row, apart) : []));
    return [algorithms.filter(Boolean).join(" to "), sides.join(" / "), this.place(comparison)]
      .filter(Boolean)
      .join(", ");
  }

  unit(): string {
    const metric = metricOf(this.result.condition);
    return this.wording.quantity(metric).unit || (metric in this.result.experiment.presentation.percentages ? "%" : "");
  }

  /** As in "I/O of BFS at least 100 times that of PFC". */
  claimed(comparison: ComparisonResult): string {
    const { of, to, base, claimed } = comparison;
    const { payoff, deviation, trend } = this.result.condition;
    const { name } = this.wording.quantity(metricOf(this.result.condition));
    const apart = this.apart(comparison);
    const own = this.subject(of, distinct(["algorithm", ...apart]));
    const range = describeRange(claimed, inFull);
    const other =
      base &&
      this.names(
        base,
        varyingIn([of, base], this.dimensions).filter((one) => !to || !apart.includes(one)),
      );
    if (payoff) return `precomputing${own} repaid against ${other} in ${range} queries`;
    if (deviation) return `${name}${own} off ${other} by ${range}% of the highest value`;
    if (!to) return `${name}${own} ${range}${this.unit()}`;
    const over = [trend?.over].flat()[0] as string;
    const span = trend?.is === "flatter" ? `the ${trend.relative ? "relative " : ""}span over ${over} in ` : "";
    const factor = trend?.is === "flat" ? `at most ${inFull(claimed.most)}` : range;
    const relation = `${factor} times`.replace(/^(above|at \w+) 1 times$/, "$1");
    return `${span}${name}${own}${other ? `, as a multiple of ${other}'s,` : ""} ${relation} that${this.subject(to, apart)}`;
  }
}
