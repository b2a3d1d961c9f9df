// Writes a run's tables, outcomes, charts and page as its experiments finish.
import { join } from "node:path";
import { readClaims } from "../../analysis/claims/tables.js";
import { allCellsOf, type Experiment, runRowKeyOf } from "../../experiment/plan/plan.js";
import { readResults } from "../../experiment/results/read-results.js";
import type { MeasuredCell } from "../../experiment/run/agreement.js";
import { hasFailed } from "../../experiment/run/cell-store.js";
import { withStoredSeeds } from "../../experiment/run/stored-seeds.js";
import type { Workspace } from "../../experiment/run/workspace.js";
import { writeResults } from "../../experiment/run/write-results.js";
import { distinctBy } from "../../support/collections.js";
import { writeOutcomes } from "../outcomes.js";
import type { Report } from "../redraw.js";
import { doubtfulGuests, doubtfulTimes, partlyChecked, untestedPlugins } from "./cautions.js";

export interface Reported extends Report {
  /** The selected cells with a wrong answer or a crash. */
  failures: MeasuredCell[];
}

/** The page covers every experiment in the folder, so it is not written anew for each one that is quickly done. */
const PAGE_EVERY_MS = 60_000;

export class Reporter {
  private readonly reported = new Map<string, Omit<Reported, "claims">>();
  private readonly warned = new Set<string>();
  private page = "";
  private pageWrittenAt = performance.now();
  private isPageBehind = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly options: { selectedRows: Set<string>; force: boolean; warn(message: string): void },
  ) {}

  private readonly warn = (message: string): void => {
    if (!this.warned.has(message)) this.options.warn(message);
    this.warned.add(message);
  };

  /** `fresh` has the keys of the cells that were just measured. */
  async write(planned: Experiment, fresh: Set<string>): Promise<void> {
    const { workspace, warn } = this;
    const experiment = this.withSeeds(planned);
    const measured = writeResults(experiment, workspace);
    for (const message of [
      ...untestedPlugins(experiment, measured),
      ...partlyChecked(experiment, measured),
      ...doubtfulGuests(experiment, measured),
      ...doubtfulTimes(
        experiment,
        distinctBy(
          measured.filter(({ cell }) => fresh.has(cell.key)),
          ({ cell }) => cell.key,
        ),
      ),
    ])
      warn(message);
    const results = readResults(join(workspace.out, experiment.name));
    const { presentation } = experiment.config;
    writeOutcomes([{ results, presentation }], workspace.out);
    const { writeCharts } = await import("../../report/write-charts.js");
    const charts = await writeCharts(results, presentation, warn);
    const failures = measured.filter(
      ({ cell, result }) => this.options.selectedRows.has(runRowKeyOf(cell)) && hasFailed(result),
    );
    this.reported.set(experiment.name, { results, charts, failures });
    this.isPageBehind = true;
    if (performance.now() - this.pageWrittenAt > PAGE_EVERY_MS) await this.writePage();
  }

  /** Writes it, unless it is written and has none of the fresh cells. */
  async update(planned: Experiment, fresh: Set<string>): Promise<void> {
    const isBehind =
      !this.reported.has(planned.name) || allCellsOf(this.withSeeds(planned)).some(({ key }) => fresh.has(key));
    if (isBehind) await this.write(planned, fresh);
  }

  async writePage(): Promise<void> {
    if (!this.isPageBehind) return;
    const { writeIndexPage } = await import("../../report/page/index-page.js");
    this.page = writeIndexPage(this.workspace.out, this.warn);
    this.pageWrittenAt = performance.now();
    this.isPageBehind = false;
  }

  /** The claims are read last, since a later figure may have changed the outcome of a sentence that it shares. */
  outcome(): { experiments: Reported[]; page: string } {
    const experiments = [...this.reported.values()].map((each) => ({
      ...each,
      claims: readClaims(each.results.folder),
    }));
    return { experiments, page: this.page };
  }

  private withSeeds(planned: Experiment): Experiment {
    return planned.decide
      ? withStoredSeeds(planned, (cell) => this.workspace.cells.isSettled(cell, this.options.force))
      : planned;
  }
}
