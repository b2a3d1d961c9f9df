// An outcome as a line that a person can read.
import type { Condition } from "../../experiment/config/figure-schema.js";
import { distinct } from "../../support/collections.js";
import { plural } from "../../support/numbers.js";
import { listed, readingLabel } from "../wording.js";
import { directionOf, isWithin, liesWithin } from "./comparison.js";
import { type ConditionResult, comparisonsOf, decide, isClose, isDecided, openComparisons } from "./condition.js";
import type { ComparisonResult } from "./estimate.js";
import type { ClaimResult } from "./judge.js";
import { ConditionWords, formatBeside } from "./words.js";

type Scored = ClaimResult["conditions"][number];

/** How far inside the claimed range an estimate lies, as a factor. It is under 1 outside. */
function marginOf({ value, claimed: { least, most } }: ComparisonResult): number {
  return Math.min(least > 0 ? value / least : Infinity, most / value) || 0;
}

function describeInterval({ low, high, value, claimed, to }: ComparisonResult, unit: string): string {
  const [from, upTo] = [low, high].map((end) => formatBeside(end, claimed));
  const isShare = unit.startsWith("%");
  const ending = isShare ? "%" : to ? " times" : unit;
  const isEndless = high === Infinity || (isShare && value <= 100 && high > 100);
  if (!isEndless) return low > -Infinity ? `${from} to ${upTo}${ending}` : `anything up to ${upTo}${ending}`;
  return low > 0 ? `anything from ${from}${ending} up` : "anything";
}

/** The comparisons behind a condition's outcome, with the one that bears most on it first. */
export function tellingComparisons(result: ConditionResult): ComparisonResult[] {
  const { outcome, condition } = result;
  const telling = isDecided(outcome)
    ? comparisonsOf([result]).filter(({ holds }) => holds === (outcome === "holds"))
    : openComparisons(result).filter((each) => outcome === "too close to call" || !isClose(each));
  const sign = condition.at === "some" ? -1 : 1;
  return telling.sort((a, b) => Number(a.isStep ?? 0) - Number(b.isStep ?? 0) || sign * (marginOf(a) - marginOf(b)));
}

/** The span of some comparisons' values, as in "2 to 5 times as much". */
function describeValues(shown: ComparisonResult[], words: ConditionWords, { payoff, trend }: Condition): string {
  const [first] = shown;
  const values = shown.map(({ value }) => value).sort((a, b) => a - b);
  const [least, most] = [values[0], values[values.length - 1]];
  if (least === Infinity && payoff) return "never";
  const [from, to] = [least, most].map((value) => formatBeside(value, first.claimed));
  const span = most === Infinity ? `at least ${from}` : distinct([from, to]).join(" to ");
  if (!first.to) return `${span}${words.unit()}`;
  const ends = words.ends(first);
  const variation = trend?.is === "flatter" ? " variation" : "";
  if (least === Infinity) return `infinitely more${variation}${ends.replace(" as ", " than ")} (the divisor is 0)`;
  if (span !== "1") return `${span} times as much${variation}${ends}`;
  return `${least === 1 && most === 1 ? "" : "almost "}${ends ? `the same${ends}` : "a tie"}`;
}

/** What was claimed, and what was measured for the comparison that bears most on the outcome and those like it. */
export function describeCondition(result: Scored): { claimed: string; measured: string } {
  const { outcome, condition } = result;
  const all = comparisonsOf([result]);
  const words = new ConditionWords(result);
  const claimed = all.length > 0 ? words.claimed() : "";
  if (outcome === "not measured") return { claimed, measured: "" };
  const telling = tellingComparisons(result);
  const [first] = telling;
  const isAlike = (each: ComparisonResult): boolean =>
    each.isStep === first.isStep && words.ends(each) === words.ends(first);
  const isBest = condition.at === "some" && all.length > 1 && isDecided(outcome);
  const shown = isDecided(outcome) && !isBest ? telling.filter(isAlike) : [first];
  const count = all.filter(isAlike).length;
  const [verb, isOne] = [outcome === "holds" ? "hold" : "fail", shown.length === 1];
  const share = `, in the ${isOne ? "only one" : shown.length} of ${count} comparisons that clearly ${verb}${isOne ? "s" : ""}`;
  const values = describeValues(shown, words, condition);
  const reach = first.claimed.most < Infinity ? "at best " : outcome === "holds" ? "up to " : "only up to ";
  const measured = [
    isBest && /^-?\d/.test(values) && reach,
    values,
    words.place(shown),
    isDecided(outcome) && !isBest && shown.length < count && share,
    shown.some(({ isCensored }) => isCensored) && ", counting a query that met the time limit only up to that limit",
    !isDecided(outcome) && `, but it could be ${describeInterval(first, words.unit())}`,
  ];
  return { claimed, measured: measured.filter(Boolean).join("") };
}

export function lineOf({ claimed, measured }: ReturnType<typeof describeCondition>): string {
  return measured ? `claimed ${claimed}, measured ${measured}` : "a cell that it needs has no result";
}

/** The condition that stands for a sentence: the one that misses by most or, failing that, the first that states a figure. */
export function tellingCondition({ outcome, conditions }: ClaimResult): Scored {
  const orderOf = (each: Scored): number => {
    if (outcome === "does not hold") return marginOf(tellingComparisons(each)[0]);
    return [each.condition.atLeast, each.condition.atMost].some((bound) => bound !== undefined && bound !== 1) ? 0 : 1;
  };
  return conditions.filter((each) => each.outcome === outcome).sort((a, b) => orderOf(a) - orderOf(b))[0];
}

/** The seeds that every comparison has, and those in which the whole sentence was true. */
export function seedCounts({ conditions }: ClaimResult): { seeds: number; seeds_true: number } {
  const all = comparisonsOf(conditions);
  const seeds = [...(all[0]?.trueIn.keys() ?? [])].filter((seed) => all.every(({ trueIn }) => trueIn.has(seed)));
  const isTrue = (seed: number): boolean =>
    conditions.every((result) => decide(result, ({ trueIn }) => trueIn.get(seed)));
  return { seeds: seeds.length, seeds_true: seeds.filter(isTrue).length };
}

export function summaryOf([main, ...others]: ClaimResult[]): string {
  const { outcome, conditions } = main;
  const telling = tellingCondition(main);
  const { seeds, seeds_true } = seedCounts(main);
  const notes = [
    conditions.length > 1 && `condition ${conditions.indexOf(telling) + 1} of ${conditions.length}`,
    seeds > 0 &&
      outcome !== "not measured" &&
      `${conditions.length > 1 ? "the whole is " : ""}true in ${seeds_true} of ${plural(seeds, "seed")}`,
  ].filter(Boolean);
  const changes = (["holds", "does not hold"] as const).flatMap((other) => {
    const names = others
      .filter((one) => one.outcome === other && other !== outcome)
      .map((one) => readingLabel(one.reading, one.isExploratory, one.isNarrowed ? "run on fewer settings" : ""));
    return names.length > 0 ? ` It ${other} under the reading${names.length > 1 ? "s" : ""} ${listed(names)}.` : [];
  });
  return `${outcome}: ${lineOf(describeCondition(telling))}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}.${changes.join("")}`;
}

/** How a claim that does not hold misses. */
export function missOf({ conditions }: ClaimResult): "smaller" | "larger" | "reversed" | "mixed" {
  const comparisons = comparisonsOf(conditions.filter(({ outcome }) => outcome === "does not hold"));
  const misses = distinct(
    comparisons
      .filter(({ holds }) => holds === false)
      .map((each) => {
        const direction = directionOf(each);
        const isAbove = each.value > each.claimed.most;
        if (!direction) return isAbove ? "larger" : "smaller";
        // A tie is a lead of no size, and not the opposite.
        const side = { ...direction, isStrict: false };
        if (isWithin(each.value, side))
          return isAbove === direction.least > 0 && each.value !== 1 ? "larger" : "smaller";
        return liesWithin(each, side) === false ? "reversed" : "mixed";
      }),
  );
  const hasSupport = comparisons.some(({ holds, isStep }) => holds && !isStep);
  return misses.length > 1 || (misses[0] === "reversed" && hasSupport) ? "mixed" : misses[0];
}
