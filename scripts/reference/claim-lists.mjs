// A paper's claims, listed by finding. The indented lines below a claim are written by hand, and are kept.
import { sentencesOf } from "../../dist/report/scoreboard.js";

const failsSomewhere = ({ scored }) => scored.some(({ judgement }) => judgement.reason.includes("It fails"));
const isBorneOut = ({ scored }) => scored.every(({ judgement }) => judgement.verdict === "reproduced");

/** A claim stands under the first heading that takes it. */
const GROUPS = [
  { heading: "What holds", takes: ({ finding }) => finding === "holds" },
  { heading: "What depends on a guess", takes: ({ finding }) => finding === "depends", says: dependence },
  {
    heading: "What does not hold as stated",
    takes: ({ finding }) => finding === "partly holds" || finding === "contradicted",
    says: ({ finding }) => `*${finding}*`,
  },
  { heading: "Inconclusive: it fails on a stand-in, or under some readings", takes: failsSomewhere },
  { heading: "Inconclusive: the means agree with it, within their uncertainty", takes: isBorneOut },
  { heading: "Inconclusive: the means miss it, within their uncertainty", takes: () => true },
];

function dependence({ scored }) {
  const { reason } = scored.find(({ judgement }) => judgement.finding === "depends").judgement;
  const under = (verb) => new RegExp(`It ${verb} under (.*?)\\.( |$)`).exec(reason)[1].replace(/[^, ]+/g, "`$&`");
  return `it holds under ${under("holds")}, and fails under ${under("fails")}`;
}

function itemOf({ scored }) {
  const links = scored.map(({ item: { run } }) => {
    const name = run.config.source.figure ?? run.experiment.split("/")[1];
    return `[${name}](../experiments/${run.experiment}.yaml)`;
  });
  return `- ${scored[0].judgement.claim} (${links.join(", ")})`;
}

export function claimLists(experiments, before) {
  const notes = new Map(
    [...before.matchAll(/^(- .*\.yaml\)\)).*\n((?: {2}.*\n)*)/gm)].map(([, item, note]) => [item, note]),
  );
  const sentences = sentencesOf(experiments);
  const lists = GROUPS.flatMap((group) => {
    const own = sentences.filter((sentence) => GROUPS.find(({ takes }) => takes(sentence)) === group);
    const items = own.map((sentence) => {
      const item = itemOf(sentence);
      return `${item}${group.says ? `: ${group.says(sentence)}.` : ""}\n${notes.get(item) ?? ""}`;
    });
    return own.length > 0 ? `### ${group.heading}\n\n${items.join("")}` : [];
  });
  return lists.join("\n");
}
