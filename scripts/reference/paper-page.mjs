// A paper's page in docs/. Its hand-written parts are in findings/<paper>.yaml, and the rest comes from the results.
import { sentencesOf } from "../../dist/analysis/scoreboard.js";
import { listed } from "../../dist/analysis/wording.js";
import { describeOutcomes } from "../../dist/report/page/outcomes.js";
import { distinct, distinctBy } from "../../dist/support/collections.js";
import { claimLists, isNoteOn } from "./claim-lists.mjs";
import { withCurrentFigures } from "./quoted-figures.mjs";

export const findingsFile = (paper) => `scripts/reference/findings/${paper}.yaml`;

const cellsOf = (experiments) => experiments.flatMap(({ run }) => run.cells);

/** The fewest and the most seeds that a row has, as in "3 to 48". */
export function seedRange(experiments) {
  const counts = cellsOf(experiments).map(({ seeds = 1 }) => seeds);
  return distinct([Math.min(...counts), Math.max(...counts)]).join(" to ");
}

function seedsOf(experiments) {
  const range = seedRange(experiments);
  const firsts = distinct(cellsOf(experiments).map(({ seed }) => seed)).sort((a, b) => a - b);
  return `Each row of results has ${range} seed${range === "1" ? "" : "s"}, starting from seed ${firsts.join(" or ")}.`;
}

/** The outcomes, for the paper's page and for the summary of all the papers. */
export function tallyOf(experiments) {
  const sentences = sentencesOf(experiments);
  const headlines = sentences.filter(({ headline }) => headline);
  return [
    `Of the ${sentences.length} claims that we test, ${describeOutcomes(sentences)}.`,
    headlines.length > 0 && `Among the headline claims, ${describeOutcomes(headlines)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function circumstancesOf({ experiments }) {
  const runs = experiments.map(({ run }) => run);
  const machines = runs
    .flatMap((run) => [{ ...run.hardware, node: run.nodeVersion }, ...(run.otherMachines ?? [])])
    .map(({ node, cores, cpu }) => `Node ${node.replace(/^v/, "")} on ${cores} cores (${cpu})`);
  const standIns = distinctBy(
    runs.flatMap(({ data }) => data.filter(({ standIn }) => standIn)),
    ({ name, standIn }) => `${name.toLowerCase()} ${standIn}`,
  ).map(({ name, standIn }) => `${standIn} for \`${name.toLowerCase()}\``);
  return [
    `${tallyOf(experiments)} ${seedsOf(experiments)}`,
    `Times are from ${listed(distinct(machines))}.`,
    standIns.length > 0 &&
      `In place of the paper's data, we used [stand-ins](data.md#stand-ins): ${standIns.join("; ")}.`,
  ].filter(Boolean);
}

export function paperPage(paper, findings, report) {
  const sentences = sentencesOf(paper.experiments);
  const filled = (text) => withCurrentFigures(text, paper.resultsOf, report);
  const notes = findings.notes.flatMap((note) => {
    const count = sentences.filter((sentence) => isNoteOn(note, sentence)).length;
    if (count === 1) return { ...note, text: filled(note.text) };
    report.needsEdit(
      `${count} claims of ${note.figure} have the words "${note.claim}". Give the note words of its one claim, or delete it.`,
    );
    return [];
  });
  const sections = [
    `<!-- "npm run reference" writes this page. Edit ${findingsFile(paper.name)} instead. -->`,
    `# ${findings.title}`,
    filled(findings.opening),
    "## What was measured",
    circumstancesOf(paper)
      .map((line) => `- ${line}`)
      .join("\n"),
    `A claim that does not hold here need not be wrong: see [how to read these lists](reference-run.md#how-to-read-the-findings). In the clone, \`results/reference/${paper.name}.html\` has the charts and the evidence.`,
    claimLists(sentences, notes),
    findings.mistakes && `## Mistakes in the paper\n\n${findings.mistakes.trim()}`,
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
