// The sentences on how experiments were run, from their run.json alone.

import { caveatsOf } from "../../analysis/selection.js";
import type { RunRecord } from "../../experiment/results/format.js";
import { MTREE_PAPER, REPRODUCED_PAPERS, RSTAR_PAPER } from "../../queries/papers.js";
import { findAlgorithm } from "../../queries/registry.js";
import { distinct, groupBy } from "../../support/collections.js";
import { plural } from "../../support/numbers.js";
import { and, or, rangeOf } from "./phrases.js";
import { drawingOf, inputsOf, queryTypesOf } from "./queries.js";
import { papersOf, type References, sourcesOf } from "./references.js";
import { latexText } from "./text.js";

type Cell = RunRecord["cells"][number];

function buffersOf(cells: Cell[]): string {
  const buffers = cells.map(({ storage }) => Object(storage.buffer));
  const kinds = groupBy(buffers, ({ policy = "none", pages, of, warm }) =>
    [policy, pages === undefined, of, warm].join(),
  );
  const phrases = [...kinds.values()].map((own) => {
    const [{ policy = "none", pages, of, warm }] = own;
    if (policy === "none") return "no buffer";
    const size =
      pages === undefined
        ? `${rangeOf(own.map(({ percent }) => percent))}% of the ${of === "data" ? "data" : "opened pages"}`
        : `${rangeOf(own.map((buffer) => buffer.pages))} pages`;
    return `${warm ? "a warm " : policy === "lru" ? "an " : "a "}${policy === "lru" ? "LRU" : policy} buffer of ${size}`;
  });
  return or(distinct(phrases));
}

function workloadOf(cells: Cell[]): string {
  const unit = cells.every(({ query }) => query === "rann-monitor") ? "timestamps" : "queries";
  const counts = cells.map(({ workload }) => Number(workload.count));
  const seeds = cells.map((cell) => cell.seeds ?? 1);
  const each = seeds.some((count) => count > 1) ? ` for each of ${rangeOf(seeds)} seeds` : "";
  return `${counts.every((count) => count === 1) ? "1 query" : `${rangeOf(counts)} ${unit}`}${each}`;
}

/** For a caption: where the experiment comes from, and the settings that differ from one to the next. */
export function settingOf(run: RunRecord, references: References): string {
  const { source } = run.config;
  const paper = REPRODUCED_PAPERS.find(({ key }) => key === source?.paper);
  const figure = /^\d/.test(String(source?.figure)) ? ` Figure~${latexText(String(source?.figure))} of` : "";
  const origin = source ? `After${figure}${paper ? references.cite([paper]) : ` ${latexText(source.paper)}`}. ` : "";
  const setting = `With ${inputsOf([run])}; ${workloadOf(run.cells)}; and ${buffersOf(run.cells)}.`;
  return origin + latexText(`${setting} ${drawingOf(run.cells)}`);
}

function algorithmsOf(runs: RunRecord[], references: References): string {
  const named = runs.flatMap(({ cells, config: { labels } }) =>
    cells
      .filter((cell) => findAlgorithm(cell.query, cell.algorithm)?.kind !== "statistic")
      .map((cell) => {
        // A label may name a variant or a quantity, and the name says which built-in method that is.
        const label = labels[cell.algorithm];
        const isOwn = !findAlgorithm(cell.query, cell.algorithm);
        const printed = isOwn || label?.toLowerCase() === cell.algorithm ? label : undefined;
        return { name: cell.algorithm, printed, cited: references.cite(papersOf(cell)), runtime: cell.runtime };
      }),
  );
  const phrases = [...groupBy(named, ({ cited, runtime }) => `${cited} ${runtime}`).values()].map((own) => {
    const [{ cited, runtime }] = own;
    const names = [...groupBy(own, ({ name }) => name)].map(
      ([name, same]) => same.find(({ printed }) => printed)?.printed ?? name,
    );
    return `${latexText(`${and(names)}${runtime ? ` in ${runtime}` : ""}`)}${cited}`;
  });
  return phrases.join("; ");
}

function dataOf(runs: RunRecord[], references: References): string {
  const sets = runs.flatMap((run) => run.data.map((record) => ({ ...record, sources: sourcesOf(record, run) })));
  const phrases = [...groupBy(sets, ({ name, standIn }) => `${name.toLowerCase()} ${standIn}`).values()].map((own) => {
    const [{ standIn, sources }] = own;
    const [name] = own.map((set) => set.name).sort();
    const sizes = own.flatMap(({ points }) => points ?? []);
    const facts = [
      ...(standIn ? [`stand-in: ${standIn}`] : []),
      ...(sizes.length > 0 ? [`${rangeOf(sizes)} points used`] : []),
    ];
    return `${latexText(facts.length > 0 ? `${name} (${facts.join("; ")})` : name)}${references.cite(sources)}`;
  });
  return and(phrases);
}

export function setUpOf(runs: RunRecord[], references: References): string {
  const cells = runs.flatMap((run) => run.cells);
  const machines = runs.flatMap(({ hardware, nodeVersion, otherMachines = [] }) =>
    [{ ...hardware, node: nodeVersion }, ...otherMachines].map(
      ({ cpu, cores, memoryGb, platform, node }) =>
        `${cpu} (${plural(cores, "core")}, ${memoryGb} GB, ${platform}) with Node.js ${node.replace(/^v/, "")}`,
    ),
  );
  const builds = distinct(cells.map(({ storage }) => (storage.build === "bulk" ? "bulk loading" : "insertion")));
  const hasNetwork = cells.some(({ parameters }) => parameters.metric === "network");
  const algorithms = algorithmsOf(runs, references);
  const versions = or(distinct(runs.map(({ packageVersion }) => packageVersion)));
  return [
    latexText(`We measured with rfn-bench ${versions} on ${and(distinct(machines))}.`),
    ...(algorithms ? [`The algorithms are ${algorithms}.`] : []),
    `The data sets are ${dataOf(runs, references)}.`,
    ...queryTypesOf(runs).map(latexText),
    `Pages have ${rangeOf(cells.map(({ storage }) => Number(storage.pageSize)))} bytes.`,
    `R*-trees${references.cite([RSTAR_PAPER])}, where an algorithm uses them, are built by ${or(builds)}.`,
    ...(hasNetwork ? [`Points on a road network are indexed by M-trees${references.cite([MTREE_PAPER])}.`] : []),
    "I/O is a count of page faults on data that stays in memory, and no disk time is simulated.",
    "The costs of a query leave out the building of indexes.",
    `Each value is a mean over ${workloadOf(cells)}, starting from seed ${rangeOf(runs.map(({ seed }) => seed))}.`,
    "The captions give each experiment's inputs, queries and buffer.",
    ...distinct(runs.flatMap(caveatsOf)).map(latexText),
  ].join("\n");
}
