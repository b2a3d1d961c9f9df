// The column `measured`: the main reading's figures, in words.
import type { Row } from "../../experiment/results/read-results.js";
import { formatNumber, plural } from "../../support/numbers.js";
import { commonQueryCount, isUneven } from "./means.js";
import { labelled, labelOf, namingOf } from "./phrases.js";
import type { Case, Trial } from "./trial.js";

const MOST_CASES_SHOWN = 6;
const EXAMPLES_SHOWN = 3;

/** Lists a few cases in full. Of many, it gives the count, the range, and examples that go against the claim. */
export function describeTrial({ condition: { paired }, test, cases }: Trial, dimensions: string[]): string {
  const naming = namingOf(test.cases, dimensions);
  const shown = ({ rows, outcome }: Case): string =>
    labelled(labelOf(rows, naming), outcome ? outcome.shown + (paired ? describeBasis(rows) : "") : "not measured");
  const list = (some: Case[]): string => some.map(shown).join("; ");
  if (cases.length <= MOST_CASES_SHOWN) return list(cases) || "No cell was planned for it";
  const against = cases.filter(({ holds }) => holds !== true);
  const figures = cases.map(({ outcome }) => outcome?.figure ?? Number.NaN).filter((figure) => !Number.isNaN(figure));
  const range =
    figures.length > 0 ? `, from ${formatNumber(Math.min(...figures))} to ${formatNumber(Math.max(...figures))}` : "";
  const examples = against.length > 0 ? `Not at ${list(against.slice(0, EXAMPLES_SHOWN))}` : `At ${shown(cases[0])}`;
  const more = against.length > EXAMPLES_SHOWN ? `; and ${against.length - EXAMPLES_SHOWN} more` : "";
  return `Holds at ${cases.length - against.length} of ${cases.length} points${range}. ${examples}${more}`;
}

function describeBasis(rows: Row[]): string {
  if (!isUneven(rows) && !rows.some((row) => row.status === "partial")) return "";
  const count = plural(isUneven(rows) ? commonQueryCount(rows) : rows[0].values.queries, "query", "queries");
  return rows.some(({ seeds }) => seeds) ? ` over the ${count} that both finished` : ` over the first ${count}`;
}
