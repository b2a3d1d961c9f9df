// Comparisons as rows of a table: each with its name, its number and interval, and how it stands against the claim.
import type { EvidenceRow } from "../../../analysis/claims/tables.js";
import { formatBeside } from "../../../analysis/claims/words.js";
import { capitalised } from "../../../analysis/wording.js";
import { groupBy } from "../../../support/collections.js";
import { escapeMarkup } from "../../markup.js";

/** The estimate, and its interval. Neither holds a bare ∞. */
export function numbersOf(row: EvidenceRow): { value: string; interval: string } {
  const { value, low, high, unit } = row;
  // A ratio reads 1 only for a tie, and the ends of an interval never read alike.
  const spelt = (number: number, ...others: number[]): string =>
    formatBeside(number, { least: row.at_least, most: row.at_most }, unit === "times" ? [1, ...others] : others);
  const isPayoff = unit === "queries";
  const estimate = Number.isFinite(value)
    ? withUnit(spelt(value, ...(spelt(low) === spelt(high) ? [low, high] : [])), unit)
    : isPayoff
      ? "never"
      : "infinite";
  if (low === high) {
    const isTie = unit === "times" && value === 1;
    const reason = Number.isFinite(value) || isPayoff ? "no spread" : "the divisor is 0";
    return { value: estimate, interval: isTie ? "a tie" : reason };
  }
  const [hasLow, hasHigh] = [low, high].map(Number.isFinite);
  if (hasLow && hasHigh) return { value: estimate, interval: `${spelt(low, high)} to ${spelt(high, low)}` };
  if (hasHigh) return { value: estimate, interval: `${spelt(high)} or less` };
  return { value: estimate, interval: hasLow && low !== 0 ? `${spelt(low)} or more` : "could be anything" };
}

function withUnit(number: string, unit: string): string {
  if (unit === "times") return `${number}×`;
  return unit === "" || unit.startsWith("%") ? `${number}${unit}` : `${number} ${unit}`;
}

/** One condition's rows by the range that is claimed for them. Only the steps of a trend have a second one. */
export function byRange(rows: EvidenceRow[], all: EvidenceRow[]): [heading: string, rows: EvidenceRow[]][] {
  return [...groupBy(rows, ({ claimed }) => claimed)].map(([claimed, own]) => [
    `${claimed === all[0].claimed ? "Claimed" : "Claimed of each step"}: ${withUnit(claimed, own[0].unit)}`,
    own,
  ]);
}

export function nameOf({ label }: EvidenceRow): string {
  return escapeMarkup(label || "The only comparison").replaceAll(" = ", "\u00a0=\u00a0");
}

export interface RowGroup {
  title: string;
  rows: EvidenceRow[];
  /** With those of the same condition and reading that are shown elsewhere. */
  all: EvidenceRow[];
}

/** End tags that HTML can do without are left out, since these rows are most of a page. */
export function evidenceTable(groups: RowGroup[]): string {
  const bodies = groups.flatMap(({ title, rows, all }) =>
    byRange(rows, all).map(([heading, own]) => {
      const lines = own.map((row) => {
        const { value, interval } = numbersOf(row);
        return `<tr><td>${nameOf(row)}<td>${escapeMarkup(value)} <small>(${interval})</small><td>${escapeMarkup(row.standing)}`;
      });
      const caption = escapeMarkup([capitalised(title), heading].filter(Boolean).join(". "));
      return `<tbody><tr><th colspan="3" scope="rowgroup">${caption}${lines.join("")}`;
    }),
  );
  return `<table class="evidence-table"><thead><tr><th>Comparison<th>Measured (interval)<th>Result${bodies.join("\n")}</table>`;
}
