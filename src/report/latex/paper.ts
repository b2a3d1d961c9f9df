// All the files of an export.
import type { Presentation } from "../../experiment/config/config-schema.js";
import { metricsOf } from "../../experiment/results/columns.js";
import type { Results } from "../../experiment/results/read-results.js";
import { findAlgorithm } from "../../queries/registry.js";
import { distinct } from "../../support/collections.js";
import { type Figure, figureOf, WIDTHS } from "../charts/figure.js";
import { isScatter, type Plot } from "../charts/plot.js";
import { defaultCharts, freeName, plotsOf } from "../charts/plots.js";
import { renderPdf, renderSvg } from "../charts/render.js";
import { specOf } from "../charts/vega-lite/spec.js";
import { PACKAGE, PACKAGE_NAME } from "./package.js";
import { pgfplotsOf } from "./pgfplots.js";
import { References } from "./references.js";
import { settingOf, setUpOf } from "./set-up.js";
import { tableOf } from "./table.js";
import { latexText, linesOf } from "./text.js";

/** The first line of each LaTeX file, by which a later export knows that it may replace it. */
export const STAMP = '% Written by "rfn-bench export", which replaces this file.';

export interface Experiment {
  results: Results;
  presentation: Presentation;
}

export type Files = Map<string, string | Buffer>;

/** By their paths from main.tex. */
export async function paperOf(experiments: Experiment[], warn: (message: string) => void): Promise<Files> {
  const files: Files = new Map();
  const references = new References();
  const runs = experiments.map(({ results, presentation }) => ({
    ...results.run,
    config: { ...results.run.config, ...presentation },
  }));
  files.set("set-up.tex", linesOf(setUpOf(runs, references)));
  const folders = new Set<string>();
  const inputs: string[] = [];
  for (const [i, experiment] of experiments.entries()) {
    const folder = freeName(runs[i].experiment.replace(/[^a-z\d/-]+/gi, "-"), folders);
    folders.add(folder);
    const own = await filesOf(experiment, folder, settingOf(runs[i], references), warn);
    for (const [name, content] of own) files.set(`${folder}/${name}`, content);
    inputs.push(...["figure", "table"].flatMap((name) => (own.has(`${name}.tex`) ? `\\input{${folder}/${name}}` : [])));
  }
  files.set("main.tex", mainOf(inputs));
  files.set("references.bib", references.bibtex);
  files.set(`${PACKAGE_NAME}.sty`, PACKAGE);
  for (const [name, content] of files) if (/\.(tex|bib|sty)$/.test(name)) files.set(name, `${STAMP}\n${content}`);
  return files;
}

function mainOf(inputs: string[]): string {
  return linesOf(
    "% pdflatex main && bibtex main && pdflatex main && pdflatex main",
    "\\documentclass{article}",
    "\\usepackage[margin=19mm]{geometry}",
    `\\usepackage{${PACKAGE_NAME}}`,
    "% There is no text for the floats to stand in.",
    `\\extrafloats{${2 * inputs.length}}`,
    "\\renewcommand\\floatpagefraction{0.8}\\renewcommand\\dblfloatpagefraction{0.8}",
    "\\renewcommand\\topfraction{0.9}\\renewcommand\\dbltopfraction{0.9}\\renewcommand\\textfraction{0.05}",
    "\\setlength\\belowcaptionskip{4pt}",
    "\\begin{document}",
    "\\section{Experimental set-up}",
    "\\input{set-up}",
    "\\bibliographystyle{plain}",
    "\\bibliography{references}",
    ...inputs.filter((input) => input.endsWith("/figure}")),
    ...(inputs.length > 2 ? ["\\clearpage"] : []),
    ...inputs.filter((input) => input.endsWith("/table}")),
    "\\end{document}",
  );
}

function floatOf(kind: "figure" | "table", width: number, ...lines: (string | false)[]): string {
  // A little more than a column is shrunk to fit.
  const name = width > 1.06 * WIDTHS.column ? `${kind}*` : kind;
  return linesOf(`\\begin{${name}}[tbp]`, "\\centering", ...lines, `\\end{${name}}`);
}

async function filesOf(
  experiment: Experiment,
  folder: string,
  setting: string,
  warn: (message: string) => void,
): Promise<Files> {
  const { results, presentation } = experiment;
  const files: Files = new Map();
  const title = latexText((presentation.title ?? results.run.experiment).replace(/([^.?!])$/, "$1."));
  const label = folder.replaceAll("/", ":");
  const path = `\\rfnfolder ${folder}`;
  const figure = figureOf([...plotsOf(presentation, results, warn).values()], presentation.panels);
  if (figure) {
    const { tex, data } = pgfplotsOf(figure, path);
    const spec = specOf(figure, { description: results.run.experiment, notes: [] });
    const [{ plot }] = figure.panels;
    const words = [title, ...(figure.panels.length === 1 && plot.title ? [`${latexText(plot.title)}.`] : []), setting];
    files.set("figure.pdf", await renderPdf(await renderSvg(spec)));
    files.set("pgfplots.tex", tex);
    for (const [name, text] of data) files.set(name, text);
    files.set(
      "figure.tex",
      floatOf(
        "figure",
        figure.width,
        `\\rfnfigure{\\input{${path}/pgfplots}}{\\includegraphics{${path}/figure.pdf}}`,
        `\\caption{${[...words, ...figure.notes.map(latexText)].join("\n")}}`,
        `\\label{fig:${label}}`,
      ),
    );
  }

  const plots = tabledPlots(experiment, figure);
  if (plots.length === 0) return files;
  const { tabulars, width, notes } = tableOf(plots);
  const cautions = distinct(plots.flatMap(({ plot }) => plot.cautions));
  const caption = [
    title,
    ...(figure ? [`The values of Figure~\\ref{fig:${label}}.`] : [setting]),
    ...[...notes, ...cautions].map(latexText),
  ];
  const floats = tabulars.map((tabular, i) =>
    floatOf(
      "table",
      width,
      `\\caption{${i === 0 ? caption.join("\n") : `Table~\\ref{tab:${label}}, continued.`}}`,
      i === 0 && `\\label{tab:${label}}`,
      `\\footnotesize\\rfnfit{%\n${tabular}}`,
    ),
  );
  return files.set("table.tex", floats.join(""));
}

/** The figure's lines and bars. For one of scatters alone, what the cells measured. */
function tabledPlots({ results, presentation }: Experiment, figure?: Figure): { plot: Plot; name: string }[] {
  const sweeps = (figure?.panels ?? []).filter(({ plot }) => !isScatter(plot));
  if (sweeps.length > 0)
    return sweeps.map(({ plot, letter }) => ({
      plot,
      name: [letter, plot.panel || plot.title].filter(Boolean).join(" "),
    }));
  const [{ query, algorithm }] = results.run.cells;
  const first = findAlgorithm(query, algorithm);
  const metrics = first?.kind === "statistic" ? metricsOf(first).map(([name]) => name) : undefined;
  const charts = defaultCharts(results, metrics);
  return [...plotsOf({ ...presentation, charts }, results, () => {}).values()].map((plot) => ({
    plot,
    name: plot.title,
  }));
}
