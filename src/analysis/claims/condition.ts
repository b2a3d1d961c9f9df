// One condition of a claim, judged under one reading.
import type { Condition } from "../../experiment/config/figure-schema.js";
import type { Row } from "../../experiment/results/read-results.js";
import { isUneven, type Measurements, pooledMeans, seedMeans, splitValues } from "../means.js";
import { isUsable, matching } from "../selection.js";
import type { MeansOf, Point } from "./comparison.js";
import { type ComparisonResult, estimateOf, type Method } from "./estimate.js";
import { metricOf, pointsOf } from "./forms.js";

export const OUTCOMES = ["holds", "does not hold", "too close to call", "undecided", "not measured"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export function isDecided(outcome: Outcome): boolean {
  return outcome === "holds" || outcome === "does not hold";
}

export interface ConditionResult {
  condition: Condition;
  outcome: Outcome;
  points: Point<ComparisonResult>[];
}

export interface Setting {
  dimensions: string[];
  /** The chance of a wrong outcome that is allowed on each side. */
  risk: number;
  /** Any one of the claim's conditions can make it fail, so they share that risk. */
  conditionCount: number;
  /** Those of the main reading. Another one splits the risk as finely, so that narrowing it does not narrow its intervals. */
  pointCount?: number;
}

export function judgeCondition(
  condition: Condition,
  { rows, derive }: Measurements,
  setting: Setting,
): ConditionResult {
  const { paired, where, at } = condition;
  const metric = metricOf(condition);
  const columns = condition.payoff ? [metric, "build_ms"] : [metric];
  const meansBy =
    (take: (rows: Row[]) => Row["values"][]): MeansOf =>
    (some, column = metric) =>
      take(some).map((values) => derive(values)[column] ?? Number.NaN);
  const pooled = meansBy((some) => pooledMeans(some, paired));
  const planned = pointsOf(condition, matching(rows, where), setting.dimensions, pooled);
  // Bonferroni's rule, on each side: the risk is split by how many chances a wrong outcome would have.
  const count = Math.max(planned.length, setting.pointCount ?? 0);
  const needed = neededOf(count, at);
  const points = planned.map((point) => {
    const isCut = paired && isUneven(point.rows);
    if (!point.rows.every((row) => isUsable(row) && metric in row.values && (!isCut || row.queries.length > 0)))
      return { ...point, comparisons: [], shown: "" };
    const method: Method = {
      meansIn: (sample) => meansBy((some) => seedMeans(some, paired, sample)),
      risks: {
        holds: setting.risk / (count - needed + 1),
        fails: setting.risk / (setting.conditionCount * needed * point.comparisons.length),
      },
      isRepeated: (some) => some.every((row) => columns.every((column) => column in derive(splitValues(row).repeated))),
    };
    const values = point.comparisons.map(({ compute }) => compute(pooled));
    const comparisons = values.some(Number.isNaN)
      ? []
      : point.comparisons.map((each, i) => estimateOf(each, values[i], method));
    return { ...point, comparisons };
  });
  return { condition, points, outcome: outcomeOf({ condition, points }) };
}

function neededOf(points: number, at: Condition["at"]): number {
  return { every: points, most: Math.floor(points / 2) + 1, some: 1 }[at];
}

type Judged = Pick<ConditionResult, "condition" | "points">;

/** Whether a condition is true, from whether each comparison is. It is undefined while the unknown ones could decide it. */
export function decide(
  { condition, points }: Judged,
  isTrue: (each: ComparisonResult) => boolean | undefined,
): boolean | undefined {
  const truths = points.map(({ comparisons }) => comparisons.map(isTrue));
  const needed = neededOf(points.length, condition.at);
  if (points.length === 0) return undefined;
  if (truths.filter((own) => own.length > 0 && own.every(Boolean)).length >= needed) return true;
  return truths.filter((own) => !own.includes(false)).length < needed ? false : undefined;
}

export function comparisonsOf(conditions: readonly Judged[]): ComparisonResult[] {
  return conditions.flatMap(({ points }) => points.flatMap(({ comparisons }) => comparisons));
}

/** The comparisons that are open and still matter: those at a point that has not failed already. */
export function openComparisons({ points }: Judged): ComparisonResult[] {
  return points
    .filter(({ comparisons }) => comparisons.every(({ holds }) => holds !== false))
    .flatMap(({ comparisons }) => comparisons.filter(({ holds }) => holds === undefined));
}

/** An interval within this share of a bound is too close to call. */
export const CLOSE = 0.1;

export function isClose({ low, high, claimed }: ComparisonResult): boolean {
  const isNear = (end: number, bound: number): boolean => Math.abs(end - bound) <= CLOSE * Math.abs(bound);
  return [claimed.least, claimed.most]
    .filter(Number.isFinite)
    .some((bound) => isNear(low, bound) && isNear(high, bound));
}

function outcomeOf(judged: Judged): Outcome {
  const holds = decide(judged, (each) => each.holds);
  if (holds !== undefined) return holds ? "holds" : "does not hold";
  if (judged.points.length === 0 || judged.points.some(({ comparisons }) => comparisons.length === 0))
    return "not measured";
  return openComparisons(judged).every(isClose) ? "too close to call" : "undecided";
}

/** Of a sentence that says several things. */
export function outcomeOfAll(conditions: readonly { outcome: Outcome }[]): Outcome {
  const worstFirst = ["does not hold", "not measured", "undecided", "too close to call"] as const;
  return worstFirst.find((worst) => conditions.some(({ outcome }) => outcome === worst)) ?? "holds";
}
