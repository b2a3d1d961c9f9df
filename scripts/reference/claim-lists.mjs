// A paper's claims, listed by outcome, each with what was measured and what is known of why.
import { isDecided, OUTCOMES } from "../../dist/analysis/claims/condition.js";
import { capitalised, listed } from "../../dist/analysis/wording.js";
import { isExploratory, tellingRowOf } from "../../dist/report/page/claim/claim-text.js";
import { OUTCOME_WORDS } from "../../dist/report/page/outcomes.js";
import { plural } from "../../dist/support/numbers.js";

const figureOf = ({ experiment }) => experiment.split("/").at(-1);

function configLink(run) {
  const { figure } = run.config.source;
  return `[${figure ? `figure ${figure}` : figureOf(run)}](../experiments/${run.experiment}.yaml)`;
}

/** A note names its claim by a figure and some words of its text. */
export const isNoteOn = (note, { claim, scored }) =>
  claim.includes(note.claim) && scored.some(({ item }) => figureOf(item.run) === note.figure);

function titleOf({ claim, scored, headline, stand_in }) {
  const tags = [...scored.map(({ item }) => configLink(item.run)), headline && "headline", stand_in && "on a stand-in"];
  return `**${claim}** (${tags.filter(Boolean).join(", ")})`;
}

function measurementOf(sentence) {
  const { conditions, outcome } = sentence;
  const telling = tellingRowOf(sentence);
  if (!telling?.measured) return "A cell that it needs has no result.";
  const test = `tested for ${telling.claimed}, and measured ${telling.measured}.`;
  if (conditions.length === 1) return `We ${test}`;
  const holding = conditions.filter((each) => each.outcome === "holds").length;
  if (outcome === "holds" || holding === 0) return `In one of its ${conditions.length} conditions, we ${test}`;
  return `Of its ${conditions.length} conditions, ${plural(holding, ...OUTCOME_WORDS.holds.verbs)}. In another, we ${test}`;
}

/** The readings under which it is decided, and differently. */
function readingsOf(sentence) {
  return OUTCOMES.filter((outcome) => isDecided(outcome) && outcome !== sentence.outcome).flatMap((outcome) => {
    const names = sentence.readings
      .filter((each) => each.outcome === outcome)
      .map(({ reading, narrowed }) => {
        const tags = [isExploratory(sentence, reading) && "exploratory", narrowed && "on fewer sweep points"];
        return `\`${reading}\`${tags.some(Boolean) ? ` (${tags.filter(Boolean).join(", ")})` : ""}`;
      });
    return names.length === 0 ? [] : `It ${outcome} under the reading${names.length > 1 ? "s" : ""} ${listed(names)}.`;
  });
}

function itemOf(sentence, notes) {
  const lines = [
    titleOf(sentence),
    [measurementOf(sentence), ...readingsOf(sentence)].join(" "),
    sentence.outcome === "does not hold" && sentence.cause && `*Why, from smaller runs:* ${sentence.cause}`,
    ...notes.filter((note) => isNoteOn(note, sentence)).map(({ text }) => text.replaceAll("\n", "\n  ")),
  ];
  return `- ${lines.filter(Boolean).join("\n  <br>")}`;
}

export function claimLists(sentences, notes) {
  const lists = OUTCOMES.flatMap((outcome) => {
    const items = sentences.filter((sentence) => sentence.outcome === outcome).map((each) => itemOf(each, notes));
    return items.length > 0 ? `## ${capitalised(outcome)}\n\n${items.join("\n")}` : [];
  });
  return lists.join("\n\n");
}
