// How a claim stands under one reading, once the uncertainty of its figures is allowed for.
import { type Check, isWithin, type Range } from "./check.js";
import type { Standing } from "./judgement.js";
import { type Case, decide, type Trial } from "./trial.js";
import { type Estimate, estimateOf, RISK } from "./uncertainty.js";

/** A check with its intervals. */
export interface Mark extends Estimate {
  check: Check;
  at: Case;
  plain: [number, number];
  /** For where one check among many would decide: it is widened so that chance alone seldom lets any of them do so. */
  wide: [number, number];
}

export interface Weighed {
  trial: Trial;
  marks: Mark[];
  standing: Standing | "not measured";
  /** True when it fails, but would not without the stand-ins. */
  isExcused: boolean;
}

export function standingIn([low, high]: [number, number], range: Range): Standing {
  const isInside = [low, high].map((end) => isWithin(end, range));
  if (isInside.every(Boolean)) return "holds";
  return isInside.some(Boolean) || (low <= range.least && high >= range.most) ? "open" : "fails";
}

/** Weighs one of a claim's conditions. `checkCount` is that of the whole claim, for Bonferroni's rule. */
export function weigh(trial: Trial, checkCount: number): Weighed {
  const { at: reach } = trial.condition;
  const byCase = trial.cases.map((at) =>
    (at.holds === undefined ? [] : (at.outcome?.checks ?? [])).map((check): Mark => {
      const estimate = estimateOf(check, trial);
      return { ...estimate, check, at, plain: estimate.interval(RISK), wide: estimate.interval(RISK / checkCount) };
    }),
  );
  const decideBy = (canFail: (mark: Mark) => boolean): boolean | undefined =>
    decide(
      byCase.map((marks) => {
        if (marks.some((mark) => canFail(mark) && standingIn(mark.wide, mark.check.stated) === "fails")) return false;
        const holds = ({ plain, wide, check }: Mark): boolean =>
          standingIn(reach === "some" ? wide : plain, check.stated) === "holds";
        return (marks.length > 0 && marks.every(holds)) || undefined;
      }),
      reach,
    );
  const holds = decideBy(() => true);
  const isReal = ({ check }: Mark): boolean => check.rows.every(({ data }) => data.every(({ standIn }) => !standIn));
  const standing = holds === undefined ? "open" : holds ? "holds" : "fails";
  return {
    trial,
    marks: byCase.flat(),
    standing: trial.verdict === "not measured" ? "not measured" : standing,
    isExcused: holds === false && decideBy(isReal) !== false,
  };
}

export function checkCountOf(trials: Trial[]): number {
  return Math.max(1, trials.flatMap(({ cases }) => cases.flatMap(({ outcome }) => outcome?.checks ?? [])).length);
}

/** Of a sentence that says several things. */
export function standingOfAll(conditions: Weighed[]): Weighed["standing"] {
  const worstFirst = ["fails", "not measured", "open"] as const;
  return worstFirst.find((worst) => conditions.some(({ standing }) => standing === worst)) ?? "holds";
}

/** Which way the figures of a claim that fails point. */
export function leaningOf(conditions: Weighed[]): "with" | "against" | "neither" {
  const sided = conditions
    .flatMap(({ marks }) => marks)
    .flatMap((mark) => (mark.check.side ? { ...mark, side: mark.check.side } : []));
  const supports = (width: "plain" | "wide"): boolean =>
    sided.some((mark) => [mark.side, mark.check.stated].some((range) => standingIn(mark[width], range) === "holds"));
  if (supports("wide")) return "with";
  // A tie is not the opposite.
  const opposite = sided.filter(({ plain, side }) => standingIn(plain, { ...side, isStrict: false }) === "fails");
  return !supports("plain") && 2 * opposite.length > sided.length ? "against" : "neither";
}
