// A claim in a few plain words, for where its evidence is not shown.
import type { ClaimRow, ConditionRow } from "../../../analysis/claims/tables.js";
import { plural } from "../../../support/numbers.js";

/** The condition that bears most on the outcome. Older tables do not mark it. */
export function tellingRowOf({ conditions, outcome }: ClaimRow): ConditionRow | undefined {
  return conditions.find((each) => each.telling) ?? conditions.find((each) => each.outcome === outcome);
}

/** Of a sentence with several conditions, they are those of the condition that bears most on the outcome. */
export function claimedAndMeasured(row: ClaimRow): { claimed: string; measured: string } {
  const { conditions, outcome } = row;
  const telling = tellingRowOf(row);
  if (!telling?.measured) return { claimed: telling?.claimed ?? "", measured: "no result" };
  if (conditions.length === 1) return { claimed: telling.claimed, measured: telling.measured };
  const holding = conditions.filter((each) => each !== telling && each.outcome === "holds").length;
  const others =
    holding > 0 && outcome !== "holds" ? `; ${plural(holding, "other condition holds", "other conditions hold")}` : "";
  return {
    claimed: `${telling.claimed} (one of ${conditions.length} conditions)`,
    measured: `${telling.measured}${others}`,
  };
}

export function isExploratory({ exploratory }: ClaimRow, reading: string): boolean {
  return exploratory.split(" ").includes(reading);
}

/** Why it misses, from its cause or from a reading under which it holds. It is empty if nothing is known. */
export function whyOf(row: ClaimRow): string {
  if (row.outcome === "holds") return "";
  const cause = row.outcome === "does not hold" ? row.cause : "";
  const restoring = row.readings.filter(({ outcome }) => outcome === "holds");
  const best = restoring.find(({ reading }) => !isExploratory(row, reading)) ?? restoring[0];
  if (!best) return cause;
  const found = isExploratory(row, best.reading) ? ", which was found by searching for this result" : "";
  const lead = `It holds under another reading of the paper${found}`;
  return cause ? `${cause} ${lead}.` : `${lead}. ${best.text}`;
}
