import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Presentation } from "../experiment/config/config-schema.js";
import { FIGURE_NAME } from "../experiment/results/format.js";
import type { Results } from "../experiment/results/read-results.js";
import { writeAtomically } from "../support/files.js";
import { chartOf, figureOf } from "./charts/figure.js";
import { freeName, plotsOf } from "./charts/plots.js";
import { renderPdf, renderPng, renderSvg } from "./charts/render.js";
import { svgFileOf } from "./charts/svg-file.js";
import { type ValueTable, valuesOf } from "./charts/values.js";
import type { Spec } from "./charts/vega-lite/channels.js";
import { GENERATOR, specOf } from "./charts/vega-lite/spec.js";

const SPEC_ENDING = ".vl.json";

/** The names of the charts in a folder that this program drew. */
function chartsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter(
      (file) =>
        file.endsWith(SPEC_ENDING) && readFileSync(join(folder, file), "utf8").includes(`"generator":"${GENERATOR}"`),
    )
    .map((file) => file.slice(0, -SPEC_ENDING.length));
}

export interface ChartSpec {
  spec: Spec;
  /** The figure of panels has none. */
  values?: ValueTable;
}

/** By file name: each chart alone and, where the config has `panels`, all of them as one figure. */
export function chartSpecs(
  presentation: Presentation,
  results: Results,
  warn: (message: string) => void,
): Map<string, ChartSpec> {
  const plots = plotsOf(presentation, results, warn);
  const subject = presentation.title ?? results.run.experiment;
  const specs = new Map<string, ChartSpec>();
  for (const [name, plot] of plots) {
    const chart = chartOf(plot);
    const spec = specOf(chart, { title: plot.title, description: `${subject}: ${name}`, notes: chart.notes });
    specs.set(name, { spec, values: valuesOf(plot) });
  }
  const figure = presentation.panels && figureOf([...plots.values()], presentation.panels);
  if (figure)
    specs.set(freeName(FIGURE_NAME, specs), { spec: specOf(figure, { description: subject, notes: figure.notes }) });
  return specs;
}

/** Writes one experiment's charts and returns their names. It removes those that its config no longer has. */
export async function writeCharts(
  stored: Results,
  presentation: Presentation,
  warn: (message: string) => void,
): Promise<string[]> {
  const { folder } = stored;
  const specs = chartSpecs(presentation, stored, warn);
  for (const [name, { spec, values }] of specs) {
    const svg = await renderSvg(spec);
    writeAtomically(join(folder, name + SPEC_ENDING), `${JSON.stringify(spec)}\n`);
    writeAtomically(join(folder, `${name}.svg`), svgFileOf(svg, values));
    writeAtomically(join(folder, `${name}.png`), renderPng(svg));
    writeAtomically(join(folder, `${name}.pdf`), await renderPdf(svg));
  }
  for (const name of chartsIn(folder).filter((old) => !specs.has(old))) {
    for (const ending of [".svg", ".png", ".pdf", SPEC_ENDING]) rmSync(join(folder, name + ending), { force: true });
  }
  return [...specs.keys()];
}
