// A condition and its comparisons in the words of the charts.
import type { Row } from "../../experiment/results/read-results.js";
import { distinct } from "../../support/collections.js";
import { formatNumber } from "../../support/numbers.js";
import { keyOn, namingOf, varyingIn } from "../selection.js";
import { listed, Wording, withinSentence } from "../wording.js";
import type { Range } from "./comparison.js";
import { comparisonsOf } from "./condition.js";
import type { ComparisonResult } from "./estimate.js";
import { metricOf } from "./forms.js";
import type { ClaimResult } from "./judge.js";

type Scored = ClaimResult["conditions"][number];

const inFull = (value: number, digits: number): string =>
  value.toLocaleString("en-US", { maximumSignificantDigits: digits });

/** As it was written, or short if it is such as the 1 / 1.5 of a flat curve. */
const formatBound = (bound: number): string => inFull(bound, inFull(bound, 8) === inFull(bound, 12) ? 8 : 4);

export function describeRange({ least, most, isStrict }: Range, spelt = formatBound): string {
  if (most === Infinity) return `${isStrict ? "above" : "at least"} ${spelt(least)}`;
  return least === -Infinity ? `at most ${spelt(most)}` : `from ${spelt(least)} to ${spelt(most)}`;
}

/** The fewest significant digits, from `digits` on, that keep a value on its own side of each bound. */
export function digitsBeside(value: number, bounds: number[], digits: number): number {
  const isBlurred = (bound: number): boolean =>
    bound !== value && bound.toPrecision(digits) === value.toPrecision(digits);
  while (bounds.some(isBlurred)) digits++;
  return digits;
}

/** With enough digits to tell it from the bounds and from some further numbers. Otherwise three are enough, also for a large one. */
export function formatBeside(value: number, { least, most }: Range, further: number[] = []): string {
  const briefly = (number: number): string => (Math.abs(number) >= 1e4 ? inFull(number, 3) : formatNumber(number));
  const alike = [least, most, ...further].filter((other) => other !== value && briefly(other) === briefly(value));
  if (value === least || value === most) return formatBound(value);
  return alike.length > 0 ? inFull(value, digitsBeside(value, alike, 4)) : briefly(value);
}

const REACH = { every: "", most: " in over half of the settings", some: " in some setting" };

/** The words for a condition's comparisons. */
export class ConditionWords {
  private readonly wording: Wording;
  private readonly dimensions: string[];
  private readonly naming: string[];
  /** The parameters along which a trend runs. */
  private readonly along: string[];
  private readonly all: ComparisonResult[];

  constructor(private readonly result: Scored) {
    const { presentation, results } = result.experiment;
    this.wording = new Wording(presentation.labels, results);
    // The only algorithm needs no name. That of a part is no label, so it is used only where nothing else tells rows apart.
    const rows = distinct(result.points.flatMap((point) => point.rows));
    const others = results.dimensions.filter((dimension) => dimension !== "part");
    const isPartNeeded = distinct(rows.map((row) => keyOn(row, others))).length < rows.length;
    this.dimensions = varyingIn(results.rows, isPartNeeded ? results.dimensions : others);
    this.naming = namingOf(result.points, this.dimensions);
    this.along = [result.condition.trend?.over ?? []].flat();
    this.all = comparisonsOf([result]);
  }

  /** The values that some rows take, as in "PFC and CHFC, k = 10". */
  private names(rows: Row[], dimensions: string[], isNamed = false): string {
    return dimensions
      .filter((dimension) => this.dimensions.includes(dimension))
      .flatMap((dimension) => {
        const values = distinct(rows.map((row) => row.coordinates[dimension])).filter(Boolean);
        return values.length > 0 ? this.wording.setting(dimension, values, isNamed) : [];
      })
      .join(", ");
  }

  /** The dimensions on which the two sides differ. Of those that a trend runs along, the first is enough. */
  private apart(comparisons: ComparisonResult[]): string[] {
    return distinct(
      comparisons.flatMap(({ of, to, base }) => varyingIn([of, to ?? base ?? of], this.dimensions)),
    ).filter((dimension) => this.along.indexOf(dimension) < 1);
  }

  /** As in " of PFC for k = 10". */
  private subject(rows: Row[], dimensions: string[]): string {
    const place = this.names(
      rows,
      dimensions.filter((dimension) => dimension !== "algorithm"),
    );
    const algorithms = distinct(rows.map((row) => this.names([row], ["algorithm"]).replace(/.* .*/s, '"$&"')));
    const algorithm = dimensions.includes("algorithm") ? listed(algorithms) : "";
    return `${algorithm && ` of ${algorithm}`}${place && ` for ${place}`}`;
  }

  /** The dimensions that name the sweep point of some comparisons. The part is named only if another one has that point too. */
  private placing(comparisons: ComparisonResult[]): string[] {
    const others = this.dimensions.filter((dimension) => dimension !== "part");
    const [{ of }] = comparisons;
    const isPartNeeded = this.all.some(
      (each) =>
        each.of.coordinates.part !== of.coordinates.part &&
        others.every((dimension) => each.of.coordinates[dimension] === of.coordinates[dimension]),
    );
    const said = ["algorithm", ...(isPartNeeded ? [] : ["part"]), ...this.apart(comparisons), ...this.along];
    return this.naming.filter((dimension) => !said.includes(dimension));
  }

  /** A short name, as in "BFS / PFC, UN". */
  label(comparison: ComparisonResult): string {
    const { of, to, base } = comparison;
    const apart = this.apart([comparison]);
    const curves = apart.includes("algorithm") ? [] : [of, (to && base) ?? of];
    const algorithms = distinct(curves.map((row) => this.names([row], ["algorithm"]))).join(" to ");
    // A long name is given once, as in "100 / 500 points in the query group".
    const unnamed = this.names([of], apart).includes(" = ") ? 1 : 0;
    const sides = [of, to ?? base].flatMap((row, i) => (row && this.names([row], apart, i === unnamed)) || []);
    const placing = this.placing([comparison]);
    const place = this.names([of], placing);
    const rest = [sides.join(to ? " / " : " against "), place].filter(Boolean);
    // An algorithm that all the comparisons share is named by the claim. A part's name alone could pass for one.
    const isShared =
      varyingIn(
        this.all.map((each) => each.of),
        ["algorithm"],
      ).length === 0 && !base;
    return [isShared && rest.length > 0 && !placing.includes("part") ? "" : algorithms, ...rest]
      .filter(Boolean)
      .join(", ");
  }

  /** A percentage that shares an axis with others has only a legend's label, so the title of that axis goes before it. */
  private quantity(): string {
    const { charts, percentages } = this.result.experiment.presentation;
    const metric = metricOf(this.result.condition);
    const { name, unit } = this.wording.quantity(metric);
    const axis = charts.find(({ y }) => Array.isArray(y) && y.includes(metric))?.yTitle;
    return axis && !unit && metric in percentages ? `${withinSentence(axis).name} (${name})` : name;
  }

  /** What follows one of its numbers, with the blank between them. */
  unit(): string {
    const { condition, experiment } = this.result;
    if (condition.payoff) return " queries";
    if (condition.deviation) return "%";
    if (!condition.bound) return " times";
    const metric = metricOf(condition);
    return this.wording.quantity(metric).unit || (metric in experiment.presentation.percentages ? "%" : "");
  }

  /** What the condition says, as in "I/O of BFS at least 100 times that of PFC for UN". It needs a comparison. */
  claimed(): string {
    const { condition, claim, points } = this.result;
    const { bound, ordering, trend, where, at } = condition;
    const named = this.apart(this.all).filter((dimension) => !this.along.includes(dimension));
    const said = ["algorithm", "part", ...named];
    const picked = Object.keys({ ...claim.where, ...where, ...(bound ?? ordering ?? trend)?.of });
    const scope = this.names(
      points.flatMap(({ rows }) => rows),
      picked.filter((dimension) => !said.includes(dimension)),
    );
    return `${trend ? this.trendClaimed(trend) : this.sizeClaimed()}${REACH[at]}${scope && `, for ${scope}`}`;
  }

  private sizeClaimed(): string {
    const { payoff, deviation, bound, ordering } = this.result.condition;
    const name = this.quantity();
    const apart = this.apart(this.all);
    const [tops, bottoms] = [this.all.map(({ of }) => of), this.all.map(({ of, to, base }) => to ?? base ?? of)];
    if (ordering?.ascending && ordering.ascending.length > 2) {
      const order = ordering.ascending.map((value) => this.wording.setting(ordering.by, [String(value)]));
      const whose = this.subject(tops, ordering.by === "algorithm" ? [] : ["algorithm"]);
      return `${name}${whose} in the order ${order.join(" < ")}`;
    }
    const [own, other] = [this.subject(tops, distinct(["algorithm", ...apart])), this.subject(bottoms, apart)];
    const range = `${describeRange(this.all[0].claimed).replace(/^from /, "")}${this.unit()}`;
    if (payoff) return `precomputing${own} repaid against ${this.names(bottoms, apart)} in ${range}`;
    if (deviation) return `${name}${own} off that${other} by ${range} of the highest value`;
    return bound
      ? `${name}${own} ${range}`
      : `${name}${own} ${range.replace(/^(above|at \w+) 1 times$/, "$1")} that${other}`;
  }

  private trendClaimed({ is, relative, tolerance }: NonNullable<Scored["condition"]["trend"]>): string {
    const name = this.quantity();
    const parameter = this.wording.parameter(this.along[0]);
    const over = this.isAlongNames()
      ? `over ${this.names(this.result.points[0].rows, [this.along[0]])}`
      : `with ${parameter.length > 1 ? "the " : ""}${parameter}`;
    const tops = this.all.map(({ of }) => of);
    if (is === "flatter") {
      // Its ratio has the steeper curve above the line.
      const apart = this.apart(this.all);
      const flatter = this.subject(
        this.all.flatMap(({ to }) => to ?? []),
        distinct(["algorithm", ...apart]),
      );
      return `${name}${flatter} varying ${relative ? "by a smaller factor" : "less"} ${over} than that${this.subject(tops, apart)}`;
    }
    const bases = this.all.flatMap(({ base }) => base ?? []);
    const against = this.subject(bases, this.apart(this.all.map((each) => ({ ...each, to: undefined }))));
    const own = `${name}${this.subject(tops, ["algorithm"])}${against && `, as a multiple of that${against},`}`;
    return `${own} ${is === "flat" ? `varying by a factor of at most ${formatBound(1 + tolerance)}` : is} ${over}`;
  }

  /** True for a trend over such things as data sets. */
  private isAlongNames(): boolean {
    return Number.isNaN(Number(this.all[0].of.coordinates[this.along[0]]));
  }

  /** The two places of a trend that a ratio compares, as in " at k = 50 as at k = 1". */
  ends({ of, to }: ComparisonResult): string {
    const { trend } = this.result.condition;
    if (!to || !trend || trend.is === "flatter") return "";
    const at = this.isAlongNames() ? "on" : "at";
    const [top, bottom] = [of, to].map((row, i) => this.names([row], [this.along[0]], i > 0));
    return ` ${at} ${top} as ${at} ${bottom}`;
  }

  /** What some of the comparisons share and the others do not, as in " for BFS against PFC on UN". */
  place(some: ComparisonResult[]): string {
    const apart = this.apart(this.all).filter((dimension) => !this.along.includes(dimension));
    const sharedBy = (side: (each: ComparisonResult) => Row, dimensions: string[]): string => {
      const rows = some.map(side);
      const varying = varyingIn(this.all.map(side), dimensions);
      return this.names(
        rows,
        varying.filter((dimension) => varyingIn(rows, [dimension]).length === 0),
      );
    };
    const top = ({ of }: ComparisonResult): Row => of;
    const isFlatter = this.result.condition.trend?.is === "flatter";
    const own = isFlatter ? this.names(some.map(top), apart) : sharedBy(top, distinct(["algorithm", ...apart]));
    const other = sharedBy(({ of, to, base }) => to ?? base ?? of, apart);
    const point = sharedBy(top, this.placing(some));
    const sides = `${own && ` for ${own}`}${other && ` against ${other}`}`;
    const lead = /^[^,]*=|^\d/.test(point) ? "at" : "on";
    return `${sides}${point && ` ${sides ? lead : "for"} ${point}`}`;
  }
}
