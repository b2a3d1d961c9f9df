// A paper's claims, listed by outcome. The indented lines that follow a claim's own line are written by hand, and are kept.
import { OUTCOMES } from "../../dist/analysis/claims/condition.js";
import { sentencesOf } from "../../dist/analysis/scoreboard.js";
import { explanationOf } from "../../dist/report/page/claim/claim-item.js";

function itemOf({ claim, scored }) {
  const links = scored.map(({ item: { run } }) => {
    const name = run.config.source.figure ?? run.experiment.split("/")[1];
    return `[${name}](../experiments/${run.experiment}.yaml)`;
  });
  return `- ${claim} (${links.join(", ")})`;
}

export function claimLists(experiments, before) {
  const notes = new Map(
    [...before.matchAll(/^(- .*\.yaml\)\)).*\n((?: {2}.*\n)*)/gm)].map(([, item, note]) => [item, note]),
  );
  const sentences = sentencesOf(experiments);
  const lists = OUTCOMES.flatMap((outcome) => {
    const items = sentences
      .filter((sentence) => sentence.outcome === outcome)
      .map((sentence) => {
        const item = itemOf(sentence);
        const line =
          outcome === "holds" && !sentence.changes_under ? "" : `. ${explanationOf({ ...sentence, stand_in: "" })}`;
        return `${item}${sentence.stand_in ? ", *on a stand-in*" : ""}${line}\n${notes.get(item) ?? ""}`;
      });
    return items.length > 0 ? `### ${outcome[0].toUpperCase()}${outcome.slice(1)}\n\n${items.join("")}` : [];
  });
  return lists.join("\n");
}
