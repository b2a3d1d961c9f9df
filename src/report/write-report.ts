import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Presentation } from "../experiment/config/config-schema.js";
import { type Deriver, deriverOf } from "../experiment/results/metrics.js";
import type { Results } from "../experiment/results/read-results.js";
import { writeAtomically } from "../support/files.js";
import { chartSpecs } from "./charts/chart-specs.js";
import { GENERATOR } from "./charts/frame.js";
import { renderPdf, renderPng, renderSvg } from "./charts/render.js";
import { judgeClaims } from "./claims/judge.js";
import { type Judgement, writeJudgements } from "./claims/judgement.js";
import { withoutUncounted } from "./comparability.js";

const SPEC_ENDING = ".vl.json";

export interface Report {
  charts: string[];
  judgements: Judgement[];
}

/** The names of the charts in a folder that this program drew. */
function chartsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter(
      (file) =>
        file.endsWith(SPEC_ENDING) && readFileSync(join(folder, file), "utf8").includes(`"generator":"${GENERATOR}"`),
    )
    .map((file) => file.slice(0, -SPEC_ENDING.length));
}

/** Computed anew, since the config's formulas may have changed since the tables were written. */
function withDerived(results: Results, derive: Deriver): Results {
  const rows = results.rows
    .map(withoutUncounted)
    .map((row) => ({ ...row, values: derive(row.values), queries: row.queries.map(derive) }));
  return { ...results, rows };
}

/** Writes one experiment's judgements and charts, and removes the charts that its config no longer has. */
export async function writeReport(
  stored: Results,
  presentation: Presentation,
  warn: (message: string) => void,
): Promise<Report> {
  const { folder } = stored;
  const judgements = judgeClaims(presentation, stored);
  writeJudgements(folder, judgements);

  const specs = chartSpecs(presentation, withDerived(stored, deriverOf(presentation)), warn);
  for (const [name, spec] of specs) {
    const svg = await renderSvg(spec);
    writeAtomically(join(folder, name + SPEC_ENDING), `${JSON.stringify(spec)}\n`);
    writeAtomically(join(folder, `${name}.svg`), svg);
    writeAtomically(join(folder, `${name}.png`), renderPng(svg));
    writeAtomically(join(folder, `${name}.pdf`), await renderPdf(svg));
  }
  for (const name of chartsIn(folder).filter((old) => !specs.has(old))) {
    for (const ending of [".svg", ".png", ".pdf", SPEC_ENDING]) rmSync(join(folder, name + ending), { force: true });
  }
  return { charts: [...specs.keys()], judgements };
}
