// One claim on the page: a line with its outcome, which opens to its evidence.
import type { ClaimRow, ConditionRow, EvidenceRow } from "../../../analysis/claims/tables.js";
import { capitalised, listed } from "../../../analysis/wording.js";
import { MAIN_READING } from "../../../experiment/config/config-schema.js";
import { distinct, groupBy } from "../../../support/collections.js";
import { plural } from "../../../support/numbers.js";
import { escapeMarkup } from "../../markup.js";
import type { Figure } from "../figure.js";
import { outcomeBadge } from "./badge.js";
import { changingReadings, readingsList, readingsNote } from "./claim-readings.js";
import { decidingRows, evidencePlot } from "./evidence-plot.js";
import { evidenceTable } from "./evidence-table.js";

/** The released anchor, which moves when a claim is added before it. */
function numberedAnchor({ id, claims }: Figure, row: ClaimRow): string {
  return `${id}:${claims.indexOf(row) + 1}`;
}

/** As plain text. Claims of one figure that have the same text and no `name` have only their numbers. */
export function claimAnchor(figure: Figure, row: ClaimRow): string {
  const isShared = figure.claims.some((other) => other !== row && other.name === row.name);
  return isShared ? numberedAnchor(figure, row) : `${figure.id}/${row.name}`;
}

interface ShownCondition extends ConditionRow {
  /** Its comparisons under the main reading. It has none if another figure scores it. */
  rows: EvidenceRow[];
  drawn: EvidenceRow[];
}

/** Only the conditions that give the sentence its outcome are drawn. */
function shownConditionsOf({ conditions, evidence, outcome }: ClaimRow): ShownCondition[] {
  return conditions.map((each, i) => {
    const rows = evidence.filter(({ reading, condition }) => reading === MAIN_READING && condition === String(i + 1));
    return { ...each, rows, drawn: each.outcome === outcome ? decidingRows(rows) : [] };
  });
}

function tallyOf({ rows, drawn }: ShownCondition): string {
  const verbs = { holds: ["holds", "hold"], fails: ["fails", "fail"], open: ["is open", "are open"] };
  const counts = Object.entries(verbs).flatMap(([standing, [one, many]]) => {
    const count = rows.filter((row) => row.standing === standing).length;
    return count === 0 ? [] : count === rows.length ? `all ${many}` : plural(count, one, many);
  });
  const shown = drawn.length === 1 ? "This one bears" : `These ${drawn.length} bear`;
  return `Of ${rows.length} comparisons, ${listed(counts)}. ${shown} most on the outcome.`;
}

function conditionBlock(
  condition: ShownCondition,
  place: number,
  conditions: ShownCondition[],
  { run }: Figure,
): string {
  const { outcome, experiment, claimed, measured, summary, rows, drawn } = condition;
  const elsewhere = experiment === run.experiment ? "" : `, in ${escapeMarkup(experiment)}`;
  const lead =
    conditions.length > 1 ? `${outcomeBadge(outcome)} <b>Condition ${place + 1}${elsewhere}:</b>` : "<b>Tested as:</b>";
  const notes = [
    !measured && `${capitalised(summary)}.`,
    measured && drawn.length === 0 && `Measured: ${measured}.`,
    drawn.length > 0 && drawn.length < rows.length && tallyOf(condition),
  ].filter(Boolean);
  return `<div class="claim-condition"><p>${lead} ${claimed && `${escapeMarkup(claimed)}.`} <span class="aside">${escapeMarkup(notes.join(" "))}</span></p>
${drawn.length > 0 ? evidencePlot(drawn, rows) : ""}</div>`;
}

/** Any claim may be the first that a reader opens, so each explains its own terms. */
function keyOf({ seeds, seeds_true }: ClaimRow, rows: EvidenceRow[]): string {
  if (rows.length === 0) return "";
  const confidences = rows.map(({ confidence }) => confidence);
  // Rounded down, so that none reads 100%.
  const levels = distinct(
    [Math.min(...confidences), Math.max(...confidences)].map((level) => `${Math.floor(10 * level + 1e-6) / 10}%`),
  );
  const sentences = [
    seeds > 0 && `The claim was true in ${seeds_true} of ${plural(seeds, "seed")}, or repeats of the experiment.`,
    rows.some(({ label, unit }) => unit === "times" && label.includes(" / ")) &&
      "“A / B” is the value for A divided by that for B.",
    `A comparison holds if its confidence interval (${levels.join(" to ")}) lies in the claimed range, fails if it lies outside, and is open otherwise.`,
  ];
  return `<p class="aside">${sentences.filter(Boolean).join(" ")}</p>`;
}

/** What no plot shows: the other comparisons of the main reading, and all those of the other readings. */
function restOf(row: ClaimRow, conditions: ShownCondition[]): string {
  const drawn = new Set(conditions.flatMap((each) => each.drawn));
  const tableOf = (own: EvidenceRow[]): string =>
    evidenceTable(
      [...groupBy(own, ({ condition, expected }) => condition || expected).values()].map((all) => {
        const [{ condition, statement }] = all;
        const title = condition && conditions.length > 1 ? `Condition ${condition}` : statement;
        return { title, all, rows: all.filter((each) => !drawn.has(each)) };
      }),
    );
  const byReading = groupBy(row.evidence, ({ reading }) => reading);
  const main = byReading.get(MAIN_READING) ?? [];
  byReading.delete(MAIN_READING);
  const count = main.length - drawn.size;
  const title = plural(count, drawn.size > 0 ? "more comparison" : "comparison");
  const rest = count > 0 ? `<details class="claim-rest"><summary>${title}</summary>${tableOf(main)}</details>` : "";
  return rest + readingsList(row, new Map([...byReading].map(([reading, own]) => [reading, tableOf(own)])));
}

export function claimItem(figure: Figure, row: ClaimRow): string {
  const { claim, outcome, section, headline, stand_in, cause } = row;
  const [anchor, numbered] = [claimAnchor(figure, row), numberedAnchor(figure, row)].map(escapeMarkup);
  const tags = [
    headline && "headline",
    stand_in && "stand-in data",
    changingReadings(row).length > 0 && "depends on a reading",
  ]
    .filter(Boolean)
    .map((tag) => ` <span class="claim-tag">${tag}</span>`);
  const conditions = shownConditionsOf(row);
  const facts = [
    section && `Stated in section ${section}.`,
    headline && "It is a headline claim: the abstract or the conclusion rests on it.",
    stand_in && `It uses a stand-in for the paper's data (${stand_in}), so it says less about the paper.`,
  ].filter(Boolean);
  const body = [
    conditions.length === 0 && `<p>${escapeMarkup(capitalised(row.summary.slice(`${outcome}: `.length)))}</p>`,
    ...conditions.map((condition, i) => conditionBlock(condition, i, conditions, figure)),
    keyOf(
      row,
      row.evidence.filter(({ reading }) => reading === MAIN_READING),
    ),
    outcome === "does not hold" &&
      cause &&
      `<p class="claim-note"><b>Why it does not hold here.</b> ${escapeMarkup(cause)}</p>`,
    readingsNote(row),
    restOf(row, conditions),
    `<p class="aside">${escapeMarkup(facts.join(" "))} <a href="#${anchor}">Link to this claim</a></p>`,
  ];
  return `<details class="claim" id="${anchor}" data-outcome="${escapeMarkup(outcome)}"><summary>${outcomeBadge(outcome)} <span class="claim-sentence"${anchor === numbered ? "" : ` id="${numbered}"`}>${escapeMarkup(claim)}${tags.join("")}</span></summary>
<div class="claim-body">${body.filter(Boolean).join("\n")}</div></details>`;
}
