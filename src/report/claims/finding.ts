// From how a claim stands under each reading to its finding.
import { distinct } from "../../support/collections.js";
import type { Finding, Judgement } from "./judgement.js";
import type { WeighedReading } from "./other-readings.js";
import { leaningOf, standingOfAll, type Weighed } from "./weighing.js";

type Found = Pick<Judgement, "finding" | "reason" | "depends_on">;

/** The first reading is the main one. The others are those that change a figure of the claim. */
export function findingOf(readings: WeighedReading[]): Found {
  const standingOf = ({ conditions }: WeighedReading): Weighed["standing"] => standingOfAll(conditions);
  const [main] = readings;
  if (standingOf(main) === "not measured")
    return { finding: "not measured", reason: "A cell that it needs has no result.", depends_on: "" };

  const [holding, failing, open, lacking] = (["holds", "fails", "open", "not measured"] as const).map((standing) =>
    readings.filter((reading) => standingOf(reading) === standing),
  );
  const under = (some: WeighedReading[]): string => {
    if (readings.length === 1) return "";
    return ` under ${some.length === readings.length ? "every reading" : some.map(({ name }) => name).join(", ")}`;
  };
  const sentences = (
    [
      [holding, "It holds"],
      [failing, "It fails"],
      [open, "The uncertainty straddles its bound"],
      [lacking, "It is not measured"],
    ] as const
  ).flatMap(([some, words]) => (some.length > 0 ? `${words}${under(some)}.` : []));
  const found = (finding: Finding, ...more: string[]): Found => ({
    finding,
    reason: [...sentences, ...more].join(" "),
    depends_on: "",
  });

  if (holding.length > 0 && failing.length > 0) {
    const differing = readings.filter(
      (one) => [...holding, ...failing].includes(one) && standingOf(one) !== standingOf(main),
    );
    return { ...found("depends"), depends_on: differing.map(({ name }) => name).join(" ") };
  }
  if (open.length > 0) return found("inconclusive");
  if (failing.length === 0) return found("holds");

  const leanings = distinct(failing.map(({ conditions }) => leaningOf(conditions)));
  const leaning = leanings.includes("with") ? "with" : leanings.includes("neither") ? "neither" : "against";
  const [finding, direction] = BY_LEANING[leaning];
  const isExcused = ({ conditions }: WeighedReading): boolean =>
    conditions.every(({ standing, isExcused }) => standing !== "fails" || isExcused);
  return failing.some(isExcused)
    ? found("inconclusive", direction, "But the data on which it fails is a stand-in.")
    : found(finding, direction);
}

const BY_LEANING = {
  with: ["partly holds", "It has the stated direction, or holds in part."],
  against: ["contradicted", "The opposite holds."],
  neither: ["inconclusive", "Neither its direction nor the opposite stands out."],
} as const;

/** The finding for a sentence that is scored in several figures, and so says what all of them say. */
export function findingOfAll(findings: readonly Finding[]): Finding {
  const kinds = distinct(findings);
  if (kinds.length === 1) return kinds[0];
  const hasSupport = kinds.includes("holds") || kinds.includes("depends");
  if (kinds.includes("partly holds") || (kinds.includes("contradicted") && hasSupport)) return "partly holds";
  return (["not measured", "inconclusive"] as const).find((kind) => kinds.includes(kind)) ?? "depends";
}
