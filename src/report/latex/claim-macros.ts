// claim-macros.tex: what \rfnclaim prints, so that a paper's prose follows a rerun.
import { comparisonsOf } from "../../analysis/claims/condition.js";
import type { ClaimResult, StoredExperiment } from "../../analysis/claims/judge.js";
import { claimName } from "../../analysis/claims/name.js";
import { seedCounts, summaryOf, tellingComparisons } from "../../analysis/claims/summary.js";
import { ConditionWords, formatBeside } from "../../analysis/claims/words.js";
import type { Claim } from "../../experiment/config/figure-schema.js";
import { groupBy } from "../../support/collections.js";
import { caveatsOn, sentenceOf } from "./claims-table.js";
import { latexText, linesOf } from "./text.js";

/** As LaTeX, by their names. */
type Fields = Record<string, string>;

/** `folders` has each experiment by its folder in the export. */
export function claimMacrosOf(
  folders: Map<string, StoredExperiment>,
  sentences: ClaimResult[][],
  warn: (message: string) => void,
): string {
  const blocks = [...folders].flatMap(([folder, { presentation, results }]) =>
    [...groupBy(presentation.claims, claimName)].flatMap(([name, [claim, ...namesakes]]) => {
      const sentence = sentenceOf(claim, sentences);
      if (!sentence) return [];
      if (namesakes.length === 0) return definitionsOf(`${folder}/${name}`, claim, sentence);
      warn(
        `${results.run.experiment}: several claims say "${claim.text}", so they have no macros. Give each a "name".`,
      );
      return [];
    }),
  );
  return linesOf("% \\rfnclaim{claim}{field} prints the third argument of the line that has those two.", ...blocks);
}

function definitionsOf(name: string, claim: Claim, sentence: ClaimResult[]): string[] {
  const [main] = sentence;
  const { seeds, seeds_true } = seedCounts(main);
  const conditions = main.conditions.filter((each) => each.claim === claim);
  const whole = {
    text: latexText(claim.text),
    outcome: main.outcome,
    summary: latexText([summaryOf(sentence), ...caveatsOn(main)].join(" ")),
    seeds: String(seeds),
    "seeds-true": String(seeds_true),
    // With several conditions, a rerun could turn one value from a ratio of times into one of I/O.
    ...(conditions.length === 1 && estimatesOf(conditions[0])),
  };
  const define = (key: string, fields: Fields): string[] =>
    Object.entries(fields).map(([field, text]) => `\\rfnsetclaim{${key}}{${field}}{${text}}%`);
  return [
    "%",
    ...define(name, whole),
    ...(claim.all ? conditions : []).flatMap((each, i) =>
      define(`${name}/${i + 1}`, { outcome: each.outcome, ...estimatesOf(each) }),
    ),
  ];
}

/** Those of the comparison that bears most on the outcome, and the range of all that are like it. */
function estimatesOf(result: ClaimResult["conditions"][number]): Fields {
  if (result.outcome === "not measured") return {};
  const [telling] = tellingComparisons(result);
  // The braces keep a comma from being spaced in a formula.
  const print = (value: number): string =>
    latexText(formatBeside(value, telling.claimed).replace(/^-/, "−")).replaceAll(",", "{,}");
  const values = comparisonsOf([result]).flatMap(({ value, isStep }) => (isStep === telling.isStep ? value : []));
  return {
    value: print(telling.value),
    low: print(telling.low),
    high: print(telling.high),
    interval: `${print(telling.low)} to ${print(telling.high)}`,
    confidence: String(Number((100 - 200 * telling.risk).toFixed(4))),
    comparison: latexText(new ConditionWords(result).label(telling)),
    min: print(Math.min(...values)),
    max: print(Math.max(...values)),
  };
}
